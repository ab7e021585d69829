import { principalFor } from '../finance/annuity.ts';
import type { Exact } from '../finance/numbers.ts';
import { nominal, periodic, rateOf } from '../finance/rates.ts';
import { repay } from '../finance/schedule.ts';
import { PERCENT } from '../values/rate.ts';
import { periodName } from '../view/format.ts';
import {
  clearedBy,
  countFormula,
  formulaStep,
  paymentFormula,
  principalFormula,
  solvedLoanRate,
} from './borrowing/instalments.ts';
import { type Borrowing, borrow, describe, extras, LOAN_RESULTS, repaymentSteps } from './borrowing/loan-plan.ts';
import { BORROWING_SETS, checkTerm, EXTRA_ROLES, LOAN_AMOUNT, LOAN_WORDS, PAYMENT } from './borrowing/loan-words.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { decimalStep, periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import * as words from './common/words.ts';
import { type Answer, type Conclusion, calculator, type Request, type ValuesOf } from './engine/definition.ts';
import { assume, conflict, missing, need, noSolution, onlyForward, unknownOf } from './engine/request.ts';

const options = {
  principal: shared.loanAmount,
  rate: shared.rate,
  time: { ...shared.time, example: '5 years' },
  payment: shared.payment,
  every: shared.every,
  compounding: shared.compounding,
  timing: shared.timing,
  ...extras,
};
type Values = ValuesOf<typeof options>;

interface Solution extends Conclusion {
  borrowing: Borrowing;
  yearly: Exact;
  working: string[];
}

function solve(request: Request<Values>): Solution {
  const { show, values } = request;
  const unknown =
    unknownOf({ principal: values.principal, rate: values.rate, time: values.time, payment: values.payment }) ??
    'payment';
  if (unknown !== 'payment') onlyForward(request, unknown, 'then', 'extra', 'extra-from', 'lump', 'lump-at', 'reduce');
  const every = assume(request, 'every', 12);
  const compounding = compoundingOf(request, every);
  const terms = { every, timing: assume(request, 'timing', 'end'), balloon: values.balloon };
  const count = values.time ? paymentsIn(request, values.time, every) : 0;
  const annuity = { ...terms, count };

  if (!values.rate) {
    const [principal, payment] = [need(request, 'principal'), need(request, 'payment')];
    const { rate, periodic, formula, steps } = solvedLoanRate(request, principal, payment, annuity, every, compounding);
    const loan = { ...annuity, principal, payment, rate: periodic };
    const merit = { of: 'rate', value: rate.yearly, better: 'lower' } as const;
    return {
      borrowing: { loan, repayment: repay(loan) },
      yearly: rate.yearly,
      headline: `${show.percent(rate.yearly, 4)} a year`,
      formula,
      merit,
      working: steps,
    };
  }

  const quoted = rateOf(values.rate, compounding);
  const rate = periodic(quoted, every);
  const opening = [decimalStep(show, values.rate), periodicStep(show, quoted, every, rate)];
  const solution = (borrowing: Borrowing, headline: string, formula: string): Solution => ({
    borrowing,
    headline,
    formula,
    yearly: nominal(quoted, compounding),
    merit: { of: 'total interest', value: borrowing.repayment.interest, better: 'lower' },
    working: [...opening, formulaStep(formula)],
  });

  if (unknown === 'time') {
    const loan = { ...terms, rate, principal: need(request, 'principal'), payment: need(request, 'payment') };
    const repayment = clearedBy(request, loan);
    const { length } = repayment.rows;
    return solution(
      { loan, repayment },
      `${show.periods(length, every)} to repay, in ${show.count(length, 'payment')}`,
      countFormula(show, loan, loan.payment, repayment),
    );
  }
  if (unknown === 'principal') {
    const payment = need(request, 'payment');
    const principal = principalFor(payment, rate, annuity);
    if (!principal) throw noSolution('At that rate the loan rounds to nothing.', { fields: ['rate'] });
    const loan = { ...annuity, principal, payment, rate };
    const lead = solution(
      { loan, repayment: repay(loan) },
      `${show.money(principal)} can be borrowed`,
      principalFormula(show, payment, rate, annuity, principal),
    );
    return { ...lead, merit: { of: 'loan', value: principal, better: 'higher' } };
  }

  const borrowing = borrow(request, { ...annuity, rate, principal: need(request, 'principal') }, compounding);
  const { principal, payment } = borrowing.loan;
  if (values.payment && values.payment !== payment) {
    throw conflict(
      `Those figures give a payment of ${show.money(payment)}, not ${show.money(values.payment)}. Leave out the one to solve for.`,
      'time',
      'payment',
      'rate',
    );
  }
  const length = values.then ? 'at first' : `for ${show.periods(borrowing.repayment.rows.length, every)}`;
  const extra = values.extra ? `, plus ${show.money(values.extra)} extra,` : '';
  return solution(
    borrowing,
    `${show.money(payment)} a ${periodName(every)}${extra} ${length}`,
    paymentFormula(show, principal, rate, annuity, payment),
  );
}

function answer(request: Request<Values>): Answer {
  const { borrowing, yearly, working, ...lead } = solve(request);
  return {
    ...lead,
    ...describe(request, borrowing, yearly),
    steps: () => [...working, ...repaymentSteps(request.show, borrowing)],
  };
}

export const loan = calculator({
  name: 'loan',
  title: 'Loan',
  summary: 'Payment, amount, rate or term of a loan',
  options,
  main: ['principal', 'rate', 'time', 'payment'],
  results: LOAN_RESULTS,
  examples: [
    'loan principal:20000 rate:6.5% time:5 years',
    'monthly payment on a $32,000 car loan at 6% for 36 months',
    'how much can I borrow at 8% for 20 years paying 500 a month',
    'loan 200k at 6% for 30 years with 200 extra a month',
  ],
  cues: {
    picks: {
      55: `loan(s), emi(s), borrow(s|ed|ing), mortgage, finance(d), financing, remortgage, remortgaging, refinance,
        refinancing, credit #, credit of #, balloon, amortisation, amortization`,
      0.5: words.REPAYS,
      40: `payment(s), repayment(s), instalment(s), installment(s), pay(ing) off, repay, owe, debt, <time> payments,
        <time> on #`,
    },
    knows: LOAN_WORDS,
    roles: [
      ...EXTRA_ROLES,
      ...PAYMENT,
      ...words.RATE_AND_TIME,
      ['principal', LOAN_AMOUNT],
      [
        'balloon',
        `balloon #, # balloon, balloon payment #, # balloon payment, final payment #, # final payment, residual #,
        # residual`,
      ],
      ['down', '# down, down payment #, # down payment, downpayment #, # downpayment, deposit #, # deposit'],
    ],
    extra: { down: { takes: ['amount', 'number', 'rate'] } },
    sets: {
      ...BORROWING_SETS,
      'start of, beginning of, in advance': { timing: 'start' },
      'interest free, no interest': { rate: '0%' },
    },
    unlabelled: ['principal', 'payment', 'rate', 'time', 'then', 'every', 'compounding'],
    solves: ['principal', 'rate', 'time', 'payment', 'every'],
    asks: ['borrow, loan, loan amount, principal, mortgage, afford', () => 'payment'],
    finish(typed, sentence) {
      const { says } = sentence;
      checkTerm(typed, sentence);
      const { principal, down } = typed;
      if (down && !principal) throw missing('principal');
      const share = down && new RegExp(`^(.*?) ?${PERCENT}$`, 'i').exec(down)?.[1];
      if (down) typed.principal = share ? `${principal}*(1-${share}/100)` : `${principal}-${down}`;
      delete typed.down;
      if (says('<time> early, <time> earlier, <time> sooner'))
        throw conflict('Give the whole term, and an `extra` or a `lump` to see how much earlier it ends.');
      // "Pay it back after 2 years" is one sum at the end, not instalments.
      const atEnd = says('at the end') && !says('end of <period>') && !typed.payment && !typed.balloon && !typed.every;
      if (atEnd || says('back after, repaid after, repay after'))
        throw conflict('That sounds like one repayment at the end. Use `simple` or `compound` for it.');
    },
  },
  answer,
});
