import type { CalendarDate } from '@internationalized/date';
import { paymentFor } from '../../finance/annuity.ts';
import { dueDate, hasDueDates } from '../../finance/due-dates.ts';
import type { Money } from '../../finance/money.ts';
import { abs, type Exact } from '../../finance/numbers.ts';
import { periodic, rateOf } from '../../finance/rates.ts';
import { type Loan, type Overpayments, type Repayment, repay } from '../../finance/schedule.ts';
import type { Frequency } from '../../finance/time.ts';
import { adverb, type Format } from '../../view/format.ts';
import { paymentsIn } from '../common/duration.ts';
import { rateChanges } from '../common/rate-changes.ts';
import { type Answer, option, type Request, type ValuesOf } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';
import { assume, conflict, given, missing, need, noSolution } from '../engine/request.ts';
import { debtPlot, debtSchedule, ROUNDING, rowSteps } from './instalments.ts';

/** What `loan` and `mortgage` share. */
export const extras = {
  balloon: option(kind.amount, 'Balloon', 'Due on top of the last payment', '5000'),
  first: option(kind.date, 'First payment', 'Date of the first payment', '2026-01-31'),
  extra: option(kind.everyPeriod(kind.amount, 'follows'), 'Extra', 'Paid on top of each payment', '100'),
  'extra-from': option(kind.paymentNumber, 'Extra from', 'Payment number at which extras start', '13'),
  lump: option(kind.amount, 'Lump sum', 'A one-off overpayment', '5000'),
  'lump-at': option(kind.paymentNumber, 'Lump at', 'Payment number of the lump sum', '12'),
  reduce: option(
    kind.choice(['term', 'payment'], { time: 'term', tenure: 'term', emi: 'payment' }),
    'Reduce',
    'What overpaying cuts: term or payment',
    'payment',
  ),
  // biome-ignore lint/suspicious/noThenProperty: the option's public name; its value is never a function
  then: rateChanges,
};
type Extras = ValuesOf<typeof extras>;

export const LOAN_RESULTS: readonly string[] = [
  'principal',
  'rate',
  'payment',
  'payments',
  'lastPayment',
  'interest',
  'total',
  'interestSaved',
  'payoffDate',
];

function overpaymentsOf(request: Request<Extras>, count: number): Overpayments | undefined {
  const { extra, lump, ...others } = request.values;
  if (others['extra-from'] && extra === undefined) throw missing('extra');
  if (others['lump-at'] && lump === undefined) throw missing('lump');
  if (!extra && !lump) {
    if (others.reduce && !given(request, 'extra', 'lump').length) throw missing('extra', 'lump');
    return undefined;
  }
  const starts = {
    'extra-from': extra ? assume(request, 'extra-from', 1) : 1,
    'lump-at': lump ? need(request, 'lump-at') : 1,
  };
  for (const [name, number] of Object.entries(starts)) {
    if (number > count) throw conflict(`\`${name}\` is payment ${number}, but there are only ${count}.`, name);
  }
  return {
    extra: extra ?? 0n,
    lump: lump ?? 0n,
    extraFrom: starts['extra-from'],
    lumpAt: starts['lump-at'],
    reduce: assume(request, 'reduce', 'term'),
  };
}

function changesOf(
  request: Request<Extras>,
  { count, every, timing }: Omit<Loan, 'payment'> & { count: number },
  compounding: Frequency,
): Map<number, Exact> {
  const changes = new Map<number, Exact>();
  let previous = 0;
  for (const { rate, after } of request.values.then ?? []) {
    // Paid in advance, a payment falls on the day of the change and bears the old rate.
    const made = paymentsIn(request, after, every, 'then') + (timing === 'start' ? 1 : 0);
    if (made <= previous || made >= count) {
      throw conflict(
        `A rate change after ${request.show.time(after)} must come after the one before it, and before the last payment.`,
        'then',
      );
    }
    changes.set(made + 1, periodic(rateOf(rate, compounding), every));
    previous = made;
  }
  return changes;
}

export interface Borrowing {
  loan: Loan & { payment: Money };
  repayment: Repayment;
  /** The same loan with no overpayments. */
  baseline?: Repayment | undefined;
}

/** A loan with a known amount, rate and term. */
export function borrow(
  request: Request<Extras>,
  terms: Omit<Loan, 'payment'> & { count: number },
  compounding: Frequency,
): Borrowing {
  const payment = paymentFor(terms.principal, terms.rate, terms);
  if (payment < 0n) throw noSolution('The balloon alone more than repays the loan.', { fields: ['balloon'] });
  if (payment === 0n && !terms.balloon)
    throw noSolution('The payment rounds to nothing over that many periods.', { fields: ['time'] });
  const loan = { ...terms, payment, changes: changesOf(request, terms, compounding) };
  const overpayments = overpaymentsOf(request, terms.count);
  if (overpayments && loan.changes.size)
    request.note('A rate change spreads what is left over the rest of the original term.');
  if (overpayments?.extra && overpayments.reduce === 'payment')
    request.note('Regular extras lower the payment once a year.');
  return overpayments
    ? { loan: { ...loan, overpayments }, repayment: repay({ ...loan, overpayments }), baseline: repay(loan) }
    : { loan, repayment: repay(loan) };
}

/** The working from the first payment on. */
export function repaymentSteps(show: Format, { loan, repayment, baseline }: Borrowing): (string | false | undefined)[] {
  const { principal, payment, changes = [], overpayments: over } = loan;
  const { rows, interest } = repayment;
  const recasts = [...changes]
    .filter(([number]) => number <= rows.length)
    .map(([number, rate]) => {
      const [owed, regular] = [
        show.amount(rows[number - 2]?.balance ?? 0n),
        show.amount(rows[number - 1]?.regular ?? 0n),
      ];
      return `From payment ${number}, i = ${show.number(rate, 12)}. The same formula, on the ${owed} still owed, gives ${regular}`;
    });
  const [first, ...closing] = rowSteps(show, principal, repayment);
  return [
    over &&
      over.extra > 0n &&
      `From payment ${over.extraFrom}, the extra is added: ${show.operand(payment)} + ${show.operand(over.extra)} = ${show.amount(payment + over.extra)}`,
    first,
    over && over.lump > 0n && `With payment ${over.lumpAt}, a further ${show.amount(over.lump)} comes off the balance`,
    ...recasts,
    ...closing,
    baseline &&
      `Interest saved: ${show.operand(baseline.interest)} with no overpayments − ${show.operand(interest)} = ${show.amount(baseline.interest - interest)}`,
  ];
}

export function dueDatesOf(
  { values }: Request<{ first: CalendarDate }>,
  every: number,
): ((payment: number) => CalendarDate) | undefined {
  const { first } = values;
  if (first && !hasDueDates(every))
    throw conflict(`Payments made ${adverb(every)} have no calendar dates.`, 'first', 'every');
  return first && ((payment) => dueDate(first, every, payment));
}

/** Everything in a loan's answer that does not depend on which value was solved for. */
export function describe(
  request: Request<Extras>,
  { loan, repayment, baseline }: Borrowing,
  rate: Exact,
): Required<Pick<Answer, 'results' | 'fields' | 'remarks' | 'plot' | 'schedule'>> {
  const { show } = request;
  const { principal, payment, every, balloon = 0n } = loan;
  const { rows, last, interest, total } = repayment;
  const dateOf = dueDatesOf(request, every);
  const payoffDate = dateOf?.(rows.length);
  const interestSaved = baseline && baseline.interest - interest;
  const sooner = (baseline?.rows.length ?? 0) - rows.length;
  const recasts = [...rows.keys()].filter((row) => row && rows[row]?.regular !== rows[row - 1]?.regular);
  const named = (recasts.length > 3 ? [recasts[0] ?? 0, recasts.at(-1) ?? 0] : recasts).map(
    (row) => `${show.money(rows[row]?.regular ?? 0n)} from payment ${row + 1}`,
  );
  request.note(ROUNDING);

  return {
    results: {
      principal,
      rate,
      payment,
      payments: rows.length,
      lastPayment: last.paid,
      interest,
      total,
      interestSaved,
      payoffDate,
    },
    fields: [
      ['Total interest', show.money(interest)],
      ['Total paid', show.money(total)],
      [balloon ? 'Last payment, with balloon' : 'Last payment', show.money(last.paid)],
      payoffDate && ['Paid off', show.date(payoffDate)],
    ],
    remarks: [
      interestSaved !== undefined &&
        `Overpaying saves ${show.money(interestSaved)} of interest${sooner ? ` and ends the loan ${show.periods(sooner, every)} early, after ${show.count(rows.length, 'payment')}` : ''}.`,
      named.length > 0 && `The payment becomes ${named.join(recasts.length > 3 ? ', and in the end ' : ', then ')}.`,
      !baseline &&
        loan.count !== undefined &&
        abs(last.paid - balloon - last.regular) * 10n > last.regular &&
        'Rounding the payment adds up over this term, so the end of the loan is uneven.',
      rate.lt(0) && 'The rate is negative: less is repaid than was borrowed.',
    ],
    plot: debtPlot(principal, every, repayment, baseline),
    schedule: () => ({ ...debtSchedule(every, repayment), dateOf }),
  };
}
