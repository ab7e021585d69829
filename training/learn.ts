/**
 * Fits the weights, by making each example's own reading likelier than the others that the search finds.
 *
 * Intents and uses are also taught on their own, since the search narrows by those scores. Features are dropped at
 * random, so that no answer rests on one word.
 */
import { calculatorNamed } from '../src/calculators/registry.ts';
import { classify, REFUSED, readingFeatures } from '../src/language/classify.ts';
import { MAX_LABELS, Model, NONE, WANTED } from '../src/language/model.ts';
import { probabilities, type Reading, Scorer } from '../src/language/readings.ts';
import { pack } from '../src/language/weights.ts';
import type { Line } from './corpus.ts';
import { type Example, exampleOf, inventoryOf, replyTo, variantOf } from './examples.ts';
import { Random } from './random.ts';
import { Table } from './table.ts';

const EPOCHS = 7;
const DROPOUT = 0.2;
/** The weight of teaching the parts on their own. */
const ON_THEIR_OWN = 0.8;
/** With the header, under 1 MB. */
const MAX_BYTES = 960_000;

/** Their lines are often the only ones of their kind, so each is taught three times. */
const RARE_KINDS = ['adjustments.txt', 'edges.txt', 'hard-cases.txt', 'phrasings.txt'];

type Gradients = Map<number, number>;

function add(gradients: Gradients, keys: readonly number[], amount: number): void {
  for (const key of keys) gradients.set(key, (gradients.get(key) ?? 0) + amount);
}

/** The gradients of one example, by the group of features that they apply to. */
class Lesson {
  readonly sentence: Gradients = new Map();
  readonly spans: Gradients[];
  /** By feature, for those with no label. */
  readonly whole: Gradients = new Map();
  readonly scorer: Scorer;

  constructor(scorer: Scorer) {
    this.scorer = scorer;
    this.spans = scorer.sentence.spans.map(() => new Map());
  }

  use(reading: Reading, index: number, use: Reading['uses'][0], amount: number): void {
    add(this.spans[index] as Gradients, use.labels, amount);
    add(this.sentence, [use.sentenceLabel], amount);
    add(this.whole, this.scorer.changeFeatures(reading.intent, index, use), amount);
  }

  reading(reading: Reading, amount: number): void {
    if (Math.abs(amount) < 0.001) return;
    add(this.sentence, reading.intent.labels, amount);
    add(this.whole, this.scorer.wholeFeatures(reading), amount);
    for (const [index, use] of reading.uses.entries()) {
      this.use(reading, index, use, amount);
      for (const back of this.scorer.features.pairs[index]?.keys() ?? [])
        add(this.whole, this.scorer.pairFeatures(index, back, reading.uses[index - 1 - back] ?? use, use), amount);
    }
  }

  applyTo(table: Table): void {
    const { features } = this.scorer;
    table.learn(features.sentence, this.sentence);
    for (const [index, gradients] of this.spans.entries()) table.learn(features.spans[index] ?? [], gradients);
    for (const [feature, gradient] of this.whole) table.learn([feature], [[0, gradient]]);
  }
}

/** Moves probability from all the choices to the right ones. */
function contrast<T>(
  choices: readonly T[],
  isRight: (choice: T) => boolean,
  score: (choice: T) => number,
  teach: (choice: T, amount: number) => void,
): void {
  const odds = probabilities(choices.map(score));
  const right = choices.reduce((total, choice, index) => total + (isRight(choice) ? (odds[index] ?? 0) : 0), 1e-300);
  for (const [index, choice] of choices.entries())
    teach(choice, (odds[index] ?? 0) * (isRight(choice) ? 1 / right - 1 : -1));
}

function rightReadings(scorer: Scorer, { mode, calculator, ways }: Example): Reading[] {
  if (!mode) return [];
  const intent = scorer.model.intent(mode, calculator);
  return ways.flatMap((way) => {
    const uses = way.flatMap(
      ({ role, meaning, isOwn }) =>
        intent.uses.find((use) => use.role === role && use.meaning === meaning && use.isOwn === isOwn) ?? [],
    );
    return uses.length === way.length ? [{ intent, uses, score: scorer.score({ intent, uses }) }] : [];
  });
}

function teachReadings(lesson: Lesson, found: readonly Reading[], right: readonly Reading[], best: Reading): void {
  const { scorer } = lesson;
  const { intent } = best;
  const isRight = (reading: Reading): boolean =>
    reading.intent === intent && right.some(({ uses }) => uses.every((use, index) => use === reading.uses[index]));
  const rivals = found.some((reading) => reading.intent === intent) ? found : [...found, ...scorer.search(intent)];
  contrast(
    [...right, ...rivals.filter((reading) => !isRight(reading))],
    isRight,
    ({ score }) => score,
    (reading, amount) => lesson.reading(reading, amount),
  );

  contrast(
    scorer.intents(),
    (other) => other === intent,
    (other) => scorer.intentScore(other),
    ({ labels }, amount) => add(lesson.sentence, labels, ON_THEIR_OWN * amount),
  );
  for (const index of best.uses.keys()) {
    contrast(
      scorer.usesOf(intent, index),
      (use) => use === best.uses[index],
      (use) => scorer.useScore(intent, index, use),
      (use, amount) => Math.abs(amount) > 0.002 && lesson.use(best, index, use, ON_THEIR_OWN * amount),
    );
  }
}

/** The keys of the classes that an example says something about, by its label or by its silence. */
function keysTaught({ mode, calculator, isSilentOnFind }: Example, known: readonly string[]): string[] {
  const options = calculatorNamed(calculator)?.options ?? {};
  const special = { explain: 'topic', drop: 'drop', as: 'as', compare: 'calculators' }[mode as string];
  const takesValues = calculator && mode !== 'drop' && mode !== 'as';
  return known.filter(
    (key) =>
      key === special || (takesValues && (key === 'find' ? !isSilentOnFind && mode !== 'compare' : key in options)),
  );
}

function teachClasses(
  table: Table,
  lesson: Lesson,
  reading: Reading,
  keys: readonly string[],
  { classes }: Example,
): void {
  const { scorer } = lesson;
  const features = readingFeatures(scorer, reading);
  const scores = scorer.model.scores(features);
  const gradients: Gradients = new Map();
  for (const key of keys) {
    const ranked = classify(scorer, scores, key);
    const right = classes[key] ?? NONE;
    if (!ranked.some(({ value }) => value === right)) continue;
    for (const { value, probability } of ranked) {
      for (const target of [gradients, lesson.sentence])
        add(target, [scorer.model.label(`${key}=${value}`)], (value === right ? 1 : 0) - probability);
    }
  }
  table.learn(features, gradients);
}

function teachWanted(lesson: Lesson, { classes }: Example): void {
  const { model, sentenceScores } = lesson.scorer;
  const labels = (model.inventory.classes.find ?? []).map((key) => model.label(`${WANTED}=${key}`));
  const right = labels[model.inventory.classes.find?.indexOf(classes.find ?? NONE) ?? -1];
  if (right)
    contrast(
      labels,
      (label) => label === right,
      (label) => sentenceScores[label] ?? 0,
      (label, amount) => add(lesson.sentence, [label], amount),
    );
}

function teach(model: Model, table: Table, example: Example, random: Random): void {
  const thinned = (features: number[]): number[] => features.filter(() => !random.chance(DROPOUT));
  const { sentence, spans, pairs } = example.features;
  const features = { sentence: thinned(sentence), spans: spans.map(thinned), pairs };
  const scorer = new Scorer(model, example.sentence, features, { previous: example.previous });
  const lesson = new Lesson(scorer);
  const found = scorer.readings();
  const right = rightReadings(scorer, example).sort((a, b) => b.score - a.score);
  if (right[0]) {
    teachReadings(lesson, found, right, right[0]);
    const keys = keysTaught(example, Object.keys(model.inventory.classes));
    teachClasses(table, lesson, right[0], keys, example);
    if (keys.includes('find')) teachWanted(lesson, example);
  }
  // Whether to refuse is decided on the reading that the search prefers, right or not.
  if (found[0]) teachClasses(table, lesson, found[0], [REFUSED], example);
  lesson.applyTo(table);
}

export function train(lines: readonly Line[], report: (text: string) => void): Buffer {
  const random = new Random(1);
  const aligned = lines.flatMap((line) => {
    const example = exampleOf(line, line.message);
    return example ? [{ line, example }] : [];
  });
  report(`${aligned.length} of ${lines.length} lines align with their labels`);
  const questions = aligned.map(({ line }) => line).filter(({ label }) => label.mode === 'ask');
  const lessons = aligned.flatMap((each) => (RARE_KINDS.includes(each.line.batch) ? [each, each, each] : [each]));
  const table = new Table();
  const model = new Model(inventoryOf(aligned.map(({ example }) => example)), table);

  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    for (const [index, { line, example }] of random.shuffled(lessons).entries()) {
      if (epoch > EPOCHS - 2 && index % 3000 === 2999) table.snapshot();
      teach(model, table, (random.chance(0.6) && variantOf(line, questions, random)) || example, random);
      const reply = line.label.mode === 'ask' && random.chance(0.06) && replyTo(line, questions, random);
      if (reply) teach(model, table, reply, random);
    }
    report(`Pass ${epoch} of ${EPOCHS}`);
  }
  if (model.labels.length > MAX_LABELS) throw new Error(`${model.labels.length} labels are more than MAX_LABELS`);
  return pack({ inventory: model.inventory, labels: model.labels }, table.pruned(MAX_BYTES));
}
