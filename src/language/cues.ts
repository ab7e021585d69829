import type { Frequency } from '../finance/time.ts';
import type { Typed } from '../values/option-form.ts';
import type { Shape } from './token.ts';

/**
 * Comma-separated phrases. `invest(ed|ing)` also stands for `invested` and `investing`, and `#` is a value.
 * In a role, a final `?` marks a weak cue, and a final `/` one that needs a frequency beside it.
 */
export type Phrases = string;

/** What a command adds to the reading of plain words. */
export interface Cues {
  /** Phrases that call for the command, by weight. The heaviest command that can use every word answers. */
  picks: Record<number, Phrases>;
  /** Words that change nothing here. */
  knows?: Phrases;
  /** Phrases that say which option a value is for, and how to rewrite it. */
  roles: [option: string, phrases: Phrases, rewrite?: (text: string) => string][];
  /** Phrases that are a value in themselves. */
  sets?: Record<Phrases, Typed>;
  /** Where values with no cue go, in order. */
  unlabelled: string[];
  /** Options that a question may name without a value, since that asks for them. */
  solves: string[];
  /** Words that ask for the first unlabelled amount, and where such an amount goes then. */
  asks?: [phrases: Phrases, instead: (says: Sentence['says']) => string];
  /** Whether a second amount with no cue may take the next place, rather than be ambiguous. */
  ordered?: boolean;
  /** How "4% monthly" is read; if not given, it is ambiguous. */
  rateThenAdverb?: 'compounding' | 'period';
  /** Frequencies that change nothing, for a command without an `every` option. */
  idleFrequencies?: Frequency[];
  /** Roles that are not options, for `finish` to use up. */
  extra?: Record<string, Slot>;
  finish?(typed: Typed, sentence: Sentence): void;
}

export interface Sentence {
  says(phrases: Phrases): boolean;
  note(text: string): void;
}

/** What an option takes from a sentence. */
export interface Slot {
  /** With or without a cue. */
  takes: readonly Shape[];
  /** Only with a cue. */
  cued?: readonly Shape[];
  /** Whether "a month" may follow. */
  recurring?: boolean;
}

/** Each phrase in place of the `_` in a shape: `each('tax, hoa', '_ #, # _')`. */
export function each(phrases: Phrases, shape: Phrases): Phrases {
  return phrases.replace(/[^,\s][^,]*/g, (phrase) => shape.replaceAll('_', phrase));
}

const expanded = new Map<Phrases, string[]>();

export function expand(phrases: Phrases): string[] {
  let list = expanded.get(phrases);
  if (!list) {
    list = phrases.split(/,\s+/).filter(Boolean).flatMap(variants);
    expanded.set(phrases, list);
  }
  return list;
}

function variants(phrase: string): string[] {
  const [group, endings = ''] = /\(([^)]*)\)/.exec(phrase) ?? [];
  if (!group) return [phrase.trim()];
  return ['', ...endings.split('|')].flatMap((ending) => variants(phrase.replace(group, ending)));
}
