import type { Frequency } from '../finance/time.ts';
import { didYouMean } from './nearest.ts';
import { anyOf, byName, WORD_END, whole } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

/** The first name of each is the one that is written. A space also stands for a hyphen or for nothing. */
const NAMES: [Frequency, string][] = [
  [1, 'yearly, annually, annual, anually, annualy, anual'],
  [2, 'half-yearly, semi annually, semi annual, semi yearly, bi annually, bi annual, six monthly, 6 monthly'],
  [4, 'quarterly, qtrly, quaterly, quartely, qtly'],
  [12, 'monthly, mthly, mnthly, monthy'],
  [24, 'semi-monthly, half monthly, twice monthly'],
  [26, 'fortnightly, bi weekly'],
  [52, 'weekly'],
  [365, 'daily'],
  ['continuous', 'continuous, continuously, continually, continously'],
];
const squeeze = (text: string): string => text.toLowerCase().replace(/[ .-]/g, '');
const ADVERBS = new Map(NAMES.flatMap(([value, names]) => names.split(', ').map((name) => [squeeze(name), value])));
const UNITS = byName({
  'year, years, yr, y, annum, anum, pa': 1,
  'half year': 2,
  'quarter, quarters, qtr': 4,
  'month, months, mth, mnth, mo, m, pm, pcm': 12,
  fortnight: 26,
  'week, weeks, wk, pw': 52,
  'day, days': 365,
});

const PERIODS: Readonly<Record<number, string>> = {
  1: 'a year',
  2: 'every 6 months',
  4: 'a quarter',
  12: 'a month',
  26: 'a fortnight',
  52: 'a week',
  365: 'a day',
};

export const FREQUENCY_NAMES: readonly string[] = NAMES.map(([, names]) => names.split(', ')[0] ?? '');

const UNIT = `${anyOf([...UNITS.keys()].filter((unit) => !/^p/.test(unit)))}${WORD_END}`;
const COUNTED = `(once|twice|thrice|\\d+ ?(?:times|x)) ?(?:a|per|each|every|/) ?(${UNIT})`;
const EACH = `(?:(?:a|per|each) |/ ?|every (?:(\\d+|other) )?)(${UNIT})`;
const uncaptured = (pattern: string): string => pattern.replace(/\((?!\?)/g, '(?:');

/** "monthly" */
export const ADVERB = `(?:${[...NAMES.flatMap(([, names]) => names.split(', ')), 'bi monthly'].join('|').replace(/[ -]/g, '[ -]?')})${WORD_END}`;
/** "a month", "every 2 weeks", "twice a year", "p.a." */
export const PERIOD = `(?:${uncaptured(COUNTED)}|${uncaptured(EACH)}|(?:p\\.? ?a|p[./]?m|p\\.?w|pcm)${WORD_END}\\.?)`;
export const FREQUENCY = `(?:${ADVERB}|${PERIOD})`;

const IS_COUNTED = whole(COUNTED);
const IS_EACH = whole(EACH);

export function readFrequency(text: string): Frequency {
  const words = text.toLowerCase().replace(/^compound(?:ed|ing) | compounding$/, '');
  const name = squeeze(words);
  if (name === 'bimonthly') {
    throw new Refusal('ambiguous', `${asCode(text)} can mean twice a month (\`semi-monthly\`) or \`every 2 months\`.`);
  }
  const frequency = /^\d+$/.test(words)
    ? Number(words)
    : (ADVERBS.get(name) ?? UNITS.get(name.replace('/', '')) ?? counted(words));
  if (frequency === 'continuous' || (frequency && (Number.isInteger(frequency) || frequency > 1e15))) return frequency;
  const hint = didYouMean(words, FREQUENCY_NAMES) || 'Use a word such as `monthly`, or a whole count a year.';
  throw unreadable(text, 'a frequency', hint);
}

function counted(words: string): number | undefined {
  const [, times = '', per = ''] = IS_COUNTED.exec(words) ?? [];
  if (times)
    return (['once', 'twice', 'thrice'].indexOf(times) + 1 || Number.parseInt(times, 10)) * (UNITS.get(per) ?? 0);
  const [, gap = '1', unit = ''] = IS_EACH.exec(words) ?? [];
  return gap === '0' ? undefined : (UNITS.get(unit) ?? 0) / (gap === 'other' ? 2 : Number(gap));
}

export function writeFrequency(frequency: Frequency): string {
  return FREQUENCY_NAMES[NAMES.findIndex(([value]) => value === frequency)] ?? String(frequency);
}

const ENDS_IN_FREQUENCY = new RegExp(`^(.*?[^ ])(?: |(?<![a-z]))(${FREQUENCY})$`, 'i');

/** Splits "250 a month" into the value and its period. */
export function splitPeriod(text: string): [value: string, period?: string] {
  const [, value, period] = (/[a-z]/i.test(text) && ENDS_IN_FREQUENCY.exec(text)) || [];
  return value && period ? [value, period] : [text];
}

export function readPeriod(text: string): number {
  const frequency = readFrequency(text);
  if (frequency === 'continuous') throw new Refusal('conflict', `Only compounding can be ${asCode(text)}.`);
  return frequency;
}

/** Says "monthly" in the way that, after a rate, can only mean "for each month". */
export function periodOf(perYear: number): string {
  return PERIODS[perYear] ?? `${perYear} times a year`;
}
