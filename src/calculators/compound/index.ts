import type { Money } from '../../finance/money.ts';
import { abs, type Exact, exact, isWhole, round } from '../../finance/numbers.ts';
import { discounted, nominal } from '../../finance/rates.ts';
import { depositsBy, overallRate, simpleInterestBy } from '../../finance/savings.ts';
import { periodName } from '../../view/format.ts';
import type { Curve } from '../../view/plot.ts';
import { growthFormula, negativeRemark } from '../common/formulas.ts';
import { type Answer, calculator, type Request } from '../engine/definition.ts';
import { type Growing, growthPlot, growthSchedule } from '../saving/lump-sum.ts';
import { cues } from './cues.ts';
import { options, type Values } from './options.ts';
import { type Solution, solve } from './solve.ts';
import { lead, steps } from './working.ts';

function growingOf({ plan, duration, total, deposited, balance, emptied }: Solution): Growing {
  const years = emptied?.years ?? duration.years;
  const by = (time: Exact): Money => (time.gte(years) ? deposited : plan.deposit * BigInt(depositsBy(plan, time)));
  const deposits = plan.deposit ? { every: plan.every, by } : undefined;
  return { years, total, deposits, principal: plan.principal, balance: (time) => round(balance(time)) };
}

/** What rounding or whole periods do to a solved value. */
function solvedRemark(
  { show }: Request<Values>,
  { unknown, plan, duration, total, balance, compounding, emptied }: Solution,
): string | false {
  if (emptied)
    return `Withdrawal ${emptied.number} is the last, and takes the remaining ${show.money(emptied.amount)}.`;
  if (unknown === 'time') {
    const every = plan.deposit ? plan.every : compounding === 'continuous' ? 365 : compounding;
    const periods = duration.years.mul(every).ceil();
    return `In whole periods: ${show.count(periods, periodName(every))}, when the balance is ${show.money(round(balance(periods.div(every))))}.`;
  }
  const reached = unknown === 'deposit' || unknown === 'principal' ? round(balance(duration.years)) : total;
  return reached !== total && `With the ${unknown} rounded, the balance really ends at ${show.money(reached)}.`;
}

function answer(request: Request<Values>): Answer {
  const { show, values } = request;
  const solution = solve(request);
  const { plan, duration, total, deposited, compounding } = solution;
  const { principal, deposit } = plan;
  const growing = growingOf(solution);
  const interest = total - principal - deposited;
  const rate = nominal(plan.rate, compounding);
  const simpleBy = simpleInterestBy(plan, compounding);
  const simpleInterest = simpleBy(growing.years);
  const ear = overallRate(plan, duration.years);
  const prices = values.inflation && { yearly: values.inflation.yearly, compounding: 1 };
  const realTotal = prices && discounted(total, prices, duration.years);

  request.note('Only the final amount is rounded.');
  if (deposit && solution.unknown !== 'time' && !isWhole(duration.years.mul(plan.every)))
    request.note('The last part period earns interest on the deposits made by then.');
  const { headline, formula, merit } = lead(request, solution);
  const gain = interest - simpleInterest;
  const paidIn = (time: Exact): Money => principal + (growing.deposits?.by(time) ?? 0n);
  const baseline: Curve[] =
    deposit < 0n
      ? []
      : [deposit ? { name: 'Paid in', at: paidIn } : { name: 'Simple', at: (time) => principal + simpleBy(time) }];

  return {
    results: {
      principal,
      rate,
      years: duration.years,
      interest,
      total,
      simpleInterest,
      ear,
      deposit,
      deposited,
      realTotal,
      days: duration.days,
    },
    headline,
    formula,
    merit,
    fields: [
      solution.unknown !== 'total' && ['Future value', show.money(total)],
      deposit !== 0n && [deposit < 0n ? 'Withdrawn' : 'Deposited', show.money(abs(deposited))],
      ['Interest earned', show.money(interest)],
      ['Simple interest', show.money(simpleInterest)],
      ['Effective annual rate', show.percent(ear)],
      realTotal !== undefined && ["In today's money", show.money(realTotal)],
    ],
    remarks: [
      solvedRemark(request, solution),
      gain > 0n && rate.gt(0) && deposit >= 0n && `Compounding adds ${show.money(gain)} over simple interest.`,
      negativeRemark(rate),
    ],
    steps: () => [
      ...steps(request, solution, formula),
      !plan.changes.length &&
        `Effective annual rate: ${growthFormula(show, plan.rate, exact(1))} − 1 = ${show.percent(ear, 4)}`,
      prices &&
        realTotal !== undefined &&
        `In today's money: ${show.operand(total)}/${growthFormula(show, prices, duration.years)} = ${show.amount(realTotal)}`,
    ],
    plot: growthPlot(growing, deposit ? 'Balance' : 'Compound', ...baseline),
    schedule: () => growthSchedule(growing, compounding === 'continuous' || compounding > 12 ? 12 : compounding),
  };
}

export const compound = calculator({
  name: 'compound',
  title: 'Compound interest',
  summary: 'Growth, deposits and savings goals',
  options,
  main: ['principal', 'rate', 'time', 'compounding'],
  results: [
    'principal',
    'rate',
    'years',
    'interest',
    'total',
    'simpleInterest',
    'ear',
    'deposit',
    'deposited',
    'realTotal',
    'days',
  ],
  examples: [
    'compound principal:5000 rate:4% time:10 years compounding:monthly',
    '3500 plus 250 a month at 7% for 10 years',
    'how long to double 1000 at 7%',
    'how much should I save each month to reach 50k in 18 years at 6%',
  ],
  cues,
  answer,
});
