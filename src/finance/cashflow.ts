/**
 * Net present value, payback and every internal rate of return.
 *
 * The value is a polynomial in v, the discount for one step. Floats only locate its roots: between two roots of a
 * derivative there is at most one of the function, so none is missed. Each is then refined and checked at 49 digits.
 */
import { MAX_RESULT_DIGITS } from './limits.ts';
import type { Money } from './money.ts';
import { type Exact, exact, type Real, real, toExact } from './numbers.ts';
import { growth, type Rate } from './rates.ts';

export interface Flow {
  amount: Money;
  /** Whole periods or days since the first flow. */
  step: number;
}

export interface Series {
  /** In order of time, with one flow a step at most. */
  flows: readonly Flow[];
  stepsAYear: number;
}

/** What each flow is worth at the time of the first. */
export function presentValues({ flows, stepsAYear }: Series, rate: Rate): Real[] {
  return discountedBy(flows, real(1).div(growth(rate, exact(1, stepsAYear))));
}

function discountedBy(flows: readonly Flow[], discount: Real): Real[] {
  let [reached, factor] = [0, real(1)];
  return flows.map(({ amount, step }) => {
    [reached, factor] = [step, factor.mul(discount.pow(step - reached))];
    return factor.mul(real(amount));
  });
}

export function added(values: readonly Real[]): Real {
  return values.reduce((total, value) => total.add(value), real(0));
}

/** The years until the running total first climbs back to zero, in a straight line within that period. */
export function payback({ flows, stepsAYear }: Series): Exact | undefined {
  let [total, previous] = [0n, 0];
  for (const { amount, step } of flows) {
    if (total < 0n && total + amount >= 0n)
      return exact(-total, amount)
        .mul(step - previous)
        .add(previous)
        .div(stepsAYear);
    [total, previous] = [total + amount, step];
  }
  return undefined;
}

/** Every yearly rate above -100% at which the flows are worth nothing, lowest first. Any over 10^30 are left out. */
export function internalRates({ flows, stepsAYear }: Series): Exact[] {
  const moving = flows.filter(({ amount }) => amount);
  const terms = moving.map(({ amount, step }) => ({
    sign: amount < 0n ? -1 : 1,
    logSize: Math.log(Math.abs(Number(amount))),
    step,
  }));
  return logRoots(terms)
    .flatMap((guess) => refined(moving, real(Math.exp(guess))) ?? [])
    .map((discount) => discount.pow(-stepsAYear).sub(1))
    .filter((rate) => rate.e < MAX_RESULT_DIGITS - 2)
    .map((rate) => toExact(rate.toDecimalPlaces(20)))
    .reverse();
}

/** sign × e^(logSize + step × x), where x is ln v. Logarithms keep a deep loss over a few days from overflowing. */
interface Term {
  sign: number;
  logSize: number;
  step: number;
}

/** Past this, one flow outweighs all the others, since no amount is 10^21 times another. */
const WIDEST = 50;
const NOISE = 1e-12;

/** Scaled so that its largest term is 1. */
function valueAt(terms: readonly Term[], x: number): number {
  let largest = Number.NEGATIVE_INFINITY;
  for (const { logSize, step } of terms) largest = Math.max(largest, logSize + step * x);
  let value = 0;
  for (const { sign, logSize, step } of terms) value += sign * Math.exp(logSize + step * x - largest);
  return value;
}

function logRoots(terms: readonly Term[]): number[] {
  const change = terms.findIndex(({ sign }) => sign !== terms[0]?.sign);
  if (change < 0) return [];
  // Dividing by a power between the two signs, and then differentiating, takes away one change of sign.
  const pivot = (terms[change]?.step ?? 0) - 0.5;
  const slope = terms.map(({ sign, logSize, step }) => ({
    sign: sign * Math.sign(step - pivot),
    logSize: logSize + Math.log(Math.abs(step - pivot)),
    step,
  }));
  const turns = [-WIDEST, ...logRoots(slope), WIDEST].map((x) => {
    const value = valueAt(terms, x);
    return { x, sign: Math.abs(value) < NOISE ? 0 : Math.sign(value) };
  });
  return turns.flatMap(({ x, sign }, index) => {
    const next = turns[index + 1];
    if (!sign) return [x];
    return next?.sign === -sign ? [bisected(terms, x, next.x, sign)] : [];
  });
}

function bisected(terms: readonly Term[], low: number, high: number, signAtLow: number): number {
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (Math.sign(valueAt(terms, middle)) === signAtLow) low = middle;
    else high = middle;
  }
  return low;
}

/** Schröder's method, which is as quick on a repeated root as on a simple one. Gives nothing for a near miss. */
function refined(flows: readonly Flow[], guess: Real): Real | undefined {
  let discount = guess;
  for (let round = 0; round < 8; round++) {
    const values = discountedBy(flows, discount);
    const value = added(values);
    if (value.isZero() || value.e < Math.max(...values.map(({ e }) => e)) - 42) return discount;
    const slopes = values.map((term, index) => term.mul(flows[index]?.step ?? 0));
    const [slope, bend] = [added(slopes), added(slopes.map((term, index) => term.mul(flows[index]?.step ?? 0)))];
    const move = value.mul(slope).div(slope.pow(2).sub(value.mul(bend)));
    if (!move.abs().lt(0.5)) return undefined;
    discount = discount.mul(real(1).sub(move));
  }
  return undefined;
}
