/** Step 1: a sentence becomes words and spans. A span is a place in the text that may stand for a typed value. */
import { CalendarDate } from '@internationalized/date';
import type { ValueContext } from '../values/context.ts';
import { replaceMarks } from '../values/currency.ts';
import { ADVERB } from '../values/frequency.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import type { Previous } from './features.ts';
import { type Meaning, type Meanings, sizeOf } from './meanings.ts';
import { MASKS, RECOGNISERS } from './recognisers.ts';

export interface Span {
  /** The recogniser that found it. */
  shape: string;
  text: string;
  start: number;
  end: number;
  /** Its place among the sentence's words. */
  at: number;
  meanings: Meanings;
  /** Of its plainest meaning; NaN if that cannot be read. */
  size: number;
}

export interface Sentence {
  text: string;
  /** In lower case, with each span standing as `<shape>`. */
  words: string[];
  spans: Span[];
  /** Named on their own, as in "in euros". */
  currencies: string[];
}

/** For looking at a value before the question's currency and locale are known. */
export const NEUTRAL: ValueContext = {
  locale: 'en-US',
  currency: { code: 'USD', digits: 2 },
  today: new CalendarDate(2025, 1, 1),
  note: () => {},
};

/** ISO codes that are also words or names count only in capitals, and only where the rest is not. */
const EVERYDAY = /^(?:all|top|try|bob|ron|mad|pen|cup|sos|gel|mop|bam|amd|rub)$/i;
const ADVERBS = new RegExp(`(?<![a-z])(?!6 monthly (?:pay|inst|emi|repay))${ADVERB}`, 'g');
/** The answers of a multiple-choice question. */
const ANSWER_LIST =
  / \(?(?:a ?[).] .* \(?b ?[).] .* \(?c ?[).]|1\) .* \(?2\) .* \(?3\)) (?!.*[a-z]{4} [a-z]+ [a-z]{2,} [a-z]+ [a-z]).*$/i;
const WORD = new RegExp(`[a-zà-ÿ]+(?:['.&][a-z]+)*|${MASKS.currency}+|[-=]>|¿+|[^ ]`, 'y');
const recognisers = RECOGNISERS.map((recogniser) => ({ ...recogniser, regex: new RegExp(recogniser.pattern, 'dy') }));

/** Of the same length as the text, so that places agree. */
function masked(text: string): string {
  const isShouted = text === text.toUpperCase();
  const mask = (mark: string): string =>
    EVERYDAY.test(mark) && (isShouted || mark !== mark.toUpperCase()) ? mark : MASKS.currency.repeat(mark.length);
  return replaceMarks(text, mask)
    .replace(/[A-ZÀ-Þ]+/g, (letters) => letters.toLowerCase())
    .replace(/[^\0-ÿ]/g, '¿')
    .replace(ADVERBS, (adverb) => MASKS.adverb.repeat(adverb.length));
}

export function roughSize(meaning: Meaning | undefined): number {
  const value = meaning && attempt(() => meaning(NEUTRAL));
  return !value || value instanceof Refusal ? Number.NaN : sizeOf(value);
}

/** Closes the gaps that scraped text has in "rs . 500" and "12 1 / 2", and spells a few idioms as values. */
function closedUp(text: string): string {
  return text
    .replace(/\b(rs|p|s|c) \. ?(?=[\dai]\b|\d|c\b)/gi, '$1.')
    .replace(/\bp\.? ?c\.? ?p\.? ?a\b/gi, '% pa')
    .replace(/(?<=\d), (?=\d\d,\d{3}\b)/g, ',')
    .replace(/(?<=\d \d) \/ (?=\d\b)/g, '/')
    .replace(/(?<=\d) (,(?= \d{3}\b)|\.(?= \d)) /g, '$1')
    .replace(/(?<=\d) ?(?:paise?|(?:rupees )?per hundred)\b/gi, '%')
    .replace(/\b(?:a )?(half|(?:3 )?quarters?)(?: of)?(?: a)? point\b/gi, (_, part: string) =>
      /^h/i.test(part) ? '0.5%' : /^3/.test(part) ? '0.75%' : '0.25%',
    )
    .replace(/(?<=\b(?:by|up|down|knock|shave) )a point\b|\ba point(?= (?:lower|higher|less|more|off)\b)/gi, '1%')
    .replace(/\banother (year|month)\b/gi, 'another 1 $1')
    .replace(/\b(?:per diem|overnight)\b/gi, 'a day')
    .replace(/\b(?:a )?millionaire\b/gi, '1 million');
}

/** The text must be tidied. */
export function findSpans(typed: string): Sentence {
  const text = closedUp(typed.replace(ANSWER_LIST, ''));
  const shapes = masked(text);
  const possible = recognisers.filter(({ needs }) => needs?.test(shapes) ?? true);
  const sentence: Sentence = { text, words: [], spans: [], currencies: [] };

  const spanAt = (start: number): Span | undefined => {
    for (const { name, regex, meanings: meaningsOf } of possible) {
      regex.lastIndex = start;
      const match = regex.exec(shapes);
      if (!match) continue;
      const groups = Object.entries(match.indices?.groups ?? {}).map(([group, range]) => [
        group,
        range && text.slice(...range),
      ]);
      const found = text.slice(start, regex.lastIndex).trimEnd();
      const meanings = meaningsOf(found, Object.fromEntries(groups));
      const size = roughSize(Object.values(meanings)[0]);
      return { shape: name, text: found, start, end: start + found.length, at: sentence.words.length, meanings, size };
    }
    return undefined;
  };

  for (let place = 0; place < text.length; ) {
    const span = text[place] === ' ' ? undefined : spanAt(place);
    WORD.lastIndex = place;
    const word = span ? undefined : WORD.exec(shapes)?.[0];
    if (span) sentence.spans.push(span);
    if (word?.startsWith(MASKS.currency) && sentence.words.at(-1) === 'in')
      sentence.currencies.push(text.slice(place, place + word.length));
    if (span || word)
      sentence.words.push(span ? `<${span.shape}>` : (word ?? '').replace(/['.](?=[a-z])/g, '').slice(0, 20));
    place = span?.end ?? place + (word?.length ?? 1);
  }
  return sentence;
}

/** The first two figures that are joined as a range, such as "$200-$300" or "5-6%". */
export function rangeIn({ text, spans }: Sentence): [Span, Span] | undefined {
  for (const [index, low] of spans.entries()) {
    const high = spans[index + 1];
    if (!high || text.slice(low.end, high.start) !== '-' || (low.shape !== high.shape && low.shape !== 'number'))
      continue;
    const [from = 0, to = 0] = [low, high].map((span) => Number.parseFloat(span.text.replace(/^\D+|,/g, '')));
    const areYears = from > 1900 && to < 2100 && high.shape === 'number' && from % 100 > 0;
    if (from < to && to <= 4 * from && !areYears) return [low, high];
  }
  return undefined;
}

/** The question before, as the model sees it. */
export function previousOf(calculator: string, typed: Readonly<Record<string, string>>): Previous {
  const sizes = Object.entries(typed).map(([name, text]) => [name, findSpans(text).spans[0]?.size ?? Number.NaN]);
  return { calculator, sizes: Object.fromEntries(sizes.filter(([name]) => name !== 'find' && name !== 'currency')) };
}
