import type { Money } from '../finance/money.ts';
import { type Exact, exact, portion } from '../finance/numbers.ts';
import { type Duration, durationOf, solvedDuration } from './common/duration.ts';
import { decimalStep, negativeRemark, rateTerm, simpleRateFormula } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, type Conclusion, calculator, type Request, type ValuesOf } from './engine/definition.ts';
import { conflict, noSolution, unknownOf } from './engine/request.ts';
import { amountsOf, LUMP_SUM_RESULTS, plotAndSchedule, simpleBalance, simpleRate } from './saving/lump-sum.ts';

const { principal, rate, time, interest, total, from, to, basis } = shared;
const options = { principal, rate, time, interest, total, from, to, basis };
const results = LUMP_SUM_RESULTS;
type Values = ValuesOf<typeof options>;

interface Solution {
  unknown: 'principal' | 'rate' | 'time' | 'interest';
  principal: Money;
  rate: Exact;
  duration: Duration;
  interest: Money;
}

function solve(request: Request<Values>): Solution {
  const { show, values } = request;
  if (values.rate?.effective)
    throw conflict('An APY includes compounding, so it is not a simple rate. Use `compound`.', 'rate');
  const rate = values.rate?.yearly;
  if (values.rate?.per === 365 && values.basis?.endsWith('360'))
    throw conflict('A rate for a day needs no 360-day year.', 'basis');
  const duration = durationOf(request, { compounding: values.rate?.per });
  const { principal, interest, total } = amountsOf(request);
  unknownOf({ principal, rate, time: duration, interest: interest ?? total });

  if (principal && rate && duration) {
    const earned = portion(principal, rate.mul(duration.years));
    if (principal + earned < 0n)
      throw noSolution('At that rate, more than the whole principal is lost.', { fields: ['time'] });
    if (interest !== undefined && interest !== earned) {
      throw conflict(
        `Those figures give ${show.money(earned)} of interest, not ${show.money(interest)}. Leave out the one to solve for.`,
        'interest',
        'total',
        'time',
        'rate',
      );
    }
    return { unknown: 'interest', principal, rate, duration, interest: earned };
  }
  if (principal && interest !== undefined) {
    if (duration)
      return { unknown: 'rate', principal, duration, interest, rate: simpleRate(principal, interest, duration.years) };
    const years = rate?.n ? exact(interest, principal).div(rate) : undefined;
    if (!rate || !years || years.lt(0))
      throw noSolution(`At that rate the interest never comes to ${show.money(interest)}.`, { fields: ['rate'] });
    return { unknown: 'time', principal, rate, interest, duration: solvedDuration(request, years) };
  }

  const share = rate?.mul(duration?.years ?? 0).add(total === undefined ? 0 : 1);
  const found = share?.n ? portion(total ?? interest ?? 0n, share.inverse()) : 0n;
  if (!rate || !duration || found <= 0n)
    throw noSolution('No principal gives that at this rate and time.', { fields: ['rate'] });
  return { unknown: 'principal', principal: found, rate, duration, interest: interest ?? (total ?? 0n) - found };
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show, values } = request;
  const { unknown, principal, rate, duration, interest } = solve(request);
  const { years } = duration;
  const total = principal + interest;
  request.note('Interest is earned on the principal only, and rounded once.');

  const [P, I, r, t] = [show.operand(principal), show.operand(interest), rateTerm(show, rate), duration.fraction];
  const byTotal = `P = A/(1 + r × t) = ${show.operand(total)}/(1 + ${r} × ${t})`;
  const conclusion = {
    interest: (): Conclusion<keyof typeof results> => ({
      headline: `${show.money(interest)} of interest on ${show.money(principal)} in ${duration.words}`,
      short: `${show.money(interest)} in ${duration.words}`,
      formula: `I = P × r × t = ${P} × ${r} × ${t} = ${show.amount(interest)}`,
      leads: ['interest'],
      merits: [{ of: 'final amount', value: total, better: 'higher', side: 'saver' }],
    }),
    principal: (): Conclusion<keyof typeof results> => ({
      headline: `${show.money(principal)} is the principal needed`,
      formula: `${values.interest === undefined ? byTotal : `P = I/(r × t) = ${I}/(${r} × ${t})`} = ${show.amount(principal)}`,
      leads: ['principal'],
      merits: [{ of: 'principal needed', value: principal, better: 'lower', side: 'saver' }],
    }),
    rate: (): Conclusion<keyof typeof results> => ({
      headline: `${show.percent(rate, 4)} a year, simple`,
      formula: simpleRateFormula(show, rate, principal, interest, t),
      leads: ['rate'],
      merits: [{ of: 'rate', value: rate, better: 'higher', side: 'saver' }],
    }),
    time: (): Conclusion<keyof typeof results> => ({
      headline: `${duration.words} to earn ${show.money(interest)}`,
      formula: `t = I/(P × r) = ${I}/(${P} × ${r}) = ${show.count(years, 'year', 4)}`,
      leads: ['years'],
      merits: [{ of: 'time', value: { years }, better: 'lower', side: 'saver' }],
    }),
  }[unknown]();

  return {
    results: { principal, rate, years: { years }, interest, total, days: duration.days },
    ...conclusion,
    headlines: { total: `${show.money(total)} in all after ${duration.words}` },
    stakes: unknown === 'interest' ? { paidIn: principal, years } : {},
    fields: [
      ['Interest', show.money(interest)],
      ['Total', show.money(total)],
      unknown === 'time'
        ? ['In days', show.number(years.mul(365), 1)]
        : !years.equals(1) && ['Interest a year', show.money(portion(principal, rate))],
    ],
    remarks: [negativeRemark(rate)],
    steps: () => [
      values.rate && decimalStep(show, values.rate),
      unknown !== 'time' && duration.step,
      values.interest === undefined &&
        unknown !== 'interest' &&
        unknown !== 'principal' &&
        `Interest: I = ${show.operand(total)} − ${P} = ${show.amount(interest)}`,
      conclusion.formula,
      `Total: A = P + I = ${P} + ${I} = ${show.amount(total)}`,
    ],
    ...plotAndSchedule({ years, principal, total, balance: (time) => simpleBalance(principal, rate, time) }),
  };
}

export const simple = calculator({
  name: 'simple',
  title: 'Simple interest',
  summary: 'Interest on the principal alone',
  options,
  main: ['principal', 'rate', 'time', 'interest'],
  results,
  examples: [
    'simple principal:5000 rate:7% time:3 years',
    'simple interest on $10,000 at 5% for 90 days',
    'simple principal:10000 rate:5% from:2024-01-15 to:2024-07-15 basis:act/360',
  ],
  telling: ['interest'],
  twin: 'compound',
  answer,
});
