import type { Money } from '../../finance/money.ts';
import { abs, type Exact, exact, isWhole, round } from '../../finance/numbers.ts';
import { asQuoted, discounted, nominal } from '../../finance/rates.ts';
import { depositNumber, depositsBy, overallRate, paidIn, simpleInterestBy } from '../../finance/savings.ts';
import { periodName } from '../../view/format.ts';
import type { Curve } from '../../view/plot.ts';
import { growthFormula, negativeRemark } from '../common/formulas.ts';
import { type Answer, calculator, type Request } from '../engine/definition.ts';
import { type Growing, growthPlot, growthSchedule } from '../saving/lump-sum.ts';
import { type Key, options, results, type Values } from './options.ts';
import { type Solution, solve } from './solve.ts';
import { conclude, steps } from './working.ts';

function growingOf({ plan, duration, reached, deposited, balance, emptied }: Solution): Growing {
  const years = emptied?.years ?? duration.years;
  const by = (time: Exact): Money => (time.gte(years) ? deposited : paidIn(plan, exact(depositsBy(plan, time))));
  const deposits = plan.deposit ? { every: plan.every, by } : undefined;
  return { years, total: reached, deposits, principal: plan.principal, balance: (time) => round(balance(time)) };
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

function answer(request: Request<Values>): Answer<Key> {
  const { show, values } = request;
  const solution = solve(request);
  const { unknown, plan, gross, duration, total, deposited, interest, compounding } = solution;
  const { principal, deposit } = plan;
  const { years } = duration;
  const growing = growingOf(solution);
  const rate = nominal(gross, compounding);
  const isPlain = !plan.raise?.n && !values.tax?.n && !values.fee?.n;
  const simpleBy = isPlain ? simpleInterestBy(plan, compounding) : undefined;
  const simpleInterest = simpleBy?.(growing.years);
  const ear = overallRate(plan, years);
  const prices = values.inflation && asQuoted(values.inflation);
  const realTotal = prices && discounted(total, prices, years);
  const [feeCost, taxCost] = [solution.costOf('fee'), solution.costOf('tax')];

  request.note('Only the final amount is rounded.');
  if (deposit && unknown !== 'time' && !isWhole(years.mul(plan.every)))
    request.note('The last part period earns interest on the deposits made by then.');
  if (prices && !total && values.raise !== 'inflation') {
    request.unused.add('inflation');
    request.note('Inflation changes nothing here. For withdrawals that rise with it, add `raise:inflation`.');
  }
  const conclusion = conclude(request, solution);
  const gain = deposit || simpleInterest === undefined ? 0n : interest - simpleInterest;
  const baseline: Curve[] = [];
  if (deposit > 0n) baseline.push({ name: 'Paid in', at: (time) => principal + (growing.deposits?.by(time) ?? 0n) });
  if (!deposit && simpleBy && rate.gt(0)) baseline.push({ name: 'Simple', at: (time) => principal + simpleBy(time) });
  const lastDeposit = plan.raise?.n ? depositNumber(plan, Math.max(1, depositsBy(plan, growing.years))) : deposit;

  return {
    results: {
      ...{ principal, rate, years: { years }, interest, total, simpleInterest, ear, deposit, deposited, realTotal },
      ...{
        overSimple: deposit || simpleInterest === undefined ? undefined : gain,
        feeCost,
        taxCost,
        days: duration.days,
      },
    },
    ...conclusion,
    headlines: {
      interest: `${show.money(abs(interest))} ${interest < 0n ? 'lost' : 'of interest'} in ${duration.words}`,
    },
    fields: [
      unknown !== 'total' && total > 0n && ['Future value', show.money(total)],
      deposit !== 0n && [deposit < 0n ? 'Withdrawn' : 'Deposited', show.money(abs(deposited))],
      [interest < 0n ? 'Lost' : 'Interest earned', show.money(abs(interest))],
      taxCost !== undefined && ['Cost of the tax', show.money(taxCost)],
      feeCost !== undefined && ['Cost of the fee', show.money(feeCost)],
      !ear.equals(rate) && [
        values.tax?.n || values.fee?.n ? 'Yearly rate after costs' : 'Effective annual rate',
        show.percent(ear),
      ],
      realTotal !== undefined && total > 0n && ["In today's money", show.money(realTotal)],
    ],
    remarks: [
      solvedRemark(request, solution),
      lastDeposit !== deposit &&
        `By the end, the ${deposit < 0n ? 'withdrawal' : 'deposit'} is ${show.money(abs(lastDeposit))} a ${periodName(plan.every)}.`,
      gain > 0n && rate.gt(0) && `Compounding adds ${show.money(gain)} over simple interest.`,
      negativeRemark(rate),
    ],
    steps: () => [
      ...steps(request, solution, conclusion.formula),
      !plan.changes.length &&
        `Effective annual rate: ${growthFormula(show, plan.rate, exact(1))} − 1 = ${show.percent(ear, 4)}`,
      feeCost !== undefined &&
        `With no fee the interest would be ${show.amount(interest + feeCost)}, so the fee costs ${show.amount(feeCost)}`,
      prices &&
        realTotal !== undefined &&
        total > 0n &&
        `In today's money: ${show.operand(total)}/${growthFormula(show, prices, years)} = ${show.amount(realTotal)}`,
    ],
    stakes:
      unknown === 'total' || deposit < 0n
        ? { paidIn: principal + (deposit > 0n ? deposited : 0n), years: deposit < 0n ? undefined : years }
        : {},
    plot: growthPlot(growing, baseline[0] && !deposit ? 'Compound' : 'Balance', ...baseline),
    schedule: () => growthSchedule(growing, compounding === 'continuous' || compounding > 12 ? 12 : compounding),
  };
}

function fromWords(values: Partial<Values>, wants: string | undefined): Partial<Values> {
  const { principal, deposit, total, every, timing, ...rest } = values;
  if (deposit === undefined && wants === 'deposit')
    return { every: 12, ...(total === undefined && principal !== undefined && { total: 0n }), ...values };
  // What regular amounts are worth now is the sum that would pay them out.
  if (deposit && wants === 'principal' && principal === undefined && total === undefined)
    return { ...values, deposit: -abs(deposit) };
  // With nothing to draw on, they can only be paid in.
  if (deposit && wants && wants !== 'principal' && principal === undefined) return { ...values, deposit: abs(deposit) };
  const hasNoDeposits = deposit === undefined && total === undefined && principal !== undefined;
  return hasNoDeposits ? { ...rest, principal } : values;
}

export const compound = calculator({
  name: 'compound',
  title: 'Compound interest',
  summary: 'Growth, deposits and savings goals',
  options,
  main: ['principal', 'rate', 'time', 'compounding'],
  results,
  examples: [
    'compound principal:5000 rate:4% time:10 years compounding:monthly',
    '3500 plus 250 a month at 7% for 10 years',
    'how long to double 1000 at 7%',
    'how much should I save each month to reach 50k in 18 years at 6%',
    'sip 10k 12% 20 years step up 10%',
  ],
  telling: ['interest'],
  twin: 'simple',
  conventions: [
    // Indian banks compound a recurring deposit quarterly, and take each instalment at the start of its month.
    { named: /\brd\b|recurring deposit/i, assumes: { every: 'monthly', compounding: 'quarterly', timing: 'start' } },
    { named: /\bP ?\*? ?e ?\^/i, assumes: { compounding: 'continuous' } },
  ],
  fromWords,
  // With everything else given, a deposit can always be found, but nobody means it without speaking of one.
  plausibility: ({ deposit, every }, found) => (Number(found.deposit) && deposit === undefined && !every ? 0.05 : 1),
  answer,
});
