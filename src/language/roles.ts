import type { Typed } from '../values/option-form.ts';
import type { Slot } from './cues.ts';
import { isAmount, isFrequency, type Shape, type Token } from './token.ts';
import { type Cue, LINKS, type Vocabulary } from './vocabulary.ts';

/** A cue word beside a value. */
export interface Match {
  cue: Cue;
  word: Token;
  /** A frequency that comes with it, as in "monthly deposit of 250". */
  often?: Token | undefined;
}

export interface Scene {
  tokens: readonly Token[];
  vocabulary: Vocabulary;
  slots: Readonly<Record<string, Slot>>;
  used: Set<Token>;
  typed: Typed;
}

export function fits(token: Token, slot: Slot | undefined, cued: boolean): boolean {
  if (!slot || (token.period && !slot.recurring)) return false;
  const shape = token.shape as Shape;
  if (slot.takes.includes(shape)) return true;
  if (!cued || !slot.cued?.includes(shape)) return false;
  // A bare number is a year only if it looks like one, and a rate or a time only if it is small.
  const isYear = /^(?:19|20)\d\d$/.test(token.text);
  return (
    shape !== 'number' ||
    (slot.takes.includes('month') ? isYear : /^-?\d{0,3}(?:[.,]\d{1,2})?$|^\d\.\d{3}$/.test(token.text))
  );
}

/** The cue on one side of the value at `at`, if there is one. */
export function cueBeside(scene: Scene, at: number, side: Cue['side']): Match | undefined {
  const { tokens, vocabulary, slots, used, typed } = scene;
  const value = tokens[at] as Token;
  const free = (token: Token | undefined): Token | undefined =>
    token && !used.has(token) && isFrequency(token) ? token : undefined;
  const step = side === 'before' ? -1 : 1;

  let place = at + step;
  if (isAmount(value) && free(tokens[place])) place += step;
  const isLink = (text = ''): boolean =>
    LINKS.has(text) && !vocabulary.cues.get(text)?.some((cue) => cue.side === 'before');
  while (side === 'before' && isLink(tokens[place]?.text)) place--;
  const word = tokens[place];
  if (word?.shape !== 'word' || used.has(word)) return undefined;

  const often =
    isAmount(value) && !value.period
      ? (free(tokens[at + step]) ?? frequencyBeyond(scene, place, step) ?? free(tokens[at + 1]))
      : undefined;
  const recurs = Boolean(value.period ?? often);
  const options = (vocabulary.cues.get(word.text) ?? []).filter(
    (cue) => cue.side === side && (recurs || !cue.needsPeriod) && fits(value, slots[cue.option], true),
  );
  const suited = options.filter(({ option }) => Boolean(slots[option]?.recurring) === recurs);
  const cue = suited.find(({ option }) => typed[option] === undefined) ?? suited[0] ?? options[0];
  return cue && { cue, word, often: slots[cue.option]?.recurring ? often : undefined };
}

/** "monthly deposit of 250", "each month I add 250", "250 deposited monthly" */
function frequencyBeyond({ tokens, used }: Scene, place: number, step: number): Token | undefined {
  const skips = step < 0 && /^(?:i|we)$/.test(tokens[place - 1]?.text ?? '');
  const token = tokens[place + step * (skips ? 2 : 1)];
  return token && isFrequency(token) && !used.has(token) ? token : undefined;
}

/** The value that `word` would label if it looked forward instead. */
export function rivalFor(scene: Scene, word: Token): { token: Token; match: Match } | undefined {
  const { tokens } = scene;
  let next = tokens.indexOf(word) + 1;
  while (LINKS.has(tokens[next]?.text ?? '')) next++;
  const token = tokens[next];
  if (!token || token.shape === 'word' || isFrequency(token)) return undefined;
  const match = cueBeside(scene, next, 'before');
  return match?.word === word && !cueBeside(scene, next, 'after') ? { token, match } : undefined;
}
