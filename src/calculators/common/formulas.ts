import type { Money } from '../../finance/money.ts';
import { type Exact, exact, isWhole } from '../../finance/numbers.ts';
import type { QuotedRate, Rate } from '../../finance/rates.ts';
import { adverb, type Format } from '../../view/format.ts';

/** A rate as a decimal, ready to follow a sign or a ×. */
export function rateTerm(show: Format, rate: Exact): string {
  const text = show.number(rate, 12);
  return rate.lt(0) ? `(${text})` : text;
}

/** "(1 + 0.04/12)" */
export function onePlus(show: Format, { yearly, compounding }: Rate): string {
  return `(1 ${yearly.lt(0) ? '−' : '+'} ${show.number(yearly.abs(), 12)}${compounding === 1 ? '' : `/${compounding}`})`;
}

/** A decimal if it is short and exact; otherwise a fraction, which loses nothing. */
export function exponent(show: Format, value: Exact): string {
  return isWhole(value.mul(10_000)) || value.d > 10_000n ? show.number(value) : `(${value.toFraction()})`;
}

/** "(1 + 0.04/12)^120" or "e^(0.04 × 10)" */
export function growthFormula(show: Format, rate: Rate, years: Exact): string {
  if (rate.compounding === 'continuous') return `e^(${show.number(rate.yearly, 12)} × ${exponent(show, years)})`;
  return `${onePlus(show, rate)}^${exponent(show, years.mul(rate.compounding))}`;
}

export function decimalStep(show: Format, { yearly, effective }: QuotedRate): string {
  const step = `Rate as a decimal: r = ${show.givenPercent(yearly)} = ${show.number(yearly, 12)}`;
  return effective ? `${step}. An effective rate already holds its compounding, so n = 1` : step;
}

export function periodicStep(show: Format, rate: Rate, every: number, perPeriod: Exact): string {
  const working =
    rate.compounding === every
      ? `${show.number(rate.yearly, 12)}/${every}`
      : `${growthFormula(show, rate, exact(1, every))} − 1`;
  return `Rate for one ${adverb(every)} period: i = ${working} = ${show.number(perPeriod, 14)}`;
}

export function negativeRemark(rate: Exact): string | false {
  return rate.lt(0) && 'The rate is negative: the balance shrinks, so less comes back than went in.';
}

/** The simple-interest formula, solved for the rate. `time` is the term as it is written in a formula. */
export function simpleRateFormula(show: Format, rate: Exact, principal: Money, interest: Money, time: string): string {
  return `r = I/(P × t) = ${show.operand(interest)}/(${show.operand(principal)} × ${time}) = ${show.percent(rate, 4)}`;
}

/** The compound-interest formula, solved for the rate. */
export function rateFormula(
  show: Format,
  { yearly, compounding: n }: Rate,
  principal: Money,
  total: Money,
  years: Exact,
): string {
  const ratio = `(${show.operand(total)}/${show.operand(principal)})`;
  const result = show.percent(yearly, 4);
  if (n === 'continuous') return `r = ln(A/P)/t = ln${ratio}/${exponent(show, years)} = ${result}`;
  const root = `${ratio}^(1/${exponent(show, years.mul(n))}) − 1`;
  return n === 1
    ? `r = (A/P)^(1/t) − 1 = ${root} = ${result}`
    : `r = n((A/P)^(1/nt) − 1) = ${n} × (${root}) = ${result}`;
}
