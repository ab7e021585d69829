import { setOption, type Typed } from '../values/option-form.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import { isBystander, unknownWord } from './bystanders.ts';
import type { Cues, Slot } from './cues.ts';
import { placeFrequency } from './place-frequency.ts';
import { placeByCue, placeUnlabelled } from './place-value.ts';
import { isAmount, isFrequency, type Token } from './token.ts';
import { intoPhrases, outline, vocabularyOf } from './vocabulary.ts';
import type { Work } from './work.ts';

/** Gives every value in a sentence to one of a command's options, or refuses. Nothing is left over. */
export function readWords(
  sentence: readonly Token[],
  cues: Cues,
  options: Readonly<Record<string, Slot>>,
  given: Readonly<Typed>,
  note: (text: string) => void,
): Typed {
  const vocabulary = vocabularyOf(cues);
  const tokens = intoPhrases(sentence, vocabulary);
  const slots = { ...options, ...cues.extra };
  const work: Work = {
    tokens,
    vocabulary,
    slots,
    cues,
    note,
    says: outline(sentence),
    amounts: tokens.filter(isAmount).length,
    used: new Set(),
    placed: new Map(),
    typed: { ...given },
  };

  checkWords(work);
  for (const strength of ['strong', 'weak'] as const) {
    for (const [at, token] of tokens.entries()) {
      if (token.shape !== 'word' && !isFrequency(token) && !work.used.has(token)) placeByCue(work, token, at, strength);
    }
  }
  const unplaced = (): Token[] => tokens.filter((token) => token.shape !== 'word' && !work.used.has(token));
  for (const token of unplaced().filter((token) => !isFrequency(token))) placeUnlabelled(work, token);
  for (const token of unplaced()) placeFrequency(work, token);

  for (const { shape, text } of tokens) {
    for (const [option, value] of Object.entries((shape === 'word' && vocabulary.sets.get(text)) || {}))
      setOption(work.typed, option, value);
  }
  cues.finish?.(work.typed, work);
  checkLooseCues(work);
  return work.typed;
}

/** Says which words were passed over, and refuses any that may not be. */
function checkWords({ tokens, vocabulary, note }: Work): void {
  const isKnown = ({ shape, text }: Token): boolean => shape !== 'word' || vocabulary.phrases.has(text);
  const unknown = tokens.filter((token) => !isKnown(token));
  const telling = unknown.find((token) => !isBystander(tokens, tokens.indexOf(token), isKnown));
  if (telling) throw unknownWord(tokens, tokens.indexOf(telling));
  if (unknown.length) note(`Not used: ${asCode([...new Set(unknown.map(({ text }) => text))].join(', '), 200)}.`);
}

/** "With fees" and no figure is a question that cannot be answered yet. */
function checkLooseCues({ tokens, vocabulary, typed, used, slots }: Work): void {
  for (const token of tokens) {
    if (
      token.shape !== 'word' ||
      used.has(token) ||
      vocabulary.harmless.has(token.text) ||
      vocabulary.sets.has(token.text)
    )
      continue;
    const options = (vocabulary.cues.get(token.text) ?? []).map((cue) => cue.option);
    if (!options.length || options.some((option) => typed[option] !== undefined)) continue;
    const fields = options.filter((option) => slots[option]).slice(0, 1);
    throw new Refusal('missing', `You mention ${asCode(token.text)}, but I found no figure for it.`, { fields });
  }
}
