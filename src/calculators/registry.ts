import { afford } from './afford.ts';
import { apr } from './apr.ts';
import { cashflow } from './cashflow.ts';
import { compound } from './compound/index.ts';
import { convert } from './convert.ts';
import { creditCard } from './credit-card.ts';
import { debts } from './debts.ts';
import type { Calculator } from './engine/definition.ts';
import { inflation } from './inflation.ts';
import { loan } from './loan.ts';
import { mortgage } from './mortgage.ts';
import { rate } from './rate.ts';
import { refinance } from './refinance.ts';
import { roi } from './roi.ts';
import { simple } from './simple.ts';

/** The registry. Discord's command, the forms, help and the reference all derive from it. */
export const CALCULATORS: readonly Calculator[] = [
  simple,
  rate,
  compound,
  convert,
  loan,
  apr,
  mortgage,
  afford,
  creditCard,
  inflation,
  roi,
  cashflow,
  refinance,
  debts,
];

/** What a question is taken for when nothing in it calls for another. */
export const DEFAULT_CALCULATOR: Calculator = compound;

export function calculatorNamed(name: string): Calculator | undefined {
  return CALCULATORS.find((calculator) => calculator.name === name.toLowerCase());
}
