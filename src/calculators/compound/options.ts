import * as shared from '../common/options.ts';
import { rateChanges } from '../common/rate-changes.ts';
import { option, type ValuesOf } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';
import { LUMP_SUM_RESULTS } from '../saving/lump-sum.ts';

export const options = {
  principal: { ...shared.principal, kind: kind.amount },
  rate: shared.rate,
  time: shared.time,
  total: shared.total,
  interest: shared.interest,
  deposit: option(kind.everyPeriod(kind.signedAmount), 'Deposit', 'Added each period; negative to withdraw', '250'),
  compounding: shared.compounding,
  every: { ...shared.every, label: 'Deposits', hint: 'How often you deposit (monthly)' },
  timing: shared.timing,
  raise: option(
    kind.orWord(kind.signedShare, 'inflation', 'with inflation'),
    'Raise',
    'Yearly rise in the deposit',
    '3%',
  ),
  tax: option(kind.charge, 'Tax', 'Tax on the interest, in %', '15%'),
  fee: option(kind.charge, 'Fee', 'Yearly fee, % of the balance', '1%'),
  inflation: option(
    { ...kind.rateAsQuoted, isSelfEvident: false },
    'Inflation',
    "Yearly inflation, for today's value",
    '2.5%',
  ),
  // biome-ignore lint/suspicious/noThenProperty: the option's public name; its value is never a function
  then: rateChanges,
  from: shared.from,
  to: shared.to,
  basis: shared.basis,
};

export const results = {
  ...LUMP_SUM_RESULTS,
  simpleInterest: 'simple interest',
  ear: 'effective annual rate',
  deposit: 'deposit',
  deposited: 'deposited',
  realTotal: "in today's money",
  overSimple: 'more than simple interest',
  feeCost: 'lost to the fee',
  taxCost: 'lost to tax',
};

export type Key = keyof typeof results;
export type Values = ValuesOf<typeof options>;
