import type { Money } from '../../finance/money.ts';
import { type Exact, exact, portion } from '../../finance/numbers.ts';
import type { Plot } from '../../view/plot.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Answer, Request } from '../engine/definition.ts';
import { conflict, noSolution, withinRate } from '../engine/request.ts';

export const LUMP_SUM_RESULTS = {
  principal: 'principal',
  rate: 'yearly rate',
  years: 'time',
  interest: 'interest',
  total: 'total',
  days: 'days',
};

interface Amounts {
  principal: Money;
  interest: Money;
  total: Money;
}

/** Any two of principal, interest and total give the third. */
export function amountsOf({ values, show }: Request<Amounts>): Partial<Amounts> {
  const { principal, interest, total } = values;
  if (principal !== undefined && interest !== undefined) {
    if (total !== undefined && total !== principal + interest) {
      throw conflict(
        `${show.money(principal)} plus ${show.money(interest)} is not ${show.money(total)}.`,
        'total',
        'interest',
        'principal',
      );
    }
    if (principal + interest < 0n)
      throw noSolution('That loses more than the whole principal.', { fields: ['interest'] });
    return { principal, interest, total: principal + interest };
  }
  if (total === undefined) return values;
  if (principal !== undefined) return { principal, total, interest: total - principal };
  if (interest === undefined) return values;
  if (total <= interest)
    throw conflict('The interest leaves nothing of the total for a principal.', 'interest', 'total');
  return { principal: total - interest, interest, total };
}

export function needTimeToPass(years: Exact): void {
  if (years.equals(0)) throw noSolution('No time passes, so no rate can be found.', { fields: ['time'] });
}

export function simpleRate(principal: Money, interest: Money, years: Exact): Exact {
  needTimeToPass(years);
  const rate = withinRate(exact(interest, principal).div(years));
  if (rate.lte(-1))
    throw noSolution('That loss comes to a simple rate at or below -100% a year.', { fields: ['interest', 'total'] });
  return rate;
}

export function simpleBalance(principal: Money, rate: Exact, years: Exact): Money {
  return principal + portion(principal, rate.mul(years));
}

/** A balance over time that ends on the answer's own total. */
export interface Growing {
  years: Exact;
  principal: Money;
  total: Money;
  balance(years: Exact): Money;
  deposits?: { every: number; by(years: Exact): Money } | undefined;
}

function balanceAt({ years, total, balance }: Growing): (time: Exact) => Money {
  return (time) => (time.gte(years) ? total : balance(time));
}

export function growthPlot(growing: Growing, name: string, ...others: Plot['curves']): Plot {
  return {
    title: 'Balance over time',
    years: growing.years,
    every: growing.deposits?.every,
    curves: [{ name, at: balanceAt(growing) }, ...others],
  };
}

/** Each row's interest is the change in the rounded balance, so the rows add up to the answer. */
export function growthSchedule(growing: Growing, rowsAYear: number): Schedule {
  const { years, principal, deposits } = growing;
  const every = deposits?.every ?? rowsAYear;
  const length = Math.max(1, years.mul(every).ceil().valueOf());
  const times = Array.from({ length }, (_, row) => (row + 1 === length ? years : exact(row + 1, every)));
  const changes = (running: Money[], opening: Money): Money[] =>
    running.map((amount, row) => amount - (running[row - 1] ?? opening));

  const balances = times.map(balanceAt(growing));
  const paidIn = changes(
    times.map((time) => deposits?.by(time) ?? 0n),
    0n,
  );
  const interest = changes(balances, principal).map((change, row) => change - (paidIn[row] ?? 0n));
  return {
    every,
    columns: [
      ...(deposits ? [{ name: 'Paid in', amounts: paidIn }] : []),
      { name: 'Interest', amounts: interest },
      { name: 'Balance', amounts: balances, isBalance: true },
    ],
  };
}

/** One sum, left alone, drawn against its principal. Rows are months for a short time, else years. */
export function plotAndSchedule(growing: Growing): Pick<Answer, 'plot' | 'schedule'> {
  return {
    plot: growthPlot(growing, 'Balance', { name: 'Principal', at: () => growing.principal }),
    schedule: () => growthSchedule(growing, growing.years.lte(2) ? 12 : 1),
  };
}
