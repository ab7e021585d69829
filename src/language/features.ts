/** What the model sees of a sentence, of each span, and of each pair of spans. No word is listed: all are learned. */
import type { Sentence, Span } from './spans.ts';
import { hash } from './weights.ts';

/** The question that a message may follow. */
export interface Previous {
  calculator: string;
  /** The rough size of each option that it has. */
  sizes: Readonly<Record<string, number>>;
}

export interface Features {
  sentence: number[];
  spans: number[][];
  /** For each span, and each of the few before it, the nearest first. */
  pairs: number[][][];
}

/** How far back a span's role is weighed against others'. */
export const PAIR_WINDOW = 7;

/** A word's start and its consonants survive most endings and typos. */
const stem = (word: string): string => (word.startsWith('<') ? word : word.slice(0, 4));
const skeleton = (word: string): string => word[0] + word.slice(1).replace(/[aeiou]|(.)(?=\1)/g, '');

/** Spans that hold an amount look alike from a distance. */
const ALIKE = new Map(Object.entries({ money: 'sum', amount: 'sum', period: 'often', adverb: 'often' }));
const general = (word: string): string => {
  const kind = word.startsWith('<') && word.endsWith('>') && ALIKE.get(word.slice(1, -1));
  return kind ? `<${kind}>` : word;
};
const isBreak = (word: string): boolean => word.length === 1 && '.?!;'.includes(word);

export function magnitude(size: number, stepsADecade: number): string {
  if (!size || Number.isNaN(size)) return String(size);
  return `${size < 0 ? '-' : ''}${Math.max(-9, Math.min(8 * stepsADecade, Math.floor(Math.log10(Math.abs(size)) * stepsADecade + 1e-9)))}`;
}

/** A bare number stands for what its size suggests. */
function kindOf({ shape, size }: Span): string {
  if (shape === 'number') return Math.abs(size) >= 200 ? 'sum' : 'small';
  return ALIKE.get(shape) ?? shape;
}

function wordsOf({ words, spans }: Sentence): string[] {
  const shown = words.map(general);
  for (const span of spans) shown[span.at] = `<${kindOf(span)}>`;
  return shown;
}

/** What the words say by themselves, wherever they stand. */
export function phraseFeatures(words: readonly string[]): string[] {
  const stems = words.map(stem);
  return words.flatMap((word, at) => [
    `w ${word}`,
    `pair ${stems[at]} ${stems[at + 1]}`,
    `three ${stems[at]} ${stems[at + 1]} ${stems[at + 2]}`,
    `skip ${stems[at]} ${stems[at + 2]}`,
    ...(word.length > 3 && !word.startsWith('<') ? [`stem ${stems[at]}`, `bones ${skeleton(word)}`] : []),
  ]);
}

function sentenceFeatures(sentence: Sentence, words: readonly string[], previous: Previous | undefined): string[] {
  const stems = words.map(stem);
  const found = new Set([
    'bias',
    `length ${magnitude(words.length, 4)}`,
    `first ${words[0]}`,
    `first ${stems[0]} ${stems[1]}`,
    ...phraseFeatures(words),
  ]);
  let asking = 0;
  for (const [at, word] of words.entries()) {
    if (/^(?:not?|non|without|never|[a-z]+nt)$/.test(word))
      found.add(`not ${stems[at + 1]}`).add(`not ${stems[at + 2]}`);
    // The words just after "what" or "how" say what is wanted.
    if (asking > 0) found.add(`asks ${stems[at]}`).add(`asks ${Math.min(7 - asking, 4)} ${stems[at]}`);
    asking = /^(?:what|whats|how|find|calculate|compute|determine)$/.test(word) ? 6 : isBreak(word) ? 0 : asking - 1;
  }
  const ending = stems.filter((word) => /^[a-z<]/.test(word)).slice(-4);
  for (const word of ending) found.add(`ends ${word}`);
  found.add(`last ${ending.at(-1)}`);

  const kinds = sentence.spans.map(kindOf);
  const counts = ['sum', 'small', 'rate', 'time'].map(
    (kind) => `${kind} ${Math.min(4, kinds.filter((other) => other === kind).length)}`,
  );
  for (const count of counts) found.add(`count ${count}`);
  found.add(`counts ${counts}`);
  for (const span of sentence.spans)
    found.add(`holds ${span.shape} ${magnitude(span.size, 3)}`).add(`unit ${unitOf(span)}`);
  if (previous) {
    const values = Math.min(4, kinds.filter((kind) => kind !== 'often').length);
    found.add(`follows, with ${values}`).add(`follows, with ${values} in ${magnitude(words.length, 3)}`);
    found.add(`follows, first ${stems[0]}`);
    // "Snowball" is a change after debts, and a topic anywhere else.
    if (words.length < 12) for (const word of stems) found.add(`follows ${previous.calculator} ${word}`);
  }
  return [...found];
}

/** "k", "mo", "%": what is left of a span without its digits. */
function unitOf({ text }: Span): string {
  return text
    .toLowerCase()
    .replace(/[\d.,' ]+/g, '')
    .slice(0, 6);
}

function spanFeatures({ text, spans }: Sentence, words: readonly string[], span: Span, index: number): string[] {
  const { at, shape, size } = span;
  const kind = kindOf(span);
  const word = (offset: number): string => words[at + offset] ?? '|';
  const near = (offset: number): string => stem(word(offset));
  const peers = spans.filter((other) => kindOf(other) === kind);
  const rank = peers.filter((other) => other.size > size).length;
  const digits = span.text.replace(/[^\d.]/g, '');
  const isWhole = Number.isInteger(size);
  const found = [
    `is ${shape}`,
    `is ${kind} ${unitOf(span)}`,
    // Some numbers are names: 401k, 529.
    `spelt ${/^\d\d[1-9]/.test(span.text) ? span.text.toLowerCase() : ''}`,
    `size ${kind} ${magnitude(size, 1)}`,
    `size ${kind} ${magnitude(size, 3)} ${isWhole}`,
    `exactly ${shape} ${size < 400 ? size : ''}`,
    `digits ${shape} ${digits.split('.')[1]?.length} ${isWhole && size % 12 === 0} ${isWhole && size % 5 === 0} ${size > 1900 && size < 2100 && size !== 2000}`,
    `rank ${kind} ${Math.min(rank, 3)} of ${Math.min(peers.length, 4)}`,
    `place ${kind} ${Math.min(peers.indexOf(span), 3)} of ${Math.min(peers.length, 4)}`,
    `glued ${/[a-z]/i.test(text[span.start - 1] ?? '')} ${/[a-z]/i.test(text[span.end] ?? '')} ${kind}`,
    `beside ${kind} ${['rate', 'time', 'sum'].map((other) => spans.some((peer) => peer !== span && kindOf(peer) === other))}`,
    `repeats ${spans.slice(0, index).some((other) => other.size === size && kindOf(other) === kind)} ${kind}`,
    `L ${word(-1)}`,
    `R ${word(1)}`,
    `L ${near(-1)} ${kind}`,
    `R ${near(1)} ${kind}`,
    `LL ${near(-2)}`,
    `RR ${near(2)}`,
    `LL ${near(-2)} ${near(-1)}`,
    `RR ${near(1)} ${near(2)}`,
    `LLL ${near(-3)} ${near(-2)} ${near(-1)}`,
    `RRR ${near(1)} ${near(2)} ${near(3)}`,
    `around ${near(-1)} ${near(1)}`,
  ];
  for (const [side, step, reach] of [
    ['left', -1, 8],
    ['right', 1, 5],
  ] as const) {
    let [crossed, hasLong] = [false, false];
    for (let distance = 1; distance <= reach && words[at + step * distance]; distance++) {
      const next = word(step * distance);
      if (isBreak(next)) break;
      found.push(`${side} ${crossed ? 'beyond' : 'own'} ${stem(next)}`);
      if (!crossed && distance <= 3) found.push(`close ${stem(next)} ${kind}`, `close ${skeleton(next)}`);
      // Short words are mostly grammar, so the first long one is the likeliest label.
      if (!crossed && !hasLong && /^[a-z]{4}/.test(next)) found.push(`${side} long ${next.slice(0, 6)}`);
      hasLong ||= /^[a-z]{4}/.test(next);
      crossed ||= next === ',' || (next.startsWith('<') && next !== '<often>');
    }
  }
  return [...new Set(found)];
}

function pairFeatures(words: readonly string[], earlier: Span, later: Span, distance: number): string[] {
  const between = words.slice(earlier.at + 1, later.at);
  const found = ['pair', `pair ${between.some((word) => /^(?:or|vs|versus)$/.test(word))}`];
  const ratio = Math.abs(later.size / earlier.size);
  if (kindOf(earlier) !== 'often' && kindOf(later) !== 'often')
    found.push(
      `ratio ${earlier.shape === 'time'} ${later.shape === 'time'} ${ratio === 1 ? 'same' : magnitude(ratio, 2)}`,
    );
  if (distance === 1) found.push(`next ${between.length > 2 ? 'far' : between.map(stem)}`);
  return found;
}

export function featuresOf(sentence: Sentence, previous?: Previous): Features {
  const words = wordsOf(sentence);
  const { spans } = sentence;
  return {
    sentence: sentenceFeatures(sentence, words, previous).map(hash),
    spans: spans.map((span, index) => spanFeatures(sentence, words, span, index).map(hash)),
    pairs: spans.map((later, index) =>
      spans
        .slice(Math.max(0, index - PAIR_WINDOW), index)
        .reverse()
        .map((earlier, back) => pairFeatures(words, earlier, later, back + 1).map(hash)),
    ),
  };
}
