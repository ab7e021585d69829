import { paymentFor } from '../finance/annuity.ts';
import { type Money, unitOf } from '../finance/money.ts';
import { type Exact, larger, portion } from '../finance/numbers.ts';
import { periodic, rateOf } from '../finance/rates.ts';
import { type Loan, type Repayment, repay } from '../finance/schedule.ts';
import { each } from '../language/cues.ts';
import { writeShare } from '../values/rate.ts';
import { Refusal } from '../values/refusal.ts';
import {
  clearedBy,
  countFormula,
  debtPlot,
  debtSchedule,
  formulaStep,
  paymentFormula,
  ROUNDING,
  rowSteps,
  withRate,
} from './borrowing/instalments.ts';
import { compoundingOf, paymentsIn } from './common/duration.ts';
import { periodicStep } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { RATE_AND_TIME } from './common/words.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, conflict, either, missing, need, noSolution } from './engine/request.ts';

interface Minimum {
  share: Exact;
  plusInterest: boolean;
}

const PLUS_INTEREST = / ?(?:\+|plus|and) ?interest$|^interest ?(?:\+|plus|and) ?/i;

const minimum: kind.Kind<Minimum> = {
  name: 'percentage, with or without `+ interest`',
  takes: ['rate'],
  read: (text, context) => ({
    share: kind.share.read(text.replace(PLUS_INTEREST, ''), context),
    plusInterest: PLUS_INTEREST.test(text),
  }),
  schema: kind.allowing([({ share }) => kind.isShare(share), 'limit', 'must be from 0% to 100%']),
  write: ({ share, plusInterest }) => `${writeShare(share)}${plusInterest ? ' + interest' : ''}`,
  show: ({ share, plusInterest }, show) => `${show.givenPercent(share)}${plusInterest ? ' + interest' : ''}`,
};

const options = {
  balance: option(kind.positiveAmount, 'Balance', 'What you owe now', '5000'),
  rate: { ...shared.rate, example: '22%' },
  payment: option(kind.amountPer(12, kind.positiveAmount), 'Payment', 'What you pay each month', '200'),
  time: { ...shared.time, hint: 'Or the time to clear it in', example: '2 years' },
  minimum: option(minimum, 'Minimum', 'Or the minimum: 2%, or 1% + interest', '1% + interest'),
  floor: option(kind.amountPer(12), 'Floor', 'The least that the minimum can be', '25'),
  compounding: shared.compounding,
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
  const payment = paymentFor(debt.principal, debt.rate, { count });
  if (!payment) throw noSolution('The payment rounds to nothing over that many months.', { fields: ['time'] });
  return {
    repayment: repay({ ...debt, payment, count }),
    headline: `${show.money(payment)} a month clears it in ${show.periods(count, 12)}`,
    formula: paymentFormula(show, debt.principal, debt.rate, { count }, payment),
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
    const outpaced = !plusInterest && share.lte(debt.rate);
    if (outpaced)
      throw noSolution(
        `That minimum never clears it: a month's interest is ${show.percent(debt.rate, 4)}, and the minimum must be more.`,
        { fields: ['minimum'] },
      );
    throw new Refusal(
      floor ? 'limit' : 'no-solution',
      'At that minimum the balance is not cleared in 10,000 payments. It needs a higher `floor`.',
      { fields: ['floor'] },
    );
  }
  request.note("The minimum is taken of the balance before that month's interest.");

  const fixed = paymentFor(debt.principal, debt.rate, { count: STATEMENT_MONTHS });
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

function answer(request: Request<Values>): Answer {
  const { show, values } = request;
  const principal = need(request, 'balance');
  const quoted = rateOf(need(request, 'rate'), compoundingOf(request, 12));
  const rate = periodic(quoted, 12);
  const { repayment, headline, formula, remark } = planOf(request, { principal, rate, every: 12 });
  const { rows, last, interest, total } = repayment;
  const payment = (rows[0] ?? last).regular;
  request.note(`No new spending or fees. ${ROUNDING}`);

  return {
    results: { payment, payments: rows.length, interest, total, lastPayment: last.paid },
    headline:
      headline ??
      `${show.periods(rows.length, 12)} to clear, ${values.minimum ? 'paying only the minimum' : `in ${show.count(rows.length, 'payment')}`}`,
    fields: [
      ['Total interest', show.money(interest)],
      ['Total paid', show.money(total)],
      values.minimum ? ['First payment', show.money(payment)] : ['Last payment', show.money(last.paid)],
    ],
    formula,
    remarks: [remark],
    steps: () => [periodicStep(show, quoted, 12, rate), formulaStep(formula), ...rowSteps(show, principal, repayment)],
    merit: { of: 'total interest', value: interest, better: 'lower' },
    plot: debtPlot(principal, 12, repayment),
    schedule: () => debtSchedule(12, repayment),
  };
}

export const creditCard = calculator({
  name: 'card',
  title: 'Credit card',
  summary: 'Time and cost to clear a credit card',
  options,
  main: ['balance', 'rate', 'payment', 'time'],
  results: ['payment', 'payments', 'lastPayment', 'interest', 'total'],
  examples: [
    'card balance:5000 rate:22% payment:200',
    'pay off a 3000 credit card at 19.9% in 18 months',
    'card balance:3000 rate:20% minimum:1% + interest floor:25',
  ],
  cues: {
    picks: { 85: 'card(s), credit card(s), visa, mastercard, amex, barclaycard, cc, minimum(s)' },
    knows: `pay(s|ing) off, paid off, payoff, clear(ed), off, repay, debt, debt free, apr, gone, get rid of, rid,
      outstanding, pay(s|ing) back, send(ing), whichever is higher, whichever is greater, whichever is more, bill,
      due(s), finish`,
    roles: [
      ...RATE_AND_TIME,
      [
        'balance',
        'balance #, # balance, owe(s) #, debt #, # debt, # on, # credit card, # card, # of, have #, outstanding #',
      ],
      ['payment', 'pay(ing) back #/, pay(s) #/, paying #, i pay #, payment(s) #?, # payment(s)?'],
      ['floor', 'floor #, # floor, at least #, or #, min(imum) #?, # min(imum)?'],
      ['minimum', 'min(imum) #, # min(imum), min(imum) payment(s) #, # min(imum) payment(s), minimum due #'],
    ],
    unlabelled: ['balance', 'payment', 'rate', 'time', 'compounding'],
    solves: ['balance', 'rate', 'time', 'payment'],
    idleFrequencies: [12],
    finish({ balance }, { says }) {
      if (!balance && says('effective rate, apy')) throw conflict('Use `convert` for an effective rate.');
      if (says(each('keep, still, continue', '_ charging, _ using, _ buying, _ putting')))
        throw conflict("I can't allow for new spending on the card.");
    },
  },
  answer,
});
