import type { CalendarDate } from '@internationalized/date';
import { type Basis, countDays } from './day-count.ts';
import type { Money } from './money.ts';
import { divide, type Exact } from './numbers.ts';
import { isWeekly } from './time.ts';

/** Whether payments at this frequency fall on calendar dates; seven a year do not. */
export function hasDueDates(every: number): boolean {
  return 12 % every === 0 || every === 24 || every === 365 || isWeekly(every);
}

/** Always measured from the first date, so that 31 January leads to 28 February and then to 31 March. */
export function dueDate(first: CalendarDate, every: number, payment: number): CalendarDate {
  const steps = payment - 1;
  if (12 % every === 0) return first.add({ months: (steps * 12) / every });
  // `add` would walk there month by month.
  if (every !== 24)
    return first.calendar.fromJulianDay(
      first.calendar.toJulianDay(first) + (every === 365 ? steps : (steps * 364) / every),
    );

  const months = Math.floor(steps / 2);
  if (steps % 2 === 0) return first.add({ months });
  if (first.day <= 15) return first.add({ months }).set({ day: first.day + 15 });
  return first.add({ months: months + 1 }).set({ day: Math.min(first.day - 15, 15) });
}

/** Interest on the real days of each period, for a loan made on `from`. */
export function interestByDays(
  from: CalendarDate,
  dateOf: (payment: number) => CalendarDate,
  every: number,
  basis: Basis,
): (balance: Money, rate: Exact, payment: number) => Money {
  // Solving for an extra repays the same loan many times, and calendars are slow.
  const dates = [from];
  const lengths: Exact[] = [];
  return (balance, rate, payment) => {
    dates[payment] ??= dateOf(payment);
    lengths[payment] ??= countDays(dates[payment - 1] ?? dateOf(payment - 1), dates[payment], basis).years;
    const { n, d } = lengths[payment];
    return divide(balance * rate.s * rate.n * n * BigInt(every), rate.d * d);
  };
}
