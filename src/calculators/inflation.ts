import { FIRST_CPI, LAST_CPI, type MonthOrYear, type PriceLevel, priceLevel } from '../finance/cpi.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, portion } from '../finance/numbers.ts';
import { discounted, grown, rateFrom } from '../finance/rates.ts';
import { splitPeriod } from '../values/frequency.ts';
import { Refusal } from '../values/refusal.ts';
import { givenDuration } from './common/duration.ts';
import { decimalStep, growthFormula } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, conflict, either, given, missing, need } from './engine/request.ts';

/** A rent of "900 a month" rises like any other amount. */
const price: kind.Kind<Money> = {
  ...kind.positiveAmount,
  recurring: true,
  read: (text, context) => kind.positiveAmount.read(splitPeriod(text)[0], context),
};

const options = {
  amount: option(price, 'Amount', 'The amount to adjust', '100'),
  rate: { ...shared.rate, hint: 'Yearly inflation', example: '3%' },
  time: shared.time,
  from: option(kind.monthOrYear, 'From', 'Or a year or month, for US CPI', '1990'),
  to: option(kind.monthOrYear, 'To', 'A year or month (the latest)', '2020'),
};
type Values = ValuesOf<typeof options>;

function atRate(request: Request<Values>, amount: Money): Answer {
  const { show } = request;
  const quote = need(request, 'rate');
  const duration = givenDuration(request, need(request, 'time'));
  const rate = { yearly: quote.yearly, compounding: 1 };
  if (quote.per) throw conflict('Give inflation as a rate for a year.', 'rate');
  const costAt = (years: Exact): Money => grown(amount, rate, years);
  const worthAt = (years: Exact): Money => discounted(amount, rate, years);
  const [equivalent, buyingPower] = [costAt(duration.years), worthAt(duration.years)];
  const factor = growthFormula(show, rate, duration.years);
  const formula = `${show.operand(amount)} × ${factor} = ${show.amount(equivalent)}`;
  request.note('Prices change at the same rate every year, compounded yearly.');

  return {
    results: { equivalent, buyingPower, rate: rate.yearly },
    headline: `${show.money(equivalent)} in ${duration.words} buys what ${show.money(amount)} does now`,
    fields: [
      ['Same things will cost', show.money(equivalent)],
      ['Kept as cash, it will buy', show.money(buyingPower)],
    ],
    formula,
    steps: () => [
      decimalStep(show, quote),
      duration.step,
      `Cost later: ${formula}`,
      `Buying power: ${show.operand(amount)}/${factor} = ${show.amount(buyingPower)}`,
    ],
    merit: { of: 'buying power', value: buyingPower, better: 'higher' },
    plot: {
      title: 'Prices and buying power',
      years: duration.years,
      curves: [
        { name: 'Buying power', at: worthAt },
        { name: 'Cost', at: costAt },
      ],
    },
  };
}

const isAfter = (period: MonthOrYear, other: MonthOrYear): boolean =>
  period.year * 12 + (period.month ?? 0) > other.year * 12 + (other.month ?? 0);

/** A time up to today that the index has not reached yet is moved back to its last month. */
function levelOf(request: Request<Values>, name: 'from' | 'to'): PriceLevel & { words: string } {
  const { show, note, today, values } = request;
  const asked = need(request, name);
  const isPending = isAfter(asked, LAST_CPI) && !isAfter(asked, today);
  const period = isPending ? LAST_CPI : asked;
  const level = priceLevel(period);
  if (!level)
    throw new Refusal(
      'limit',
      `US CPI runs from ${show.monthOrYear(FIRST_CPI)} to ${show.monthOrYear(LAST_CPI)}. For other times, give a \`rate\`.`,
      { fields: [name] },
    );
  values[name] = period;

  const words = show.monthOrYear(period);
  if (isPending) note(`There is no index here for ${show.monthOrYear(asked)}, so ${words} is used.`);
  if (!period.month)
    note(
      level.months < 12
        ? `${words} is the mean of its first ${level.months} months.`
        : 'A year is the mean of its months.',
    );
  if (level.estimated) note('October 2025 was never published; its index is an estimate.');
  return { ...level, words };
}

function byIndex(request: Request<Values>, amount: Money): Answer {
  const { show } = request;
  if (show.currency.code !== 'USD') {
    throw new Refusal(
      'conflict',
      `I only have US prices, which say little about ${show.currency.code}. Give a \`rate\` and a \`time\` instead.`,
      { fields: ['currency'] },
    );
  }
  const from = levelOf(request, 'from');
  assume(request, 'to', LAST_CPI);
  const to = levelOf(request, 'to');
  const ratio = to.index.div(from.index);
  const [equivalent, buyingPower] = [portion(amount, ratio), portion(amount, ratio.inverse())];
  const elapsed = to.middle.sub(from.middle);
  const rate = elapsed.n ? rateFrom(elapsed.gt(0) ? ratio : ratio.inverse(), elapsed.abs(), 1).yearly : elapsed;
  const formula = `${show.operand(amount)} × ${show.number(to.index, 6)}/${show.number(from.index, 6)} = ${show.amount(equivalent)}`;
  request.note(`US CPI-U, from the Bureau of Labor Statistics, up to ${show.monthOrYear(LAST_CPI)}.`);

  const equivalentAt = (years: Exact): Money => {
    const time = from.middle.add(years);
    const year = time.floor().valueOf();
    const level = years.gte(elapsed)
      ? to
      : priceLevel(
          from.months > 1 && time.mod(1).equals(from.middle.mod(1))
            ? { year }
            : { year, month: time.mod(1).mul(12).floor().valueOf() + 1 },
        );
    return portion(amount, (level ?? to).index.div(from.index));
  };
  return {
    results: { equivalent, buyingPower, rate },
    headline: `${show.money(equivalent)} in ${to.words} buys what ${show.money(amount)} did in ${from.words}`,
    fields: [
      ['Price change', show.percent(ratio.sub(1))],
      ['Average a year', show.percent(rate)],
      ['Buying power if kept as cash', show.money(buyingPower)],
    ],
    formula,
    steps: () => [
      `The index is ${show.number(from.index, 6)} for ${from.words} and ${show.number(to.index, 6)} for ${to.words}`,
      `Equivalent: ${formula}`,
      `Buying power: ${show.operand(amount)} × ${show.number(from.index, 6)}/${show.number(to.index, 6)} = ${show.amount(buyingPower)}`,
      elapsed.n > 0n &&
        `Average a year: ${show.number(ratio)}^(1/${show.number(elapsed, 4)}) − 1 = ${show.percent(rate, 4)}`,
    ],
    merit: { of: 'equivalent', value: equivalent, better: 'higher' },
    plot: {
      title: `Cost of the same things since ${from.words}`,
      years: elapsed,
      curves: [{ name: 'Cost', at: equivalentAt }],
    },
  };
}

export const inflation = calculator({
  name: 'inflation',
  title: 'Inflation',
  summary: 'Buying power, at a rate or by US CPI',
  options,
  main: ['amount', 'rate', 'time', 'from'],
  results: ['equivalent', 'buyingPower', 'rate'],
  examples: [
    'inflation amount:100 rate:3% time:10 years',
    'what is $100 from 1990 worth today',
    'inflation amount:100 from:1990-01 to:2020-01',
  ],
  cues: {
    picks: {
      78: 'inflation, cpi, buying power, purchasing power',
      2: "<month>, in #, from #, today's money, today's dollars",
    },
    knows: `adjust(ed), equivalent, equal, buy(s), back, price(s), real, real terms, dollars, today's money,
      today's dollars, terms, future, salary, rent, expenses, match, spend, left, under the mattress, rise(s),
      go(es) up, increase(s), rising, average, us`,
    roles: [
      ['rate', 'inflation #, rate #, at #, # inflation'],
      ['from', 'from #, since #, between #, in #'],
      ['to', 'to #, until #, and #, in #'],
    ],
    unlabelled: ['amount', 'rate', 'time', 'from', 'to'],
    solves: ['amount', 'rate', 'time', 'from', 'to'],
    idleFrequencies: [1, 12, 52],
    finish(typed, { says }) {
      // "$100 today, in 1990" runs backwards.
      if (typed.from && !typed.to && says("# today, # now, # in today's, # of today's"))
        Object.assign(typed, { from: 'today', to: typed.from });
      const isEarned = says('# at %') && says('after inflation, for inflation, with inflation, before inflation');
      if (typed.rate && (isEarned || !says('inflation, buying power, purchasing power')))
        throw conflict('A rate here is a rate of inflation.', 'rate').with({ isMisfit: true });
    },
  },
  answer(request) {
    const amount = need(request, 'amount');
    either(request, ['rate', 'time'], ['from', 'to']);
    if (given(request, 'from', 'to').length) return byIndex(request, amount);
    if (!given(request, 'rate', 'time').length) throw missing('rate', 'from');
    return atRate(request, amount);
  },
});
