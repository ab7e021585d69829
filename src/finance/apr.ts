import type { CalendarDate } from '@internationalized/date';
import { worth } from './annuity.ts';
import { daysBetween } from './day-count.ts';
import type { Money } from './money.ts';
import { type Exact, exact, power, type Real, real, ZERO } from './numbers.ts';
import { effective } from './rates.ts';
import { findRate } from './root.ts';
import { isWeekly } from './time.ts';

export interface Payments {
  count: number;
  first: Money;
  regular: Money;
  last: Money;
}

/** The wait from the advance to the first payment, as each rule measures it. */
export interface FirstPeriod {
  /** Regulation Z's unit-periods a year. */
  perYear: Exact;
  whole: number;
  odd: Exact;
  /** For the EU rule. */
  years: Exact;
}

export function regularPeriod(every: number): FirstPeriod {
  return { perYear: exact(every), whole: 1, odd: ZERO, years: exact(1, every) };
}

/** 12 CFR 1026, Appendix J (b)(5). */
export function firstPeriod(from: CalendarDate, first: CalendarDate, every: number, count: number): FirstPeriod {
  const actual = daysBetween(from, first);
  const { months, days } = monthsBack(from, first);
  const byWeeks = isWeekly(every) || every === 365;
  // The EU counts whole weeks, months or years, as the payments come, and then days.
  const wholeYears = Math.floor(months / 12);
  const afterYears = daysBetween(from, first.subtract({ years: wholeYears }));
  const [calendar, rest] = byWeeks
    ? [exact(Math.floor(actual / 7), 52), actual % 7]
    : every === 1
      ? [exact(wholeYears), afterYears]
      : [exact(months, 12), days];
  const restEnds = from.add({ days: rest });
  const years = calendar.add(exact(rest, daysBetween(restEnds.subtract({ years: 1 }), restEnds)));

  // A single payment within a year is its own unit-period; after a year, the unit-period is a year.
  if (count === 1 && months < 12)
    return { perYear: days ? exact(365, actual) : exact(12, months), whole: 1, odd: ZERO, years };
  const perYear = count === 1 ? 1 : every;

  let periods: Exact;
  if (perYear === 1) periods = days ? exact(afterYears, 365).add(wholeYears) : exact(months, 12);
  else if (byWeeks) periods = exact(actual, every === 365 ? 1 : 364 / every);
  else periods = exact(30 * months + days, 360 / every);
  return { perYear: exact(perYear), whole: periods.floor().valueOf(), odd: periods.mod(1), years };
}

/** Whole months measured back from the later date, and the days left over. */
function monthsBack(from: CalendarDate, to: CalendarDate): { months: number; days: number } {
  const apart = 12 * (to.year - from.year) + to.month - from.month;
  const endsMonth = (date: CalendarDate): boolean => date.add({ days: 1 }).day === 1;
  if (endsMonth(to) && (from.day >= to.day || endsMonth(from))) return { months: apart, days: 0 };
  const months = to.day < from.day ? apart - 1 : apart;
  return { months, days: daysBetween(from, to.subtract({ months })) };
}

/** What a unit grows to by the first payment: simple interest over the odd part, compound over whole periods. */
export function firstGrowth(rate: Real, { whole, odd }: FirstPeriod): Real {
  return rate.mul(real(odd)).add(1).mul(rate.add(1).pow(whole));
}

function solve(
  financed: Money,
  { count, first, regular, last }: Payments,
  grown: (rate: Real) => Real,
): Exact | undefined {
  return findRate((rate) => {
    const unit = worth(rate, { count, timing: 'start' });
    const oddLast = count > 1 ? unit.last.mul(real(last - regular)) : 0;
    const onFirstDay = unit.stream
      .mul(real(regular))
      .add(real(first - regular))
      .add(oddLast);
    return real(financed).mul(grown(rate)).div(onFirstDay).sub(1);
  });
}

/** The US rate, with the periodic rate behind it, and the compounded rate of the EU and the UK. */
export function annualRates(
  financed: Money,
  payments: Payments,
  period: FirstPeriod,
  every: number,
): { periodic: Exact; apr: Exact; aprc: Exact } | undefined {
  const periodic = solve(financed, payments, (rate) => firstGrowth(rate, period));
  const wait = period.years.mul(every);
  const isSame = wait.equals(period.whole) && period.odd.equals(0);
  const compounded = isSame ? periodic : solve(financed, payments, (rate) => power(rate.add(1), wait));
  if (!periodic || !compounded) return undefined;
  return {
    periodic,
    apr: periodic.mul(period.perYear),
    aprc: effective({ yearly: compounded.mul(every), compounding: every }),
  };
}
