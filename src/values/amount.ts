import { MAX_AMOUNT } from '../finance/limits.ts';
import { type Currency, type Money, unitOf } from '../finance/money.ts';
import { type Exact, exact, isWhole, pointed, round, sum } from '../finance/numbers.ts';
import { calculate, type Token } from './arithmetic.ts';
import type { ValueContext } from './context.ts';
import { replaceMarks } from './currency.ts';
import { decimalMark, readNumber, SPACED_DIGITS } from './number.ts';
import { anyOf, byName, WORD_END } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

/** By their number of zeros. */
const SCALES = byName({
  hundred: 2n,
  'k, thousand, thousands, grand, tsd': 3n,
  'l, lakh, lakhs, lac, lacs, lpa': 5n,
  'm, mm, mn, mil, mill, mio, million, millions': 6n,
  'cr, crore, crores': 7n,
  'b, bn, billion, billions': 9n,
  trillion: 12n,
});

/** "k", "lakh", "hundred thousand" */
export const SCALE = `(?:(?:hundred|lakh) (?=thousand|million|grand|crore|k\\b))?${anyOf(SCALES.keys())}${WORD_END}`;
const PIECE = new RegExp(`(${SPACED_DIGITS})(?: ?(${SCALE}))?|\\S`, 'gi');
const MARK = '¤';
const FACTOR_FOLLOWS = /^[*x×/]$/i;
const TIMES = /^[x×]$/i;

export function readAmount(text: string, context: ValueContext): Money {
  if (/^\d{1,15}$/.test(text)) return BigInt(text) * unitOf(context.currency);
  const bare = replaceMarks(text, () => MARK).replace(/[/,.]-(?= ?¤?$)/, '');
  const terms: Token[] = [];
  let [before, zerosBefore] = ['', 0n];
  for (const [piece, digits, scale] of bare.matchAll(PIECE)) {
    const zeros = zerosOf(scale);
    if (digits) {
      const value = scaled(digits, scale, FACTOR_FOLLOWS.test(before), context);
      const last = terms.at(-1);
      // "1 lakh 50 thousand" is one figure, whatever is then done to it.
      const continues = typeof last === 'object' && value.lt(exact(10n ** zerosBefore)) && zerosBefore > 0n;
      if (continues) terms[terms.length - 1] = last.add(value);
      else terms.push(value);
    } else if (TIMES.test(piece)) terms.push('*');
    else if ('+-*/^()'.includes(piece)) terms.push(piece);
    else if (piece !== MARK) throw unreadable(text, 'an amount');
    [before, zerosBefore] = [piece, zeros];
  }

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
  return scale ? value.mul(exact(10n ** zerosOf(scale))) : value;
}

function zerosOf(scale = ''): bigint {
  return sum(scale.split(' ').map((word) => SCALES.get(word.toLowerCase()) ?? 0n));
}

export function writeAmount(amount: Money, currency: Currency): string {
  return pointed(amount, currency.digits).replace(/\.0+$/, '');
}
