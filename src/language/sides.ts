/** Sorts a reading's spans into one set of values for a question, or one for each side of a comparison. */
import type { Meaning } from './meanings.ts';
import { UNUSED } from './model.ts';
import type { Reading } from './readings.ts';
import type { Sentence, Span } from './spans.ts';

/** A span in its role. */
export interface Placed {
  span: Span;
  option: string;
  /** What follows the point in a role such as `then.time`. */
  part: string | undefined;
  meaning: Meaning;
  /** The frequency that stands right after it, as in "250 a month", unless that has another job. */
  period: Span | undefined;
}

const DIVIDES = /^(?:or|vs|versus|against|than|compared|instead)$/;

export function sidesOf({ words, spans }: Sentence, { intent, uses }: Reading): Placed[][] {
  const placed = spans.flatMap((span, index) => {
    const { role = UNUSED, meaning = '', isOwn = false } = uses[index] ?? {};
    const [option = '', part] = role.split('.');
    const next = spans[index + 1];
    const gap = next ? words.slice(span.at + 1, next.at) : [];
    const isBeside =
      /period|adverb/.test(next?.shape ?? '') &&
      (!gap.length || (option === 'extra' && gap.length === 1 && gap[0] !== ','));
    const period = isBeside && [UNUSED, 'every'].includes(uses[index + 1]?.role ?? '') ? next : undefined;
    const read = span.meanings[meaning];
    return read ? [{ span, option, part, period, role, isOwn, meaning: read }] : [];
  });
  if (intent.mode !== 'compare') return [placed];

  const own = placed.filter(({ isOwn }) => isOwn);
  const peersOf = (value: (typeof own)[0]): typeof own => own.filter(({ role }) => role === value.role);
  const count = Math.max(2, ...own.map((value) => peersOf(value).length));
  const dividers = (from: number, to: number): number =>
    words.slice(Math.min(from, to), Math.max(from, to)).filter((word) => DIVIDES.test(word)).length;
  const anchors = own.filter((value) => peersOf(value).length === count);

  /** A role with a value for every side has them in order. Any other value goes with the nearest of those. */
  const sideOf = (value: (typeof own)[0]): number => {
    if (anchors.includes(value)) return peersOf(value).indexOf(value);
    const distance = ({ span }: Placed): number =>
      100 * dividers(span.at, value.span.at) + Math.abs(span.at - value.span.at - 0.5);
    const [nearest] = anchors.toSorted((a, b) => distance(a) - distance(b));
    if (nearest) return sideOf(nearest);
    const isAlone = own.every(({ span }) => !dividers(span.at, value.span.at));
    return isAlone || dividers(own[0]?.span.at ?? 0, value.span.at) ? 1 : 0;
  };
  return Array.from({ length: count }, (_, side) => placed.filter((value) => !value.isOwn || sideOf(value) === side));
}

/** Groups the parts of a list into its entries: in order if each entry has one, and otherwise with the nearest. */
export function entriesOf({ text }: Sentence, parts: readonly Placed[]): Placed[][] {
  const peersOf = ({ part }: Placed): Placed[] => parts.filter((other) => other.part === part);
  const anchors = parts.map(peersOf).reduce((most, peers) => (peers.length > most.length ? peers : most), []);
  const distance = ({ span: a }: Placed, { span: b }: Placed): number => {
    const gap = text.slice(Math.min(a.end, b.end), Math.max(a.start, b.start));
    return gap.length + (/[,;.]/.test(gap) ? 100 : 0);
  };
  const entries: Placed[][] = anchors.map(() => []);
  for (const value of parts) {
    const peers = peersOf(value);
    const distances = anchors.map((anchor) => distance(anchor, value));
    entries[peers.length === anchors.length ? peers.indexOf(value) : distances.indexOf(Math.min(...distances))]?.push(
      value,
    );
  }
  return entries;
}
