/** The options and results that `loan` and `mortgage` share. */
import { MAX_PAYMENTS } from '../../finance/limits.ts';
import type { Money } from '../../finance/money.ts';
import { unreadable } from '../../values/refusal.ts';
import * as shared from '../common/options.ts';
import { rateChanges } from '../common/rate-changes.ts';
import { option, rare, type ValuesOf } from '../engine/definition.ts';
import { allowingEach, eachOf, type Kind } from '../engine/kind.ts';
import * as kind from '../engine/kinds.ts';

interface Lump {
  amount: Money;
  at: number;
}

const lumps: Kind<Lump[]> = {
  name: 'list of lump sums',
  isMoney: true,
  read: (text, context) =>
    text.split(/ ?; ?|(?<= at \d+)(?:, ?| and | )(?=.* at )/i).map((lump) => {
      const [amount, at, ...rest] = lump.split(/,? at |, /i);
      if (!amount || !at || rest.length) throw unreadable(lump, 'a lump sum', 'Write it as `5000 at 12`.');
      return { amount: kind.amount.read(amount, context), at: kind.paymentNumber.read(at, context) };
    }),
  fromItems: (items, around) =>
    eachOf(items, ({ number, other, time }) => {
      const when = other ?? time;
      const at = when && kind.paymentNumber.fromValue?.(when, around);
      return number && at ? { amount: number.money, at } : undefined;
    }),
  schema: allowingEach<Lump>(
    [({ amount }) => amount > 0n, 'unreadable', 'needs amounts above zero'],
    [({ at }) => at >= 1 && at <= MAX_PAYMENTS, 'limit', 'needs payment numbers from 1 to 10,000'],
  ),
  write: (list, currency) => list.map(({ amount, at }) => `${kind.amount.write(amount, currency)} at ${at}`).join('; '),
  show: (list, show) => list.map(({ amount, at }) => `${show.money(amount)} at payment ${at}`).join(', '),
};

/** "After 2 years" starts with payment 25. */
const firstPaymentAfter: Kind<number> = {
  ...kind.paymentNumber,
  fromValue(value, around) {
    const number = kind.paymentNumber.fromValue?.(value, around);
    return number && value.type === 'time' ? number + 1 : number;
  },
};

export const planOptions = {
  method: option(
    kind.choice(['reducing', 'flat', 'accelerated'], { 'add-on': 'flat', 'accelerated biweekly': 'accelerated' }),
    'Method',
    'Flat rate, or accelerated fortnightly',
    'accelerated',
  ),
  'interest-only': option(
    kind.orWord(kind.time, 'all', 'throughout'),
    'Interest-only',
    'Time of paying interest alone',
    '2 years',
  ),
  balloon: option(kind.amount, 'Balloon', 'Due on top of the last payment', '5000'),
  from: rare({ ...shared.from, label: 'Lent on', hint: 'Date of the loan, for interest on real days' }),
  basis: rare(shared.basis),
  first: option(kind.date, 'First payment', 'Date of the first payment', '2026-01-31'),
  extra: option(kind.everyPeriod(kind.amount, 'follows'), 'Extra', 'Paid on top of each payment', '100'),
  'extra-from': option(firstPaymentAfter, 'Extra from', 'Payment number at which extras start', '13'),
  'extra-to': rare(option(kind.paymentNumber, 'Extra to', 'Last payment number with the extra', '24')),
  lump: option(kind.amount, 'Lump sum', 'A one-off overpayment', '5000'),
  'lump-at': {
    ...option(kind.paymentNumber, 'Lump at', 'Payment number of the lump sum', '12'),
    guesses: ['1', '12', '24'],
  },
  lumps: rare(option(lumps, 'Lump sums', 'Several overpayments, by payment number', '5000 at 12; 2000 at 24')),
  finish: option(
    { ...kind.time, isSelfEvident: false },
    'Finish in',
    'Find the extra that clears it by then',
    '3 years',
  ),
  reduce: option(
    kind.choice(['term', 'payment'], { time: 'term', tenure: 'term', emi: 'payment' }),
    'Reduce',
    'What overpaying cuts: term or payment',
    'payment',
  ),
  // biome-ignore lint/suspicious/noThenProperty: the option's public name; its value is never a function
  then: rateChanges,
  after: option({ ...kind.time, isSelfEvident: false }, 'After', 'Show what is still owed after this time', '2 years'),
  fees: rare({ ...shared.fees, hint: 'Fees or points paid up front, an amount or %' }),
  'added-fees': rare(option(kind.amount, 'Added fees', 'Fees that are added to the loan', '400')),
};
export type PlanValues = ValuesOf<typeof planOptions>;

export const OVERPAYING = ['extra', 'extra-from', 'extra-to', 'lump', 'lump-at', 'lumps', 'finish', 'reduce'] as const;

export const LOAN_RESULTS = {
  principal: 'loan',
  rate: 'yearly rate',
  payment: 'payment',
  payments: 'payments',
  lastPayment: 'last payment',
  interest: 'total interest',
  total: 'total paid',
  interestSaved: 'interest saved',
  payoffDate: 'payoff date',
  balance: 'balance',
  interestPaid: 'interest paid',
  principalPaid: 'principal paid',
  laterPayment: 'later payment',
  reducingRate: 'true yearly rate',
  extra: 'extra',
  cost: 'total cost',
};
export type LoanKey = keyof typeof LOAN_RESULTS;
