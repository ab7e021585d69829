import { type Exact, exact, fixed, fromDecimal, tenTo } from '../finance/numbers.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

/** Digits with any separators but spaces. */
export const DIGITS = "(?:\\d+(?:[.,']\\d+)*|\\.\\d+)";
/** Also `1 234,56`. */
export const SPACED_DIGITS = `(?:\\d{1,3}(?: \\d{3}(?!\\d))+(?:[.,]\\d+)?|${DIGITS})`;
/** Also `6 1/8`, as rates and times are written. */
export const MIXED_NUMBER = `(?:(?:\\d{1,3} )?\\d{1,2}/\\d{1,2}|${DIGITS})`;

const MAX_DECIMALS = 20;
const GROUPED = /^(?:[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d{2})+_\d{3})$/;

/** Decides `1.500` and `1,500`, which can be read either way: is this mark the decimal one? */
export type IsDecimal = (mark: string) => boolean;

export function readNumber(text: string, isDecimal: IsDecimal): Exact {
  if (/^\d+$/.test(text)) return exact(BigInt(text));
  const mixed = /^(?:(\d+) )?(\d+)\/(\d+)$/.exec(text);
  if (mixed) {
    const [, units = '0', top = '', bottom = ''] = mixed;
    if (BigInt(top) >= BigInt(bottom)) throw unreadable(text, 'a number');
    return exact(BigInt(top), BigInt(bottom)).add(exact(BigInt(units)));
  }

  const marks: string[] = text.match(/\D/g) ?? [];
  const last = marks.at(-1) ?? '';
  const couldBeDecimal = /[.,]/.test(last) && marks.indexOf(last) === marks.length - 1;
  const hasDecimals = couldBeDecimal && (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(text) || isDecimal(last));
  const [units = '', decimals = ''] = hasDecimals ? text.split(last) : [text];
  const separator = /\D/.exec(units)?.[0];

  if (separator && !GROUPED.test(units.replaceAll(separator, '_'))) {
    throw unreadable(text, 'a number', 'Its separators are not where thousands would be.');
  }
  if (decimals.length > MAX_DECIMALS)
    throw new Refusal('limit', `${asCode(text)} has more than ${MAX_DECIMALS} decimals.`);
  return fromDecimal(`${units.replace(/\D/g, '')}.${decimals}`);
}

/** Text that reads back as exactly this number. */
export function writeNumber(value: Exact): string {
  if (value.d === 1n) return String(value.s * value.n);
  if (tenTo(MAX_DECIMALS) % value.d === 0n) return fixed(value, MAX_DECIMALS).replace(/0+$/, '');
  const text = value.toFraction(true);
  if (!new RegExp(`^-?${MIXED_NUMBER}$`).test(text))
    throw new Refusal('limit', `${asCode(text)} is too fine a fraction.`);
  return text;
}

const decimalMarks = new Map<string, string>();

export function decimalMark(locale: string): string {
  let mark = decimalMarks.get(locale);
  if (!mark) {
    mark = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).includes(',') ? ',' : '.';
    decimalMarks.set(locale, mark);
  }
  return mark;
}
