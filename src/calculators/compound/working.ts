import { abs, exact, isWhole, ONE, round } from '../../finance/numbers.ts';
import { effective, growth, nominal, periodic } from '../../finance/rates.ts';
import { balanceOf, depositNumber, depositsBy, stagesOf } from '../../finance/savings.ts';
import { adverb, type Format, periodName } from '../../view/format.ts';
import { listed } from '../../view/text.ts';
import { decimalStep, growthFormula, periodicStep, rateFormula, rateTerm } from '../common/formulas.ts';
import type { Conclusion, Merit, Request } from '../engine/definition.ts';
import { present } from '../engine/outcome.ts';
import type { Key, Values } from './options.ts';
import type { Solution } from './solve.ts';

/** What one unit deposited each period comes to: "((1 + 0.06/12)^216 − 1)/(0.06/12)". */
function streamFormula(show: Format, { plan, duration }: Solution): string {
  const { rate, every, timing } = plan;
  const count = depositsBy(plan, duration.years);
  // Rising deposits have no short formula, so the sum stands as a figure.
  if (plan.raise?.n)
    return show.factor(balanceOf({ ...plan, principal: 0n, deposit: 1n })(duration.years), plan.deposit);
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
  if (plan.raise?.n) return `Year by year, with the deposit rising, from ${P} to ${A}: t = ${result}`;
  if (plan.rate.yearly.equals(0)) return `t = (${A} − ${P})/(${D} × ${plan.every}) = ${result}`;
  const i = rateTerm(show, periodic(plan.rate, plan.every));
  return `c = ${D}${plan.timing === 'start' ? ` × (1 + ${i})` : ''}/${i}\nt = ln((${A} + c)/(${P} + c))/${yearly} = ${result}`;
}

/** Savings that are drawn down rank by how long they last, to the part of a withdrawal. */
function lastingMerit({ plan, duration, emptied }: Solution): Merit[] {
  if (plan.deposit >= 0n) return [];
  const asked = emptied && -depositNumber(plan, emptied.number);
  const years = emptied
    ? exact(emptied.amount, asked || 1n)
        .add(emptied.number - 1)
        .div(plan.every)
    : duration.years;
  return [{ of: 'time that it lasts', value: { years }, better: 'higher' }];
}

export function conclude({ show }: Request<Values>, solution: Solution): Conclusion<Key> {
  const { unknown, plan, gross, duration, total, compounding, emptied } = solution;
  const { principal, deposit } = plan;
  const [start, end, each] = [
    show.money(principal),
    show.money(total),
    `${show.money(abs(deposit))} a ${periodName(plan.every)}${plan.raise?.n ? ' at first' : ''}`,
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
        short: lasts ?? `${end} after ${duration.words}`,
        formula: totalFormula(show, solution),
        leads: lasts ? ['total', 'years'] : ['total'],
        merits: [
          ...(emptied ? [] : [{ of: 'final amount', value: total, better: 'higher', side: 'saver' } as const]),
          ...lastingMerit(solution),
        ],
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
        leads: ['principal'],
        merits: [{ of: 'principal needed', value: principal, better: 'lower', side: 'saver' }],
      };
    }
    case 'deposit': {
      const gap = principal
        ? `(${show.operand(total)} − ${show.operand(principal)} × ${grown()})`
        : show.operand(total);
      return {
        headline: `${deposit < 0n ? 'Withdraw' : 'Deposit'} ${each} ${purpose}`,
        formula: `D = ${gap}/(${streamFormula(show, solution)}) = ${show.amount(deposit)}`,
        leads: ['deposit'],
        merits: [
          deposit < 0n
            ? { of: 'withdrawal', value: -deposit, better: 'higher' }
            : { of: 'deposit needed', value: deposit, better: 'lower' },
        ],
      };
    }
    case 'rate': {
      const rate = nominal(gross, compounding);
      return {
        headline: `${show.percent(rate, 4)} a year, compounded ${adverb(compounding)}`,
        formula: deposit
          ? `Solved for r: ${totalFormula(show, solution)}`
          : rateFormula(show, plan.rate, principal, total, duration.years),
        leads: ['rate'],
        // With no deposits the rate is one that was earned, and with them one that a goal needs.
        merits: [
          deposit
            ? { of: 'rate needed', value: rate, better: 'lower' }
            : { of: 'effective annual rate', value: effective(gross), better: 'higher', side: 'saver' },
        ],
      };
    }
    case 'time':
      return {
        headline: lasts ?? `${duration.words} to reach ${end}`,
        formula: timeFormula(show, solution),
        leads: ['years'],
        merits:
          deposit < 0n
            ? lastingMerit(solution)
            : [{ of: 'time', value: { years: duration.years }, better: 'lower', side: 'saver' }],
      };
  }
}

export function steps(
  { show, values }: Request<Values>,
  solution: Solution,
  formula: string,
): (string | false | undefined)[] {
  const { unknown, plan, duration, reached, deposited, interest, balance, emptied } = solution;
  const { rate, principal, deposit, every } = plan;
  const isDirect = unknown !== 'rate' && unknown !== 'time' && !emptied && !plan.changes.length;
  const factor = (): string => show.factor(growth(rate, duration.years), principal);
  const stream = (): string => show.factor(balanceOf({ ...plan, principal: 0n, deposit: 1n })(duration.years), deposit);
  const periods = rate.compounding !== 'continuous' && duration.years.mul(rate.compounding);
  const stages = plan.changes.length && !emptied ? stagesOf(plan, solution.duration.years) : [];

  return [
    values.rate && decimalStep(show, values.rate),
    Boolean(values.tax?.n || values.fee?.n) &&
      `After ${listed(present([values.tax?.n ? `${show.givenPercent(values.tax)} tax on each period's interest` : undefined, values.fee?.n ? `a fee of ${show.givenPercent(values.fee)} a year` : undefined]))}: r = ${show.number(rate.yearly, 12)}, compounded ${adverb(rate.compounding)}`,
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
      `What 1 a ${periodName(every)}${plan.raise?.n ? `, rising ${show.givenPercent(plan.raise)} a year, grows to:` : ` grows to: ${streamFormula(show, solution)} =`} ${stream()}`,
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
      !plan.raise?.n &&
      'With c for the deposit divided by i, the balance plus c grows like a single sum:',
    formula,
    emptied && `The balance reaches 0 with withdrawal ${emptied.number}, which is ${show.amount(emptied.amount)}`,
    deposit !== 0n &&
      `${deposit < 0n ? 'Taken out' : 'Paid in'}: ${show.amount(abs(deposited))}, at ${show.amount(abs(deposit))} a ${periodName(every)}${plan.raise?.n ? ' at first' : ''}`,
    `Interest: ${show.operand(reached)} − ${show.operand(principal)}${deposit ? ` ${deposited < 0n ? '+' : '−'} ${show.operand(abs(deposited))}` : ''} = ${show.amount(interest)}`,
  ];
}
