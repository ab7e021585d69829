import { monthly, type Part, pmiPayments } from '../finance/housing.ts';
import type { Money } from '../finance/money.ts';
import { divide, sum } from '../finance/numbers.ts';
import { nominal, periodic, rateOf } from '../finance/rates.ts';
import { splitPeriod } from '../values/frequency.ts';
import { describe, forHowLong } from './borrowing/describe.ts';
import { CANADIAN, housing, THIRTY_YEARS } from './borrowing/housing.ts';
import { formulaStep } from './borrowing/instalments.ts';
import { borrow } from './borrowing/loan-plan.ts';
import { LOAN_RESULTS, planOptions } from './borrowing/options.ts';
import { financed } from './borrowing/purchase.ts';
import { planFormula, repaymentSteps } from './borrowing/steps.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import type { Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, conflict, missing, need } from './engine/request.ts';

/** A bare number is a percentage. Only an amount with its period, as in "150 a month", is money. */
const monthlyAmount = kind.amountPer(12);
const pmi: Kind<Part> = {
  ...kind.amountOrShare(monthlyAmount),
  name: 'percentage, or an amount a month',
  read: (text, context) =>
    (/%|per ?cent|bp/i.test(text) || !splitPeriod(text)[1] || / year|p\.?a/i.test(text)
      ? kind.share
      : monthlyAmount
    ).read(text, context),
  write: (value, currency) =>
    typeof value === 'bigint' ? `${monthlyAmount.write(value, currency)} a month` : kind.share.write(value, currency),
  complete: (typed) => [typed],
};

const options = {
  price: option(kind.positiveAmount, 'Price', 'Price of the home', '400000'),
  ...housing,
  pmi: option(pmi, 'PMI', 'Mortgage insurance, % of the loan a year', '0.5%'),
  compounding: shared.compounding,
  ...planOptions,
  method: { ...planOptions.method, hint: 'Accelerated fortnightly payments' },
};
const { reducingRate: _, ...loanResults } = LOAN_RESULTS;
const results = { ...loanResults, monthlyTotal: 'monthly cost' };

function answer(request: Request<ValuesOf<typeof options>>): Answer<keyof typeof results> {
  const { show, values } = request;
  if (values.method === 'flat') throw conflict('A mortgage has no flat rate. Use `loan` for one.', 'method');
  assume(request, 'down', 0n);
  const purchase = financed(request);
  if (!purchase) throw missing('price');
  const { principal, step } = purchase;
  const [price, quote] = [need(request, 'price'), need(request, 'rate')];
  const count = paymentsIn(request, assume(request, 'time', THIRTY_YEARS), 12);
  const compounding = compoundingOf(request, 12);
  const quoted = rateOf(quote, compounding);
  const terms = { principal, rate: periodic(quoted, 12), count, every: 12, balloon: values.balloon };
  const borrowing = borrow(request, terms, quoted, compounding);
  const { repayment, baseline = repayment, loan } = borrowing;

  const monthsBy = (payment: number): number => Math.ceil((payment * 12) / loan.every);
  const { pmi = 0n } = values;
  const monthlyPmi = typeof pmi === 'bigint' ? pmi : monthly(pmi, principal);
  const pmiMonths = monthlyPmi
    ? Math.min(pmiPayments(price, principal, baseline.rows), monthsBy(repayment.rows.length))
    : 0;
  const running = [
    { name: 'Tax', amount: monthly(values.tax ?? 0n, price) },
    { name: 'Insurance', amount: monthly(values.insurance ?? 0n) },
    { name: 'HOA', amount: values.hoa ?? 0n },
  ];
  const costs = [
    ...running.map((cost) => ({ ...cost, months: Number.POSITIVE_INFINITY })),
    { name: 'PMI', amount: pmiMonths ? monthlyPmi : 0n, months: pmiMonths },
  ].filter((cost) => cost.amount);
  const parts = [divide(loan.payment * BigInt(loan.every), 12n), ...costs.map((cost) => cost.amount)];
  const monthlyTotal = sum(parts);
  const runningTotal: Money = sum(running.map((cost) => cost.amount));
  const { asked, minorFields, ...described } = describe(
    request,
    borrowing,
    nominal(quoted, compounding),
    monthlyPmi * BigInt(pmiMonths),
  );
  request.note('Tax, insurance, HOA dues and PMI are 0 unless given.');

  const formula = planFormula(request, terms, borrowing);
  const inAll = `${show.money(monthlyTotal)} a month${costs.length ? ' in all' : ''}`;
  const laterCosts = runningTotal + (pmiMonths > (loan.interestOnly ?? 0) ? monthlyPmi : 0n);
  const isAccelerated = values.method === 'accelerated';
  const headline = isAccelerated
    ? `${show.money(loan.payment)} a fortnight${forHowLong(request, borrowing)}`
    : inAll +
      (loan.interestOnly
        ? forHowLong(request, borrowing, laterCosts)
        : values.extra
          ? `, plus ${show.money(values.extra)} extra`
          : '');
  return {
    ...described,
    results: { ...described.results, monthlyTotal },
    headline,
    leads: isAccelerated ? ['payment'] : ['monthlyTotal', 'payment'],
    ...asked,
    headlines: {
      ...described.headlines,
      payment: headline,
      monthlyTotal: isAccelerated ? `${inAll}, on average` : headline,
    },
    fields: [
      Boolean(step) && ['Loan', show.money(principal)],
      Boolean(costs.length || asked) && [
        loan.interestOnly ? 'Interest' : 'Principal and interest',
        show.money(loan.payment),
      ],
      ...costs.map(({ name, amount }) => [name, show.money(amount)] as const),
      ...described.fields,
      ...(costs.length ? [] : minorFields),
    ],
    formula,
    remarks: [
      ...described.remarks,
      monthlyPmi > 0n &&
        (pmiMonths
          ? `PMI ends after ${loan.every === 12 ? 'payment' : 'month'} ${pmiMonths}.`
          : 'No PMI is due: the loan is at most 78% of the price.'),
    ],
    steps: () => [
      step,
      periodicStep(show, quoted, 12, terms.rate),
      formulaStep(formula),
      costs.length > 0 &&
        `A twelfth of each yearly cost is added: ${parts.map((part) => show.operand(part)).join(' + ')} = ${show.amount(monthlyTotal)}`,
      ...repaymentSteps(request, borrowing),
    ],
    merits: described.merits.map((merit) => ({ ...merit, monthly: runningTotal })),
    schedule() {
      const schedule = described.schedule();
      const columns = costs.map(({ name, amount, months }) => ({
        name,
        csvOnly: true,
        amounts: repayment.rows.map(
          (_, row) => amount * BigInt(Math.min(monthsBy(row + 1), months) - Math.min(monthsBy(row), months)),
        ),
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
  results,
  telling: ['interest', 'cost'],
  examples: [
    'mortgage price:400000 down:10% rate:6% tax:1.2% insurance:1500 pmi:0.5%',
    '£250k house with a 15% deposit at 4.5% over 25 years',
  ],
  conventions: [CANADIAN],
  answer,
});
