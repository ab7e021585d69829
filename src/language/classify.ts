/**
 * What is decided once a reading is known: which figure is asked for, which options the words imply with no value, and
 * whether the question is one that can be answered at all.
 */
import { magnitude, phraseFeatures } from './features.ts';
import { type Model, NONE, UNUSED } from './model.ts';
import { probabilities, type Reading, type Scorer } from './readings.ts';
import { hash } from './weights.ts';

/** The class of this key says why a question has no safe answer. */
export const REFUSED = 'refused';

export interface Ranked {
  value: string;
  probability: number;
}

/** What a reading adds to the features of the sentence. */
export function readingFeatures(scorer: Scorer, reading: Reading): number[] {
  const { mode, calculator } = reading.intent;
  const { spans, words } = scorer.sentence;
  const roles = scorer.rolesOf(reading);
  const main = roles.filter((role) => role !== 'every' && role !== 'compounding');
  const unused = spans.filter((_, index) => reading.uses[index]?.role === UNUSED);
  const used = new Set(spans.filter((span) => !unused.includes(span)).map(({ size }) => size));
  const isLong = words.length > 18;
  return [
    `reads as ${mode}`,
    `reads as ${mode} ${isLong}`,
    `reads as ${calculator}`,
    `reads as ${calculator}: ${main}`,
    `reads as ${calculator} with ${main.length} ${isLong}`,
    ...roles.flatMap((role) => [`uses ${role}`, `uses ${calculator} ${role}`]),
    ...Object.keys(scorer.setting.previous?.sizes ?? {}).map((name) => `${mode} after ${name}`),
    ...unused.flatMap(({ shape, at, size }) => [
      `leaves ${shape} ${used.has(size)}`,
      `leaves ${shape} ${magnitude(size, 1)}`,
      `leaves after ${words[at - 1]}`,
      `leaves before ${words[at + 1]}`,
    ]),
  ].map(hash);
}

export function readingScores(scorer: Scorer, reading: Reading): Float32Array {
  const scores = scorer.scoresByReading.get(reading) ?? scorer.model.scores(readingFeatures(scorer, reading));
  scorer.scoresByReading.set(reading, scores);
  return scores;
}

export function phraseScores(model: Model, words: readonly string[]): Float32Array {
  return model.scores(phraseFeatures(words).map(hash));
}

/** The classes of one key, given the scores of the sentence and of a reading. The likeliest first. */
export function classify(
  { model, sentenceScores }: Scorer,
  ofReading: Float32Array,
  key: string,
  isAllowed: (value: string) => boolean = () => true,
): Ranked[] {
  const values = (model.inventory.classes[key] ?? [NONE]).filter(isAllowed);
  const labels = values.map((value) => model.label(`${key}=${value}`));
  const odds = probabilities(labels.map((label) => (sentenceScores[label] ?? 0) + (ofReading[label] ?? 0)));
  return values
    .map((value, index) => ({ value, probability: odds[index] ?? 0 }))
    .sort((a, b) => b.probability - a.probability);
}

/** The run of words, between values or stops, that speaks most for a refusal. */
export function tellingWords({ model, sentence: { words } }: Scorer, reason: string): [run: string, weight: number] {
  const [against, answerable] = [model.label(`${REFUSED}=${reason}`), model.label(`${REFUSED}=${NONE}`)];
  const runs = words.join(' ').match(/(?<![<\w-])[a-z]+(?: [a-z]+)*/g) ?? [];
  const weights = runs.map((run) => {
    const scores = phraseScores(model, run.split(' '));
    return (scores[against] ?? 0) - (scores[answerable] ?? 0);
  });
  const most = Math.max(...weights);
  return [runs[weights.indexOf(most)] ?? '', most];
}
