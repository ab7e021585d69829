import { affordable, monthly } from '../finance/housing.ts';
import { type Exact, exact, portion, smaller } from '../finance/numbers.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { writeNumber } from '../values/number.ts';
import { readShare } from '../values/rate.ts';
import { unreadable } from '../values/refusal.ts';
import { housing, THIRTY_YEARS } from './borrowing/housing.ts';
import { worthFormula } from './borrowing/instalments.ts';
import { paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import { allowing, type Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, need, noSolution } from './engine/request.ts';

type Limits = readonly [housing: Exact, allDebts: Exact];

const limits: Kind<Limits> = {
  name: 'two percentages',
  read(text, context) {
    const [front, back, ...rest] = text.split(/ ?\/ ?| and /);
    if (!front || !back || rest.length) throw unreadable(text, 'two limits, such as `28/36`');
    return [readShare(front, context), readShare(back, context)];
  },
  schema: allowing([
    (shares) => shares.every((share) => share.gt(0) && share.lte(1)),
    'limit',
    'must each be above 0% and at most 100%',
  ]),
  write: (shares) => shares.map((share) => writeNumber(share.mul(100))).join('/'),
  show: (shares, show) => shares.map((share) => show.givenPercent(share)).join(' and '),
};

const options = {
  income: option(kind.amountPer(1, kind.positiveAmount), 'Income', 'Yearly income before tax', '100000'),
  debts: option(kind.amountPer(12), 'Debts', 'Other monthly debt payments', '500'),
  ...housing,
  limits: option(limits, 'Limits', 'Income % for housing/all debts (28/36)', '31/43'),
};

const results = { monthlyTotal: 'monthly cost', principal: 'loan', price: 'price', payment: 'payment' };

function answer(request: Request<ValuesOf<typeof options>>): Answer<keyof typeof results> {
  const { show, values } = request;
  const [income, quote] = [need(request, 'income'), need(request, 'rate')];
  const debts = assume(request, 'debts', 0n);
  const down = assume(request, 'down', 0n);
  if (typeof down !== 'bigint' && down.gte(1))
    throw noSolution('With 100% down there is no loan.', { fields: ['down'] });
  const count = paymentsIn(request, assume(request, 'time', THIRTY_YEARS), 12);
  const [front, back] = assume(request, 'limits', [exact(28, 100), exact(36, 100)]);
  const [byHousing, byDebts] = [portion(income, front.div(12)), portion(income, back.div(12)) - debts];
  const monthlyTotal = smaller(byHousing, byDebts);
  const fixed = monthly(values.insurance ?? 0n) + (values.hoa ?? 0n);
  const quoted = rateOf(quote, 12);
  const rate = periodic(quoted, 12);
  const { principal, price, payment } = affordable({
    budget: monthlyTotal - fixed,
    down,
    tax: values.tax ?? 0n,
    rate,
    count,
  });
  if (principal <= 0n)
    throw noSolution('Debts and running costs leave nothing for a mortgage payment within the limits.', {
      fields: ['debts', 'income'],
    });
  const tax = monthly(values.tax ?? 0n, price);
  request.note('Tax, insurance and HOA dues are 0 unless given, and PMI is left out. Lenders set their own limits.');

  const budget = `${show.operand(income)}/12`;
  const formula = `min(${show.givenPercent(front)} × ${budget}, ${show.givenPercent(back)} × ${budget} − ${show.operand(debts)}) = ${show.amount(monthlyTotal)} a month`;
  const binding =
    byDebts < byHousing
      ? `${show.givenPercent(back)} limit on all debts`
      : `${show.givenPercent(front)} limit on housing`;
  return {
    results: { monthlyTotal, principal, price, payment },
    headline: `${show.money(price)} is the most home you can afford`,
    fields: [
      ['Monthly cost', show.money(monthlyTotal)],
      ['Loan', show.money(principal)],
      ['Down payment', show.money(price - principal)],
    ],
    formula,
    remarks: [`The ${binding} is the one that binds.`],
    steps: () => [
      `Housing limit: ${show.givenPercent(front)} × ${budget} = ${show.amount(byHousing)}`,
      `Limit on all debts: ${show.givenPercent(back)} × ${budget} − ${show.operand(debts)} = ${show.amount(byDebts)}`,
      `The lower one, less ${show.amount(tax)} of tax at the price found and ${show.amount(fixed)} of insurance and dues, leaves about ${show.amount(payment)} for the loan`,
      periodicStep(show, quoted, 12, rate),
      `Loan: ${show.operand(payment)} × ${worthFormula({ count }, rate)} ≈ ${show.amount(principal)}`,
      `Price: ${show.operand(principal)} + ${show.operand(price - principal)} down = ${show.amount(price)}`,
    ],
    leads: ['price'],
    headlines: { principal: `${show.money(principal)} is the most you can borrow` },
    merits: [{ of: 'price', value: price, better: 'higher' }],
  };
}

export const afford = calculator({
  name: 'afford',
  title: 'What you can afford',
  summary: 'The most expensive home that an income allows',
  options,
  main: ['income', 'debts', 'down', 'rate'],
  results,
  examples: [
    'afford income:100000 debts:800 down:40000 rate:6%',
    'how much house can I afford on a 90k salary with 30k down at 6.5%',
  ],
  telling: ['principal'],
  answer,
});
