/**
 * The model's weights, by feature and label. A feature is a 32-bit hash, and has a short row of the labels that it bears on.
 *
 * The file is four arrays that are used where they lie, so loading it costs one read:
 * sorted features, where each one's row starts, the rows' labels, and their weights in whole steps.
 */
export interface Weights {
  /** Adds each feature's row to `scores`, which is indexed by label. */
  addTo(scores: Float32Array, features: readonly number[]): void;
  /** For a feature of a whole reading, which needs no label. */
  of(feature: number): number;
}

export type Rows = ReadonlyMap<number, readonly (readonly [label: number, weight: number])[]>;

export const STEPS_A_POINT = 32;

/** FNV-1a. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >> 1;
}

/** The feature that two others make together. */
export function joined(first: number, second: number): number {
  const value = Math.imul(first ^ (first >>> 15), 0x85ebca6b) + second;
  return Math.imul(value ^ (value >>> 13), 0xc2b2ae35) >> 1;
}

export function pack(header: unknown, rows: Rows): Buffer {
  const features = [...rows.keys()].sort((a, b) => a - b);
  const entries = features.flatMap((feature) => rows.get(feature) ?? []);
  const starts = [0];
  for (const feature of features) starts.push((starts.at(-1) ?? 0) + (rows.get(feature)?.length ?? 0));
  const steps = entries.map(([, weight]) => Math.max(-127, Math.min(127, Math.round(weight * STEPS_A_POINT))));
  return Buffer.concat(
    [
      Int32Array.of(features.length, entries.length),
      Int32Array.from(features),
      Int32Array.from(starts),
      Uint16Array.from(entries, ([label]) => label),
      Int8Array.from(steps),
      new TextEncoder().encode(JSON.stringify(header)),
    ].map((array) => new Uint8Array(array.buffer)),
  );
}

export function unpack(file: Uint8Array): { header: unknown; weights: Weights } {
  const { buffer, byteOffset } = file.byteOffset % 4 ? Uint8Array.from(file) : file;
  const [count = 0, size = 0] = new Int32Array(buffer, byteOffset, 2);
  const features = new Int32Array(buffer, byteOffset + 8, count);
  const starts = new Int32Array(buffer, features.byteOffset + 4 * count, count + 1);
  const labels = new Uint16Array(buffer, starts.byteOffset + starts.byteLength, size);
  const steps = new Int8Array(buffer, labels.byteOffset + 2 * size, size);

  const rowOf = (feature: number): number => {
    let [low, high] = [0, count - 1];
    for (let middle = Math.floor((feature / 2 ** 31 + 0.5) * count); low <= high; ) {
      middle = Math.max(low, Math.min(high, middle));
      const found = features[middle] ?? 0;
      if (found === feature) return middle;
      if (found < feature) low = middle + 1;
      else high = middle - 1;
      // Hashes are spread evenly, so the gap to this one says how many rows away it is.
      middle += Math.round(((feature - found) / 2 ** 31) * count);
    }
    return -1;
  };
  return {
    header: JSON.parse(new TextDecoder().decode(file.subarray(steps.byteOffset - byteOffset + size))),
    weights: {
      addTo(scores, wanted) {
        for (const feature of wanted) {
          const row = rowOf(feature);
          if (row < 0) continue;
          for (let entry = starts[row] ?? 0, end = starts[row + 1] ?? 0; entry < end; entry++) {
            const label = labels[entry] ?? 0;
            scores[label] = (scores[label] ?? 0) + (steps[entry] ?? 0) / STEPS_A_POINT;
          }
        }
      },
      of(feature) {
        const row = rowOf(feature);
        return row < 0 ? 0 : (steps[starts[row] ?? 0] ?? 0) / STEPS_A_POINT;
      },
    },
  };
}
