import { FIRST_CPI, LAST_CPI, type MonthOrYear, type PriceLevel, priceLevel } from '../finance/cpi.ts';
import { type Money, unitOf } from '../finance/money.ts';
import { type Exact, portion } from '../finance/numbers.ts';
import { asQuoted, discounted, effective, grown, rateFrom } from '../finance/rates.ts';
import { splitPeriod } from '../values/frequency.ts';
import { Refusal } from '../values/refusal.ts';
import { givenDuration } from './common/duration.ts';
import { decimalStep, growthFormula } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import type { Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, either, given, missing, need } from './engine/request.ts';

/** A rent of "900 a month" rises like any other amount. */
const price: Kind<Money> = {
  ...kind.positiveAmount,
  read: (text, context) => kind.positiveAmount.read(splitPeriod(text)[0], context),
};

const options = {
  amount: option(price, 'Amount', 'The amount to adjust', '100'),
  rate: {
    ...shared.rate,
    kind: kind.rateAsQuoted,
    hint: 'Yearly inflation',
    example: '3%',
    guesses: ['2%', '3%', '5%'],
  },
  time: { ...shared.time, guesses: ['1 year', '10 years', '30 years'] },
  from: option(kind.monthOrYear, 'From', 'Or a year or month, for US CPI', '1990'),
  to: option(kind.monthOrYear, 'To', 'A year or month (the latest)', '2020'),
};
const results = { equivalent: 'equivalent', buyingPower: 'buying power', rate: 'yearly inflation' };
type Values = ValuesOf<typeof options>;

function atRate(request: Request<Values>, amount: Money): Answer<keyof typeof results> {
  const { show } = request;
  const quote = need(request, 'rate');
  const duration = givenDuration(request, need(request, 'time'));
  const rate = asQuoted(quote);
  const costAt = (years: Exact): Money => grown(amount, rate, years);
  const worthAt = (years: Exact): Money => discounted(amount, rate, years);
  const [equivalent, buyingPower] = [costAt(duration.years), worthAt(duration.years)];
  const factor = growthFormula(show, rate, duration.years);
  const formula = `${show.operand(amount)} × ${factor} = ${show.amount(equivalent)}`;
  request.note('Prices change at the same rate throughout, and compound.');

  return {
    results: { equivalent, buyingPower, rate: effective(rate) },
    leads: ['equivalent'],
    headlines: {
      buyingPower: `${show.money(buyingPower)} is what ${show.money(amount)} will be worth in ${duration.words}, in today's money`,
    },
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
    merits: [{ of: 'buying power', value: buyingPower, better: 'higher' }],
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

/** With no amount, the rate is what is asked for, and 100 shows what it did. */
function perHundred({ show, note }: Request<Values>): Money {
  const hundred = 100n * unitOf(show.currency);
  note(`The amounts are for ${show.money(hundred)}.`);
  return hundred;
}

function byIndex(request: Request<Values>, amount: Money): Answer<keyof typeof results> {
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
  const byAmount = `${show.money(equivalent)} in ${to.words} buys what ${show.money(amount)} did in ${from.words}`;
  const byRate = `${show.percent(rate)} a year, or ${show.percent(ratio.sub(1))} in all, from ${from.words} to ${to.words}`;
  return {
    results: { equivalent, buyingPower, rate },
    ...(request.values.amount === undefined
      ? { leads: ['rate'], headline: byRate }
      : { leads: ['equivalent'], headline: byAmount }),
    headlines: { rate: byRate, equivalent: byAmount },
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
    merits: [{ of: 'equivalent', value: equivalent, better: 'higher' }],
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
  results,
  examples: [
    'inflation amount:100 rate:3% time:10 years',
    'what is $100 from 1990 worth today',
    'inflation amount:100 from:1990-01 to:2020-01',
  ],
  answer(request) {
    either(request, ['rate', 'time'], ['from', 'to']);
    if (given(request, 'from', 'to').length) return byIndex(request, request.values.amount ?? perHundred(request));
    const amount = need(request, 'amount');
    if (!given(request, 'rate', 'time').length) throw missing('rate', 'from');
    return atRate(request, amount);
  },
});
