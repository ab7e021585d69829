import * as shared from '../common/options.ts';
import { rateChanges } from '../common/rate-changes.ts';
import { option, type ValuesOf } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';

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
  inflation: option(kind.rate, 'Inflation', "Yearly inflation, for today's value", '2.5%'),
  // biome-ignore lint/suspicious/noThenProperty: the option's public name; its value is never a function
  then: rateChanges,
  from: shared.from,
  to: shared.to,
  basis: shared.basis,
};

export type Values = ValuesOf<typeof options>;
