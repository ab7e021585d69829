import { withDigits } from './number-words.ts';

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const EMPHASIS = /(?<=^|[\s:=(])(\*{1,3}|_{1,2})(?=[^\s*_])([^*_]*[^\s*_])\1(?=$|[\s,.;:?!)])/g;
const EMOJI = /\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]*/gu;
/** `:100:`, `:+1:`, `:pray::skin-tone-3:`; but not the colons of `rate:5:`. */
const SHORTCODE = /(?<![a-z\d])(?::[a-z\d_+'-]+:)+(?!\d)|(?::(?:[+-]1|100|[a-z][a-z\d_-]*):)+(?= |$)/g;
const TRAILING = /(?<![ ?!])[ ?!]+$/;

/** Removes what keyboards and chat clients add without changing the meaning. */
export function tidy(text: string): string {
  const plain = (/^[ -~]*$/.test(text) ? text : simplified(separated(text)))
    .replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/["`]/g, ' ')
    .replace(SHORTCODE, ' ')
    .replace(/ {2,}/g, ' ')
    .replace(/(?<=^|[ :=])'([^']+)'(?=$|[ ,.?!])/g, '$1')
    .replace(EMPHASIS, '$2');
  return withDigits(trimmed(plain));
}

/** Keeps apart the figures of a pasted column or row, which spaces alone would join. */
function separated(text: string): string {
  return text
    .trim()
    .replace(/(?<=\d[^\s,;:=]*) *[\r\n]\s*(?=[^\r\n]*\d)/g, '; ')
    .replace(/(?<=\d[^\s,;:=]*) *\t\s*/g, ', ');
}

export function trimmed(text: string): string {
  return text.replace(TRAILING, '').trim();
}

/** Brings the look-alikes of ASCII characters down to ASCII. Not the whole of NFKC, which would turn 10² into 102. */
function simplified(text: string): string {
  return text
    .normalize('NFC')
    .replace(EMOJI, ' ')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[¼-¾⅓⅔⅛-⅞]/g, (part) => ` ${part.normalize('NFKC').replace('⁄', '/')}`)
    .replace(/[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/[−‐‑‒–]/g, '-')
    .replace(/[“”„«»\s]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}
