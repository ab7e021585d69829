import { paymentFor } from '../finance/annuity.ts';
import {
  annualRates,
  type FirstPeriod,
  firstGrowth,
  firstPeriod,
  type Payments,
  regularPeriod,
} from '../finance/apr.ts';
import { amountOf } from '../finance/housing.ts';
import type { Money } from '../finance/money.ts';
import { divide, type Exact, portion, real, sum, toExact } from '../finance/numbers.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { repay } from '../finance/schedule.ts';
import { inYears, type TimeLength } from '../finance/time.ts';
import { periodName } from '../view/format.ts';
import { costMerit, debtSchedule, ROUNDING, withRate } from './borrowing/instalments.ts';
import { dueDatesOf } from './borrowing/loan-plan.ts';
import { paymentsIn } from './common/duration.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, either, given, missing, need, noSolution, withinRate, withinYears } from './engine/request.ts';

const options = {
  principal: shared.loanAmount,
  fees: shared.fees,
  rate: shared.rate,
  payment: shared.payment,
  time: shared.loanTerm,
  every: shared.every,
  from: { ...shared.from, label: 'Lent on', hint: 'Date of the loan' },
  first: option(kind.date, 'First due', 'Date of the first payment', '2024-03-01'),
  'first-payment': option(kind.positiveAmount, 'First payment', 'If the first payment differs', '450'),
  'last-payment': option(kind.positiveAmount, 'Last payment', 'If the last payment differs', '450'),
};
const results = {
  apr: 'APR',
  aprc: 'APRC',
  financeCharge: 'finance charge',
  payment: 'payment',
  amountFinanced: 'amount financed',
  total: 'total paid',
};
type Values = ValuesOf<typeof options>;

function periodOf(request: Request<Values>, every: number, count: number): FirstPeriod {
  if (!given(request, 'from', 'first').length) {
    request.note('The first payment is one full period after the loan.');
    return regularPeriod(every);
  }
  const [from, first] = [need(request, 'from'), need(request, 'first')];
  const period = firstPeriod(from, first, every, count);
  withinYears(period.years);
  return period;
}

function timingOf(request: Request<Values>, span: TimeLength): { every: number; asked: number; period: FirstPeriod } {
  const years = inYears(span);
  if (years.gt(0) && years.mul(12).lt(1) && !given(request, 'every', 'from', 'first').length) {
    request.note('A loan of under a month is repaid in one payment.');
    return { every: 12, asked: 1, period: { ...regularPeriod(12), perYear: years.inverse(), years } };
  }
  const every = assume(request, 'every', 12);
  const asked = paymentsIn(request, span, every);
  dueDatesOf(request, every);
  return { every, asked, period: periodOf(request, every, asked) };
}

function paymentsOf(
  request: Request<Values>,
  principal: Money,
  every: number,
  count: number,
  period: FirstPeriod,
): Payments & Pick<Answer, 'schedule'> {
  const { values } = request;
  either(request, ['rate'], ['payment', 'first-payment', 'last-payment']);
  if (values.payment) {
    if (count === 1) either(request, ['first-payment'], ['last-payment']);
    const last = values['last-payment'] ?? values.payment;
    return {
      count,
      regular: values.payment,
      last,
      first: values['first-payment'] ?? (count === 1 ? last : values.payment),
    };
  }
  if (!values.rate) throw missing('rate', 'payment');

  const quoted = rateOf(values.rate, every);
  const rate = periodic(quoted, every);
  const grown = firstGrowth(real(rate.mul(every).div(period.perYear)), period);
  const payment = paymentFor(grown.mul(real(principal)), rate, { count, timing: 'start' });
  if (!payment) throw noSolution('The payment rounds to nothing over that many periods.', { fields: ['time'] });
  const firstRate = toExact(grown.sub(1));
  const interestOn = (balance: Money, usual: Exact, number: number): Money =>
    portion(balance, number === 1 ? firstRate : usual);
  const repayment = repay({ principal, rate, every, count, payment, interestOn });
  const { rows, last } = repayment;
  request.note(ROUNDING);
  return {
    count: rows.length,
    regular: payment,
    first: (rows[0] ?? last).paid,
    last: last.paid,
    schedule: () => ({ ...debtSchedule(repayment), dateOf: dueDatesOf(request, every) }),
  };
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show } = request;
  const principal = need(request, 'principal');
  const span = need(request, 'time');
  const fees = amountOf(assume(request, 'fees', 0n), principal);
  const financed = principal - fees;
  if (financed <= 0n) throw noSolution('The fees take up the whole loan.', { fields: ['fees'] });
  const { every, asked, period } = timingOf(request, span);
  const { schedule, ...payments } = paymentsOf(request, principal, every, asked, period);
  const { count, first, regular, last } = payments;

  const rates = annualRates(financed, payments, period, every);
  if (!rates) throw noSolution(`No rate makes those payments repay ${show.money(financed)}.`, { fields: ['payment'] });
  const [apr, aprc] = [withinRate(rates.apr), rates.aprc];
  const total = count === 1 ? first : sum([first, last, regular * BigInt(count - 2)]);
  const financeCharge = total - financed;
  request.note('Fees are taken out of the loan at the start.');

  const odd = period.odd.n ? `(1 + ${period.odd.toFraction()} × i)` : '';
  const equation = `${show.operand(financed)} = Σ payment/(${odd}(1 + i)^k), k = ${period.whole} to ${period.whole + count - 1}`;
  const yearly = `APR = i × ${show.number(period.perYear, 4)} = ${show.percent(apr, 4)}`;
  return {
    results: { apr, aprc, financeCharge, payment: regular, amountFinanced: financed, total },
    headline: `${show.percent(apr)} APR (US), or ${show.percent(aprc)} APRC (EU and UK)`,
    fields: [
      ['Finance charge', show.money(financeCharge)],
      ['Amount financed', show.money(financed)],
      [count > 1 ? `Payment a ${periodName(every)}` : 'Payment', show.money(regular)],
    ],
    formula: withRate(show, `${equation}\n${yearly}`, rates.periodic),
    remarks: ['The US figure multiplies the periodic rate up to a year; the EU and UK figure compounds it.'],
    steps: () => [
      `Amount financed: ${show.operand(principal)} − ${show.operand(fees)} = ${show.amount(financed)}`,
      `${show.count(count, 'payment')} (first ${show.amount(first)}, regular ${show.amount(regular)}, last ${show.amount(last)}) come to ${show.amount(total)}`,
      `Finance charge: ${show.operand(total)} − ${show.operand(financed)} = ${show.amount(financeCharge)}`,
      `The first payment is ${show.count(period.whole, 'whole period')}${odd && ` and ${period.odd.toFraction()} of one`} after the loan`,
      `A range of rates is narrowed until ${equation}, at i = ${show.number(rates.periodic, 12)}`,
      yearly,
      `APRC is the X at which ${show.operand(financed)} = Σ payment/(1 + X)^t, where t is ${show.count(period.years, 'year', 8)} for the first payment and 1/${every} more for each later one: ${show.percent(aprc, 4)}`,
    ],
    leads: ['apr', 'aprc'],
    merits: [
      { of: 'APR', value: apr, better: 'lower', side: 'borrower' },
      costMerit(financeCharge - fees, financeCharge),
    ],
    stakes: { borrowed: principal, monthly: count > 1 ? divide(regular * BigInt(every), 12n) : undefined },
    schedule,
  };
}

export const apr = calculator({
  name: 'apr',
  title: 'APR',
  summary: 'The true yearly cost of a loan, fees included',
  options,
  main: ['principal', 'fees', 'rate', 'time'],
  results,
  examples: [
    'apr principal:20000 fees:400 rate:6.5% time:5 years',
    'apr on a 10k loan at 9% for 3 years with a 3% origination fee',
    'apr principal:6000 payment:200 time:36 payments from:2024-02-10 first:2024-04-01',
  ],
  telling: ['financeCharge'],
  answer,
});
