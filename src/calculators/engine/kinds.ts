import type { CalendarDate } from '@internationalized/date';
import * as z from 'zod/mini';
import type { MonthOrYear } from '../../finance/cpi.ts';
import type { Part } from '../../finance/housing.ts';
import { MAX_PAYMENTS, MAX_RATE, MAX_YEARS } from '../../finance/limits.ts';
import type { Money } from '../../finance/money.ts';
import { divide, type Exact, isWhole, round } from '../../finance/numbers.ts';
import type { QuotedRate } from '../../finance/rates.ts';
import { type Frequency, inYears, type TimeLength } from '../../finance/time.ts';
import { readAmount, writeAmount } from '../../values/amount.ts';
import type { ValueContext } from '../../values/context.ts';
import { readDate, readMonthOrYear, writeMonthOrYear } from '../../values/date.ts';
import {
  FREQUENCY_NAMES,
  periodOf,
  readFrequency,
  readPeriod,
  splitPeriod,
  writeFrequency,
} from '../../values/frequency.ts';
import { didYouMean } from '../../values/nearest.ts';
import { PERCENT, ratePer, readRate, readShare, writeRate, writeRateAsQuoted, writeShare } from '../../values/rate.ts';
import { asCode, unreadable } from '../../values/refusal.ts';
import { readTime, writeTime } from '../../values/time.ts';
import { adverb } from '../../view/format.ts';
import { listed } from '../../view/text.ts';
import { allowing, type Kind } from './kind.ts';

function startingWith(names: readonly string[]): (typed: string) => readonly string[] {
  return (typed) => {
    const matches = names.filter((name) => name.startsWith(typed.toLowerCase()));
    return matches.length ? matches : [typed];
  };
}

export const signedAmount: Kind<Money> = {
  name: 'amount',
  fromValue: (value) => (value.type === 'number' ? value.money : undefined),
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
  return { ...kind, every };
}

/** An amount for one of `perYear` periods, converted if it is typed for another. */
export function amountPer(perYear: 1 | 12, kind: Kind<Money> = amount): Kind<Money> {
  const period = periodOf(perYear);
  const converted = (given: Money, per: number, { currency, note }: ValueContext): Money => {
    const value = divide(given * BigInt(per), BigInt(perYear));
    if (value !== given)
      note(
        `${asCode(`${writeAmount(given, currency)} ${periodOf(per)}`)} is ${writeAmount(value, currency)} ${period}.`,
      );
    return value;
  };
  return {
    ...kind,
    read(text, context) {
      const [figure, often] = splitPeriod(text);
      return converted(readAmount(figure, context), often ? readPeriod(often) : perYear, context);
    },
    fromValue: (value, around) =>
      value.type === 'number' ? converted(value.money, around.per ?? perYear, around) : undefined,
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
  fromValue: (value) => (value.type === 'rate' ? value.rate.yearly : undefined),
  read: (text, context) => readShare(withoutYear(text), context),
  schema: allowing([isShare, 'limit', 'must be from 0% to 100%']),
  write: writeShare,
  show: (value, show) => show.givenPercent(value),
};

/** A share that is taken away, and must leave something. */
export const charge: Kind<Exact> = {
  ...share,
  schema: allowing([(value) => value.gte(0) && value.lt(1), 'limit', 'must be from 0% to below 100%']),
};

export const signedShare: Kind<Exact> = {
  ...share,
  schema: allowing([(value) => value.gt(-1) && value.lte(1), 'limit', 'must be above -100% and at most 100%']),
};

export function amountOrShare(money: Kind<Money>): Kind<Part> {
  return {
    ...money,
    name: 'amount or percentage',
    complete: (typed) => (/^\d\d?(?:[.,]\d*)?$/.test(typed) ? [`${typed}%`, typed] : [typed]),
    fromValue: (value, around) => (value.type === 'rate' ? share : money).fromValue?.(value, around),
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
  isSelfEvident: true,
  fromValue(value, { per = 1, note }) {
    if (value.type !== 'rate') return undefined;
    return per === 1 || value.rate.effective ? value.rate : ratePer(value.rate.yearly, per, note);
  },
  read: readRate,
  schema: allowing([isAllowedRate, 'limit', 'must be above -100% and at most 10,000% a year']),
  write: writeRate,
  writeAsSaid: writeRateAsQuoted,
  show: (value, show) => `${show.givenPercent(value.yearly)} ${value.effective ? 'APY' : 'a year'}`,
  complete: (typed) =>
    /^-?[\d.,]+ ?%?$/.test(typed)
      ? [typed, ...['APY', 'a month'].map((tail) => `${typed.replace(/ ?%/, '')}% ${tail}`)]
      : [typed],
};

/** For prices and discounting, where "1% a month" compounds monthly and so must be kept as it was said. */
export const rateAsQuoted: Kind<QuotedRate> = {
  ...rate,
  write: writeRateAsQuoted,
  show: (value, show) =>
    value.per ? `${show.givenPercent(value.yearly.div(value.per))} ${periodOf(value.per)}` : rate.show(value, show),
};

/** A kind that also takes one word, as `interest-only` takes `all`. */
export function orWord<T, const Word extends string>(kind: Kind<T>, word: Word, shown: string): Kind<T | Word> {
  const isWord = (value: T | Word): value is Word => value === word;
  return {
    ...kind,
    name: `${kind.name}, or \`${word}\``,
    isSelfEvident: false,
    read: (text, context) => (text.toLowerCase() === word ? word : kind.read(text, context)),
    schema: z.custom<T | Word>().check((payload) => {
      const issues = isWord(payload.value) ? [] : (kind.schema.safeParse(payload.value).error?.issues ?? []);
      payload.issues.push(...(issues as typeof payload.issues));
    }),
    write: (value, currency) => (isWord(value) ? word : kind.write(value, currency)),
    show: (value, show) => (isWord(value) ? shown : kind.show(value, show)),
  };
}

export const time: Kind<TimeLength> = {
  name: 'time',
  isSelfEvident: true,
  fromValue: (value) => (value.type === 'time' ? value.length : undefined),
  read: readTime,
  schema: allowing<TimeLength>(
    [(span) => inYears(span).gte(0), 'no-solution', 'cannot be negative'],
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
  fromValue: (value) => (value.type === 'date' ? value.date : undefined),
  read: readDate,
  schema: allowing([(value) => value.year >= 1000 && value.year < 9000, 'limit', 'must be in the years 1000 to 8999']),
  write: String,
  show: (value, show) => show.date(value),
};

export const monthOrYear: Kind<MonthOrYear> = {
  name: 'year or month',
  fromValue(value) {
    if (value.type === 'number') return isWhole(value.size) ? { year: value.size.valueOf() } : undefined;
    if (value.type === 'date') return { year: value.date.year, month: value.date.month };
    return value.type === 'month' ? value.month : undefined;
  },
  read: readMonthOrYear,
  schema: allowing(),
  write: writeMonthOrYear,
  show: (value, show) => show.monthOrYear(value),
};

const EVERY_SECOND = 31_536_000;

export const compounding: Kind<Frequency> = {
  name: 'frequency',
  isSelfEvident: true,
  fromValue: (value) => (value.type === 'frequency' ? value.frequency : undefined),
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
  fromValue: (value) => (value.type === 'frequency' && value.frequency !== 'continuous' ? value.frequency : undefined),
  read: readPeriod,
  schema: allowing([(value) => value <= MAX_PAYMENTS, 'limit', 'is over 10,000 payments']),
  write: writeFrequency,
  show: adverb,
  complete: startingWith(FREQUENCY_NAMES.slice(0, -1)),
};

export const paymentNumber: Kind<number> = {
  name: 'payment number',
  fromValue(value, { every }) {
    if (value.type === 'time') return Math.max(1, Number(round(inYears(value.length, { every }).mul(every))));
    return value.type === 'number' && isWhole(value.size) ? value.size.valueOf() : undefined;
  },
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
    get name() {
      return listed(names, 'or');
    },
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
