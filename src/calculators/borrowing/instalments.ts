import { type Annuity, rateFor } from '../../finance/annuity.ts';
import type { Money } from '../../finance/money.ts';
import { type Exact, exact, portion } from '../../finance/numbers.ts';
import { leastPayment, repayUntilClear } from '../../finance/payoff.ts';
import { nominal, type Rate } from '../../finance/rates.ts';
import type { Loan, Repayment } from '../../finance/schedule.ts';
import type { Frequency } from '../../finance/time.ts';
import { writeAmount } from '../../values/amount.ts';
import { Refusal } from '../../values/refusal.ts';
import { adverb, type Format } from '../../view/format.ts';
import type { Curve, Plot } from '../../view/plot.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Merit, Request } from '../engine/definition.ts';
import { noSolution, withinRate } from '../engine/request.ts';

export const ROUNDING = "The payment and each period's interest are rounded; the last payment clears the balance.";

/** "(1 − (1 + i)^−360)/i", what 1 a period is worth today. */
export function worthFormula({ count, timing }: Annuity, rate: Exact): string {
  return rate.equals(0) ? String(count) : `(1 − (1 + i)^−${count})/i${timing === 'start' ? ' × (1 + i)' : ''}`;
}

function balloonFormula(show: Format, { count, timing, balloon }: Annuity): string | undefined {
  return balloon ? `${show.operand(balloon)} × (1 + i)^−${timing === 'start' ? count - 1 : count}` : undefined;
}

export function withRate(show: Format, formula: string, rate: Exact): string {
  return `i = ${show.number(rate, 12)}\n${formula}`;
}

export function paymentFormula(show: Format, principal: Money, rate: Exact, annuity: Annuity, payment: Money): string {
  const balloon = balloonFormula(show, annuity);
  const owed = balloon ? `(${show.operand(principal)} − ${balloon})` : show.operand(principal);
  const spread = rate.equals(0)
    ? `/${annuity.count}`
    : ` × i/(1 − (1 + i)^−${annuity.count})${annuity.timing === 'start' ? '/(1 + i)' : ''}`;
  return withRate(show, `M = ${owed}${spread} = ${show.amount(payment)}`, rate);
}

export function principalFormula(
  show: Format,
  payment: Money,
  rate: Exact,
  annuity: Annuity,
  principal: Money,
): string {
  const parts = [`${show.operand(payment)} × ${worthFormula(annuity, rate)}`, balloonFormula(show, annuity)];
  return withRate(show, `P = ${parts.filter(Boolean).join(' + ')} = ${show.amount(principal)}`, rate);
}

export function countFormula(show: Format, { principal, rate }: Loan, payment: Money, { rows }: Repayment): string {
  return withRate(
    show,
    `balance × (1 + i) − ${show.operand(payment)}, from ${show.operand(principal)}, is cleared after ${show.count(rows.length, 'payment')}`,
    rate,
  );
}

export function solvedLoanRate(
  { show }: Request<object>,
  principal: Money,
  payment: Money,
  annuity: Annuity,
  every: number,
  compounding: Frequency,
): { rate: Rate; periodic: Exact; formula: string; steps: string[] } {
  const periodic = rateFor(principal, payment, annuity);
  if (!periodic)
    throw noSolution(`No rate makes those payments repay ${show.money(principal)}.`, { fields: ['payment'] });
  withinRate(periodic.mul(every));
  const yearly = nominal({ yearly: periodic.mul(every), compounding: every }, compounding);
  const formula = principalFormula(show, payment, periodic, annuity, principal);
  const yearlyStep = compounding === every ? `i × ${every}` : `the same growth, compounded ${adverb(compounding)}`;
  return {
    rate: { yearly, compounding },
    periodic,
    formula,
    steps: [
      'No formula gives the periodic rate i, so a range of rates is narrowed until the payments are worth the loan:',
      formula,
      `Yearly rate: ${yearlyStep} = ${show.percent(yearly, 4)}`,
    ],
  };
}

/** Repays at a fixed payment, or says what the least payment is that would. */
export function clearedBy({ show }: Request<object>, loan: Loan & { payment: Money }): Repayment {
  const repayment = repayUntilClear(loan);
  if (repayment) return repayment;
  if (loan.balloon && loan.balloon >= loan.principal)
    throw noSolution('At that payment the debt never grows to so large a balloon, so no term fits.', {
      fields: ['balloon'],
    });
  if (loan.changes?.size) {
    const least = leastPayment(loan);
    throw noSolution(
      `Once the rate changes, ${show.money(loan.payment)} never clears it. The least that does is ${show.money(least)}.`,
      {
        fields: ['payment'],
        fix: { payment: writeAmount(least, show.currency) },
      },
    );
  }
  const interest = portion(loan.principal - (loan.timing === 'start' ? loan.payment : 0n), loan.rate);
  const least = leastPayment(loan);
  const details = { fields: ['payment'], fix: { payment: writeAmount(least, show.currency) } };
  const [payment, remedy] = [show.money(loan.payment), `The least that clears it is ${show.money(least)}.`];
  if (loan.payment > interest)
    throw new Refusal('limit', `At ${payment} that takes over 10,000 payments or 1,000 years. ${remedy}`, details);
  throw noSolution(
    `${payment} does not cover more than the interest of ${show.money(interest)}, so the debt is never repaid. ${remedy}`,
    details,
  );
}

/** A formula as a step, after the step that gave its rate. */
export function formulaStep(formula: string): string {
  return formula
    .replace(/^i = .*\n/, '')
    .replace(/^M =/, 'Payment: M =')
    .replace(/^P =/, 'Loan: P =');
}

/** `isByRate` is false where a row's interest is not just the balance times i. */
export function rowSteps(
  show: Format,
  { principal, rows, last, total, interest }: Repayment,
  isByRate = true,
): string[] {
  const [first = last] = rows;
  const P = show.operand(principal);
  return [
    `Payment 1: interest is ${first.interest && isByRate ? `${P} × i = ` : ''}${show.amount(first.interest)}, so the balance becomes ${P} + ${show.operand(first.interest)} − ${show.operand(first.paid)} = ${show.amount(first.balance)}`,
    ...(rows.length > 1
      ? [
          `${isByRate ? "Each period's interest is the balance × i, rounded. " : ''}Payment ${rows.length} is ${show.amount(last.paid)}, and clears the balance.`,
        ]
      : []),
    `Interest: all payments less the loan = ${show.operand(total)} − ${P} = ${show.amount(interest)}`,
  ];
}

/** What borrowing costs, with every fee. */
export function costMerit(interest: Money, cost: Money = interest): Merit {
  const measure = 'total cost';
  return {
    of: cost === interest ? 'total interest' : measure,
    measure,
    value: cost,
    better: 'lower',
    side: 'borrower',
  };
}

export function yearsOf({ rows, every }: Repayment): Exact {
  return exact(rows.length, every);
}

export function balanceCurve(name: string, { principal, every, rows }: Repayment): Curve {
  return {
    name,
    at(years) {
      const made = years.mul(every).floor().valueOf();
      return made ? (rows[made - 1]?.balance ?? 0n) : principal;
    },
  };
}

export function debtPlot(repayment: Repayment, baseline?: Repayment, baselineName = ''): Plot {
  const { rows, every } = repayment;
  const lengths = [repayment, baseline ?? repayment].map(yearsOf).sort((a, b) => b.compare(a));
  let running: Money[] | undefined;
  const interestBy = (years: Exact): Money => {
    let total = 0n;
    running ??= rows.map((row) => {
      total += row.interest;
      return total;
    });
    return running[years.mul(every).floor().valueOf() - 1] ?? 0n;
  };
  return {
    title: 'What is still owed',
    years: lengths[0] ?? yearsOf(repayment),
    every,
    ends: lengths.slice(1),
    curves: [
      balanceCurve('Balance', repayment),
      baseline ? balanceCurve(baselineName, baseline) : { name: 'Interest paid', at: interestBy },
    ],
  };
}

export function debtSchedule({ every, rows }: Repayment): Schedule {
  const extras = rows.some((row) => row.extra)
    ? [{ name: 'Of which extra', amounts: rows.map((row) => row.extra), csvOnly: true }]
    : [];
  return {
    every,
    columns: [
      { name: 'Payment', amounts: rows.map((row) => row.paid), csvOnly: true },
      ...extras,
      { name: 'Interest', amounts: rows.map((row) => row.interest) },
      { name: 'Principal', amounts: rows.map((row) => row.paid - row.interest) },
      { name: 'Balance', amounts: rows.map((row) => row.balance), isBalance: true },
    ],
  };
}
