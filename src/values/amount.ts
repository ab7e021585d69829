import { MAX_AMOUNT } from '../finance/limits.ts';
import { type Currency, type Money, unitOf } from '../finance/money.ts';
import { type Exact, exact, isWhole, pointed, round } from '../finance/numbers.ts';
import { calculate, type Token } from './arithmetic.ts';
import type { ValueContext } from './context.ts';
import { replaceMarks } from './currency.ts';
import { decimalMark, readNumber, SPACED_DIGITS } from './number.ts';
import { anyOf, byName, WORD_END } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

/** By their number of zeros. */
const SCALES = byName({
  hundred: 2n,
  'k, thousand, grand, tsd': 3n,
  'l, lakh, lakhs, lac, lacs, lpa': 5n,
  'm, mm, mn, mil, mio, million, millions': 6n,
  'cr, crore, crores': 7n,
  'b, bn, billion, billions': 9n,
  trillion: 12n,
});

export const SCALE = `${anyOf(SCALES.keys())}${WORD_END}`;
const TERM = new RegExp(`(${SPACED_DIGITS})(?: ?(${SCALE}))?|\\S`, 'gi');
const MARK = '¤';
const FACTOR_FOLLOWS = /^[*x×/]$/i;
const TIMES = /^[x×]$/i;

export function readAmount(text: string, context: ValueContext): Money {
  const bare = replaceMarks(text, () => MARK)
    .replace(/[/,.]-(?= ?¤?$)/, '')
    .replace(/(?<=(?:crore|lakh|lac)s?) (?=\d)/gi, '+');
  const terms = [...bare.matchAll(TERM)].flatMap(([other, digits, scale], index, all): Token[] => {
    if (digits) return [scaled(digits, scale, FACTOR_FOLLOWS.test(all[index - 1]?.[0] ?? ''), context)];
    if (other === MARK) return [];
    if (TIMES.test(other)) return ['*'];
    if ('+-*/^()'.includes(other)) return [other];
    throw unreadable(text, 'an amount');
  });

  const value = calculate(terms, text);
  if (value.abs().gt(exact(MAX_AMOUNT)))
    throw new Refusal('limit', `${asCode(text)} is over 10^15, the largest amount I take.`);
  const units = value.mul(exact(unitOf(context.currency)));
  const amount = round(units);
  const written = writeAmount(amount, context.currency);
  if (!isWhole(units)) context.note(`${asCode(text)} is rounded to ${written}.`);
  else if (terms.length > 2) context.note(`${asCode(text)} comes to ${written}.`);
  return amount;
}

function scaled(
  digits: string,
  scale: string | undefined,
  isFactor: boolean,
  { currency, locale, note }: ValueContext,
): Exact {
  const local = locale && decimalMark(locale);
  const value = readNumber(digits, (mark) => {
    // In 250000*1.125, nobody means to multiply by a thousand.
    const isDecimal =
      Boolean(scale) ||
      (isFactor && mark === (local ?? '.')) ||
      (currency.digits >= 3 && (mark === '.' || mark === local));
    // With no locale, answers are written as in the US.
    if (isDecimal !== (mark === (local ?? '.'))) {
      note(
        `In ${asCode(digits)} the ${mark === '.' ? 'point' : 'comma'} is read as ${isDecimal ? 'the decimal mark' : 'a thousands separator'}.`,
      );
    }
    return isDecimal;
  });
  return scale ? value.mul(exact(10n ** (SCALES.get(scale.toLowerCase()) ?? 0n))) : value;
}

export function writeAmount(amount: Money, currency: Currency): string {
  return pointed(amount, currency.digits).replace(/\.0+$/, '');
}
