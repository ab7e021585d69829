/** A pattern for any of these literal texts, the longest first. */
export function anyOf(texts: Iterable<string>): string {
  const escaped = [...texts]
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  return `(?:${escaped.join('|')})`;
}

/** Like `\b` after a word, but a digit may follow, as in `2y6m`. */
export const WORD_END = '(?![a-z])';

export function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`, 'i');
}

/** Turns `{ 'a, b': 1 }` into a look-up from each name to the value. */
export function byName<T>(groups: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(groups).flatMap(([names, value]) => names.split(', ').map((name) => [name, value])));
}
