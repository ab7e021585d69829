import { asCode, Refusal } from './refusal.ts';

/** Option values as they were typed. */
export type Typed = Record<string, string>;

export interface OptionForm {
  /** Whatever stands before the first option. */
  words: string;
  pairs: [key: string, value: string][];
}

const KEY = /(?<=^|[ ,;])(?:--)?([a-z][a-z_-]*) ?[:=] ?/gi;

/** Splits `words key:value key=value`. A value runs to the next key that `isKey` knows. */
export function splitOptions(text: string, isKey: (key: string) => boolean): OptionForm {
  const keys: { key: string; start: number; end: number }[] = [];
  for (let match = KEY.exec(text); match; match = KEY.exec(text)) {
    const key = (match[1] ?? '').toLowerCase().replace(/_/g, '-');
    if (isKey(key)) keys.push({ key, start: match.index, end: KEY.lastIndex });
  }
  return {
    words: text.slice(0, keys[0]?.start).trim(),
    pairs: keys.map(({ key, end }, index) => [
      key,
      text
        .slice(end, keys[index + 1]?.start)
        .trim()
        .replace(/ ?[,;]$/, ''),
    ]),
  };
}

export function joinOptions(words: string, typed: Readonly<Typed>): string {
  const pairs = Object.entries(typed).map(([key, value]) => value.trim() && `${key}:${value.trim()}`);
  return [words.trim(), ...pairs].filter(Boolean).join(' ');
}

/** Adds one value, unless the option already has another. */
export function setOption(typed: Typed, key: string, value: string): void {
  const earlier = typed[key];
  if (earlier !== undefined && earlier.toLowerCase() !== value.toLowerCase()) {
    throw new Refusal('conflict', `\`${key}\` is given twice, as ${asCode(earlier)} and as ${asCode(value)}.`, {
      fields: [key],
    });
  }
  typed[key] = value;
}
