import type { Money } from './money.ts';
import { type Exact, exact, ONE, power, type Real, real, round, toExact } from './numbers.ts';
import type { Frequency } from './time.ts';

/** A rate as it was quoted. */
export interface QuotedRate {
  /** As a share of one, for a year. */
  yearly: Exact;
  /** An APY, AER or EAR: compounding is already in it. */
  effective: boolean;
  /** Set when it was quoted by the month, week or day: how many of those make a year. */
  per?: number;
  /** Called an APR, which is nominal in the US and effective in the UK and the EU. */
  isApr?: boolean;
}

export interface Rate {
  yearly: Exact;
  compounding: Frequency;
}

export function rateOf(quote: QuotedRate, compounding: Frequency): Rate {
  return { yearly: quote.yearly, compounding: quote.effective ? 1 : compounding };
}

/** For prices and discounting, which have no compounding of their own: it is as often as the rate was quoted for. */
export function asQuoted(quote: QuotedRate): Rate {
  return rateOf(quote, quote.per ?? 1);
}

/** What one unit becomes. */
export function growth({ yearly, compounding }: Rate, years: Exact): Real {
  if (compounding === 'continuous') return real(yearly.mul(years)).exp();
  return power(real(yearly.div(compounding).add(1)), years.mul(compounding));
}

/** What an amount becomes, rounded once. */
export function grown(amount: Money, rate: Rate, years: Exact): Money {
  return round(real(amount).mul(growth(rate, years)));
}

/** What an amount at the end of `years` is worth now, rounded once. */
export function discounted(amount: Money, rate: Rate, years: Exact): Money {
  return round(real(amount).div(growth(rate, years)));
}

/** The rate for one of `every` periods a year that grows money just as fast. */
export function periodic(rate: Rate, every: number): Exact {
  if (rate.compounding === every) return rate.yearly.div(every);
  return toExact(growth(rate, exact(1, every)).sub(1));
}

export function effective(rate: Rate): Exact {
  return periodic(rate, 1);
}

/** The same rate, quoted at another compounding frequency. */
export function nominal(rate: Rate, into: Frequency): Exact {
  if (rate.compounding === into) return rate.yearly;
  return into === 'continuous' ? toExact(growth(rate, ONE).ln()) : periodic(rate, into).mul(into);
}

/** The rate that multiplies money by `factor` in `years`. Both must be above zero. */
export function rateFrom(factor: Exact, years: Exact, compounding: Frequency): Rate {
  if (compounding === 'continuous') return { yearly: toExact(real(factor).ln()).div(years), compounding };
  const perPeriod = power(real(factor), years.mul(compounding).inverse()).sub(1);
  return { yearly: toExact(perPeriod).mul(compounding), compounding };
}
