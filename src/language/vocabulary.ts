import { type Cues, expand, type Phrases } from './cues.ts';
import type { Token } from './token.ts';

/** May stand between a cue and its value. */
export const LINKS: ReadonlySet<string> = new Set(
  expand(`a, an, the, my, our, his, her, their, me, us, of, is, was, are, were, be, will be, would be, being, about,
    around, roughly, approx, approximately, only, just, exactly, another, some, ~, =, :, @`),
);

export const QUESTION_WORDS: ReadonlySet<string> = new Set(
  expand(
    `what, what's, whats, which, how much, how big, how high, how large, find, calculate, compute, determine, work out`,
  ),
);

/** Changes no answer in any command. Anything else must be known to the command that answers. */
export const FILLER: ReadonlySet<string> = new Set([
  ...LINKS,
  ...QUESTION_WORDS,
  ...',.;?!&()—/|%'.split(''),
  ...expand(`i, i'm, im, i'd, i'll, i've, we, we're, we'd, we'll, we've, you, he, she, they, it, it's, its, that,
    that's, this, these, there, them, him, your, someone, man, woman, person, friend, brother, sister, mum, mom, dad,
    am, been, do, does, did, will, would, should, shall, must, can, could, has, have, had, having, get(s), got,
    getting, give(s|n), go(es|ing), take(s|n), took, taking, make(s), made, need(s|ed), require(s|d), want(s), like,
    look(ing), plan(ning), think(ing), consider(ing), expect(ed|ing), know, tell, show, say(s), help, see, check,
    calc, calculator, calculation, estimate, suppose, assume, assuming, please, pls, plz, kindly, thanks, thank you,
    hi, hey, hello, ok, so, also, and, but, if, what if, when, which, which one, how, how long, how many, how soon,
    how fast, long, much, at, for, in, into, on, to, from, by, with, as, over, after, within, during, across, up, out,
    all, altogether, overall, total, in total, end(s), end up, at the end, final, today, today's, now, right now,
    currently, current, same, new, actual(ly), really, real cost, money, cash, amount, sum, value, worth, time,
    period, term, tenure, duration, length, year(s), month(s), day(s), interest, rate, interest rate,
    rate of interest, percent, per cent, percentage, additionally, advertise(s|d), how many more, fully, completely, fixed, fixed rate, bank,
    offer(s|ed|ing), quote(s|d), charge(s|d), charging, cost(s), pay(s|ing), paid, result, answer, better, best,
    cheaper, option, deal, between, until, till, breakdown, schedule, chart, table, steps, mean(s), work(s),
    work out to, come(s) to, come(s) out, size, kind of, sort of, number of, cheers, thanks in advance, thanks a lot,
    ta, ugh, hmm, guys, team, sir, quick question, quick q, quick one, each one, how long before, how costly,
    how expensive, question, once, away, possible, exactly, basically, typically, average(s), averaging, on average,
    due, payable, repayable, here, til, way, anyone, someone, let's, lets, want to know, wondering, curious, mr, mrs,
    ms, dr, he'll, she'll, they'll, who, whose, where, why, yet, too, very, gonna, wanna, obtain(ed), corresponding,
    certain, nearest, to the nearest cent, to the nearest penny, correct, if so, hence, thus, in order, finally,
    eventually, ultimately, family, only`),
]);

export interface Cue {
  option: string;
  side: 'before' | 'after';
  weak: boolean;
  needsPeriod: boolean;
  rewrite?: ((text: string) => string) | undefined;
}

/** One command's cues, indexed by phrase. */
export interface Vocabulary {
  cues: Map<string, Cue[]>;
  /** Phrases that may go unused. */
  harmless: Set<string>;
  sets: Map<string, Record<string, string>>;
  /** Every phrase. */
  phrases: Set<string>;
  /** Every word of every phrase. */
  words: Set<string>;
  /** The most words in a phrase. */
  longest: number;
}

const vocabularies = new WeakMap<Cues, Vocabulary>();

export function vocabularyOf(command: Cues): Vocabulary {
  const known = vocabularies.get(command) ?? build(command);
  vocabularies.set(command, known);
  return known;
}

function build({ picks, knows = '', roles, sets = {}, solves, asks }: Cues): Vocabulary {
  const plain = (phrases: Phrases): string[] => expand(phrases).filter((phrase) => !phrase.includes('#'));
  const harmless = new Set([...FILLER, ...plain(knows), ...plain(asks?.[0] ?? '')]);
  const cues = new Map<string, Cue[]>();
  for (const [option, phrases, rewrite] of roles) {
    for (const phrase of expand(phrases)) {
      const words = phrase.replace(/#|[?/]$/g, '').trim();
      const side = phrase.startsWith('#') ? 'after' : 'before';
      cues.set(words, [
        ...(cues.get(words) ?? []),
        { option, side, weak: phrase.endsWith('?'), needsPeriod: phrase.endsWith('/'), rewrite },
      ]);
      if (solves.includes(option)) harmless.add(words);
    }
  }
  // A word that calls for the command and names an option, such as "fees", still needs its value.
  for (const phrase of Object.values(picks).flatMap(plain)) if (!cues.has(phrase)) harmless.add(phrase);

  const settings = new Map(
    Object.entries(sets).flatMap(([phrases, typed]) => expand(phrases).map((phrase) => [phrase, typed] as const)),
  );
  const phrases = new Set([...harmless, ...cues.keys(), ...settings.keys()]);
  return {
    cues,
    harmless,
    sets: settings,
    phrases,
    words: new Set([...phrases].flatMap((phrase) => phrase.split(' '))),
    longest: Math.max(...[...phrases].map((phrase) => phrase.split(' ').length)),
  };
}

/** "rates" and "rate's" count as "rate". */
function baseOf(word: string, known: ReadonlySet<string>): string {
  const bases = [word.replace(/'?s$/, ''), word.replace(/(?:ed|ing)$/, ''), word.replace(/(?:ed|ing)$/, 'e')];
  return bases.find((base) => base.length > 2 && known.has(base)) ?? word;
}

/** Joins words into the command's phrases, taking the longest that leaves the fewest words unknown. */
export function intoPhrases(sentence: readonly Token[], { phrases, words, longest }: Vocabulary): Token[] {
  const tokens = sentence.map((token) => ({
    ...token,
    text: token.shape === 'word' && !words.has(token.text) ? baseOf(token.text, phrases) : token.text,
  }));
  const best: { token: Token; next: number; unknown: number }[] = [];
  for (const [at, first] of [...tokens.entries()].reverse()) {
    let choice = {
      token: first,
      next: at + 1,
      unknown: (best[at + 1]?.unknown ?? 0) + (first.shape === 'word' ? 1 : 0),
    };
    let text = '';
    for (let next = at + 1; next <= at + longest && tokens[next - 1]?.shape === 'word'; next++) {
      text = `${text} ${tokens[next - 1]?.text}`.trimStart();
      const unknown = best[next]?.unknown ?? 0;
      if (phrases.has(text) && unknown <= choice.unknown) choice = { token: { shape: 'word', text }, next, unknown };
    }
    best[at] = choice;
  }

  const joined: Token[] = [];
  for (let step = best[0]; step; step = best[step.next]) joined.push(step.token);
  return joined;
}

/** The sentence with `#` for each amount, to look for phrases in. */
export function outline(tokens: readonly Token[]): (phrases: Phrases) => boolean {
  const marks: Partial<Record<Token['shape'], string>> = { amount: '#', number: '#', rate: '%' };
  const words = tokens.map(({ shape, text, period }) =>
    shape === 'word' ? text : period ? '#/' : (marks[shape] ?? `<${shape}>`),
  );
  const text = ` ${words.join(' ')} `;
  return (phrases) => expand(phrases).some((phrase) => text.includes(` ${phrase} `));
}
