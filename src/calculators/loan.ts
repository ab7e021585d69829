import { principalFor } from '../finance/annuity.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, exact } from '../finance/numbers.ts';
import { nominal, periodic, type QuotedRate, type Rate, rateOf } from '../finance/rates.ts';
import { repay, withLastPayment } from '../finance/schedule.ts';
import type { Frequency, Timing } from '../finance/time.ts';
import { periodName } from '../view/format.ts';
import { describe, forHowLong } from './borrowing/describe.ts';
import { CANADIAN } from './borrowing/housing.ts';
import { clearedBy, countFormula, formulaStep, principalFormula, solvedLoanRate } from './borrowing/instalments.ts';
import { type Borrowing, borrow, FORTNIGHTLY, overpaid } from './borrowing/loan-plan.ts';
import { LOAN_RESULTS, type LoanKey, OVERPAYING, planOptions } from './borrowing/options.ts';
import { financed, purchaseOptions } from './borrowing/purchase.ts';
import { planFormula, repaymentSteps } from './borrowing/steps.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { decimalStep, periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, type Conclusion, calculator, type Request, type ValuesOf } from './engine/definition.ts';
import { assume, conflict, need, noSolution, notWith, onlyForward, unknownOf } from './engine/request.ts';

const options = {
  principal: shared.loanAmount,
  ...purchaseOptions,
  rate: shared.rate,
  time: shared.loanTerm,
  payment: shared.payment,
  every: shared.every,
  compounding: shared.compounding,
  timing: shared.timing,
  ...planOptions,
};
type Values = ValuesOf<typeof options>;

/** How often, and when, a loan is paid. `count` is 0 while the time is unknown. */
interface Rhythm {
  every: number;
  compounding: Frequency;
  timing: Timing;
  count: number;
  balloon: Money | undefined;
}

interface Solution extends Conclusion<LoanKey> {
  borrowing: Borrowing;
  yearly: Exact;
  working(): string[];
}
type AtRate = Omit<Solution, 'yearly' | 'working'>;

function rhythmOf(request: Request<Values>): Rhythm {
  const { method, time, balloon, rate, timing = 'end' } = request.values;
  const isAccelerated = method === 'accelerated';
  const asked = assume(request, 'every', isAccelerated ? FORTNIGHTLY : 12);
  if (isAccelerated && asked !== 12 && asked !== FORTNIGHTLY) notWith(request, 'method:accelerated', 'every');
  if (method && method !== 'reducing' && timing === 'start') notWith(request, `method:${method}`, 'timing');
  // An accelerated payment starts from the monthly one.
  const every = isAccelerated ? 12 : asked;
  const count = time ? paymentsIn(request, time, every) : 0;
  if (method !== 'flat')
    return {
      every,
      count,
      balloon,
      compounding: compoundingOf(request, every),
      timing: assume(request, 'timing', 'end'),
    };
  notWith(request, 'method:flat', 'compounding');
  if (rate?.effective) throw conflict('An APY includes compounding, so it is not a flat rate.', 'rate');
  return { every, count, balloon, timing, compounding: every };
}

function solveRate(request: Request<Values>, principal: Money, rhythm: Rhythm): Solution {
  const { every, compounding, balloon = 0n } = rhythm;
  const payment = need(request, 'payment');
  const { rate, periodic, formula, steps } = solvedLoanRate(request, principal, payment, rhythm, every, compounding);
  const loan = { ...rhythm, principal, payment, rate: periodic };
  const repayment = repay(loan);
  const owed = payment * BigInt(rhythm.count - repayment.rows.length + 1) + balloon;
  return {
    borrowing: { loan, repayment: withLastPayment(repayment, owed) },
    yearly: rate.yearly,
    working: () => steps,
    headline: `${request.show.percent(rate.yearly, 4)} a year`,
    leads: ['rate'],
    formula,
    // A rate says nothing of fees, so with any the whole cost decides.
    merits:
      request.values.fees || request.values['added-fees']
        ? []
        : [{ of: 'rate', value: rate.yearly, better: 'lower', side: 'borrower' }],
  };
}

function solveTime(request: Request<Values>, principal: Money, rate: Exact, rhythm: Rhythm): AtRate {
  const { show, values } = request;
  if (values.balloon) onlyForward(request, 'time', ...OVERPAYING);
  const loan = { ...rhythm, count: undefined, rate, principal, payment: need(request, 'payment') };
  const borrowing = overpaid(request, loan, clearedBy(request, loan));
  const { length } = borrowing.repayment.rows;
  return {
    borrowing,
    headline: `${show.periods(length, loan.every)} to repay, in ${show.count(length, 'payment')}`,
    leads: ['payments'],
    formula:
      countFormula(show, loan, loan.payment, borrowing.baseline ?? borrowing.repayment) +
      (borrowing.baseline ? ' with no overpaying' : ''),
    merits: [],
  };
}

function solvePrincipal(request: Request<Values>, rate: Exact, rhythm: Rhythm): AtRate {
  const { show, values } = request;
  onlyForward(request, 'principal', 'sales-tax', 'added-fees');
  const payment = need(request, 'payment');
  const principal = principalFor(payment, rate, rhythm);
  if (!principal) throw noSolution('At that rate the loan rounds to nothing.', { fields: ['rate'] });
  const { down = 0n, 'trade-in': tradeIn = 0n } = values;
  if (typeof down !== 'bigint') throw conflict('With no price, give `down` as an amount.', 'down');
  const buys = down + tradeIn ? `, for a price of ${show.money(principal + down + tradeIn)}` : '';
  const loan = { ...rhythm, principal, payment, rate };
  return {
    borrowing: { loan, repayment: repay(loan) },
    headline: `${show.money(principal)} can be borrowed${buys}`,
    leads: ['principal'],
    formula: principalFormula(show, payment, rate, rhythm, principal),
    merits: [{ of: 'loan', value: principal, better: 'higher', side: 'borrower' }],
  };
}

function solvePayment(request: Request<Values>, principal: Money, quoted: Rate, rate: Exact, rhythm: Rhythm): AtRate {
  const { show, values } = request;
  const terms = { ...rhythm, principal, rate };
  const borrowing = borrow(request, terms, quoted, rhythm.compounding);
  const { payment, every } = borrowing.loan;
  if (values.payment && values.payment !== payment) {
    throw conflict(
      `Those figures give a payment of ${show.money(payment)}, not ${show.money(values.payment)}. Leave out the one to solve for.`,
      'time',
      'payment',
      'rate',
    );
  }
  return {
    borrowing,
    headline: `${show.money(payment)} a ${periodName(every)}${forHowLong(request, borrowing)}`,
    leads: ['payment'],
    formula: planFormula(request, terms, borrowing),
    merits: [],
  };
}

function atRate(request: Request<Values>, principal: Money | undefined, quote: QuotedRate, rhythm: Rhythm): Solution {
  const { show, values } = request;
  const quoted = rateOf(quote, rhythm.compounding);
  const rate = periodic(quoted, rhythm.every);
  let solved: AtRate;
  if (!principal) solved = solvePrincipal(request, rate, rhythm);
  else
    solved = rhythm.count
      ? solvePayment(request, principal, quoted, rate, rhythm)
      : solveTime(request, principal, rate, rhythm);
  const periodicSteps = values.method === 'flat' ? [] : [periodicStep(show, quoted, rhythm.every, rate)];
  return {
    ...solved,
    yearly: nominal(quoted, rhythm.compounding),
    working: () => [decimalStep(show, quote), ...periodicSteps, formulaStep(solved.formula)],
  };
}

function answer(request: Request<Values>): Answer<LoanKey> {
  const { show, values } = request;
  const { principal, step } = financed(request) ?? {};
  // The payment is then the same for any term.
  if (values['interest-only'] === 'all' && !values.payment) assume(request, 'time', { year: exact(1) });
  const unknown = unknownOf({ principal, rate: values.rate, time: values.time, payment: values.payment }) ?? 'payment';
  if (unknown !== 'payment') {
    onlyForward(request, unknown, 'then', 'interest-only', 'from', 'basis', ...(unknown === 'time' ? [] : OVERPAYING));
    if (values.method !== 'reducing') onlyForward(request, unknown, 'method');
  }
  const rhythm = rhythmOf(request);
  const { borrowing, yearly, working, merits, ...conclusion } = values.rate
    ? atRate(request, principal, values.rate, rhythm)
    : solveRate(request, principal ?? 0n, rhythm);
  const { asked, minorFields, ...described } = describe(request, borrowing, yearly);
  return {
    ...described,
    ...conclusion,
    ...asked,
    headlines: { ...described.headlines, [conclusion.leads[0] ?? '']: conclusion.headline },
    fields: [
      Boolean(step) && ['Loan', show.money(borrowing.loan.principal)],
      asked && unknown === 'payment' && ['Payment', show.money(borrowing.loan.payment)],
      ...described.fields,
      ...minorFields,
    ],
    merits: [...merits, ...described.merits],
    steps: () => [step, ...working(), ...repaymentSteps(request, borrowing)],
  };
}

export const loan = calculator({
  name: 'loan',
  title: 'Loan',
  summary: 'Payment, amount, rate or term of a loan',
  options,
  main: ['principal', 'rate', 'time', 'payment'],
  results: LOAN_RESULTS,
  telling: ['interest', 'cost'],
  examples: [
    'loan principal:20000 rate:6.5% time:5 years',
    'monthly payment on a $32,000 car loan at 6% for 36 months',
    'how much can I borrow at 8% for 20 years paying 500 a month',
    'loan 200k at 6% for 30 years with 200 extra a month',
    'what will i still owe after 5 years on a 300k mortgage at 6% over 30 years',
    'loan price:28000 down:3000 trade-in:6500 sales-tax:7% rate:6% time:60 months',
  ],
  conventions: [CANADIAN, { named: /mor?t?gage|mortage/i, assumes: { time: '30 years' }, isLastResort: true }],
  // With a down payment, the amount that was named is the price.
  fromWords: ({ principal, ...rest }) =>
    principal && !rest.price && (rest.down !== undefined || rest['trade-in'] || rest['sales-tax'])
      ? { ...rest, price: principal }
      : { ...rest, ...(principal !== undefined && { principal }) },
  answer,
});
