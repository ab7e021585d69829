import type { CalendarDate } from '@internationalized/date';
import * as z from 'zod/mini';
import type { MonthOrYear } from '../../finance/cpi.ts';
import type { Part } from '../../finance/housing.ts';
import { MAX_PAYMENTS, MAX_RATE, MAX_YEARS } from '../../finance/limits.ts';
import type { Currency, Money } from '../../finance/money.ts';
import { divide, type Exact } from '../../finance/numbers.ts';
import type { QuotedRate } from '../../finance/rates.ts';
import { type Frequency, inYears, type TimeLength } from '../../finance/time.ts';
import type { Slot } from '../../language/cues.ts';
import { readAmount, writeAmount } from '../../values/amount.ts';
import type { ValueContext } from '../../values/context.ts';
import { readDate, readMonthOrYear, writeMonthOrYear } from '../../values/date.ts';
import { FREQUENCY_NAMES, readFrequency, readPeriod, splitPeriod, writeFrequency } from '../../values/frequency.ts';
import { didYouMean } from '../../values/nearest.ts';
import { PERCENT, readRate, readShare, writeRate, writeShare } from '../../values/rate.ts';
import { asCode, type RefusalCode, unreadable } from '../../values/refusal.ts';
import { readTime, writeTime } from '../../values/time.ts';
import { adverb, type Format } from '../../view/format.ts';
import { listed } from '../../view/text.ts';

/** One sort of value, the same in options, forms, plain words and autocomplete. */
export interface Kind<T> extends Slot {
  /** For the reference. */
  name: string;
  read(text: string, context: ValueContext): T;
  /** Which of the values that can be read are allowed. */
  schema: z.ZodMiniType<T>;
  /** Locale-free, and reads back the same. */
  write(value: T, currency: Currency): string;
  show(value: T, show: Format): string;
  /** Texts to offer while `typed` is being typed; if not given, just that text. */
  complete?(typed: string): readonly string[];
  /** Its text may carry a currency mark. */
  isMoney?: boolean;
  /** Whether its period, as in "250 a month", sets the command's `every`, or has to agree with it. */
  every?: 'sets' | 'follows';
}

type Rule<T> = [holds: (value: T) => boolean, code: RefusalCode, otherwise: string];

export function allowing<T>(...rules: Rule<T>[]): z.ZodMiniType<T> {
  return z
    .custom<T>()
    .check(...rules.map(([holds, code, error]) => z.refine<T>(holds, { error, params: { code }, abort: true })));
}

function startingWith(names: readonly string[]): (typed: string) => readonly string[] {
  return (typed) => {
    const matches = names.filter((name) => name.startsWith(typed.toLowerCase()));
    return matches.length ? matches : [typed];
  };
}

export const signedAmount: Kind<Money> = {
  name: 'amount',
  takes: ['amount', 'number'],
  isMoney: true,
  read: readAmount,
  schema: z.bigint(),
  write: writeAmount,
  show: (value, show) => show.money(value),
};

export const amount: Kind<Money> = {
  ...signedAmount,
  schema: allowing([(value) => value >= 0n, 'unreadable', 'cannot be negative']),
};

export const positiveAmount: Kind<Money> = {
  ...signedAmount,
  schema: allowing(
    [(value) => value >= 0n, 'unreadable', 'cannot be negative'],
    [(value) => value > 0n, 'no-solution', 'must be more than zero'],
  ),
};

/** Paid once in each of the command's periods. */
export function everyPeriod(kind: Kind<Money>, every: 'sets' | 'follows' = 'sets'): Kind<Money> {
  return { ...kind, recurring: true, every };
}

/** An amount for one of `perYear` periods, converted if it is typed for another. */
export function amountPer(perYear: 1 | 12, kind: Kind<Money> = amount): Kind<Money> {
  const period = perYear === 1 ? 'a year' : 'a month';
  return {
    ...kind,
    recurring: true,
    read(text, context) {
      const [figure, often] = splitPeriod(text);
      const typed = readAmount(figure, context);
      const value = often ? divide(typed * BigInt(readPeriod(often)), BigInt(perYear)) : typed;
      if (value !== typed) context.note(`${asCode(text)} is ${writeAmount(value, context.currency)} ${period}.`);
      return value;
    },
    show: (value, show) => `${show.money(value)} ${period}`,
  };
}

const isPercentage = new RegExp(PERCENT, 'i');
export const isShare = (value: Exact): boolean => value.gte(0) && value.lte(1);
const withoutYear = (text: string): string => {
  const [figure, often] = splitPeriod(text);
  return often && readPeriod(often) === 1 ? figure : text;
};

export const share: Kind<Exact> = {
  name: 'percentage',
  takes: ['rate'],
  read: (text, context) => readShare(withoutYear(text), context),
  schema: allowing([isShare, 'limit', 'must be from 0% to 100%']),
  write: writeShare,
  show: (value, show) => show.givenPercent(value),
};

export function amountOrShare(money: Kind<Money>): Kind<Part> {
  return {
    ...money,
    name: 'amount or percentage',
    complete: (typed) => (/^\d\d?(?:[.,]\d*)?$/.test(typed) ? [`${typed}%`, typed] : [typed]),
    cued: ['rate'],
    read(text, context) {
      if (/^[1-9]\d?(?:[.,]\d\d?)?$|^0[.,]\d+$/.test(text))
        context.note(`${asCode(text)} is read as an amount. For a percentage, type ${asCode(`${text}%`)}.`);
      return (isPercentage.test(text) ? share : money).read(text, context);
    },
    schema: allowing<Part>([
      (value) => (typeof value === 'bigint' ? value >= 0n : isShare(value)),
      'limit',
      'must be an amount of zero or more, or from 0% to 100%',
    ]),
    write: (value, currency) => (typeof value === 'bigint' ? money.write(value, currency) : writeShare(value)),
    show: (value, show) => (typeof value === 'bigint' ? money.show(value, show) : share.show(value, show)),
  };
}

export const isAllowedRate = ({ yearly }: QuotedRate): boolean => yearly.gt(-1) && yearly.lte(MAX_RATE);

export const rate: Kind<QuotedRate> = {
  name: 'rate',
  takes: ['rate'],
  cued: ['number'],
  read: readRate,
  schema: allowing([isAllowedRate, 'limit', 'must be above -100% and at most 10,000% a year']),
  write: writeRate,
  show: (value, show) => `${show.givenPercent(value.yearly)} ${value.effective ? 'APY' : 'a year'}`,
  complete: (typed) =>
    /^-?[\d.,]+ ?%?$/.test(typed)
      ? [typed, ...['APY', 'a month'].map((tail) => `${typed.replace(/ ?%/, '')}% ${tail}`)]
      : [typed],
};

export const time: Kind<TimeLength> = {
  name: 'time',
  takes: ['time'],
  cued: ['number'],
  read: readTime,
  schema: allowing<TimeLength>(
    [(span) => inYears(span).lte(MAX_YEARS) || Boolean(span.payment), 'limit', 'is over 1,000 years'],
    [(span) => !span.payment?.gt(MAX_PAYMENTS), 'limit', 'is over 10,000 payments'],
  ),
  write: writeTime,
  show: (value, show) => show.time(value),
  complete: (typed) =>
    /^[\d.,]+$/.test(typed) ? ['years', 'months', 'days'].map((unit) => `${typed} ${unit}`) : [typed],
};

export const date: Kind<CalendarDate> = {
  name: 'date',
  takes: ['date'],
  read: readDate,
  schema: allowing([(value) => value.year >= 1000 && value.year < 9000, 'limit', 'must be in the years 1000 to 8999']),
  write: String,
  show: (value, show) => show.date(value),
};

export const monthOrYear: Kind<MonthOrYear> = {
  name: 'year or month',
  takes: ['month', 'date'],
  cued: ['number'],
  read: readMonthOrYear,
  schema: allowing(),
  write: writeMonthOrYear,
  show: (value, show) => show.monthOrYear(value),
};

const EVERY_SECOND = 31_536_000;

export const compounding: Kind<Frequency> = {
  name: 'frequency',
  takes: ['compounding', 'adverb'],
  read: readFrequency,
  schema: allowing([
    (value) => value === 'continuous' || value <= EVERY_SECOND,
    'limit',
    'is more often than every second; use `continuous`',
  ]),
  write: writeFrequency,
  show: adverb,
  complete: startingWith(FREQUENCY_NAMES),
};

export const every: Kind<number> = {
  name: 'frequency',
  takes: ['period', 'adverb'],
  read: readPeriod,
  schema: allowing([(value) => value <= MAX_PAYMENTS, 'limit', 'is over 10,000 payments']),
  write: writeFrequency,
  show: adverb,
  complete: startingWith(FREQUENCY_NAMES.slice(0, -1)),
};

export const paymentNumber: Kind<number> = {
  name: 'payment number',
  takes: ['number'],
  read(text) {
    const digits = /^(?:payment |#)?(\d+)(?:st|nd|rd|th)?$/i.exec(text)?.[1];
    if (!digits) throw unreadable(text, 'a payment number');
    return Number(digits);
  },
  schema: allowing([(value) => value >= 1 && value <= MAX_PAYMENTS, 'limit', 'must be from 1 to 10,000']),
  write: String,
  show: (value) => `payment ${value}`,
};

export function choice<const T extends string>(
  names: readonly T[],
  synonyms: Readonly<Record<string, T>> = {},
): Kind<T> {
  const known = new Map<string, T>([...names.map((name) => [name, name] as const), ...Object.entries(synonyms)]);
  return {
    name: listed(names, 'or'),
    takes: [],
    read(text) {
      const value = known.get(text.toLowerCase());
      if (!value)
        throw unreadable(
          text,
          listed(
            names.map((name) => `\`${name}\``),
            'or',
          ),
          didYouMean(text, names),
        );
      return value;
    },
    schema: allowing(),
    write: (value) => value,
    show: (value) => value,
    complete: startingWith(names),
  };
}
