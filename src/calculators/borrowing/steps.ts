/** The working of a `loan` or a `mortgage`. */
import { paymentFor } from '../../finance/annuity.ts';
import type { Money } from '../../finance/money.ts';
import { standingAfter } from '../../finance/schedule.ts';
import { paymentsIn } from '../common/duration.ts';
import { rateTerm } from '../common/formulas.ts';
import type { Maybe, Request } from '../engine/definition.ts';
import { paymentFormula, rowSteps, withRate } from './instalments.ts';
import type { Borrowing, Terms } from './loan-plan.ts';
import type { PlanValues } from './options.ts';

/** How the first payment comes about. */
export function planFormula(
  { show, values }: Request<PlanValues>,
  terms: Terms,
  { loan, repayment }: Borrowing,
): string {
  const { principal, rate, count, every } = terms;
  const [P, M] = [show.operand(principal), show.amount(loan.payment)];
  if (values.method === 'flat') {
    const interest = `I = P × r × t = ${P} × ${rateTerm(show, loan.rate.mul(every))} × ${count}/${every} = ${show.amount(repayment.interest)}`;
    return `${interest}\nM = (${P} + ${show.operand(repayment.interest)})/${count} = ${M}`;
  }
  if (loan.interestOnly) return withRate(show, `M = ${P} × i = ${M}`, rate);
  if (values.method !== 'accelerated') return paymentFormula(show, principal, rate, terms, loan.payment);
  const monthly: Money = paymentFor(principal, rate, terms);
  return `${paymentFormula(show, principal, rate, terms, monthly)}\nM/2 = ${show.operand(monthly)}/2 = ${M}`;
}

/** From the first payment on. */
export function repaymentSteps(
  request: Request<PlanValues>,
  { loan, repayment, baseline }: Borrowing,
): Maybe<string>[] {
  const { show, values } = request;
  const { principal, payment, changes = [], interestOnly, overpayments: over } = loan;
  const { rows, interest } = repayment;
  const spread = (number: number): string =>
    `on the ${show.amount(rows[number - 2]?.balance ?? 0n)} still owed, the payment is ${show.amount(rows[number - 1]?.regular ?? 0n)}`;
  const recasts = [...changes].map(([number, rate]) => ({ number, why: `i = ${show.number(rate, 12)}, and` }));
  if (interestOnly) recasts.push({ number: interestOnly + 1, why: 'the principal is repaid too:' });
  const [first, ...closing] = rowSteps(show, repayment, !loan.interestOn);
  const made = values.after && paymentsIn(request, values.after, loan.every, 'after');
  const past = made ? standingAfter(repayment, made) : undefined;
  const until = over && Number.isFinite(over.extraTo) ? ` to ${over.extraTo}` : '';

  return [
    values.method === 'accelerated' && `For a fortnight, i = ${show.number(loan.rate, 12)}`,
    values.finish && 'The least extra that ends the loan in time is found by trying amounts on the schedule',
    over &&
      over.extra > 0n &&
      `From payment ${over.extraFrom}${until}, the extra is added: ${show.operand(payment)} + ${show.operand(over.extra)} = ${show.amount(payment + over.extra)}`,
    first,
    ...[...(over?.lumps ?? [])].map(
      ([at, lump]) => `With payment ${at}, a further ${show.amount(lump)} comes off the balance`,
    ),
    ...recasts
      .filter(({ number }) => number <= rows.length)
      .sort((a, b) => a.number - b.number)
      .map(({ number, why }) => `From payment ${number}, ${why} ${spread(number)}`),
    past &&
      `The first ${made} payments hold ${show.amount(past.interestPaid)} of interest, and leave ${show.operand(principal)} − ${show.operand(past.principalPaid)} = ${show.amount(past.balance)}`,
    ...closing,
    baseline &&
      `Interest saved: ${show.operand(baseline.interest)} − ${show.operand(interest)} = ${show.amount(baseline.interest - interest)}`,
  ];
}
