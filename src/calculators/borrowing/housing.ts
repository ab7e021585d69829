import { exact } from '../../finance/numbers.ts';
import type { TimeLength } from '../../finance/time.ts';
import * as shared from '../common/options.ts';
import { type Convention, option } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';

/** What `mortgage` and `afford` share. */
export const housing = {
  down: option(kind.amountOrShare(kind.amount), 'Down', 'Down payment, an amount or %', '20%'),
  rate: { ...shared.rate, example: '6%', guesses: ['4%', '6%', '7%'] },
  time: { ...shared.time, hint: 'Term (30 years)', example: '30 years' },
  tax: option(kind.amountOrShare(kind.amountPer(1)), 'Tax', 'Yearly property tax, an amount or %', '1.2%'),
  insurance: option(kind.amountPer(1), 'Insurance', 'Yearly home insurance', '1500'),
  hoa: option(kind.amountPer(12), 'HOA', 'Monthly association dues', '150'),
};

export const THIRTY_YEARS: TimeLength = { year: exact(30) };

/** Canadian mortgages are quoted with half-yearly compounding. */
export const CANADIAN: Convention<'compounding'> = {
  named: /canadian mortgage/i,
  assumes: { compounding: 'half-yearly' },
};
