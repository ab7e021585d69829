import type { Money } from '../../finance/money.ts';
import { leastExtra } from '../../finance/payoff.ts';
import type { Loan, Overpayments } from '../../finance/schedule.ts';
import { paymentsIn } from '../common/duration.ts';
import type { Request } from '../engine/definition.ts';
import { assume, conflict, either, given, missing, need } from '../engine/request.ts';
import type { PlanValues } from './options.ts';

/** The extras and lump sums of a loan that would otherwise take `count` payments. */
export function overpaymentsOf(request: Request<PlanValues>, loan: Loan, count: number): Overpayments | undefined {
  const { values } = request;
  const { extra, lump, lumps = [], finish } = values;
  either(request, ['extra'], ['finish']);
  if (given(request, 'extra-from', 'extra-to').length && extra === undefined && !finish) throw missing('extra');
  if (values['lump-at'] && lump === undefined) throw missing('lump');
  if (!extra && !lump && !lumps.length && !finish) {
    if (values.reduce && !given(request, 'extra', 'lump').length) throw missing('extra', 'lump');
    return undefined;
  }

  const within = (name: string, number: number): number => {
    if (number > count) throw conflict(`\`${name}\` is payment ${number}, but there are only ${count}.`, name);
    return number;
  };
  const extraFrom = extra || finish ? within('extra-from', assume(request, 'extra-from', 1)) : 1;
  const extraTo = values['extra-to'] ?? Number.POSITIVE_INFINITY;
  if (extraTo < extraFrom) throw conflict('`extra-to` is before `extra-from`.', 'extra-to');
  const byPayment = new Map<number, Money>();
  if (lump) byPayment.set(within('lump-at', need(request, 'lump-at')), lump);
  for (const { amount, at } of lumps) byPayment.set(within('lumps', at), amount + (byPayment.get(at) ?? 0n));

  const reduce = assume(request, 'reduce', 'term');
  if (reduce === 'payment' && (finish || !loan.count))
    throw conflict('`reduce:payment` keeps the term as it is, so it needs a fixed `time` and no `finish`.', 'reduce');
  const overpayments = { extra: extra ?? 0n, extraFrom, extraTo, lumps: byPayment, reduce };
  if (!finish) return overpayments;

  const last = paymentsIn(request, finish, loan.every, 'finish');
  if (last < extraFrom) throw conflict('`finish` is before the first extra.', 'extra-from', 'finish');
  if (last > count)
    throw conflict(`The loan already ends sooner, after ${request.show.periods(count, loan.every)}.`, 'finish');
  return { ...overpayments, extra: leastExtra(loan, overpayments, last) };
}
