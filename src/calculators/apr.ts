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
import { real, sum, toExact } from '../finance/numbers.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { repay } from '../finance/schedule.ts';
import { inYears, type TimeLength } from '../finance/time.ts';
import { each } from '../language/cues.ts';
import { Refusal } from '../values/refusal.ts';
import { periodName } from '../view/format.ts';
import { debtSchedule, ROUNDING, withRate } from './borrowing/instalments.ts';
import { dueDatesOf } from './borrowing/loan-plan.ts';
import { LOAN_AMOUNT, LOAN_WORDS, PAYMENT } from './borrowing/loan-words.ts';
import { paymentsIn } from './common/duration.ts';
import * as shared from './common/options.ts';
import * as words from './common/words.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import {
  assume,
  conflict,
  either,
  given,
  missing,
  need,
  noSolution,
  withinRate,
  withinYears,
} from './engine/request.ts';

const options = {
  principal: shared.loanAmount,
  fees: option(kind.amountOrShare(kind.amount), 'Fees', 'Up-front fees, an amount or %', '400'),
  rate: shared.rate,
  payment: shared.payment,
  time: { ...shared.time, example: '5 years' },
  every: shared.every,
  from: { ...shared.from, label: 'Lent on', hint: 'Date of the loan' },
  first: option(kind.date, 'First due', 'Date of the first payment', '2024-03-01'),
  'first-payment': option(kind.positiveAmount, 'First payment', 'If the first payment differs', '450'),
  'last-payment': option(kind.positiveAmount, 'Last payment', 'If the last payment differs', '450'),
};
type Values = ValuesOf<typeof options>;

function periodOf(request: Request<Values>, every: number, count: number): FirstPeriod {
  if (!given(request, 'from', 'first').length) {
    request.note('The first payment is one full period after the loan.');
    return regularPeriod(every);
  }
  const [from, first] = [need(request, 'from'), need(request, 'first')];
  if (first.compare(from) <= 0)
    throw conflict('The first payment must come after the date of the loan.', 'first', 'from');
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
  const repayment = repay({ principal, rate, every, count, payment, firstRate: toExact(grown.sub(1)) });
  const { rows, last } = repayment;
  request.note(ROUNDING);
  return {
    count: rows.length,
    regular: payment,
    first: (rows[0] ?? last).paid,
    last: last.paid,
    schedule: () => ({ ...debtSchedule(every, repayment), dateOf: dueDatesOf(request, every) }),
  };
}

function answer(request: Request<Values>): Answer {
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
    merit: { of: 'APR', value: apr, better: 'lower' },
    schedule,
  };
}

export const apr = calculator({
  name: 'apr',
  title: 'APR',
  summary: 'The true yearly cost of a loan, fees included',
  options,
  main: ['principal', 'fees', 'rate', 'time'],
  results: ['apr', 'aprc', 'financeCharge', 'payment', 'amountFinanced', 'total'],
  examples: [
    'apr principal:20000 fees:400 rate:6.5% time:5 years',
    'apr on a 10k loan at 9% for 3 years with a 3% origination fee',
    'apr principal:6000 payment:200 time:36 payments from:2024-02-10 first:2024-04-01',
  ],
  cues: {
    picks: { 70: 'apr, aprc, percentage rate, fee(s), closing costs' },
    knows: `${LOAN_WORDS}, deducted, true, real, effective, including, plus, upfront, up front, payday`,
    roles: [
      ...PAYMENT,
      ...words.RATE_AND_TIME,
      ['principal', LOAN_AMOUNT],
      [
        'fees',
        words.onEitherSide(
          `fee(s), closing costs, charges, ${each('origination, processing, arrangement, admin, product, booking, setup, application, documentation, upfront', '_ fee(s)')}`,
        ),
      ],
      ['last-payment', 'last payment #, final payment #, # final payment'],
      ['first-payment', 'first payment #'],
      ['first', 'first payment #, first payment on #, first payment due #'],
      ['from', 'from #, on #'],
    ],
    sets: { 'no fee(s), without fee(s)': { fees: '0' }, 'interest free, no interest': { rate: '0%' } },
    unlabelled: ['principal', 'payment', 'rate', 'time', 'every'],
    solves: ['principal', 'rate', 'time', 'payment', 'every'],
    finish({ payment }, { says }) {
      const isLoan =
        payment ||
        says(
          `apr, aprc, percentage rate, loan(s), borrow(s|ed|ing), mortgage, credit, finance(d), financing, origination,
          closing costs`,
        );
      if (!isLoan)
        throw new Refusal(
          'unreadable',
          'I can allow for a `fee` on a loan, but not on savings. If this is a loan, say so.',
        );
    },
  },
  answer,
});
