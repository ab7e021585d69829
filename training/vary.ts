/** Multiplies the corpus: the same question as somebody else might have typed it. */
import { readFileSync } from 'node:fs';
import { findSpans } from '../src/language/spans.ts';
import { tidy } from '../src/values/tidy.ts';
import type { Line } from './corpus.ts';
import type { Random } from './random.ts';

type Change = (message: string, random: Random) => string;

const typo: Change = (message, random) =>
  message.replace(/[a-z]{5,}/gi, (word) => {
    if (!random.chance(0.15) || /year|month|lakh|lion|sand|cent|week|ly$/i.test(word)) return word;
    const at = random.between(1, word.length - 2);
    const middle = random.pick([word[at + 1], `${word[at + 1]}${word[at]}`, `${word[at]}${word[at]}${word[at + 1]}`]);
    return word.slice(0, at) + middle + word.slice(at + 2);
  });

const noPercentSign: Change = (message) => message.replace(/(?<=\d) ?%/, '');
const noYears: Change = (message) => message.replace(/(?<=(?:for|over) \d+) ?(?:years|yrs)\b/i, '');
const noPunctuation: Change = (message) => message.replace(/[,.?!:](?= |$)/g, '');
const otherCurrency: Change = (message, random) =>
  message.replace(/[$£€₹]|\brs\.? ?(?=\d)/gi, random.pick(['', '', '$', 'rs. ']));

const ASIDES: readonly ((random: Random) => string)[] = [
  (random) => `${random.pick(['im', "i'm", 'age', 'wife is'])} ${random.between(19, 70)}`,
  (random) => `${random.pick(['credit score', 'fico', 'score is'])} ${random.between(540, 820)}`,
  (random) => `${random.between(2, 4)} ${random.pick(['kids', 'dogs', 'of us', 'quick questions'])}`,
  (random) => `${random.pick(['q', 'question ', 'no. ', 'ex '])}${random.between(1, 40)}`,
  (random) =>
    random.pick(['hi', 'hey all', 'thanks', 'pls', 'ok so', 'quick one', 'lol', 'help', 'sorry', 'thank you']),
  (random) => Array.from({ length: random.between(4, 9) }, () => random.pick([...'aeioubcdfgklmnprstvz'])).join(''),
];

const aside: Change = (message, random) => {
  const words = random.pick(ASIDES)(random);
  return random.chance(0.5) ? `${words}, ${message}` : `${message}, ${words}`;
};

/** Clauses between commas can come in any order. */
const reordered: Change = (message, random) => {
  const clauses = message.split(', ');
  return clauses.length > 2 && !message.includes('. ') ? random.shuffled(clauses).join(', ') : message;
};

const CHANGES: readonly [Change, number][] = [
  [typo, 0.35],
  [noPercentSign, 0.15],
  [noYears, 0.1],
  [otherCurrency, 0.3],
  [noPunctuation, 0.25],
];

export function varied({ message, label, previous }: Line, random: Random): string {
  const isQuestion = !previous && findSpans(message).spans.length > 1;
  const isOrderFree =
    label.mode === 'ask' && !/flows|list|then|start/.test(Object.keys(label.sides[0]?.typed ?? {}).join());
  const changes = [
    ...(isOrderFree ? [[reordered, 0.3] as const] : []),
    ...(isQuestion ? [[aside, 0.15] as const] : []),
    ...CHANGES,
  ];
  return changes.reduce((text, [change, chance]) => (random.chance(chance) ? change(text, random) : text), message);
}

const clausesIn = (name: string): string[] =>
  readFileSync(`training/clauses/${name}.txt`, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map(tidy);
const HARMLESS = clausesIn('harmless');
const [SAVING, BORROWING] = [clausesIn('saving-conditions'), clausesIn('borrowing-conditions')];
const CONDITIONS: Readonly<Record<string, string[]>> = {
  compound: SAVING,
  loan: BORROWING,
  mortgage: BORROWING,
  card: BORROWING,
};

/** The same question with a harmless remark, or with a condition that leaves it no safe answer. Only the clause differs. */
export function clauseAdded(line: Line, random: Random): Line {
  const conditions = random.chance(0.45) && CONDITIONS[line.label.sides[0]?.calculator ?? ''];
  const message = `${line.message.replace(/\.$/, '')}${random.pick([', ', ', ', ' ', '. '])}${random.pick(conditions || HARMLESS)}`;
  return { ...line, message, label: conditions ? { sides: [], classes: { refused: 'unusable' } } : line.label };
}
