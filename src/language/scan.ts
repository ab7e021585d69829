import { replaceMarks } from '../values/currency.ts';
import { ADVERB } from '../values/frequency.ts';
import { MASKS, RULES } from './rules.ts';
import type { Token } from './token.ts';

/** ISO codes that are also words or names count in capitals only. */
const EVERYDAY = /^(?:all|top|try|bob|ron|mad|pen|cup)$/i;
const ADVERBS = new RegExp(`(?<![a-z\\d])${ADVERB}`, 'g');
const rules = RULES.map(({ pattern, ...rule }) => ({ ...rule, pattern: new RegExp(pattern, 'dy') }));

/** Lower case, with currencies and adverbs masked, and of the same length. The rules stay small, and quick to compile. */
function masked(text: string): string {
  const mask = (mark: string): string => {
    if (EVERYDAY.test(mark) && mark !== mark.toUpperCase()) return mark;
    return (/^[a-z]/i.test(mark) ? MASKS.name : MASKS.sign).repeat(mark.length);
  };
  return replaceMarks(text, mask)
    .replace(/[A-ZÀ-Þ]+/g, (letters) => letters.toLowerCase())
    .replace(/[^\0-ÿ]/g, '¿')
    .replace(ADVERBS, (adverb) => MASKS.adverb.repeat(adverb.length));
}

/** Finds the typed values in a tidied sentence. Everything else comes out as words. */
export function scan(text: string): Token[] {
  const shapes = masked(text);
  const possible = rules.filter(({ needs }) => needs?.test(shapes) ?? true);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ') continue;
    for (const { pattern, make } of possible) {
      pattern.lastIndex = at;
      const match = pattern.exec(shapes);
      if (!match) continue;
      const groups = Object.entries(match.indices?.groups ?? {}).map(([name, range]) => [
        name,
        range && text.slice(...range),
      ]);
      tokens.push(...make(text.slice(at, pattern.lastIndex).trim(), Object.fromEntries(groups)));
      at = pattern.lastIndex - 1;
      break;
    }
  }
  return tokens;
}
