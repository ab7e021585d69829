import { exact } from '../finance/numbers.ts';
import { addTimes, partsOf, type TimeLength, type TimeUnit } from '../finance/time.ts';
import type { ValueContext } from './context.ts';
import { MIXED_NUMBER, readNumber, writeNumber } from './number.ts';
import { anyOf, byName, WORD_END, whole } from './patterns.ts';
import { asCode, type Refusal, unreadable } from './refusal.ts';

const UNITS = byName<[TimeUnit, number]>({
  'decade, decades': ['year', 10],
  'y, yr, yrs, year, years, yeras, yers, yeas, saal': ['year', 1],
  'quarter, quarters': ['month', 3],
  'm, mo, mos, mth, mths, mnth, mnths, mon, mons, month, months, monts, moths, mahine': ['month', 1],
  'fortnight, fortnights': ['week', 2],
  'w, wk, wks, week, weeks': ['week', 1],
  'd, day, days': ['day', 1],
});
export const TIME_UNIT = `${anyOf(UNITS.keys())}${WORD_END}`;
export const PAYMENTS = `(?:(?:re)?payments?|pmts?|instal?lments?|emis?|deposits?)${WORD_END}`;

const IS_NUMBER = whole(MIXED_NUMBER);
const PARTS = new RegExp(`(${MIXED_NUMBER}|\\ba\\b)[ -]?([a-z]+)(?:\\.$|(?:,| and| &)? ?(?=.)|$)`, 'giy');
const IS_PAYMENTS = whole(PAYMENTS);

const isCounted = (unit: TimeUnit): boolean => unit === 'day' || unit === 'payment';

export function readTime(text: string, context: ValueContext): TimeLength {
  if (text.includes(' + '))
    return text
      .split(' + ')
      .map((part) => readTime(part, context))
      .reduce((total, part) => addTimes(total, part));
  if (IS_NUMBER.test(text)) {
    context.note(`A time of ${asCode(text)} is read as years.`);
    return readTime(`${text} years`, context);
  }
  const parts = [...text.matchAll(PARTS)];
  const refusal = (): Refusal => unreadable(text, 'a time', text.startsWith('-') ? 'A time cannot be negative.' : '');
  if (!text || parts.map(([part]) => part).join('') !== text) throw refusal();

  const span: TimeLength = {};
  for (const [, digits = '', name = ''] of parts) {
    const [unit, size = 1] =
      UNITS.get(name.toLowerCase()) ?? (parts.length === 1 && IS_PAYMENTS.test(name) ? (['payment'] as const) : []);
    if (!unit) throw refusal();
    if (span[unit]) throw unreadable(text, 'a time', `It gives ${unit}s twice.`);
    // Nobody means 1.095 days, 1,125 years, or 1.2 months by 1,200.
    const isDecimal = (mark: string): boolean =>
      !isCounted(unit) && (mark === '.' || (unit === 'year' && !digits.endsWith('0')));
    span[unit] = (/^a$/i.test(digits) ? exact(1) : readNumber(digits, isDecimal)).mul(size);
  }
  return span;
}

export function writeTime(span: TimeLength): string {
  return partsOf(span)
    .map(([unit, count]) => {
      const digits = writeNumber(count);
      return `${digits}${isCounted(unit) && /\.\d{3}$/.test(digits) ? '0' : ''} ${unit}${count.equals(1) ? '' : 's'}`;
    })
    .join(' ');
}
