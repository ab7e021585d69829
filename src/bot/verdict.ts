/** Which of several answers comes out ahead, for whom, and what makes the contest uneven. */
import type { Merit, Side, Stakes } from '../calculators/engine/definition.ts';
import type { Evaluated } from '../calculators/engine/evaluate.ts';
import { conflict } from '../calculators/engine/request.ts';
import { gapBetween } from '../calculators/engine/results.ts';
import { abs } from '../finance/numbers.ts';
import type { Format } from '../view/format.ts';
import { listed } from '../view/text.ts';

export const LETTERS: readonly string[] = ['A', 'B', 'C', 'D'];

export interface Verdict {
  headline: string;
  best: string;
  difference: string;
  /** Whom the ranking is for, if the other side of the deal would turn it round. */
  side: Side | undefined;
  /** That is not the side that these calculators usually take. */
  isTurned: boolean;
}

const measureOf = (merit: Merit): string => merit.measure ?? merit.of;

/** The first measure that every answer has. */
function sharedMerits(answers: readonly Evaluated[]): Merit[] {
  const all = answers.map(({ answer }) => answer.merits);
  for (const merit of all[0] ?? []) {
    const shared = all.flatMap((merits) => merits.find((other) => measureOf(other) === measureOf(merit)) ?? []);
    if (shared.length === all.length) return withRunningCosts(shared, answers);
  }
  const asked = new Set(all.map(([merit]) => merit?.of ?? ''));
  throw conflict(`Those questions ask for different things (${listed([...asked])}), so neither can come out ahead.`);
}

/** Tax and dues go on after a loan ends, so where they differ, each is counted for the longest of the terms. */
function withRunningCosts(merits: Merit[], answers: readonly Evaluated[]): Merit[] {
  if (new Set(merits.map(({ monthly = 0n }) => monthly)).size < 2) return merits;
  const months = BigInt(Math.max(...answers.map(({ answer }) => answer.plot?.years.mul(12).ceil().valueOf() ?? 0)));
  return merits.map((merit) =>
    typeof merit.value === 'bigint'
      ? { ...merit, of: measureOf(merit), value: merit.value + (merit.monthly ?? 0n) * months }
      : merit,
  );
}

/** How the winner is not like for like with the runner-up. */
function caveat(winner: Stakes, second: Stakes, show: Format): string | undefined {
  const gap = (name: 'paidIn' | 'borrowed' | 'monthly'): bigint =>
    (winner[name] ?? second[name] ?? 0n) - (second[name] ?? winner[name] ?? 0n);
  const by = (amount: bigint): string => `${show.money(abs(amount))} ${amount > 0n ? 'more' : 'less'}`;
  const longer = winner.years && second.years ? winner.years.sub(second.years) : undefined;
  const parts = [
    gap('paidIn') !== 0n && `${by(gap('paidIn'))} is paid in`,
    gap('borrowed') !== 0n && `${by(gap('borrowed'))} is borrowed`,
    gap('monthly') > 0n && `it takes ${by(gap('monthly'))} a month`,
    longer?.n && `it runs ${show.count(longer.abs(), 'year')} ${longer.gt(0) ? 'longer' : 'less'}`,
  ].filter((part) => typeof part === 'string');
  return parts.length ? listed(parts) : undefined;
}

export function verdictOn(answers: readonly Evaluated[], asked: Side | undefined, show: Format): Verdict {
  const merits = sharedMerits(answers);
  const [{ better: usual, side: usualSide }] = merits as [Merit];
  const isTurned = Boolean(asked && usualSide && asked !== usualSide);
  const isHigherBetter = (usual === 'higher') !== isTurned;
  const of = new Set(merits.map((merit) => merit.of)).size > 1 ? measureOf(merits[0] as Merit) : merits[0]?.of;

  const ranked = merits
    .map(({ value }, index) => ({ value, letter: LETTERS[index] ?? '', stakes: answers[index]?.answer.stakes ?? {} }))
    .sort((a, b) => (gapBetween(a.value, b.value, show)?.sign ?? 0) * (isHigherBetter ? -1 : 1));
  const [winner, second] = ranked as [(typeof ranked)[0], (typeof ranked)[0]];
  const gap = gapBetween(winner.value, second.value, show);
  const level = ranked.filter(({ value }) => !gapBetween(value, winner.value, show)?.sign).map(({ letter }) => letter);
  const uneven = caveat(isTurned ? { ...winner.stakes, monthly: undefined } : winner.stakes, second.stakes, show);
  const forWhom = isTurned ? ` for ${asked === 'saver' ? 'the lender' : 'a borrower'}` : '';

  return {
    headline: gap?.sign
      ? `${winner.letter} comes out ahead${merits.length > 2 ? ` of ${second.letter}` : ''}${forWhom}: ${of} is ${gap.shown} ${isHigherBetter ? 'higher' : 'lower'}${uneven ? `, but ${uneven}` : ''}`
      : `${listed(level)} come out level on ${of}`,
    best: level.join(','),
    difference: gap?.written ?? '',
    side: usualSide && (asked ?? usualSide),
    isTurned,
  };
}
