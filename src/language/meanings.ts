/** The typed values that a span's text can stand for. Which one it does is for the model to say. */
import { unitOf } from '../finance/money.ts';
import { type Exact, exact, ONE, round } from '../finance/numbers.ts';
import type { QuotedRate } from '../finance/rates.ts';
import { inYears, partsOf, type TimeLength, type TimeUnit } from '../finance/time.ts';
import { readAmount } from '../values/amount.ts';
import type { ValueContext } from '../values/context.ts';
import { readFrequency, readPeriod } from '../values/frequency.ts';
import { readNumber, writeNumber } from '../values/number.ts';
import { readRate } from '../values/rate.ts';
import { asCode } from '../values/refusal.ts';
import { readTime } from '../values/time.ts';
import type { Value } from '../values/value.ts';

export type Meaning = (context: ValueContext) => Value;
/** By name, the plainest first. */
export type Meanings = Readonly<Record<string, Meaning>>;

export function numberOf(size: Exact): Meaning {
  return ({ currency }) => ({ type: 'number', size, money: round(size.mul(exact(unitOf(currency)))) });
}

export function amountMeanings(text: string): Meanings {
  const signed =
    (sign: bigint): Meaning =>
    (context) => {
      const money = sign * readAmount(text, context);
      return { type: 'number', money, size: exact(money, unitOf(context.currency)) };
    };
  return { amount: signed(1n), negated: signed(-1n) };
}

export function rateMeanings(read: (context: ValueContext) => QuotedRate, plusInterest = false): Meanings {
  const changed =
    (change: (rate: QuotedRate) => Partial<QuotedRate>): Meaning =>
    (context) => {
      const rate = read(context);
      return { type: 'rate', rate: { ...rate, ...change(rate) }, plusInterest };
    };
  return {
    rate: changed(() => ({})),
    falling: changed(({ yearly }) => ({ yearly: yearly.neg() })),
    effective: changed(() => ({ effective: true })),
  };
}

export function timeMeanings(text: string): Meanings {
  const length = (context: ValueContext): TimeLength => readTime(text, context);
  return {
    time: (context) => ({ type: 'time', length: length(context) }),
    // "30 years old", or a flow that repeats "for 36 months".
    count: (context) => numberOf(partsOf(length(context))[0]?.[1] ?? ONE)(context),
  };
}

const LENGTHS: Readonly<Record<number, TimeLength>> = {
  1: { year: ONE },
  26: { week: exact(2) },
  52: { week: ONE },
  365: { day: ONE },
};

export function frequencyMeanings(text: string): Meanings {
  return {
    frequency: () => ({ type: 'frequency', frequency: readFrequency(text) }),
    time() {
      const per = readPeriod(text);
      return { type: 'time', length: LENGTHS[per] ?? { month: exact(12, per) } };
    },
  };
}

/** Digits with no unit, which could have been meant in any. The answer says which unit was supplied. */
export function bareMeanings(digits: string): Meanings {
  const size = (): Exact => readNumber(digits.replace('-', ''), () => true).mul(digits.startsWith('-') ? -1 : 1);
  const asRate =
    (scale: number) =>
    ({ note }: ValueContext): QuotedRate => {
      const yearly = size().div(scale);
      note(`${asCode(digits)} is read as ${writeNumber(yearly.mul(100))}%.`);
      return { yearly, effective: false };
    };
  const asTime =
    (unit: TimeUnit): Meaning =>
    (context) => {
      if (unit !== 'payment') context.note(`${asCode(digits)} is read as ${unit}s.`);
      return { type: 'time', length: { [unit]: size().abs() } };
    };
  return {
    ...(digits.includes('/') ? { amount: (context) => numberOf(size())(context) } : amountMeanings(digits)),
    ...rateMeanings(asRate(100)),
    ...(/^0?[.,]\d/.test(digits) && { decimal: (context) => ({ type: 'rate', rate: asRate(1)(context) }) }),
    years: asTime('year'),
    months: asTime('month'),
    days: asTime('day'),
    payments: asTime('payment'),
    frequency: () => ({ type: 'frequency', frequency: readFrequency(digits) }),
  };
}

export const percentMeanings = (text: string, plusInterest: boolean): Meanings =>
  rateMeanings((context) => readRate(text, context), plusInterest);

/** Roughly how large a value is: in its own units, in percent or in years. Only features use it, never a figure. */
export function sizeOf(value: Value): number {
  switch (value.type) {
    case 'number':
      return value.size.valueOf();
    case 'rate':
      return value.rate.yearly.valueOf() * 100;
    case 'time':
      return inYears(value.length).valueOf();
    case 'frequency':
      return value.frequency === 'continuous' ? 1e6 : value.frequency;
    case 'date':
      return value.date.year + (value.date.month * 31 + value.date.day) / 404;
    case 'month':
      return value.month.year + (value.month.month ?? 0) / 13;
    case 'basis':
      return value.basis.length + (value.basis.endsWith('0') ? 360 : 365);
  }
}
