/**
 * Step 2: ranks whole readings. A reading is an intent, and a use for every span.
 *
 * Its score is a sum of weights: for the intent given the words, for each use given its span, for each pair of roles,
 * and for the set of roles as a whole. A beam search finds the best few, and their scores become probabilities.
 */
import { type Features, magnitude, type Previous } from './features.ts';
import { FOLLOW_UPS, type Intent, type Model, REMARKS, UNUSED, type Use, WANTED } from './model.ts';
import type { Sentence } from './spans.ts';
import { hash, joined } from './weights.ts';

export interface Reading {
  intent: Intent;
  /** One for each span. */
  uses: readonly Use[];
  score: number;
}

export interface Setting {
  previous?: Previous | undefined;
  /** The calculators that the question may be for, if not all. */
  calculators?: readonly string[] | undefined;
  /** Options that were given by name beside the words. */
  given?: readonly string[] | undefined;
}

const [INTENTS, BEAM, USES_A_SPAN] = [5, 8, 5];
/** Anything this far behind the best has no chance. */
const HOPELESS = 8;
/** A long list is searched more narrowly, to keep the time down. */
const MANY_SPANS = 16;

const sumOf = (scores: Float32Array, labels: readonly number[]): number =>
  labels.reduce((total, label) => total + (scores[label] ?? 0), 0);

/** Only the parts of a list, and what differs in a comparison, can come twice. */
const mayRepeat = ({ role, isOwn }: Use): boolean => isOwn || role === UNUSED || role.includes('.');

function best<T extends { score: number }>(items: T[], most: number): T[] {
  const top = items.reduce((highest, { score }) => Math.max(highest, score), Number.NEGATIVE_INFINITY);
  return items
    .filter(({ score }) => score > top - HOPELESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, most);
}

export function probabilities(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - top));
  const total = odds.reduce((all, each) => all + each, 0);
  return odds.map((each) => each / total);
}

/** The scores of one sentence. Training uses the same parts to find which weights a reading rests on. */
export class Scorer {
  readonly model: Model;
  readonly sentence: Sentence;
  readonly features: Features;
  readonly setting: Setting;
  readonly sentenceScores: Float32Array;
  readonly spanScores: Float32Array[];
  /** The figure that the words alone seem to ask for, which a reading should not then take as given. */
  readonly wanted: string;
  /** Filled by `readingScores`, since several steps ask about one reading. */
  readonly scoresByReading: Map<Reading, Float32Array> = new Map();
  readonly #previousOptions: string;
  readonly #pairScores = new Map<number, number>();

  constructor(model: Model, sentence: Sentence, features: Features, setting: Setting) {
    this.model = model;
    this.sentence = sentence;
    this.features = features;
    this.setting = setting;
    this.#previousOptions = String(Object.keys(setting.previous?.sizes ?? {}).sort());
    this.sentenceScores = model.scores(features.sentence);
    const keys = model.inventory.classes.find ?? [];
    const odds = probabilities(keys.map((key) => this.sentenceScores[model.label(`${WANTED}=${key}`)] ?? 0));
    const likeliest = Math.max(...odds);
    this.wanted = likeliest > 0.5 ? (keys[odds.indexOf(likeliest)] ?? '') : '';
    this.spanScores = features.spans.map((own) => model.scores(own));
  }

  intents(): Intent[] {
    const { model } = this;
    const { previous, calculators, given } = this.setting;
    const asked = (calculators ?? Object.keys(model.inventory.roles)).flatMap((name) =>
      given?.length ? [model.intent('ask', name)] : [model.intent('ask', name), model.intent('compare', name)],
    );
    const changes = previous ? FOLLOW_UPS.map((mode) => model.intent(mode, previous.calculator)) : [];
    const remarks = calculators ? [] : REMARKS.filter((mode) => mode !== 'orphan' || !previous);
    return [...asked, ...changes, ...remarks.map((mode) => model.intent(mode))];
  }

  intentScore({ labels }: Intent): number {
    return sumOf(this.sentenceScores, labels);
  }

  usesOf(intent: Intent, index: number): Use[] {
    const meanings = this.sentence.spans[index]?.meanings ?? {};
    const { given = [] } = this.setting;
    return intent.uses.filter(({ role, meaning }) => role === UNUSED || (meaning in meanings && !given.includes(role)));
  }

  /** How a follow-up's value stands to the one that it would replace. */
  changeFeatures({ mode }: Intent, index: number, { role, meaning }: Use): number[] {
    const { previous } = this.setting;
    const span = this.sentence.spans[index];
    if (!previous || !span || role === UNUSED || !FOLLOW_UPS.some((other) => other === mode)) return [];
    const before = previous.sizes[role];
    if (before === undefined)
      return [
        hash(`adds ${role} to ${previous.calculator} ${this.#previousOptions}`),
        hash(`adds ${role}`),
        hash(`adds ${mode}`),
      ];
    const ratio = magnitude(
      Math.abs(span.size / (meaning === 'months' || meaning === 'payments' ? 12 * before : before)),
      4,
    );
    return [hash(`${mode} changes by ${ratio}`), hash(`changes ${role}`)];
  }

  useScore(intent: Intent, index: number, use: Use): number {
    const own =
      sumOf(this.spanScores[index] as Float32Array, use.labels) + (this.sentenceScores[use.sentenceLabel] ?? 0);
    return this.setting.previous ? own + this.#weigh(this.changeFeatures(intent, index, use)) : own;
  }

  pairFeatures(index: number, back: number, earlier: Use, later: Use): number[] {
    if ((earlier.role === UNUSED || later.role === UNUSED) && back > 0) return [];
    const roles = joined(earlier.roleHash, later.roleHash);
    const features = this.features.pairs[index]?.[back] ?? [];
    const keys = features.map((feature) => joined(feature, roles));
    if (!earlier.isOwn && !later.isOwn) return keys;
    const sides = (earlier.isOwn ? 1 : 0) + (later.isOwn ? 2 : 0) + (earlier.role === later.role ? 4 : 0);
    // Two values for one role say "comparison" whichever role it is.
    return [...(earlier.role === later.role ? [] : keys), ...features.map((feature) => joined(feature, sides))];
  }

  /** The roles of a reading, each once, in order. */
  rolesOf({ uses }: Pick<Reading, 'uses'>): string[] {
    return [...new Set([...uses.map(({ role }) => role), ...(this.setting.given ?? [])])]
      .filter((role) => role !== UNUSED)
      .sort();
  }

  wholeFeatures(reading: Omit<Reading, 'score'>): number[] {
    const { mode, calculator } = reading.intent;
    const roles = this.rolesOf(reading);
    const main = roles.filter((role) => role !== 'every' && role !== 'compounding');
    const subject = mode === 'ask' || mode === 'compare' ? calculator : mode;
    const own = reading.uses.filter(({ isOwn }) => isOwn).map(({ role }) => role);
    const unused = reading.uses.filter(
      ({ role }, index) => role === UNUSED && !/period|adverb/.test(this.sentence.spans[index]?.shape ?? ''),
    );
    const found = [
      `${subject}: ${main}`,
      `${subject} takes ${main.length}`,
      `${mode} leaves ${Math.min(3, unused.length)}`,
    ];
    for (const role of ['rate', 'time', 'principal']) if (!roles.includes(role)) found.push(`${subject} lacks ${role}`);
    if (this.wanted)
      found.push(
        `wants ${this.wanted} of ${subject}`,
        `wants ${this.wanted} given ${roles.includes(this.wanted)} ${mode}`,
        `wants ${this.wanted} of ${subject}: ${main}`,
      );
    if (mode === 'compare') found.push(`differs in ${Math.min(3, new Set(own).size)} by ${Math.min(6, own.length)}`);
    return found.map(hash);
  }

  #weigh(features: readonly number[]): number {
    return features.reduce((total, feature) => total + this.model.weights.of(feature), 0);
  }

  /** What one more use adds through its pairs with the uses before it. */
  #pairScore(before: readonly Use[], use: Use): number {
    const index = before.length;
    let total = 0;
    for (let back = 0; back < (this.features.pairs[index]?.length ?? 0); back++) {
      const earlier = before[index - 1 - back] as Use;
      const key = joined(
        joined(earlier.roleHash, use.roleHash),
        64 * index + 4 * back + (earlier.isOwn ? 2 : 0) + (use.isOwn ? 1 : 0),
      );
      const known = this.#pairScores.get(key);
      const score = known ?? this.#weigh(this.pairFeatures(index, back, earlier, use));
      if (known === undefined) this.#pairScores.set(key, score);
      total += score;
    }
    return total;
  }

  score(reading: Omit<Reading, 'score'>): number {
    const { intent, uses } = reading;
    return uses.reduce(
      (total, use, index) => total + this.useScore(intent, index, use) + this.#pairScore(uses.slice(0, index), use),
      this.intentScore(intent) + this.#weigh(this.wholeFeatures(reading)),
    );
  }

  search(intent: Intent): Reading[] {
    const { length } = this.sentence.spans;
    let beam: Reading[] = [{ intent, uses: [], score: this.intentScore(intent) }];
    for (let index = 0; index < length; index++) {
      const scored = this.usesOf(intent, index).map((use) => ({ use, score: this.useScore(intent, index, use) }));
      const unused = scored[0] as (typeof scored)[0];
      const likely = best(scored, intent.mode === 'compare' ? USES_A_SPAN + 2 : USES_A_SPAN);
      if (!likely.includes(unused)) likely.push(unused);
      const grown: { before: readonly Use[]; use: Use; score: number }[] = [];
      for (const { uses: before, score } of beam)
        for (const { use, score: own } of likely)
          if (!before.some((other) => other.role === use.role && !(mayRepeat(use) && mayRepeat(other))))
            grown.push({ before, use, score: score + own + this.#pairScore(before, use) });
      beam = best(grown, length > MANY_SPANS ? 2 : BEAM).map(({ before, use, score }) => ({
        intent,
        uses: [...before, use],
        score,
      }));
    }
    return beam.map(({ uses, score }) => ({
      intent,
      uses,
      score: score + this.#weigh(this.wholeFeatures({ intent, uses })),
    }));
  }

  /** The best first. */
  readings(): Reading[] {
    const scored = this.intents().map((intent) => ({ intent, score: this.intentScore(intent) }));
    const likely = best(scored, INTENTS).map(({ intent }) => intent);
    // A change is told more by its values than by its words.
    const change = this.setting.previous && this.model.intent('set', this.setting.previous.calculator);
    return [...new Set(change ? [...likely, change] : likely)]
      .flatMap((intent) => this.search(intent))
      .sort((a, b) => b.score - a.score);
  }
}
