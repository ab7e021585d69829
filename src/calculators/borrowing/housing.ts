import { exact } from '../../finance/numbers.ts';
import type { TimeLength } from '../../finance/time.ts';
import type { Cues, Phrases } from '../../language/cues.ts';
import * as shared from '../common/options.ts';
import { onEitherSide, RATE_AND_TIME } from '../common/words.ts';
import { option } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';
import { LOAN_WORDS } from './loan-words.ts';

/** What `mortgage` and `afford` share. */
export const housing = {
  down: option(kind.amountOrShare(kind.amount), 'Down', 'Down payment, an amount or %', '20%'),
  rate: { ...shared.rate, example: '6%' },
  time: { ...shared.time, hint: 'Term (30 years)', example: '30 years' },
  tax: option(kind.amountOrShare(kind.amountPer(1)), 'Tax', 'Yearly property tax, an amount or %', '1.2%'),
  insurance: option(kind.amountPer(1), 'Insurance', 'Yearly home insurance', '1500'),
  hoa: option(kind.amountPer(12), 'HOA', 'Monthly association dues', '150'),
};

export const THIRTY_YEARS: TimeLength = { year: exact(30) };

export const HOUSING_WORDS: Phrases = `${LOAN_WORDS}, flat, apartment, condo, property, mortgage, loan, payment(s),
  repayment(s), emi, piti, including, put(ting), plus, repayment mortgage`;

export const HOUSING_ROLES: Cues['roles'] = [
  ...RATE_AND_TIME,
  ['down', `# down, down #, # saved, ${onEitherSide('down payment, downpayment, deposit, equity')}`],
  ['tax', onEitherSide('tax(es), property tax(es)')],
  ['insurance', onEitherSide('insurance, home insurance, homeowners insurance')],
  ['hoa', onEitherSide('hoa, hoa fee(s), hoa dues, service charge')],
];

export const HOUSING_SETS: NonNullable<Cues['sets']> = {
  'no down payment, nothing down, no money down, no deposit': { down: '0' },
};
