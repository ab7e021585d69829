import type { CalendarDate } from '@internationalized/date';
import type { MonthOrYear } from '../finance/cpi.ts';
import type { Currency, Money } from '../finance/money.ts';
import { abs, type Exact, exact, fixed, pointed, type Real } from '../finance/numbers.ts';
import { type Frequency, partsOf, type TimeLength } from '../finance/time.ts';

const DEFAULT_LOCALE = 'en-US';

type Words = readonly [adverb: string, unit: string];
const FREQUENCIES: Readonly<Record<string, Words>> = {
  1: ['yearly', 'year'],
  2: ['half-yearly', 'half-year'],
  4: ['quarterly', 'quarter'],
  12: ['monthly', 'month'],
  24: ['semi-monthly', 'half-month'],
  26: ['fortnightly', 'fortnight'],
  52: ['weekly', 'week'],
  365: ['daily', 'day'],
  continuous: ['continuously', 'moment'],
};

export function adverb(frequency: Frequency): string {
  return FREQUENCIES[frequency]?.[0] ?? `${frequency} times a year`;
}

export function periodName(frequency: Frequency): string {
  return FREQUENCIES[frequency]?.[1] ?? 'period';
}

/** Figures for one locale and currency. `Intl` is given decimal strings, so no float is involved. */
export class Format {
  readonly locale: string;
  readonly currency: Currency;
  readonly #numbers: Record<string, Intl.NumberFormat> = {};

  constructor(locale: string, currency: Currency) {
    this.locale = locale;
    this.currency = currency;
  }

  #number(key: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
    // The words are English, so the digits are too.
    this.#numbers[key] ??= new Intl.NumberFormat(this.locale, { numberingSystem: 'latn', ...options });
    return this.#numbers[key];
  }

  /** With no symbol and no grouping, for machines. */
  decimal(amount: Money): `${number}` {
    return pointed(amount, this.currency.digits);
  }

  money(amount: Money): string {
    return this.#number('money', { style: 'currency', currency: this.currency.code }).format(this.decimal(amount));
  }

  /** With no symbol, for tables and results in formulas. */
  amount(amount: Money): string {
    return this.#number('amount', { minimumFractionDigits: this.currency.digits }).format(this.decimal(amount));
  }

  /** With no symbol and no trailing zeros, for what goes into a formula. */
  operand(amount: Money): string {
    const text = this.#number('term', {
      minimumFractionDigits: this.currency.digits,
      trailingZeroDisplay: 'stripIfInteger',
    }).format(this.decimal(amount));
    return amount < 0n ? `(${text})` : text;
  }

  number(value: Exact | Real | number, places = 8): string {
    const digits = typeof value === 'number' ? BigInt(value) : fixed(value, places);
    // Every locale writes a small whole number alike.
    const small = /^(\d{1,3})(?:\.0+)?$/.exec(String(digits))?.[1];
    if (small) return small;
    return this.#number('number', { maximumFractionDigits: 20 }).format(digits);
  }

  /** With enough decimals that multiplying `amount` by it, by hand, lands on the right minor unit. */
  factor(value: Exact | Real, amount: Money): string {
    return this.number(value, Math.min(20, Math.max(8, String(abs(amount)).length + 3)));
  }

  percent(share: Exact, places = 2): string {
    // A small rate is given more decimals rather than shown as 0%.
    const shown = share.n * 1000n < share.d ? Math.max(places, 6) : places;
    return this.#number('percent', { style: 'percent', maximumFractionDigits: 20 }).format(fixed(share, shown + 2));
  }

  /** Always four decimals, so that a column lines up. */
  alignedPercent(share: Exact): string {
    return this.#number('column', { style: 'percent', minimumFractionDigits: 4 }).format(fixed(share, 6));
  }

  /** A rate that the asker gave, with all its decimals. */
  givenPercent(share: Exact): string {
    return this.percent(share, 10);
  }

  count(count: Exact | number, unit: string, places = 2): string {
    const number = this.number(count, places);
    return `${number} ${unit}${number === '1' ? '' : 's'}`;
  }

  time(span: TimeLength): string {
    return partsOf(span)
      .map(([unit, count]) => this.count(count, unit, 8))
      .join(' ');
  }

  /** "2 years 1 month" for 25 monthly periods. */
  periods(count: number, every: number): string {
    if (count < every || 12 % every)
      return count < 2 * every ? this.count(count, periodName(every)) : this.count(exact(count, every), 'year', 1);
    const months = (count * 12) / every;
    return [this.count(Math.floor(months / 12), 'year'), months % 12 && this.count(months % 12, 'month')]
      .filter(Boolean)
      .join(' ');
  }

  date(date: CalendarDate): string {
    return this.#calendar({ dateStyle: 'medium' }).format(new Date(`${date}T00:00Z`));
  }

  monthOrYear({ year, month }: MonthOrYear): string {
    return month ? this.#calendar({ year: 'numeric', month: 'long' }).format(Date.UTC(year, month - 1)) : String(year);
  }

  readonly #calendars = new Map<string | undefined, Intl.DateTimeFormat>();

  #calendar(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const fixedOptions = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
    const format =
      this.#calendars.get(options.dateStyle) ?? new Intl.DateTimeFormat(this.locale, { ...fixedOptions, ...options });
    this.#calendars.set(options.dateStyle, format);
    return format;
  }
}

const MAX_FORMATS = 200;
const formats = new Map<string, Format>();

export function formatFor(locale: string | undefined, currency: Currency): Format {
  const key = `${locale} ${currency.code}`;
  const format = formats.get(key) ?? new Format(locale ?? DEFAULT_LOCALE, currency);
  if (formats.size >= MAX_FORMATS) formats.clear();
  formats.set(key, format);
  return format;
}
