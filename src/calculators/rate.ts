import { rateFor } from '../finance/annuity.ts';
import { MAX_PAYMENTS } from '../finance/limits.ts';
import type { Money } from '../finance/money.ts';
import { divide, type Exact, exact, isWhole } from '../finance/numbers.ts';
import { effective, grown, rateFrom } from '../finance/rates.ts';
import { adverb } from '../view/format.ts';
import { solvedLoanRate } from './borrowing/instalments.ts';
import { compoundingOf, durationOf, paymentsIn } from './common/duration.ts';
import { exponent, negativeRemark, rateFormula, simpleRateFormula } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, type Request, type ValuesOf } from './engine/definition.ts';
import { assume, conflict, either, missing, need, noSolution, withinRate } from './engine/request.ts';
import {
  amountsOf,
  LUMP_SUM_RESULTS,
  needTimeToPass,
  plotAndSchedule,
  simpleBalance,
  simpleRate,
} from './saving/lump-sum.ts';

const { principal, interest, total, payment, time, from, to, basis, compounding, every } = shared;
const options = { principal, interest, total, payment, time, from, to, basis, every, compounding };
const results = { ...LUMP_SUM_RESULTS, ear: 'effective annual rate' };
type Values = ValuesOf<typeof options>;

function ofLumpSum(request: Request<Values>): Answer<keyof typeof results> {
  const { show, values } = request;
  if (values.every) throw conflict('`every` is how often a `payment` is made, and there is none.', 'every');
  const { principal, interest, total } = amountsOf(request);
  const duration = durationOf(request, values);
  if (!principal) throw missing('principal');
  if (interest === undefined || total === undefined) throw missing('interest', 'total', 'payment');
  if (!duration) throw missing('time');
  const { years } = duration;
  needTimeToPass(years);
  if (total === 0n) throw noSolution('Losing everything has no yearly rate.', { fields: ['total', 'interest'] });

  const factor = exact(total, principal);
  const compounded = values.compounding && rateFrom(factor, years, values.compounding);
  const rate = compounded ? withinRate(compounded.yearly) : simpleRate(principal, interest, years);
  const ear = rateFrom(factor, years, 1).yearly;
  const share = exact(interest, principal);
  request.note('The money is paid in once and comes back once, at the end.');

  const [P, I] = [show.operand(principal), show.operand(interest)];
  const formula = compounded
    ? rateFormula(show, compounded, principal, total, years)
    : simpleRateFormula(show, rate, principal, interest, duration.fraction);
  const balance = (time: Exact): Money =>
    compounded ? grown(principal, compounded, time) : simpleBalance(principal, rate, time);

  return {
    results: { principal, rate, years: { years }, interest, total, ear, days: duration.days },
    headline: `${show.percent(rate, 4)} a year, ${compounded ? `compounded ${adverb(compounded.compounding)}` : 'simple'}`,
    fields: [
      ['Interest', show.money(interest)],
      ['Share of principal', show.percent(share, 4)],
      ['Effective annual rate', show.percent(ear)],
    ],
    formula,
    remarks: [negativeRemark(rate), !compounded && instalmentWarning(request, principal, total, years)],
    steps: () => [
      values.interest === undefined && `Interest: I = ${show.operand(total)} − ${P} = ${show.amount(interest)}`,
      duration.step,
      `Interest as a share of the principal: ${I}/${P} = ${show.number(share)}`,
      formula,
      `Effective annual rate: (${show.operand(total)}/${P})^(1/${exponent(show, years)}) − 1 = ${show.percent(ear, 4)}`,
    ],
    leads: ['rate'],
    merits: [{ of: 'effective annual rate', value: ear, better: 'higher', side: 'saver' }],
    ...plotAndSchedule({ years, principal, total, balance }),
  };
}

/** A flat rate flatters a loan, because the borrower does not keep the whole sum for the whole time. */
function instalmentWarning({ show }: Request<Values>, principal: Money, total: Money, years: Exact): string | false {
  const months = years.mul(12);
  if (total <= principal || !isWhole(months) || months.lt(2) || months.gt(MAX_PAYMENTS)) return false;
  // Scaled up by the count, so that the instalment is the whole total and needs no rounding.
  const monthly = rateFor(principal * months.n, total, { count: months.valueOf() });
  const instalment = show.money(divide(total, months.n));
  return monthly
    ? `If this is a loan repaid monthly (${instalment}), it costs more: about ${show.percent(monthly.mul(12), 1)} APR.`
    : false;
}

function ofLoan(request: Request<Values>, payment: Money): Answer<keyof typeof results> {
  const { show } = request;
  either(request, ['payment'], ['interest', 'total']);
  if (request.values.from || request.values.to || request.values.basis)
    throw conflict('With `payment`, give the term as `time`.', 'from', 'to', 'basis');
  const principal = need(request, 'principal');
  const span = need(request, 'time');
  const every = assume(request, 'every', 12);
  const count = paymentsIn(request, span, every);
  const solved = solvedLoanRate(request, principal, payment, { count }, every, compoundingOf(request, every));
  const total = payment * BigInt(count);
  const ear = effective(solved.rate);
  request.note('Payments are equal, at the end of each period.');

  return {
    results: {
      principal,
      rate: solved.rate.yearly,
      years: { years: exact(count, every) },
      interest: total - principal,
      total,
      ear,
    },
    headline: `${show.percent(solved.rate.yearly, 4)} a year, compounded ${adverb(solved.rate.compounding)}`,
    fields: [
      ['Total interest', show.money(total - principal)],
      ['Total paid', show.money(total)],
      ['Effective annual rate', show.percent(ear)],
    ],
    formula: solved.formula,
    remarks: [negativeRemark(ear)],
    steps: () => [`Total paid: ${count} × ${show.operand(payment)} = ${show.amount(total)}`, ...solved.steps],
    leads: ['rate'],
    merits: [{ of: 'effective annual rate', value: ear, better: 'lower', side: 'borrower' }],
  };
}

export const rate = calculator({
  name: 'rate',
  title: 'Interest rate',
  summary: 'The rate behind what was earned or paid',
  options,
  main: ['principal', 'interest', 'total', 'time'],
  results,
  examples: [
    'rate principal:5000 interest:150 time:6 months',
    'borrowed 10k and paid back 12k after 2 years, what was the rate?',
    'rate principal:8000 payment:200 time:48 months',
  ],
  twin: 'compound',
  answer: (request) => (request.values.payment ? ofLoan(request, request.values.payment) : ofLumpSum(request)),
});
