import { anyOf, byName } from './patterns.ts';

const SMALL = (
  'zero one two three four five six seven eight nine ten eleven twelve ' +
  'thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const LARGE = byName({ 'thousand, grand': 3n, 'lakh, lakhs, lac': 5n, million: 6n, 'crore, crores': 7n, billion: 9n });

const ALL_WORDS = new Set([...SMALL, ...TENS, ...LARGE.keys(), 'hundred', 'half', 'quarter', 'point']);

const DIGIT = anyOf(SMALL.slice(0, 10));
const BELOW_100 = `(?:${anyOf(TENS)}(?:[ -]${anyOf(SMALL.slice(1, 10))}\\b)?|${anyOf(SMALL)})\\b`;
const BELOW_1000 = `(?:(?:${BELOW_100}|a) hundred(?:(?: and)? ${BELOW_100})?|${BELOW_100})`;
const SCALE = `${anyOf(LARGE.keys())}\\b`;
// "Which one" and "one-off" count nothing.
const NUMBER_WORDS = new RegExp(
  `\\b(?<!(?:which|quick|each|this|that|the|no|last|other|new|easy|daft|dumb|another) (?=one\\b(?! (?:year|month|day|week|lakh|crore|hundred|thousand|million|percent)))|\\d (?=hundred))(?!one[ -](?:off|time|shot|go)\\b|(?<=is )one (?:instal|payment))(?:${BELOW_1000}|a(?= ${SCALE}))(?: ${SCALE}(?:(?: and)? ${BELOW_1000})?)*(?: point(?: ${DIGIT})+)?\\b`,
  'gi',
);

/** Rewrites "ten", "five thousand" and "two and a half" in digits. */
export function withDigits(text: string): string {
  // Most questions have no such word, and the pattern is slow to compile.
  if (
    !text
      .toLowerCase()
      .split(/[^a-z]+/)
      .some((word) => ALL_WORDS.has(word))
  )
    return text;
  return text
    .replace(/\b(?:a|one) (year|month|week) and a half\b/gi, '1.5 $1s')
    .replace(/\b(?:a )?quarter (?:of )?(?:a )?(million|mil|percent)\b/gi, '0.25 $1')
    .replace(
      /(?<!and (?:a )?)\b(?:a )?half (?:a )?(million|mil|billion|crore|lakh|percent)\b|\bhalf a (year|month)\b/gi,
      '0.5 $1$2',
    )
    .replace(NUMBER_WORDS, (words) => digitsOf(words.toLowerCase()))
    .replace(
      /(?<![\d.,])(\d+) and (?:an? |1[ -])?(half|quarter)\b/gi,
      (_, whole, part) => `${whole}${/half/i.test(part) ? '.5' : '.25'}`,
    )
    .replace(/(?<![\d.,])(\d+) point (\d+)\b/gi, '$1.$2');
}

function digitsOf(words: string): string {
  const [whole = '', decimals] = words.split(' point ');
  let [total, group] = [0n, 0n];
  for (const word of whole.split(/[ -]/)) {
    const zeros = LARGE.get(word);
    if (zeros) [total, group] = group ? [total + group * 10n ** zeros, 0n] : [total * 10n ** zeros, 0n];
    else if (word === 'hundred') group *= 100n;
    else if (word === 'a') group = 1n;
    else if (word !== 'and') group += BigInt(SMALL.includes(word) ? SMALL.indexOf(word) : 20 + 10 * TENS.indexOf(word));
  }
  const digits = decimals?.split(' ').map((word) => SMALL.indexOf(word));
  return `${total + group}${digits ? `.${digits.join('')}` : ''}`;
}
