import { asPeriod, readFrequency } from '../values/frequency.ts';
import { twoReadings } from '../values/rate.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import { cueBeside } from './roles.ts';
import type { Token } from './token.ts';
import { firstFor, leftOver, place, type Work } from './work.ts';

/** Whether the adverb of "4% monthly" is part of the rate. If not, it is the compounding. */
function joinsRate({ cues, typed, note }: Work, rate: Token, option: string, adverb: Token): boolean {
  const frequency = readFrequency(adverb.text);
  if (frequency === 1) return true;
  if (cues.rateThenAdverb === 'period') {
    typed[option] = `${rate.text} ${asPeriod(adverb.text)}`;
    return true;
  }

  const saysItsPeriod = /[a-z]/i.test(rate.text.replace(/per ?cent/i, ''));
  if (saysItsPeriod || frequency === 'continuous') return false;
  const both = `${rate.text} ${adverb.text}`;
  if (!cues.rateThenAdverb) throw twoReadings(both, rate.text, frequency);
  note(`${asCode(both)} is read as a yearly rate, compounded ${adverb.text}.`);
  return false;
}

/** Away from the figures and from any word for interest, "monthly" is about payments. */
function usualOption(work: Work, token: Token, previous: Token | undefined): string | undefined {
  if (work.cues.idleFrequencies) return undefined;
  const standsApart = previous?.shape === 'word' && !/^(?:,|paid|added|interest|compound.*)$/.test(previous.text);
  return standsApart && token.shape === 'adverb' && work.slots.every ? 'every' : firstFor(work, token);
}

/** For a frequency that no amount has taken as its period. */
export function placeFrequency(work: Work, token: Token): void {
  const { tokens, cues, typed } = work;
  const at = tokens.indexOf(token);
  const [previous, next = '', afterNext = ''] = [tokens[at - 1], tokens[at + 1]?.text, tokens[at + 2]?.text];
  const frequency = readFrequency(token.text);
  const match = cueBeside(work, at, 'after') ?? cueBeside(work, at, 'before');
  const rateOption = previous?.shape === 'rate' && work.placed.get(previous);

  if (rateOption && (!match || frequency === 1) && !/pay|instal|emi/.test(next)) {
    if (joinsRate(work, previous, rateOption, token)) return;
  } else if (!match && next === 'interest' && !afterNext.includes('compound')) {
    const asked = asCode(`${token.text} interest`);
    throw new Refusal('unreadable', `I don't work out ${asked} as such. Ask for the interest over that time.`);
  }

  const option = match?.cue.option ?? usualOption(work, token, previous);
  if (!option) {
    if (cues.idleFrequencies?.includes(frequency)) return;
    throw leftOver(work, token, undefined);
  }
  const earlier = typed[option];
  if (earlier === undefined || readFrequency(earlier) !== frequency) place(work, token, option, match);
}
