import { nearest } from '../values/nearest.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import { expand } from './cues.ts';
import { isAmount, isValue, type Token } from './token.ts';
import { FILLER } from './vocabulary.ts';

/** A word that starts with one of these bears on money. A command that does not know it must refuse it. */
const TELLING_STEMS = `tax, vat, tds, gst, abgeltung, withhold, withheld, fee, commission, penalt, bonus, cashback,
  rebate, discount, subsid, grant, match, premium, insur, escrow, surcharge, inflat, deflat, index, adjust, deduct,
  subtract, withdr, dividend, coupon, royalt, refinanc, remortgag, mortgag, loan, borrow, financ, debt, repay, prepay,
  overpay, underpay, instal, amorti, balloon, payment, afford, salar, incom, leas, annuit, perpetu, compound, simple,
  flat, invest, saving, deposit, contribut, grow, accru, deprecia, decreas, declin, decay, diminish, reduc, shrink,
  erod, increas, escalat, rais, hike, step, tier, variab, float, intro, teaser, promo, grace, moratori, defer, delay,
  postpon, holiday, paus, skip, miss, default, arrear, early, earli, premature, doubl, tripl, quadrupl, halv, split,
  divid, multipl, round, exclu, except, includ, ignor, convert, exchang, transfer, offset, trade, minim, maxim, limit,
  capped, thresh, allowance, exempt, senior, leap, working, semest, centur, decad, hour, minute, second, overnight`;

const TELLING_WORDS = `not, no, non, never, nor, none, neither, cannot, without, unless, instead, rather, but, or,
  than, less, minus, plus, more, extra, net, real, only, half, third, quarter, twice, thrice, times, each, every, per,
  apiece, alternate, other, another, both, first, last, next, previous, then, before, prior, ago, since, start,
  starting, beginning, middle, mid, left, remaining, balance, outstanding, down, off, free, cap, cut, cuts, drop,
  drops, dropping, fall, falls, falling, fell, rise, rises, rising, lose, loses, losing, lost, loss, negative, stop,
  stops, stopping, break, late, add, adds, adding, spend, spends, spending, point, points, pmi, hoa, emi, emis, card,
  apr, apy, aer, ear, irr, xirr, npv, nominal, effective, prime, base, above, below, higher, lower, sofr, libor,
  euribor, repo, spread, margin, rule, cent, cents, pence, paise, dozen, bitcoin, btc, eth, age, aged, old, week,
  weeks, fortnight, weekend, weekends, date`;

/** What follows one of these is a condition, whatever it is called. */
const CONDITION = /^(?:with|without|after|before|plus|minus|less|including|unless|except|assuming|under|using)$/;
const DETERMINER = /^(?:a|an|the|my|our|his|her|their|your|this|that|some)$/;

const SUBJECT = /^(?:i|i've|we|we've|he|she)$/;

const STEMS = new RegExp(`^(?:${expand(TELLING_STEMS).join('|')})`);
const WORDS = new Set(expand(TELLING_WORDS));
/** A slip of the finger in one of these must not pass for somebody's name. */
const SPELLINGS =
  expand(`simple, compound, compounded, compounding, interest, principal, rate, loan, card, help, mortgage, inflation,
    payment, deposit, withdraw, convert, compare, explain, afford, balance, balloon, percent, thousand, million,
    monthly, weekly, daily, quarterly, yearly, annually, continuously, months, years, weeks`);

/**
 * Whether a word that a command does not know can be passed over: a name, or what the money is for.
 * It must not bear on money, stand where a label, a unit or a condition would, or be a misspelling.
 */
export function isBystander(tokens: readonly Token[], at: number, isKnown: (token: Token) => boolean): boolean {
  const word = tokens[at]?.text ?? '';
  if (!/^(?:e|[a-zà-ÿ][a-zà-ÿ'.]+)$/.test(word) || /ly$|n't$/.test(word)) return false;
  if (STEMS.test(word) || WORDS.has(word) || meantBy(word)) return false;

  const isUnknown = (token: Token | undefined): boolean => token?.shape === 'word' && !isKnown(token);
  let [start, end] = [at, at];
  while (isUnknown(tokens[start - 1])) start--;
  while (isUnknown(tokens[end + 1])) end++;
  const [previous, next] = [tokens[start - 1], tokens[end + 1]];

  // "What credit score…" asks for it, and "broker costs" are a cost.
  const isAskedFor = /^(?:what|which|how much|how many)$/.test(
    tokens[start - (FILLER.has(previous?.text ?? '') ? 1 : 2)]?.text ?? '',
  );
  if (isAskedFor || (/^(?:costs?|charges)$/.test(next?.text ?? '') && !isValue(tokens[end + 2]))) return false;
  if (DETERMINER.test(previous?.text ?? ''))
    return !CONDITION.test(tokens[start - 2]?.text ?? '') || /^(?:account|bank|for|at)$/.test(next?.text ?? '');
  // "8 lakh in MFs" says where the money is; anywhere else, "in" could bring a unit.
  if (previous?.text === 'in') return isAmount(tokens[start - 2]);
  if (CONDITION.test(previous?.text ?? '') || previous?.shape === 'number' || next?.text === 'by') return false;
  if (SUBJECT.test(previous?.text ?? '') || word.endsWith("'s")) return true;
  // On its own beside a value, it would be that value's label.
  const leadsOn = next?.shape === 'word' && /[a-z]/.test(next.text);
  const opens = previous === undefined && next?.shape === 'word' && !/[:=]/.test(next.text);
  return leadsOn || opens || (previous?.shape === 'word' && /[a-z]/.test(previous.text) && !isValue(next));
}

function meantBy(word: string): string | undefined {
  return SPELLINGS.includes(word)
    ? undefined
    : nearest(
        word,
        SPELLINGS.filter((known) => known[0] === word[0]),
      );
}

export function unknownWord(tokens: readonly Token[], at: number): Refusal {
  const [lead = '', word = ''] = [tokens[at - 1]?.text, tokens[at]?.text];
  if (word.includes('\ufffd')) return new Refusal('unreadable', 'That holds a character that is not UTF-8 text.');
  const meant = meantBy(word);
  const hint = meant ? ` Did you mean \`${meant}\`?` : '';
  const message = `I don't know what to do with ${asCode(CONDITION.test(lead) ? `${lead} ${word}` : word)}, and it might change the answer.${hint}`;
  return new Refusal('unreadable', message, { word, meant });
}
