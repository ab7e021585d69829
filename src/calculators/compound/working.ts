import { abs, exact, isWhole, ONE, round } from '../../finance/numbers.ts';
import { growth, nominal, periodic } from '../../finance/rates.ts';
import { balanceOf, depositsBy, stagesOf } from '../../finance/savings.ts';
import { adverb, type Format, periodName } from '../../view/format.ts';
import { decimalStep, growthFormula, periodicStep, rateFormula, rateTerm } from '../common/formulas.ts';
import type { Conclusion, Request } from '../engine/definition.ts';
import type { Values } from './options.ts';
import type { Solution } from './solve.ts';

/** What one unit deposited each period comes to: "((1 + 0.06/12)^216 − 1)/(0.06/12)". */
function streamFormula(show: Format, { plan, duration }: Solution): string {
  const { rate, every, timing } = plan;
  const count = depositsBy(plan, duration.years);
  if (rate.yearly.equals(0) || !count) return String(count);
  const i =
    rate.compounding === every ? `(${show.number(rate.yearly, 12)}/${every})` : rateTerm(show, periodic(rate, every));
  const sinceLast = duration.years.sub(exact(timing === 'start' ? count - 1 : count, every));
  return `(${growthFormula(show, rate, exact(count, every))} − 1)/${i}${sinceLast.n ? ` × ${growthFormula(show, rate, sinceLast)}` : ''}`;
}

function totalFormula(show: Format, solution: Solution): string {
  const { plan, total, emptied } = solution;
  const [P, A] = [show.operand(plan.principal), show.amount(total)];
  if (emptied || (plan.deposit && plan.changes.length)) {
    return `Each ${periodName(plan.every)}: balance × (1 + i) ${plan.deposit < 0n ? '−' : '+'} ${show.operand(abs(plan.deposit))}, from ${P} to ${A}`;
  }
  const grown = `${P} × ${stagesOf(plan, solution.duration.years)
    .map(({ rate, from, to }) => growthFormula(show, rate, to.sub(from)))
    .join(' × ')}`;
  if (!plan.deposit)
    return `A = ${plan.changes.length ? '' : plan.rate.compounding === 'continuous' ? 'Pe^(rt) = ' : 'P(1 + r/n)^(nt) = '}${grown} = ${A}`;
  return `A = ${plan.principal ? `${grown} + ` : ''}${show.operand(plan.deposit)} × ${streamFormula(show, solution)} = ${A}`;
}

function timeFormula(show: Format, { plan, duration, total }: Solution): string {
  const [P, A, D, result] = [
    show.operand(plan.principal),
    show.operand(total),
    show.operand(plan.deposit),
    show.count(duration.years, 'year', 4),
  ];
  const yearly = `ln(${growthFormula(show, plan.rate, ONE)})`;
  if (!plan.deposit) return `t = ln(${A}/${P})/${yearly} = ${result}`;
  if (plan.rate.yearly.equals(0)) return `t = (${A} − ${P})/(${D} × ${plan.every}) = ${result}`;
  const i = rateTerm(show, periodic(plan.rate, plan.every));
  return `c = ${D}${plan.timing === 'start' ? ` × (1 + ${i})` : ''}/${i}\nt = ln((${A} + c)/(${P} + c))/${yearly} = ${result}`;
}

export function lead({ show }: Request<Values>, solution: Solution): Conclusion {
  const { unknown, plan, duration, total, compounding, emptied } = solution;
  const { principal, deposit } = plan;
  const [start, end, each] = [
    show.money(principal),
    show.money(total),
    `${show.money(abs(deposit))} a ${periodName(plan.every)}`,
  ];
  const grown = (): string => growthFormula(show, plan.rate, duration.years);
  const lasts = emptied && `${show.periods(emptied.number, plan.every)} until the money runs out`;
  const purpose = total
    ? `to ${total < principal ? 'leave' : 'reach'} ${end} in ${duration.words}`
    : `for ${duration.words}`;

  switch (unknown) {
    case 'total':
      return {
        headline:
          lasts ??
          (deposit
            ? `${end} after ${duration.words}`
            : `${start} ${total < principal ? 'shrinks' : 'grows'} to ${end} in ${duration.words}`),
        formula: totalFormula(show, solution),
        merit: { of: 'final amount', value: total, better: 'higher' },
      };
    case 'principal': {
      const goal = deposit
        ? `(${show.operand(total)} − ${show.operand(deposit)} × ${streamFormula(show, solution)})`
        : show.operand(total);
      return {
        headline: total
          ? `${start} now becomes ${end} in ${duration.words}`
          : `${start} now pays ${each} for ${duration.words}`,
        formula: `P = ${goal}/${grown()} = ${show.amount(principal)}`,
        merit: { of: 'principal needed', value: principal, better: 'lower' },
      };
    }
    case 'deposit': {
      const gap = principal
        ? `(${show.operand(total)} − ${show.operand(principal)} × ${grown()})`
        : show.operand(total);
      return {
        headline: `${deposit < 0n ? 'Withdraw' : 'Deposit'} ${each} ${purpose}`,
        formula: `D = ${gap}/(${streamFormula(show, solution)}) = ${show.amount(deposit)}`,
        merit:
          deposit < 0n
            ? { of: 'withdrawal', value: -deposit, better: 'higher' }
            : { of: 'deposit needed', value: deposit, better: 'lower' },
      };
    }
    case 'rate': {
      const rate = nominal(plan.rate, compounding);
      return {
        headline: `${show.percent(rate, 4)} a year, compounded ${adverb(compounding)}`,
        formula: deposit
          ? `Solved for r: ${totalFormula(show, solution)}`
          : rateFormula(show, plan.rate, principal, total, duration.years),
        merit: { of: 'rate needed', value: rate, better: 'lower' },
      };
    }
    case 'time':
      return {
        headline: lasts ?? `${duration.words} to reach ${end}`,
        formula: timeFormula(show, solution),
        merit: { of: 'time', value: duration.years, unit: 'years', better: deposit < 0n ? 'higher' : 'lower' },
      };
  }
}

export function steps(
  { show, values }: Request<Values>,
  solution: Solution,
  formula: string,
): (string | false | undefined)[] {
  const { unknown, plan, duration, total, deposited, balance, emptied } = solution;
  const { rate, principal, deposit, every } = plan;
  const isDirect = unknown !== 'rate' && unknown !== 'time' && !emptied && !plan.changes.length;
  const factor = (): string => show.factor(growth(rate, duration.years), principal);
  const stream = (): string => show.factor(balanceOf({ ...plan, principal: 0n, deposit: 1n })(duration.years), deposit);
  const periods = rate.compounding !== 'continuous' && duration.years.mul(rate.compounding);
  const stages = plan.changes.length && !emptied ? stagesOf(plan, solution.duration.years) : [];

  return [
    values.rate && decimalStep(show, values.rate),
    unknown !== 'time' && duration.step,
    unknown !== 'time' &&
      periods &&
      `Compounding periods: n × t = ${rate.compounding} × ${duration.fraction} = ${show.number(periods)}${isWhole(periods) ? '' : ', part period included'}`,
    deposit !== 0n && unknown !== 'rate' && periodicStep(show, rate, every, periodic(rate, every)),
    isDirect &&
      (principal > 0n || !deposit) &&
      `What 1 grows to: ${growthFormula(show, rate, duration.years)} = ${factor()}`,
    isDirect &&
      deposit !== 0n &&
      `What 1 a ${periodName(every)} grows to: ${streamFormula(show, solution)} = ${stream()}`,
    ...stages.map(
      (stage) =>
        `At ${show.givenPercent(stage.rate.yearly)}, to year ${show.number(stage.to, 4)}: the balance is ${show.amount(round(balance(stage.to)))}`,
    ),
    unknown === 'rate' &&
      deposit !== 0n &&
      'No formula gives r when there are deposits, so it is found by narrowing a range of rates.',
    unknown === 'time' &&
      deposit !== 0n &&
      !rate.yearly.equals(0) &&
      'With c for the deposit divided by i, the balance plus c grows like a single sum:',
    formula,
    emptied && `The balance reaches 0 with withdrawal ${emptied.number}, which is ${show.amount(emptied.amount)}`,
    deposit !== 0n &&
      `${deposit < 0n ? 'Taken out' : 'Paid in'}: ${show.amount(abs(deposited))}, at ${show.amount(abs(deposit))} a ${periodName(every)}`,
    `Interest: ${show.operand(total)} − ${show.operand(principal)}${deposit ? ` ${deposited < 0n ? '+' : '−'} ${show.operand(abs(deposited))}` : ''} = ${show.amount(total - principal - deposited)}`,
  ];
}
