import { amountOf } from '../finance/housing.ts';
import { type Money, unitOf } from '../finance/money.ts';
import { type Exact, exact, larger, portion } from '../finance/numbers.ts';
import { least, levelPayment } from '../finance/payoff.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { type Loan, type Repayment, repay } from '../finance/schedule.ts';
import { writeShare } from '../values/rate.ts';
import { Refusal } from '../values/refusal.ts';
import {
  clearedBy,
  costMerit,
  countFormula,
  debtPlot,
  debtSchedule,
  formulaStep,
  paymentFormula,
  ROUNDING,
  rowSteps,
  withRate,
} from './borrowing/instalments.ts';
import { changesOf } from './borrowing/loan-plan.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { rateChanges } from './common/rate-changes.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import { allowing, type Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, either, missing, need, noSolution } from './engine/request.ts';

interface Minimum {
  share: Exact;
  plusInterest: boolean;
}

const PLUS_INTEREST = / ?(?:\+|plus|and) ?interest$|^interest ?(?:\+|plus|and) ?/i;

const USUAL_MINIMUM: Minimum = { share: exact(1, 100), plusInterest: true };

const minimum: Kind<Minimum> = {
  name: 'percentage, with or without `+ interest`',
  fromValue: (value) =>
    value.type === 'rate' ? { share: value.rate.yearly, plusInterest: value.plusInterest ?? false } : undefined,
  read(text, context) {
    if (!/^(?:usual|only)$/i.test(text))
      return {
        share: kind.share.read(text.replace(PLUS_INTEREST, ''), context),
        plusInterest: PLUS_INTEREST.test(text),
      };
    context.note('No rule for the minimum was given, so a common one is assumed: 1% of the balance, plus interest.');
    return USUAL_MINIMUM;
  },
  schema: allowing([({ share }) => kind.isShare(share), 'limit', 'must be from 0% to 100%']),
  write: ({ share, plusInterest }) => `${writeShare(share)}${plusInterest ? ' + interest' : ''}`,
  show: ({ share, plusInterest }, show) => `${show.givenPercent(share)}${plusInterest ? ' + interest' : ''}`,
};

const options = {
  balance: option(kind.positiveAmount, 'Balance', 'What you owe now', '5000'),
  rate: { ...shared.rate, example: '22%', guesses: ['18%', '24%', '30%'] },
  payment: option(kind.amountPer(12, kind.positiveAmount), 'Payment', 'What you pay each month', '200'),
  time: { ...shared.time, hint: 'Or the time to clear it in', example: '2 years', guesses: ['1 year', '3 years'] },
  minimum: {
    ...option(minimum, 'Minimum', 'Or the minimum: 2%, or 1% + interest', '1% + interest'),
    guesses: ['usual'],
  },
  floor: option(kind.amountPer(12), 'Floor', 'The least that the minimum can be', '25'),
  compounding: shared.compounding,
  // biome-ignore lint/suspicious/noThenProperty: the option's public name; its value is never a function
  then: { ...rateChanges, hint: 'After an intro rate: 22% after 18 months', example: '22% after 18 months' },
  fee: option(kind.amountOrShare(kind.amount), 'Fee', 'Transfer fee, an amount or %', '3%'),
};
const results = {
  payment: 'payment',
  payments: 'payments',
  lastPayment: 'last payment',
  interest: 'total interest',
  total: 'total paid',
  cost: 'total cost',
};
type Values = ValuesOf<typeof options>;
type Debt = Omit<Loan, 'payment'>;

/** US statements show the payment that clears a balance in three years beside the minimum. */
const STATEMENT_MONTHS = 36;
const USUAL_FLOOR = 25n;

interface Plan {
  repayment: Repayment;
  headline?: string;
  formula: string;
  remark?: string | false;
}

function inTime({ show }: Request<Values>, debt: Debt, count: number): Plan {
  const payment = levelPayment(debt, count);
  const isSteady = [...(debt.changes?.keys() ?? [])].every((first) => first > count);
  if (!payment) throw noSolution('The payment rounds to nothing over that many months.', { fields: ['time'] });
  return {
    repayment: repay({ ...debt, payment, count }),
    headline: `${show.money(payment)} a month clears it in ${show.periods(count, 12)}`,
    formula: isSteady
      ? paymentFormula(show, debt.principal, debt.rate, { count }, payment)
      : withRate(
          show,
          `M = balance/(what 1 a month for ${count} months is worth, at each month's rate) = ${show.amount(payment)}`,
          debt.rate,
        ),
  };
}

function atMinimum(request: Request<Values>, debt: Debt, { share, plusInterest }: Minimum): Plan {
  const { show } = request;
  const isUsual = ['USD', 'EUR', 'GBP'].includes(show.currency.code);
  const floor = isUsual ? assume(request, 'floor', USUAL_FLOOR * unitOf(show.currency)) : need(request, 'floor');
  const payment = (balance: Money, interest: Money): Money =>
    larger(floor, portion(balance, share) + (plusInterest ? interest : 0n));
  const repayment = repay({ ...debt, payment });
  if (!repayment) {
    const lastRate = [...(debt.changes?.values() ?? [])].at(-1) ?? debt.rate;
    const outpaced = !plusInterest && share.lte(lastRate);
    if (outpaced)
      throw noSolution(
        `That minimum never clears it: a month's interest is ${show.percent(lastRate, 4)}, and the minimum must be more.`,
        { fields: ['minimum'] },
      );
    throw new Refusal(
      floor ? 'limit' : 'no-solution',
      'At that minimum the balance is not cleared in 10,000 payments. It needs a higher `floor`.',
      { fields: ['floor'] },
    );
  }
  request.note("The minimum is taken of the balance before that month's interest.");

  const fixed = levelPayment(debt, STATEMENT_MONTHS);
  const saving = repayment.interest - repay({ ...debt, payment: fixed, count: STATEMENT_MONTHS }).interest;
  return {
    repayment,
    formula: withRate(
      show,
      `payment = max(${show.operand(floor)}, ${show.givenPercent(share)} × balance${plusInterest ? ' + balance × i' : ''})`,
      debt.rate,
    ),
    remark:
      repayment.rows.length > STATEMENT_MONTHS &&
      saving > 0n &&
      `A fixed ${show.money(fixed)} a month would clear it in 3 years and save ${show.money(saving)}.`,
  };
}

function planOf(request: Request<Values>, debt: Debt): Plan {
  const { values, show } = request;
  either(request, ['payment'], ['time'], ['minimum', 'floor']);
  if (values.time) return inTime(request, debt, paymentsIn(request, values.time, 12));
  if (values.minimum) return atMinimum(request, debt, values.minimum);
  if (!values.payment) throw values.floor === undefined ? missing('payment', 'time', 'minimum') : missing('minimum');
  const loan = { ...debt, payment: values.payment };
  const repayment = clearedBy(request, loan);
  return { repayment, formula: countFormula(show, loan, loan.payment, repayment) };
}

function introRemark({ show }: Request<Values>, debt: Debt, { rows }: Repayment): string | false {
  const [change] = debt.changes?.keys() ?? [];
  if (!change) return false;
  const left = rows[change - 2]?.balance;
  if (!left) return 'It is cleared before the rate changes.';
  const isEnough = (payment: Money): boolean => repay({ ...debt, payment, count: change - 1 }).last.paid <= payment;
  const needed = least(isEnough, levelPayment(debt, change - 1));
  return `${show.money(left)} is left when the rate changes. ${show.money(needed)} a month would clear it before then.`;
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show, values } = request;
  const balance = need(request, 'balance');
  const fee = amountOf(values.fee ?? 0n, balance);
  const principal = balance + fee;
  const compounding = compoundingOf(request, 12);
  const quoted = rateOf(need(request, 'rate'), compounding);
  const rate = periodic(quoted, 12);
  const debt = {
    principal,
    rate,
    every: 12,
    keepsPayment: true,
    changes: changesOf(request, { every: 12 }, compounding),
  };
  const { repayment, headline, formula, remark } = planOf(request, debt);
  const { rows, last, interest, total } = repayment;
  const payment = (rows[0] ?? last).regular;
  request.note(`No new spending or ${fee ? 'further ' : ''}fees. ${ROUNDING}`);

  return {
    results: {
      payment,
      payments: rows.length,
      interest,
      total,
      lastPayment: last.paid,
      cost: fee ? interest + fee : undefined,
    },
    leads: [headline ? 'payment' : 'payments'],
    headline:
      headline ??
      `${show.periods(rows.length, 12)} to clear, ${values.minimum ? 'paying only the minimum' : `in ${show.count(rows.length, 'payment')}`}`,
    fields: [
      ['Total interest', show.money(interest)],
      fee > 0n && ['Fee', show.money(fee)],
      ['Total paid', show.money(total)],
      values.minimum ? ['First payment', show.money(payment)] : ['Last payment', show.money(last.paid)],
    ],
    formula,
    remarks: [introRemark(request, debt, repayment), remark],
    steps: () => [
      fee > 0n && `With the fee: ${show.operand(balance)} + ${show.operand(fee)} = ${show.amount(principal)}`,
      periodicStep(show, quoted, 12, rate),
      ...[...debt.changes].map(([first, later]) => `From payment ${first}, i = ${show.number(later, 12)}`),
      formulaStep(formula),
      ...rowSteps(show, repayment),
    ],
    merits: [costMerit(interest, interest + fee)],
    stakes: { borrowed: balance, monthly: payment },
    plot: debtPlot(repayment),
    schedule: () => debtSchedule(repayment),
  };
}

export const creditCard = calculator({
  name: 'card',
  title: 'Credit card',
  summary: 'Time and cost to clear a credit card',
  options,
  main: ['balance', 'rate', 'payment', 'time'],
  results,
  examples: [
    'card balance:5000 rate:22% payment:200',
    'pay off a 3000 credit card at 19.9% in 18 months',
    'card balance:3000 rate:20% minimum:1% + interest floor:25',
    'card balance:5000 fee:3% rate:0% then:22% after 18 months payment:250',
  ],
  telling: ['interest'],
  conventions: [{ named: /\bmin(?:imum)?s?\b/i, assumes: { minimum: 'usual' }, isLastResort: true }],
  answer,
});
