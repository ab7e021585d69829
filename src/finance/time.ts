import { type Exact, exact, isWhole, ZERO } from './numbers.ts';

/** Times a year. */
export type Frequency = number | 'continuous';
export type Timing = 'start' | 'end';

const TIME_UNITS = ['year', 'month', 'week', 'day', 'payment'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** A time in the units it was given in, because the length of a week or a payment depends on the question. */
export type TimeLength = Partial<Record<TimeUnit, Exact>>;

export interface Rhythm {
  every?: number | undefined;
  compounding?: Frequency | undefined;
}

export function partsOf(span: TimeLength): [TimeUnit, Exact][] {
  return TIME_UNITS.filter((unit) => span[unit]).map((unit) => [unit, span[unit] as Exact]);
}

export function isWeekly(frequency: Frequency | undefined): boolean {
  return frequency === 52 || frequency === 26 || frequency === 13;
}

/** How many of a unit make a year. */
export function perYear(unit: TimeUnit, { every, compounding }: Rhythm): Exact {
  if (unit === 'week') return isWeekly(every) || isWeekly(compounding) ? exact(52) : exact(365, 7);
  return exact({ year: 1, month: 12, day: 365, payment: every ?? 12 }[unit]);
}

export function inYears(span: TimeLength, rhythm: Rhythm = {}): Exact {
  return partsOf(span).reduce((years, [unit, count]) => years.add(count.div(perYear(unit, rhythm))), ZERO);
}

/** With a sign of -1, the second is taken off. */
export function addTimes(first: TimeLength, second: TimeLength, sign: 1 | -1 = 1, rhythm: Rhythm = {}): TimeLength {
  const total = { ...first };
  for (const [unit, count] of partsOf(second)) total[unit] = count.mul(sign).add(total[unit] ?? 0);
  const isNegative = partsOf(total).some(([, count]) => count.lte(0));
  if (!isNegative) return total;
  // In a unit that keeps it whole. Months come first, since the length of a week or a payment depends on the question.
  const countIn = (unit: TimeUnit): Exact => inYears(total, rhythm).mul(perYear(unit, rhythm));
  const units: TimeUnit[] = ['month', total.payment ? 'payment' : 'day', 'week'];
  const unit = units.find((each) => isWhole(countIn(each))) ?? 'month';
  return { [unit]: countIn(unit) };
}
