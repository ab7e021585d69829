/** What the model can say: the intents, roles and implied options that the corpus has shown it. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { hash, unpack, type Weights } from './weights.ts';

/** The role of a span that is beside the point. */
export const UNUSED = 'unused';
/** The class of an implied option that is not implied, and the verdict on a question that can be answered. */
export const NONE = '';

/** Like the class `find`, but judged from the words alone, before there is a reading. */
export const WANTED = 'wanted';

/** These change the question before, and so take its calculator. */
export const FOLLOW_UPS = ['set', 'more', 'less', 'vs', 'drop', 'as'] as const;
/** These have no calculator. `orphan` is a follow-up with nothing to follow. */
export const REMARKS = ['explain', 'hello', 'thanks', 'help', 'orphan'] as const;
export type Mode = 'ask' | 'compare' | (typeof FOLLOW_UPS)[number] | (typeof REMARKS)[number];

export interface Inventory {
  /** For each calculator, its roles. A role is an option, such as `rate`, or part of one, such as `then.time`. */
  roles: Record<string, string[]>;
  /** For each role, the meanings that a span can have in it. */
  meanings: Record<string, string[]>;
  /** What words can imply with no span, such as `method` and `find`, and why a question may be `refused`. */
  classes: Record<string, string[]>;
}

/** One thing that a span can be. */
export interface Use {
  role: string;
  meaning: string;
  /** In a comparison, it belongs to one side only. */
  isOwn: boolean;
  roleHash: number;
  /** The labels that score it: among the span's own features, and among the sentence's. */
  labels: number[];
  sentenceLabel: number;
}

export interface Intent {
  mode: Mode;
  calculator: string;
  labels: number[];
  uses: Use[];
}

export class Model {
  readonly inventory: Inventory;
  readonly weights: Weights;
  /** Label 0 is kept for features that need none. */
  readonly #labels = new Map<string, number>([['', 0]]);
  readonly #intents = new Map<string, Intent>();
  #spare = new Float32Array();

  constructor(inventory: Inventory, weights: Weights, labels: readonly string[] = []) {
    this.inventory = inventory;
    this.weights = weights;
    for (const name of labels) this.label(name);
  }

  get labels(): string[] {
    return [...this.#labels.keys()];
  }

  label(name: string): number {
    return this.#labels.get(name) ?? this.#labels.set(name, this.#labels.size).size - 1;
  }

  /** The score of every label, given these features. */
  scores(features: readonly number[]): Float32Array {
    // Each new buffer is a call to the allocator, so one is shared out among many.
    if (!this.#spare.length) this.#spare = new Float32Array(64 * MAX_LABELS);
    const scores = this.#spare.subarray(0, MAX_LABELS);
    this.#spare = this.#spare.subarray(MAX_LABELS);
    this.weights.addTo(scores, features);
    return scores;
  }

  intent(mode: Mode, calculator = ''): Intent {
    const key = `${mode} ${calculator}`;
    let intent = this.#intents.get(key);
    if (!intent) {
      const isNew = mode === 'ask' || mode === 'compare';
      const names = [`mode ${mode}`, isNew ? `calculator ${calculator}` : calculator && 'follow-up'];
      let uses: Use[] | undefined;
      const model = this;
      intent = {
        mode,
        calculator,
        labels: names.filter(Boolean).map((name) => this.label(name)),
        get uses() {
          uses ??= model.#usesOf(mode, calculator);
          return uses;
        },
      };
      this.#intents.set(key, intent);
    }
    return intent;
  }

  #usesOf(mode: Mode, calculator: string): Use[] {
    const isNew = mode === 'ask' || mode === 'compare';
    const use = (role: string, meaning: string, isOwn = false): Use => {
      const names = [
        `role ${role}`,
        `${isNew ? calculator : calculator && 'follow-up'} ${role}`,
        `${role} as ${meaning}`,
      ];
      if (role !== UNUSED) names.push(`meaning ${meaning}`);
      if (mode === 'compare' && role !== UNUSED) names.push(isOwn ? 'own' : 'shared');
      const labels = names.map((name) => this.label(name));
      return { role, meaning, isOwn, labels, roleHash: hash(role), sentenceLabel: this.label(`has ${role}`) };
    };
    const roles = mode === 'drop' || mode === 'as' ? [] : (this.inventory.roles[calculator] ?? []);
    const sides = mode === 'compare' ? [false, true] : [false];
    return [
      use(UNUSED, NONE),
      ...roles.flatMap((role) =>
        (this.inventory.meanings[role] ?? []).flatMap((meaning) => sides.map((isOwn) => use(role, meaning, isOwn))),
      ),
    ];
  }
}

export const MAX_LABELS = 1536;
export const WEIGHTS_FILE = 'weights.bin';

export function modelFrom(file: Uint8Array): Model {
  const { header, weights } = unpack(file);
  const { inventory, labels } = header as { inventory: Inventory; labels: string[] };
  return new Model(inventory, weights, labels);
}

let shipped: Model | undefined;

/** Read on first use, since the option form needs none. */
export function shippedModel(): Model {
  shipped ??= modelFrom(readFileSync(createRequire(import.meta.url).resolve(`./${WEIGHTS_FILE}`)));
  return shipped;
}
