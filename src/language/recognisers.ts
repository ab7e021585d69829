/**
 * What a value looks like in a sentence. At each place the recognisers are tried in order, and the first match is a span.
 *
 * They see the sentence in lower case, with each letter of a currency or of an adverb such as "monthly" masked. That
 * keeps the patterns small, and so quick to compile. `meanings` is given the text as it was typed.
 */
import { BASES } from '../finance/day-count.ts';
import { exact, ONE, ZERO } from '../finance/numbers.ts';
import { SCALE } from '../values/amount.ts';
import { DATE, DAY_AND_MONTH, MONTH, readDate, readDayAndMonth, readMonthOrYear } from '../values/date.ts';
import { PERIOD } from '../values/frequency.ts';
import { DIGITS, MIXED_NUMBER } from '../values/number.ts';
import { WORD_END } from '../values/patterns.ts';
import { PERCENT } from '../values/rate.ts';
import { TIME_UNIT } from '../values/time.ts';
import {
  amountMeanings,
  bareMeanings,
  frequencyMeanings,
  type Meanings,
  numberOf,
  percentMeanings,
  rateMeanings,
  timeMeanings,
} from './meanings.ts';

/** Tidied text holds no control characters. */
export const MASKS = { currency: '\x01', adverb: '\x02' } as const;

export type Groups = Readonly<Record<string, string | undefined>>;

export interface Recogniser {
  /** The shape of its spans, which the model sees. */
  name: string;
  pattern: string;
  /** A cheap test of the whole sentence, so that most patterns are never compiled. */
  needs?: RegExp;
  meanings(text: string, groups: Groups): Meanings;
}

const run = (mask: string): string => `(?:${mask}+(?!${mask}))`;
const MARK = run(MASKS.currency);
const MINUS = '(?:(?<![a-z\\d%)\\x01])-|minus |negative )?';
const NO_UNIT = `(?![\\d.,]*\\d| ?%| per ?cent|[ -]?(?:day|mo|year|week|yr|payment))`;
const GROUPED = `\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?(?![a-z])${NO_UNIT}`;
/** Stops at a comma that cannot be part of the number, as in "5000,4%,10y". */
const PLAIN = `(?:\\d{1,3}(?:,\\d\\d)*(?:[,'.]\\d{3})+(?!\\d)(?:[.,]\\d\\d?(?![\\d%]))?|\\d+(?:\\.\\d+|,\\d\\d?(?!\\d| ?%|[,.]\\d))?|\\.\\d+)`;
const LARGER_FIRST = `(?:${DIGITS} ?(?:crore|cr|lakh|lac|million)s? (?=\\d+ ?(?:lakh|lac|thousand)))*`;
const SCALED = `${LARGER_FIRST}${DIGITS} ?${SCALE}`;
const FIGURE = `(?:${SCALED}|${GROUPED}|${PLAIN})`;
const TIMES = `(?: ?\\* ?${DIGITS}${NO_UNIT})*`;
const LABEL = '(?: (?:apy|aer|ear|apr)\\b| ?\\((?:apy|aer|ear|apr)\\)|(?:apy|aer|apr)\\b)';
const YEARLY = '(?: ?(?:(?:a |per |/ ?)(?:year|yr|ann?um)|p\\.? ?a)(?![a-z])\\.?)';
/** With a space before it, "w" is "with". */
const LENGTH = `${MIXED_NUMBER}(?! [wd]\\b|w/)[ -]?${TIME_UNIT}`;
const MULTIPLES: Readonly<Record<string, number>> = { dou: 2, twi: 2, tri: 3, tre: 3, thr: 3, qua: 4 };

export const RECOGNISERS: readonly Recogniser[] = [
  {
    name: 'basis',
    needs: /\/(?:36|act)|36[05].day/,
    pattern: '(?:act|actual|30e?)/(?:36[05]|actual|act)\\b|(?<days>36[05])[ -]days? (?:year|basis|in a year|a year)',
    meanings(text, { days }) {
      const name = days ? `act/${days}` : text.toLowerCase().replaceAll('actual', 'act');
      return { basis: () => ({ type: 'basis', basis: BASES.find((basis) => basis === name) ?? 'act/365' }) };
    },
  },
  {
    name: 'date',
    needs: /\d[-/.]\d+[-/.]\d|[a-z].{0,6}[12]\d{3}/,
    pattern: `${DATE}(?! ?%)|(?<=\\b(?:to|until|till|through) )(?:today|now)\\b(?<=[12]\\d{3}.*)`,
    meanings: (text) => ({ date: (context) => ({ type: 'date', date: readDate(text, context) }) }),
  },
  {
    name: 'month',
    needs: /\b[12]\d{3}\b/,
    pattern: `(?!\\d{4}-(?:1[3-9]|[2-9]))${MONTH}`,
    meanings: (text) => ({ month: (context) => ({ type: 'month', month: readMonthOrYear(text, context) }) }),
  },
  {
    name: 'day',
    needs:
      /\b(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\b.*\b(?:to|till|until|and|on|through) .{0,8}\b(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)/,
    pattern: `${DAY_AND_MONTH}(?![\\d.,]*\\d| ?%)(?<!apr.{0,4})`,
    meanings: (text) => ({ date: (context) => ({ type: 'date', date: readDayAndMonth(text, context) }) }),
  },
  {
    name: 'free',
    needs: /interest.free|no interest/,
    pattern: 'interest[ -]free|no interest(?! rate)',
    meanings: () => rateMeanings(() => ({ yearly: ZERO, effective: false })),
  },
  {
    name: 'none',
    needs: /\b(?:no|nothing|without) /,
    pattern:
      '(?:no|nothing|without)(?= (?:other |money |any |a )?(?:down|deposit|fees?|points|debts?|pmi|closing|hoa)\\b)',
    meanings: () => ({ amount: numberOf(ZERO) }),
  },
  {
    name: 'rate',
    pattern: `(?<share>${MINUS}(?:(?<![.,\\d])\\d{1,3} (?=\\d/))?(?:\\d{1,2}/\\d{1,2}|\\d{1,2},\\d+|\\d+(?:\\.\\d+)?|\\.\\d+) ?(?:${PERCENT}|(?=p\\. ?[ac]\\b)))(?<label>${LABEL})?(?:\\.?${YEARLY}(?<late>${LABEL})?)?(?<plus>(?: of (?:the |my )?bal(?:ance)?)? ?(?:\\+|plus) ?(?:the )?int(?:erest)?\\b)?`,
    meanings(_, { share = '', label, late = '', plus }) {
      const percent = /[\d ]$/.test(share) ? `${share.trim()}%` : share;
      return percentMeanings(`${percent} ${(label ?? late).trim()}`.trim(), Boolean(plus));
    },
  },
  {
    name: 'period',
    needs: /\b(?:a|per|each|every|p[.a-z]{1,2})\b|\/|\bp\.|\dp[amw]/,
    pattern: `${PERIOD}|(?:per|each|every) (?=\\d+ ?${TIME_UNIT})(?<gap>${LENGTH})`,
    meanings: (text, { gap }) => frequencyMeanings(gap ? `every ${gap}` : text),
  },
  { name: 'adverb', pattern: run(MASKS.adverb), meanings: frequencyMeanings },
  {
    name: 'millions-or-months',
    needs: /\dm\b/,
    pattern: `(?:(?<![a-z\\d%)])-)?${DIGITS}m(?![a-z\\d]| ?${MARK})`,
    meanings: (text) => ({ ...amountMeanings(text), ...timeMeanings(text) }),
  },
  {
    name: 'time',
    pattern: `(?!${DIGITS} ?m ?${MARK}(?! ?\\d))${LENGTH}(?:(?<=(?:y|yr|year)s?)(?: and| &)? ?\\d\\d? ?(?:m|mos?|mths?|months?|days?)${WORD_END})?`,
    meanings: timeMeanings,
  },
  {
    name: 'one-period',
    needs: /(?:first|1st|the|a|next|last|this|that) (?:whole |full |single )?(?:year|month|day|decade)/,
    pattern:
      "(?:first|1st|next|last|this|that|(?<=(?:for|of|over) )the|a) (?:whole |full |single )?(?<unit>year|month|day|decade)(?:'?s)?\\b",
    meanings: (_, { unit }) => timeMeanings(`1 ${unit}`),
  },
  {
    name: 'money',
    needs: new RegExp(MASKS.currency),
    // A mark between two numbers belongs to the one that it touches, or else to the second.
    pattern: `${MINUS}(?:${MARK} ?-?${FIGURE}(?:${MARK}| ${MARK}(?! ?\\d))?|${FIGURE}(?:${MARK}| ${MASKS.currency}{4,}| ${MARK}(?!\\d| \\d[\\d,. ]{2,}(?![\\d,. ]*(?:%|[ymp]))))${WORD_END})(?: ?/-)?${TIMES}`,
    meanings: (text) => amountMeanings(text.replace(/^(?:minus|negative) /i, '-').replace(/ \/-/, '')),
  },
  {
    name: 'amount',
    pattern: `${MINUS}(?:(?:${SCALED}|${GROUPED}|${PLAIN}(?: ?/-|(?= ?\\* ?\\d)))${TIMES})`,
    meanings: (text) => amountMeanings(text.replace(/^(?:minus|negative) /i, '-').replace(/ \/-/, '')),
  },
  {
    name: 'number',
    pattern: `(?<digits>(?:(?<![a-z\\d%)])-)?(?:(?:\\d{1,2} )?[1-7]/[2-8](?![\\d/.]| ?[a-z]{1,3}\\b(?<! of))|${PLAIN}))(?:st|nd|rd|th)?`,
    meanings: (_, { digits = '' }) => bareMeanings(digits),
  },
  {
    name: 'multiple',
    needs: /doubl|twice|tripp?l|trebl|thrice|quadrupl|hal[fv]/,
    pattern:
      '(?:(?:doubl|tripp?l|trebl|quadrupl)(?:e[sd]?|ing)|twice|thrice|halve[sd]?|half(?= (?:of )?(?:its|the|my)))\\b',
    meanings(text) {
      const times = MULTIPLES[text.slice(0, 3).toLowerCase()];
      return { count: numberOf(times ? exact(times) : ONE.div(2)) };
    },
  },
];
