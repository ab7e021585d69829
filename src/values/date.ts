import { CalendarDate } from '@internationalized/date';
import type { MonthOrYear } from '../finance/cpi.ts';
import type { ValueContext } from './context.ts';
import { WORD_END, whole } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const NAME = `(?:${MONTHS.map((month) => month.toLowerCase().replace(/(?<=...).+/, '(?:$&)?')).join('|')}|sept)${WORD_END}\\.?`;
const DAY = '\\d{1,2}(?:st|nd|rd|th|\\.)?';

const YEAR_FIRST = '\\d{4}[-/.]\\d{1,2}[-/.]\\d{1,2}';
const YEAR_LAST = '\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{4}';
export const DAY_AND_MONTH = `(?:${DAY}(?: of)?[ -]?${NAME}|${NAME} ${DAY})`;
const NAMED = `${DAY_AND_MONTH},?[ -]?\\d{4}`;
const SHORT_YEAR = '\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{2}';

export const DATE = `(?:${YEAR_FIRST}|${YEAR_LAST}|${NAMED}|${SHORT_YEAR})(?!\\d)`;
export const MONTH = `(?:\\d{4}-\\d{2}|\\d{1,2}/\\d{4}|${NAME},? \\d{4})(?!\\d)`;

const IS_DATE = whole(DATE);
const IS_MONTH = whole(`${MONTH}|\\d{4}`);
const DAYS_FROM_TODAY: ReadonlyMap<string, number> = new Map(
  Object.entries({ yesterday: -1, today: 0, now: 0, tomorrow: 1 }),
);

function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

function namedMonth(text: string): number {
  return MONTHS.findIndex((month) => text.toLowerCase().includes(month.slice(0, 3).toLowerCase())) + 1;
}

export function readDate(text: string, context: ValueContext): CalendarDate {
  const days = DAYS_FROM_TODAY.get(text.toLowerCase());
  if (days !== undefined) {
    const date = context.today.add({ days });
    context.note(`${asCode(text)} is ${date} (${context.zone ?? 'UTC'}).`);
    return date;
  }
  if (!IS_DATE.test(text)) throw unreadable(text, 'a date');
  if (!/\d{4}/.test(text)) throw unreadable(text, 'a date', 'Write the year with four digits.');

  const [a = 0, b = 0, c = 0] = numbersIn(text);
  if (namedMonth(text)) return dateOf(b, namedMonth(text), a, text);
  if (/^\d{4}/.test(text)) return dateOf(a, b, c, text);
  if (text.includes('.') || a > 12 || a === b) return dateOf(c, b, a, text);
  if (b > 12) return dateOf(c, a, b, text);

  const [dayFirst, monthFirst] = [dateOf(c, b, a, text), dateOf(c, a, b, text)];
  if (!context.locale) {
    throw new Refusal(
      'ambiguous',
      `${asCode(text)} can mean ${spelt(dayFirst)} (\`${dayFirst}\`) or ${spelt(monthFirst)} (\`${monthFirst}\`).`,
    );
  }
  const date = putsDayFirst(context.locale) ? dayFirst : monthFirst;
  context.note(`${asCode(text)} is read as ${spelt(date)}.`);
  return date;
}

/** "5 March", in this year. */
export function readDayAndMonth(text: string, { today, note }: ValueContext): CalendarDate {
  note(`A date with no year is in ${today.year}.`);
  return dateOf(today.year, namedMonth(text), numbersIn(text)[0] ?? 0, text);
}

function dateOf(year: number, month: number, day: number, text: string): CalendarDate {
  // The calendar moves an impossible date to the nearest real one.
  const date = new CalendarDate(year, month, day);
  if (date.year !== year || date.month !== month || date.day !== day)
    throw unreadable(text, 'a date', 'There is no such day.');
  return date;
}

function spelt(date: CalendarDate): string {
  return `${date.day} ${MONTHS[date.month - 1]} ${date.year}`;
}

function putsDayFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
  return parts.indexOf('day') < parts.indexOf('month');
}

/** A year or a month; a full date stands for its month. */
export function readMonthOrYear(text: string, context: ValueContext): MonthOrYear {
  if (IS_DATE.test(text) || DAYS_FROM_TODAY.has(text.toLowerCase())) {
    const { year, month } = readDate(text, { ...context, note: () => {} });
    return { year, month };
  }
  const numbers = numbersIn(text);
  const year = numbers.find((number) => number > 99);
  const month = namedMonth(text) || numbers.find((number) => number <= 99);
  if (!IS_MONTH.test(text) || !year || month === 0 || (month ?? 1) > 12) throw unreadable(text, 'a year or a month');
  return month ? { year, month } : { year };
}

export function writeMonthOrYear({ year, month }: MonthOrYear): string {
  return month ? `${year}-${String(month).padStart(2, '0')}` : String(year);
}
