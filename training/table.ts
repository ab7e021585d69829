import { type Rows, STEPS_A_POINT, type Weights } from '../src/language/weights.ts';

interface Row {
  labels: number[];
  weights: number[];
  /** AdaGrad's running sums of squared gradients. */
  squares: number[];
  /** Of the weights at each snapshot. */
  sums: number[];
  seen: number;
}

const RATE = 0.12;
/** Keeps a rare feature's first steps small. */
const DAMPING = 0.3;
/** A smaller gradient does not earn a feature a new label. */
const WORTH_A_WEIGHT = 0.03;

/** Weights that can learn. */
export class Table implements Weights {
  readonly #rows = new Map<number, Row>();
  #snapshots = 0;

  addTo(scores: Float32Array, features: readonly number[]): void {
    for (const feature of features) {
      const row = this.#rows.get(feature);
      if (!row) continue;
      const { labels, weights } = row;
      for (let entry = 0; entry < labels.length; entry++) {
        const label = labels[entry] ?? 0;
        scores[label] = (scores[label] ?? 0) + (weights[entry] ?? 0);
      }
    }
  }

  of(feature: number): number {
    return this.#rows.get(feature)?.weights[0] ?? 0;
  }

  /** Moves each feature's weight for each label along that label's gradient. */
  learn(features: readonly number[], gradients: Iterable<readonly [label: number, gradient: number]>): void {
    const telling = [...gradients].filter(([, gradient]) => Math.abs(gradient) > 0.01);
    if (!telling.length) return;
    for (const feature of features) {
      const row = this.#rows.get(feature) ?? { labels: [], weights: [], squares: [], sums: [], seen: 0 };
      this.#rows.set(feature, row);
      row.seen++;
      for (const [label, gradient] of telling) {
        let entry = row.labels.indexOf(label);
        if (entry < 0 && Math.abs(gradient) < WORTH_A_WEIGHT) continue;
        if (entry < 0) entry = row.labels.push(label) - 1;
        const squares = (row.squares[entry] ?? DAMPING) + gradient * gradient;
        row.squares[entry] = squares;
        row.weights[entry] = (row.weights[entry] ?? 0) + (RATE * gradient) / Math.sqrt(squares);
      }
    }
  }

  /** What is kept is the mean of the snapshots, which depends less on whichever examples came last. */
  snapshot(): void {
    this.#snapshots++;
    for (const { weights, sums } of this.#rows.values())
      for (let entry = 0; entry < weights.length; entry++) sums[entry] = (sums[entry] ?? 0) + (weights[entry] ?? 0);
  }

  /** The weights that matter most, as many as fit in so many bytes. A weight matters by its size and how often it is met. */
  pruned(bytes: number): Rows {
    const entries = [...this.#rows].flatMap(([feature, { labels, sums, seen }]) =>
      labels.map((label, entry) => {
        const weight = (sums[entry] ?? 0) / this.#snapshots;
        return { feature, label, weight, worth: Math.abs(weight) * Math.sqrt(Math.sqrt(seen)) };
      }),
    );
    const rows = new Map<number, [number, number][]>();
    let left = bytes;
    for (const { feature, label, weight } of entries.sort((a, b) => b.worth - a.worth)) {
      if (Math.abs(weight) * STEPS_A_POINT < 0.5) continue;
      const row = rows.get(feature) ?? [];
      left -= row.length ? 3 : 11;
      if (left < 0) break;
      row.push([label, weight]);
      rows.set(feature, row);
    }
    return rows;
  }
}
