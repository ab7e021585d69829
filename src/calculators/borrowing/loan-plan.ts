/** From a loan's terms and the options that bend them, to its rows. */
import type { CalendarDate } from '@internationalized/date';
import { paymentFor } from '../../finance/annuity.ts';
import { dueDate, hasDueDates, interestByDays } from '../../finance/due-dates.ts';
import type { Money } from '../../finance/money.ts';
import { divide, type Exact, portion } from '../../finance/numbers.ts';
import { periodic, type Rate, rateOf } from '../../finance/rates.ts';
import { flatLoan, type Loan, type Repayment, repay } from '../../finance/schedule.ts';
import type { Frequency } from '../../finance/time.ts';
import { adverb } from '../../view/format.ts';
import { paymentsIn } from '../common/duration.ts';
import type { Request } from '../engine/definition.ts';
import { assume, conflict, given, missing, noSolution, notWith } from '../engine/request.ts';
import { clearedBy } from './instalments.ts';
import { OVERPAYING, type PlanValues } from './options.ts';
import { overpaymentsOf } from './overpayments.ts';

export const FORTNIGHTLY = 26;

/** A loan with a known amount, rate and term. */
export type Terms = Omit<Loan, 'payment'> & { count: number };

export interface Borrowing {
  loan: Loan & { payment: Money };
  repayment: Repayment;
  /** The same loan with no overpayments, and paid monthly if it is accelerated. */
  baseline?: Repayment | undefined;
}

/** New periodic rates, by the first payment that bears them. */
export function changesOf(
  request: Request<Pick<PlanValues, 'then'>>,
  { count = Number.POSITIVE_INFINITY, every, timing }: Pick<Loan, 'count' | 'every' | 'timing'>,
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

/** Payments start on `first`, or else a period after the loan. */
export function dueDatesOf(
  { values: { first, from } }: Request<{ first: CalendarDate; from: CalendarDate }>,
  every: number,
): ((payment: number) => CalendarDate) | undefined {
  if ((first || from) && !hasDueDates(every))
    throw conflict(`Payments made ${adverb(every)} have no calendar dates.`, first ? 'first' : 'from', 'every');
  if (first && from && first.compare(from) <= 0)
    throw conflict('The first payment must come after the date of the loan.', 'first', 'from');
  if (first) return (payment) => dueDate(first, every, payment);
  return from && ((payment) => dueDate(from, every, payment + 1));
}

function byRealDays(request: Request<PlanValues>, { every, timing }: Terms): Loan['interestOn'] {
  const { from, basis } = request.values;
  const dateOf = dueDatesOf(request, every);
  if (basis && !from) throw missing('from');
  if (!from || !dateOf) return undefined;
  if (timing === 'start') notWith(request, 'timing:start', 'from');
  request.note("Each period's interest is on its real days, and the last payment takes the difference.");
  return interestByDays(from, dateOf, every, assume(request, 'basis', 'act/365'));
}

function interestOnlyCount(request: Request<PlanValues>, { count, every, timing }: Terms): number {
  const length = request.values['interest-only'];
  if (!length) return 0;
  if (timing === 'start') notWith(request, 'timing:start', 'interest-only');
  const payments = length === 'all' ? count : paymentsIn(request, length, every, 'interest-only');
  if (payments > count)
    throw conflict('The interest-only time is longer than the whole term.', 'interest-only', 'time');
  if (payments === count) notWith(request, 'interest-only:all', 'balloon');
  return payments;
}

/** Adds the overpayments, if there are any, to a loan that has been repaid without them. */
export function overpaid(request: Request<PlanValues>, loan: Borrowing['loan'], baseline: Repayment): Borrowing {
  const overpayments = overpaymentsOf(request, loan, baseline.rows.length);
  if (!overpayments) return { loan, repayment: baseline };
  if (loan.changes?.size) request.note('A rate change spreads what is left over the rest of the original term.');
  if (overpayments.extra && overpayments.reduce === 'payment')
    request.note('Regular extras lower the payment once a year.');
  const faster = { ...loan, count: loan.count ?? baseline.rows.length, overpayments };
  return { loan: faster, repayment: repay(faster), baseline };
}

export function borrow(request: Request<PlanValues>, terms: Terms, quoted: Rate, compounding: Frequency): Borrowing {
  const { principal, rate, every, count } = terms;
  const { method } = request.values;
  if (method === 'flat') {
    notWith(request, 'method:flat', ...OVERPAYING, 'then', 'balloon', 'interest-only', 'from', 'basis');
    const loan = flatLoan(principal, quoted.yearly, every, count);
    if (loan.payment <= 0n) throw noSolution('At that flat rate there is nothing to pay.', { fields: ['rate'] });
    return { loan, repayment: repay(loan) };
  }

  const interestOnly = interestOnlyCount(request, terms);
  const payment = interestOnly ? portion(principal, rate) : paymentFor(principal, rate, terms);
  if (payment < 0n && interestOnly)
    throw noSolution('At a negative rate there is no interest to pay.', { fields: ['interest-only'] });
  if (payment < 0n) throw noSolution('The balloon alone more than repays the loan.', { fields: ['balloon'] });
  if (payment === 0n && !terms.balloon && !interestOnly)
    throw noSolution('The payment rounds to nothing over that many periods.', { fields: ['time'] });

  if (method === 'accelerated') {
    notWith(request, 'method:accelerated', 'then', 'balloon', 'interest-only', 'from', 'basis');
    const loan = { principal, every: FORTNIGHTLY, rate: periodic(quoted, FORTNIGHTLY), payment: divide(payment, 2n) };
    request.note('Half the monthly payment, every fortnight, makes 13 monthly payments a year.');
    return { ...overpaid(request, loan, clearedBy(request, loan)), baseline: repay({ ...terms, payment }) };
  }
  const changes = changesOf(request, terms, compounding);
  const loan = { ...terms, payment, interestOnly, changes, interestOn: byRealDays(request, terms) };
  if (interestOnly && given(request, 'extra', 'lump', 'lumps').length)
    request.note('When the interest-only time ends, what is left is spread over the rest of the term.');
  return overpaid(request, loan, repay(loan));
}
