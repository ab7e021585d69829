import type { Exact } from '../finance/numbers.ts';
import type { QuotedRate } from '../finance/rates.ts';
import { isWeekly } from '../finance/time.ts';
import type { ValueContext } from './context.ts';
import { ADVERB, FREQUENCY, periodOf, readPeriod } from './frequency.ts';
import { MIXED_NUMBER, readNumber, writeNumber } from './number.ts';
import { WORD_END, whole } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

export const PERCENT = `(?:%|(?:per ?cent|pct|pc|bps?|basis points?)${WORD_END})`;
export const RATE_LABEL = `(?:apy|aer|ear|effective|apr|nominal)${WORD_END}`;

const SHARE = `([+-]|minus |negative )?(${MIXED_NUMBER}) ?(${PERCENT})?`;
const IS_SHARE = whole(SHARE);
const IS_RATE = whole(`(?:(${RATE_LABEL}) )?${SHARE} ?(.*)`);
const IS_TAIL = whole(`(${FREQUENCY})?(?: ?\\(?(${RATE_LABEL})\\)?)?(?: (${FREQUENCY}))?`);
const IS_ADVERB = whole(ADVERB);

function shareOf(
  sign: string | undefined,
  digits: string,
  unit: string | undefined,
  note: ValueContext['note'],
): Exact {
  const value = readNumber(digits, () => true);
  if (!unit && value.gt(0) && value.lt(1)) {
    note(
      `${asCode(digits)} is read as ${writeNumber(value)}%. For ${writeNumber(value.mul(100))}%, type \`${writeNumber(value.mul(100))}\`.`,
    );
  }
  const share = value.div(unit && /^b/i.test(unit) ? 10_000 : 100);
  return sign && sign !== '+' ? share.neg() : share;
}

/** A percentage of something, with no period. */
export function readShare(text: string, { note }: ValueContext): Exact {
  const [, sign, digits, unit] = IS_SHARE.exec(text) ?? [];
  if (!digits) throw unreadable(text, 'a percentage');
  return shareOf(sign, digits, unit, note);
}

export function readRate(text: string, { note }: ValueContext): QuotedRate {
  const [, before, sign, digits, unit, tail = ''] = IS_RATE.exec(text) ?? [];
  const [read = '', period, after, latePeriod] = (tail && IS_TAIL.exec(tail)) || [];
  if (!digits || read !== tail || (before && after) || (period && latePeriod)) throw unreadable(text, 'a rate');
  const share = shareOf(sign, digits, unit, note);
  const label = (before ?? after)?.toLowerCase();
  if (label === 'apr') note('APR is read as a nominal rate, as in the US. For a UK or EU APR, write `EAR` instead.');

  const often = period ?? latePeriod;
  const per = often ? readPeriod(often) : 1;
  if (per === 1 || !often)
    return { yearly: share, effective: ![undefined, 'apr', 'nominal'].includes(label), isApr: label === 'apr' };
  if (label || IS_ADVERB.test(often)) throw twoReadings(text, writeShare(share), per);
  return ratePer(share, per, note);
}

/** A rate for one of `per` periods a year. */
export function ratePer(share: Exact, per: number, note: ValueContext['note']): QuotedRate {
  const yearly = share.mul(per);
  note(`${asCode(`${writeShare(share)} ${periodOf(per)}`)} is ${writeShare(yearly)} a year.`);
  return { yearly, effective: false, per };
}

/** "4% monthly" is said both of a yearly rate and of a rate for each month. */
function twoReadings(text: string, percent: string, per: number): Refusal {
  const period = periodOf(per);
  return new Refusal(
    'ambiguous',
    `${asCode(text)} can mean ${asCode(`${percent} a year`)} or ${asCode(`${percent} ${period}`)}.`,
  );
}

export function writeShare(share: Exact): string {
  return `${writeNumber(share.mul(100))}%`;
}

export function writeRate({ yearly, effective, per }: QuotedRate): string {
  // 1% a week makes a week a 52nd of a year, which 52% a year does not.
  if (per && isWeekly(per))
    return `${writeShare(yearly.div(per))} ${per === 52 ? 'a week' : `every ${52 / per} weeks`}`;
  return `${writeShare(yearly)}${effective ? ' APY' : ''}`;
}

/** For a rate that compounds as often as it was quoted for, so that 1% a month is not 12% a year. */
export function writeRateAsQuoted(rate: QuotedRate): string {
  return rate.per ? `${writeShare(rate.yearly.div(rate.per))} ${periodOf(rate.per)}` : writeRate(rate);
}
