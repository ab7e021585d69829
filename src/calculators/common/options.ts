import { BASES } from '../../finance/day-count.ts';
import { option } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';

export const principal = option(kind.positiveAmount, 'Principal', 'Starting amount, such as 5000 or $5k', '5000');
export const loanAmount = option(kind.positiveAmount, 'Loan', 'Amount borrowed', '20000');
export const rate = { ...option(kind.rate, 'Rate', 'Yearly rate, such as 4.5%', '4%'), guesses: ['3%', '5%', '8%'] };
export const time = {
  ...option(kind.time, 'Time', 'Such as 3 years or 18 months', '10 years'),
  guesses: ['1 month', '1 year', '10 years'],
};
export const loanTerm = { ...time, example: '5 years', guesses: ['3 years', '5 years', '30 years'] };
export const fees = option(kind.amountOrShare(kind.amount), 'Fees', 'Up-front fees, an amount or %', '400');
export const interest = option(kind.signedAmount, 'Interest', 'Interest over the whole time', '1050');
export const total = option(kind.amount, 'Total', 'Final amount, with interest', '10000');
export const payment = option(kind.everyPeriod(kind.positiveAmount), 'Payment', 'Each regular payment', '400');
export const compounding = option(kind.compounding, 'Compounded', 'How often interest is added', 'monthly');
export const every = option(kind.every, 'Paid', 'How often you pay (monthly)', 'monthly');
export const from = option(kind.date, 'From', 'Start date', '2024-01-15');
export const to = option(kind.date, 'To', 'End date, in place of time', '2024-07-15');

export const timing = option(
  {
    ...kind.choice(['end', 'start'], {
      'end of period': 'end',
      'start of period': 'start',
      beginning: 'start',
      begin: 'start',
      advance: 'start',
      arrears: 'end',
    }),
    show: (value) => `${value} of period`,
  },
  'Due at',
  'End (default) or start of each period',
  'start',
);

export const basis = option(
  {
    ...kind.choice(BASES, {
      'actual/365': 'act/365',
      'act/365f': 'act/365',
      365: 'act/365',
      'actual/360': 'act/360',
      360: 'act/360',
      'actual/actual': 'act/act',
    }),
    fromValue: (value) => (value.type === 'basis' ? value.basis : undefined),
  },
  'Day count',
  'How days are counted (act/365)',
  'act/360',
);
