/** What is left of a reading's weight once common sense has looked at it. 1 leaves it whole. */
import { type Mode, UNUSED } from '../language/model.ts';
import type { Reading, Scorer } from '../language/readings.ts';
import type { Answered } from './answer.ts';

/** Marks down figures that are possible but seldom meant: a loan at -16%, or savings that earn 900%. */
export function plausibility(answered: Answered): number {
  const asked = 'asked' in answered ? answered.asked : undefined;
  const own = asked?.calculator.plausibility?.(asked.values, answered.results) ?? 1;
  if (own < 1) return own;
  const rates = (answered.answers ?? [answered.results]).map(({ rate, apr }) => Number(rate ?? apr ?? 5));
  const isLoan = (answered.answers?.[0] ?? answered.results).payment !== undefined;
  return rates.some((rate) => rate < (isLoan ? 0 : -60) || rate > (isLoan ? 400 : 1500)) ? 0.05 : 1;
}

/** Marks down a reading that goes against what is written right beside a value. */
export function coherence({ sentence: { text, words, spans } }: Scorer, { uses, intent }: Reading): number {
  const roles = uses.map(({ role }) => role);
  const every = spans[roles.indexOf('every')];
  const isOdd = spans.some((span, index) => {
    const role = roles[index] ?? UNUSED;
    const next = spans[index + 1]?.at === span.at + 1 ? spans[index + 1] : undefined;
    const nextRole = next && roles[index + 1];
    const checks = {
      // "50 a month", with the 50 left out.
      splitsAmount:
        role === UNUSED && nextRole === 'every' && next?.shape === 'period' && /^[^%]*\d[^%]*$/.test(span.text),
      // "5000 at 4% monthly" is not 48% a year.
      inflatesRate:
        intent.calculator === 'compound' &&
        nextRole === 'rate.per' &&
        next?.shape === 'adverb' &&
        next.size > 1 &&
        span.size > 2,
      ignoresLabel: role !== UNUSED && !role.includes('rate') && span.shape === 'rate' && /ap[ry]|aer/i.test(span.text),
      // The 4 of "rav4".
      takesName:
        role === 'rate' && span.shape === 'number' && /[a-z]{3}(?<!rate|apr|int)$/i.test(text.slice(0, span.start)),
      // "She puts in 300. Each year it earns 5%."
      borrowsPeriod:
        role === 'deposit' && !roles.includes('principal') && every && words.slice(span.at, every.at).includes('.'),
    };
    return Object.values(checks).some(Boolean);
  });
  return isOdd ? 0.01 : 1;
}

/** A figure after a question is seldom small talk, and a follow-up to nothing is the last resort. */
export function asRemark({ setting, sentence }: Scorer, mode: Mode): number {
  if (mode === 'orphan') return sentence.spans.length > 1 ? 0.1 : 0.35;
  return setting.previous && sentence.spans.some(({ text, shape }) => /\d/.test(text) || shape === 'multiple')
    ? 0.05
    : 1;
}
