import { paymentFor } from '../finance/annuity.ts';
import { amountOf } from '../finance/housing.ts';
import type { Money } from '../finance/money.ts';
import { abs, type Exact } from '../finance/numbers.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { breakEven } from '../finance/refinance.ts';
import { type Repayment, repay } from '../finance/schedule.ts';
import { sideBySide } from '../view/schedule.ts';
import { balanceCurve, debtSchedule, formulaStep, paymentFormula, ROUNDING, yearsOf } from './borrowing/instalments.ts';
import { paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, need, noSolution } from './engine/request.ts';

const options = {
  balance: option(kind.positiveAmount, 'Balance', 'What you owe now', '250000'),
  rate: { ...shared.rate, hint: 'Your rate now', example: '6.8%' },
  time: {
    ...shared.time,
    label: 'Time left',
    hint: 'Time left to pay',
    example: '25 years',
    guesses: ['5 years', '20 years', '30 years'],
  },
  'new-rate': option({ ...kind.rate, isSelfEvident: false }, 'New rate', 'The new yearly rate', '5.8%'),
  'new-time': option({ ...kind.time, isSelfEvident: false }, 'New time', 'The new term (the time left)', '30 years'),
  fees: { ...shared.fees, hint: 'Closing costs, an amount or %', example: '5000' },
};
const results = {
  payment: 'old payment',
  newPayment: 'new payment',
  breakEven: 'months to break even',
  saving: 'saving',
};
type Values = ValuesOf<typeof options>;

interface Deal {
  payment: Money;
  repayment: Repayment;
  formula: string;
  rateStep: string;
}

function dealOf(request: Request<Values>, rateName: 'rate' | 'new-rate', timeName: 'time' | 'new-time'): Deal {
  const principal = need(request, 'balance');
  const quoted = rateOf(need(request, rateName), 12);
  const rate: Exact = periodic(quoted, 12);
  const count = paymentsIn(request, assume(request, timeName, need(request, 'time')), 12, timeName);
  const payment = paymentFor(principal, rate, { count });
  if (!payment) throw noSolution('The payment rounds to nothing over that many months.', { fields: [timeName] });
  return {
    payment,
    repayment: repay({ principal, rate, every: 12, count, payment }),
    formula: paymentFormula(request.show, principal, rate, { count }, payment),
    rateStep: periodicStep(request.show, quoted, 12, rate),
  };
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show } = request;
  const [old, fresh] = [dealOf(request, 'rate', 'time'), dealOf(request, 'new-rate', 'new-time')];
  const { principal } = old.repayment;
  const fees = amountOf(assume(request, 'fees', 0n), principal);
  const drop = old.payment - fresh.payment;
  const months = breakEven(drop, fees, Math.min(old.repayment.rows.length, fresh.repayment.rows.length));
  const saving = old.repayment.total - fresh.repayment.total - fees;
  request.note(`Payments are monthly, and the fees are paid up front. ${ROUNDING}`);

  const inAll = `${show.money(abs(saving))} ${saving < 0n ? 'more in all' : 'saved in all'}`;
  const even = months && fees ? `breaks even after ${show.periods(months, 12)}` : undefined;
  const savingFormula = `Saving = ${show.operand(old.repayment.total)} − ${show.operand(fresh.repayment.total)} − ${show.operand(fees)} = ${show.amount(saving)}`;
  const evenFormula = even && `Break-even = ${show.operand(fees)}/${show.operand(drop)}, rounded up = ${months} months`;
  const [shorter, longer] = [old, fresh].map(({ repayment }) => yearsOf(repayment)).sort((a, b) => a.compare(b)) as [
    Exact,
    Exact,
  ];
  return {
    results: { payment: old.payment, newPayment: fresh.payment, breakEven: months, saving },
    headline: even && saving > 0n ? `${inAll}; it ${even}` : inAll,
    leads: even && saving > 0n ? ['saving', 'breakEven'] : ['saving'],
    headlines: {
      breakEven: even && `${show.periods(months ?? 0, 12)} to break even`,
      newPayment: `${show.money(fresh.payment)} a month, ${show.money(abs(drop))} ${drop < 0n ? 'more' : 'less'} than now`,
    },
    fields: [
      ['Payment now', show.money(old.payment)],
      ['New payment', show.money(fresh.payment)],
      [drop < 0n ? 'More a month' : 'Less a month', show.money(abs(drop))],
    ],
    formula: evenFormula ? `${savingFormula}\n${evenFormula}` : savingFormula,
    remarks: [
      drop > 0n && saving < 0n && `The payment is lower, but you pay ${show.money(-saving)} more in all.`,
      drop <= 0n && fees > 0n && 'The payment is no lower, so there is no monthly break-even.',
      drop > 0n && !months && 'The lower payments never cover the fees.',
    ],
    steps: () => [
      ...[['Now', old] as const, ['New', fresh] as const].flatMap(([name, { rateStep, formula, repayment }]) => [
        `${name}. ${rateStep}`,
        formulaStep(formula),
        `The ${repayment.rows.length} payments come to ${show.amount(repayment.total)}`,
      ]),
      savingFormula,
      evenFormula,
    ],
    merits: [{ of: 'saving', value: saving, better: 'higher' }],
    stakes: { borrowed: principal, monthly: fresh.payment },
    plot: {
      title: 'What is still owed',
      years: longer,
      ends: [shorter],
      every: 12,
      curves: [balanceCurve('Refinanced', fresh.repayment), balanceCurve('As it is', old.repayment)],
    },
    schedule: () => sideBySide({ Old: debtSchedule(old.repayment), New: debtSchedule(fresh.repayment) }),
  };
}

export const refinance = calculator({
  name: 'refinance',
  title: 'Refinance',
  summary: 'Break-even and saving of a new loan',
  options,
  main: ['balance', 'rate', 'time', 'new-rate'],
  results,
  telling: ['newPayment'],
  examples: [
    'refinance balance:250000 rate:6.8% time:25 years new-rate:5.8% fees:5000',
    'refinance 300k with 25 years left from 7% to 5.75%, 4k closing costs',
  ],
  answer,
});
