import { amountOf, monthly, pmiPayments } from '../finance/housing.ts';
import { sum } from '../finance/numbers.ts';
import { nominal, periodic, rateOf } from '../finance/rates.ts';
import { HOUSING_ROLES, HOUSING_SETS, HOUSING_WORDS, housing, THIRTY_YEARS } from './borrowing/housing.ts';
import { formulaStep, paymentFormula } from './borrowing/instalments.ts';
import { borrow, describe, extras, LOAN_RESULTS, repaymentSteps } from './borrowing/loan-plan.ts';
import { BORROWING_SETS, checkTerm, EXTRA_ROLES } from './borrowing/loan-words.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { onEitherSide } from './common/words.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, need, noSolution } from './engine/request.ts';

const options = {
  price: option(kind.positiveAmount, 'Price', 'Price of the home', '400000'),
  ...housing,
  pmi: option(kind.share, 'PMI', 'Mortgage insurance, % of the loan a year', '0.5%'),
  compounding: shared.compounding,
  ...extras,
};

function answer(request: Request<ValuesOf<typeof options>>): Answer {
  const { show, values } = request;
  const [price, quote] = [need(request, 'price'), need(request, 'rate')];
  const down = amountOf(assume(request, 'down', 0n), price);
  const principal = price - down;
  if (principal <= 0n)
    throw noSolution('The down payment covers the whole price, so there is no loan.', { fields: ['down'] });
  const count = paymentsIn(request, assume(request, 'time', THIRTY_YEARS), 12);
  const compounding = compoundingOf(request, 12);
  const quoted = rateOf(quote, compounding);
  const rate = periodic(quoted, 12);
  const borrowing = borrow(request, { principal, rate, count, every: 12, balloon: values.balloon }, compounding);
  const { repayment, baseline = repayment, loan } = borrowing;
  const described = describe(request, borrowing, nominal(quoted, compounding));

  const pmiMonths = values.pmi?.n ? Math.min(pmiPayments(price, principal, baseline.rows), repayment.rows.length) : 0;
  const costs = [
    { name: 'Tax', amount: monthly(values.tax ?? 0n, price), months: count },
    { name: 'Insurance', amount: monthly(values.insurance ?? 0n), months: count },
    { name: 'HOA', amount: values.hoa ?? 0n, months: count },
    { name: 'PMI', amount: pmiMonths ? monthly(values.pmi ?? 0n, principal) : 0n, months: pmiMonths },
  ].filter((cost) => cost.amount);
  const parts = [loan.payment, ...costs.map((cost) => cost.amount)];
  const monthlyTotal = sum(parts);
  request.note('Tax, insurance, HOA dues and PMI are 0 unless given.');

  const formula = paymentFormula(show, principal, rate, { count, balloon: values.balloon }, loan.payment);
  return {
    ...described,
    results: { ...described.results, monthlyTotal },
    headline: `${show.money(monthlyTotal)} a month${costs.length ? ' in all' : ''}${values.extra ? `, plus ${show.money(values.extra)} extra` : ''}`,
    fields: [
      down > 0n && ['Loan', show.money(principal)],
      costs.length > 0 && ['Principal and interest', show.money(loan.payment)],
      ...costs.map(({ name, amount }) => [name, show.money(amount)] as const),
      ...described.fields.filter(
        (field) => !costs.length || (field && field[0] !== 'Last payment' && field[0] !== 'Total paid'),
      ),
    ],
    formula,
    remarks: [
      ...described.remarks,
      Boolean(values.pmi?.n) &&
        (pmiMonths ? `PMI ends after payment ${pmiMonths}.` : 'No PMI is due: the loan is at most 78% of the price.'),
    ],
    steps: () => [
      `Loan: ${show.operand(price)} − ${show.operand(down)} down = ${show.amount(principal)}`,
      periodicStep(show, quoted, 12, rate),
      formulaStep(formula),
      costs.length > 0 &&
        `A twelfth of each yearly cost is added: ${parts.map((part) => show.operand(part)).join(' + ')} = ${show.amount(monthlyTotal)}`,
      ...repaymentSteps(show, borrowing),
    ],
    merit: { of: 'total interest', value: repayment.interest, better: 'lower' },
    schedule() {
      const schedule = described.schedule();
      const columns = costs.map(({ name, amount, months }) => ({
        name,
        csvOnly: true,
        amounts: repayment.rows.map((_, row) => (row < months ? amount : 0n)),
      }));
      return { ...schedule, columns: [...schedule.columns, ...columns] };
    },
  };
}

export const mortgage = calculator({
  name: 'mortgage',
  title: 'Mortgage',
  summary: 'The whole monthly cost of a home',
  options,
  main: ['price', 'down', 'rate', 'time'],
  results: [...LOAN_RESULTS, 'monthlyTotal'],
  examples: [
    'mortgage price:400000 down:10% rate:6% tax:1.2% insurance:1500 pmi:0.5%',
    '£250k house with a 15% deposit at 4.5% over 25 years',
  ],
  cues: {
    picks: {
      65: `mortgage, # house, # condo, # apartment, # property, a flat for, house price, home price, house #, pmi, hoa,
        piti`,
      45: 'house, condo, apartment, property, home, # flat',
    },
    knows: HOUSING_WORDS.replace(/\b(?:car|auto|vehicle|truck|bike|boat), /g, ''),
    roles: [
      ...HOUSING_ROLES,
      ...EXTRA_ROLES,
      [
        'price',
        `price #, purchase price #, house #, home #, on #, # house, # home, # flat, # condo, # apartment, # property,
        # mortgage, mortgage #, cost(s|ing) #, worth #`,
      ],
      ['pmi', onEitherSide('pmi, mortgage insurance')],
    ],
    sets: { ...HOUSING_SETS, ...BORROWING_SETS },
    finish: checkTerm,
    unlabelled: ['price', 'rate', 'time', 'then', 'compounding'],
    solves: ['price', 'rate', 'time'],
    idleFrequencies: [12],
  },
  answer,
});
