import { SCALE } from '../values/amount.ts';
import { DATE, MONTH } from '../values/date.ts';
import { asPeriod, PERIOD } from '../values/frequency.ts';
import { DIGITS, MIXED_NUMBER } from '../values/number.ts';
import { WORD_END } from '../values/patterns.ts';
import { PERCENT, RATE_LABEL } from '../values/rate.ts';
import { PAYMENTS, TIME } from '../values/time.ts';
import type { Token } from './token.ts';

/** What stands in for each letter of `$`, of `EUR` and of `monthly`. Tidied text holds no control characters. */
export const MASKS = { sign: '\x01', name: '\x02', adverb: '\x03' } as const;

type Groups = Record<string, string | undefined>;
type Make = (text: string, groups: Groups) => Token[];

interface Rule {
  /** Matched against the masked text; `make` is given the text as it was typed. */
  pattern: string;
  make: Make;
  /** A cheap test of the whole sentence, so that most rules are never compiled. */
  needs?: RegExp;
}

const run = (mask: string): string => `(?:${mask}+(?!${mask}))`;
const MARK = run(`[${MASKS.sign}${MASKS.name}]`);
const ADVERB = run(MASKS.adverb);
const FREQUENCY = `(?:${ADVERB}|${PERIOD})`;

const SHARE = `(?:[+-]|minus |negative )?${MIXED_NUMBER} ?(?:${PERCENT}|(?=(?:apy|aer|apr)\\b))`;
const LABEL = `(?: ?\\(?${RATE_LABEL}\\)?)`;
const RATE = `${SHARE}(?:${LABEL}?(?: ?${PERIOD})?(?:(?<=year|annum|a\\.?)${LABEL})?)`;

const NO_UNIT = `(?![\\d.,]*\\d| ?%| per ?cent|[ -]?(?:day|month|year|week|yr|payment)s?\\b)`;
const FIGURE = `(?:\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?${NO_UNIT}|${DIGITS})(?: ?${SCALE})?`;
// A mark between two numbers belongs to the one that it touches.
const SUM = `(?:${MARK} ?-?(?=[\\d.]))?${FIGURE}(?:${MARK}| ${MARK}(?!\\d))?(?:/-)?`;
const OPERATOR = `(?: ?[*×] ?|[/^]|(?<=(?:crore|lakh|lac)s?) (?=\\d+ (?:lakh|lac|thousand))|[+-](?![^ ]*(?:/| (?:a|per|each|every) | ${ADVERB})))`;
const AMOUNT = `-?${SUM}(?:${OPERATOR}${SUM}${NO_UNIT})*`;

const COMPOUNDED =
  '(?:compound(?:ed|ing|s)?|capitali[sz]ed|credited|accru(?:ed|es|ing)|interest (?:is )?(?:paid|added))';
const CHANGES = '(?:then(?: at)?|(?:ris|go|chang|increas|dropp?|fall|mov|revert)(?:e|es|s|ing)?(?: up| down)? to)';

function one(shape: Token['shape'], group?: string): Make {
  return (text, groups) => [{ shape, text: (group && groups[group]) || text }];
}

function words(text: string = ''): Token[] {
  return text.split(' ').flatMap((word) => (word ? [{ shape: 'word', text: word.toLowerCase() }] : []));
}

/** "for 2 years, then 6% for 3 years" gives the whole time as well. */
const change: Make = (_, { rate, time = '1 year', rest }) => [
  { shape: 'change', text: `${rate} after ${time}` },
  ...(rest ? [{ shape: 'time', text: `${time} + ${rest}` } as const] : []),
];

const perPeriod: Make = (_, { rate, often = '', noun }) => [
  { shape: 'rate', text: `${rate} ${asPeriod(often)}` },
  ...words(noun),
];

const payments: Make = (_, { count, often, noun = 'payments' }) => [
  { shape: 'time', text: `${count} payments` },
  ...(often ? [{ shape: 'period', text: often } as const] : []),
  ...words(noun),
];

const numbered: Make = (_, { lead = '', count = '' }) => [
  ...words(/from/i.test(lead) ? 'from payment' : 'at payment'),
  { shape: 'number', text: count },
];

const amount: Make = (_, { amount = '', period, between = '', edge }) => [
  { shape: !period && /^-?[\d.,]+$/.test(amount) ? 'number' : 'amount', text: amount, period },
  ...words(edge && `${between.replace('529', 'fund')} at the ${edge}`),
];

/** Tried in order at each place in the text. */
export const RULES: readonly Rule[] = [
  { needs: /\/(?:36|act)/, pattern: '(?:act|actual|30e?)/(?:36[05]|actual|act)\\b', make: one('basis') },
  {
    needs: /36[05].day/,
    pattern: '(?:(?:using|on|with|assuming) )?(?:a )?(?<days>36[05])[ -]days? (?:year|basis)',
    make: (_, { days }) => [{ shape: 'basis', text: `act/${days}` }],
  },
  {
    needs: /\d(?:st|nd|rd|th)/,
    pattern: `(?<lead>with|at|in|on|after|from) (?:the |my )?(?<count>\\d+)(?:st|nd|rd|th) (?:month|${PAYMENTS})`,
    make: numbered,
  },
  { needs: /only/, pattern: 'interest[ -]only', make: () => words('interest-only') },
  { needs: /law/, pattern: '-in-law', make: () => [] },
  {
    needs: /end of year/,
    pattern: '(?<=end of )year (?<count>\\d+)',
    make: (_, { count }) => [{ shape: 'time', text: `${count} years` }],
  },
  { needs: /bhk/, pattern: '\\d ?bhk', make: () => words('flat') },
  { needs: /wheeler/, pattern: '\\d[ -]wheeler', make: () => words('vehicle') },
  {
    needs: /40[13]|529/,
    pattern: '(?<=\\b(?:my|our|his|her|the|in a|into a) )(?:40[13]\\(?[kb]\\)?|529\\b(?![.,]\\d))',
    make: () => words('pension'),
  },
  { needs: /\d[-/.]\d+[-/.]\d|[a-z].{0,5}[12]\d{3}/, pattern: DATE, make: one('date') },
  { needs: /\b[12]\d{3}\b/, pattern: MONTH, make: one('month') },
  {
    needs: /today|now/,
    pattern:
      "(?<=\\b(?:to|until|till|til|and|starting|through) )(?:today|now)\\b(?!'| [a-z]*(?:is|ve|worth|have))|(?<=\\bfrom )today(?= (?:to|until|till) )",
    make: one('date'),
  },
  {
    needs: /in (?:19|20)/,
    pattern: `(?<=\\bin )(?<year>(?:19|20)\\d\\d) (?:${MASKS.name}{7}|money|prices|terms)${WORD_END}`,
    make: one('month', 'year'),
  },
  { needs: / after /, pattern: `${CHANGES} (?<rate>${RATE}) after (?<time>${TIME})`, make: change },
  { needs: / after .* then /, pattern: `after (?<time>${TIME}) then (?<rate>${RATE})`, make: change },
  {
    needs: / then /,
    pattern: `(?:(?:for|in) the first year|for (?:the )?(?:first )?(?<time>${TIME})),? (?:and )?then (?:at )?(?<rate>${RATE})(?: for (?:the next |another |a further )?(?<rest>${TIME}))?(?![a-z]| after (?:a |\\d))`,
    make: change,
  },
  {
    needs: /compound|capitali|credited|accru|interest (?:is|paid|added)/,
    pattern: `${COMPOUNDED}(?: interest(?! p))?(?: on an?)?:? (?<often>${FREQUENCY})(?: basis)?(?! (?:deposit|contribution|payment|growth))`,
    make: one('compounding', 'often'),
  },
  {
    needs: /[^\d%] (?:compound|rest)/,
    pattern: `(?<often>${FREQUENCY}) (?:compound(?:ed|ing)?|rests?)${WORD_END}(?!(?: interest)? (?:${ADVERB}|every|each|per|\\d+ times|twice))`,
    make: one('compounding', 'often'),
  },
  {
    needs: /rate|interest|return/,
    pattern: `(?<often>${ADVERB}) (?:interest )?(?:rate|interest|return)(?: of| is)? (?<rate>${SHARE})(?! ?(?:a|per|each) | ?p\\.?a)`,
    make: perPeriod,
  },
  {
    needs: /rate|interest|return/,
    pattern: `(?<rate>${SHARE}) (?<often>${ADVERB}) (?:interest(?: rate)?|rate|return)\\b`,
    make: perPeriod,
  },
  {
    needs: /(?:interest|return|growth|inflation) (?:a|p|e)/,
    pattern: `(?<rate>${SHARE}) (?<noun>(?:simple |compound )?interest|return|growth|inflation) (?<often>${PERIOD})`,
    make: perPeriod,
  },
  { pattern: `${RATE}(?: (?:\\+|plus) interest)?`, make: one('rate') },
  {
    needs: /payment|instal|emi|deposit/,
    pattern: `(?<count>\\d{1,4}) (?:equal )?(?:(?<often>${ADVERB}) )?(?<noun>${PAYMENTS})(?<=s|\\b1 \\w+)`,
    make: payments,
  },
  { needs: /\d ?x /, pattern: `(?<count>\\d{1,3}) ?x (?=${MARK}?\\d)`, make: payments },
  {
    needs: /\b(?:a|per|each|every|p[.a-z]{1,2})\b|\/|\bp\./,
    pattern: `(?<!\\b(?:for|in|over|after|within) )${PERIOD}`,
    make: one('period'),
  },
  { pattern: ADVERB, make: one('adverb') },
  {
    pattern: `(?!${DIGITS} ?m ?${MARK}(?! ?\\d))${TIME}'?`,
    make: (text) => [{ shape: 'time', text: text.replace(/'$/, '') }],
  },
  {
    needs: / of (?:a|e)/,
    pattern: `(?<amount>${SUM})(?<between>(?: (?!and |then |with |plus |at )[a-z]+| 529){0,6}) at the (?<edge>start|beginning|end) of (?<period>${PERIOD})`,
    make: amount,
  },
  { pattern: `(?<amount>${AMOUNT})(?: ?(?<period>${PERIOD}))?`, make: amount },
  { pattern: `(?<=\\bin )${MARK}`, make: one('currency') },
  { pattern: `[a-zà-ÿ]+(?:['.][a-z]+)*(?:(?<=\\.[a-z])\\.)?|${MARK}|[-=]>|¿+|[^ ]`, make: words },
];
