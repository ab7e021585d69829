import { distance } from 'fastest-levenshtein';

/** The known word that `typed` is most likely a slip for. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let least = word.length < 3 ? 1 : word.length < 8 ? 2 : 3;
  for (const candidate of known) {
    const swapped = candidate.length === word.length && sorted(candidate) === sorted(word);
    const edits = Math.max(1, distance(word, candidate) - (swapped ? 1 : 0));
    if (edits < least && candidate !== word) [best, least] = [candidate, edits];
  }
  return best;
}

function sorted(word: string): string {
  return [...word].sort().join('');
}

export function didYouMean(typed: string, known: Iterable<string>): string {
  const word = nearest(typed, known);
  return word ? `Did you mean \`${word}\`?` : '';
}
