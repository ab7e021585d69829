import { added, type Flow, internalRates, payback, presentValues, type Series } from '../finance/cashflow.ts';
import { daysBetween } from '../finance/day-count.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, exact, round, sum } from '../finance/numbers.ts';
import { asQuoted, periodic, type Rate } from '../finance/rates.ts';
import { type ListedFlow, readFlows, repeated } from '../values/lists.ts';
import { type Format, periodName } from '../view/format.ts';
import type { Schedule } from '../view/schedule.ts';
import { listed } from '../view/text.ts';
import { exponent, growthFormula } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import { allowingEach, eachOf, type Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, need, noSolution, notWith, withinYears } from './engine/request.ts';

/** Equal flows in a row, as "300 x5". */
function inRuns(list: readonly ListedFlow[], write: (flow: ListedFlow) => string): string[] {
  const runs: [text: string, times: number][] = [];
  for (const flow of list) {
    const last = runs.at(-1);
    if (!flow.date && last?.[0] === write(flow)) last[1]++;
    else runs.push([write(flow), 1]);
  }
  return runs.map(([text, times]) => (times > 1 ? `${text} x${times}` : text));
}

const flows: Kind<ListedFlow[]> = {
  name: 'list of amounts, dated or not',
  isMoney: true,
  read: readFlows,
  fromItems: (items) =>
    eachOf(
      items,
      ({ number, other, date }) => number && { flow: { amount: number.money, date: date?.date }, other },
    )?.flatMap(({ flow, other }) => repeated(flow, other?.size.valueOf() ?? 1)),
  schema: allowingEach([
    ({ date }) => !date || kind.date.schema.safeParse(date).success,
    'limit',
    'needs dates in the years 1000 to 8999',
  ]),
  write: (list, currency) =>
    inRuns(list, ({ amount, date }) => kind.signedAmount.write(amount, currency) + (date ? ` on ${date}` : '')).join(
      '; ',
    ),
  show: (list, show) =>
    inRuns(list, ({ amount, date }) => show.money(amount) + (date ? ` on ${show.date(date)}` : '')).join('; '),
};

const options = {
  flows: option(flows, 'Flows', 'Such as -1000; 300; 900', '-1000; 300; 900'),
  rate: { ...shared.rate, kind: kind.rateAsQuoted, hint: 'Discount rate, for the NPV', example: '8%' },
  every: { ...shared.every, label: 'Spaced', hint: 'How often flows come (yearly)' },
};
const results = { irr: 'IRR', npv: 'NPV', payback: 'payback' };
type Values = ValuesOf<typeof options>;

function seriesOf(request: Request<Values>): Series & Pick<Schedule, 'dateOf'> {
  const list = need(request, 'flows');
  const dated = list
    .flatMap(({ amount, date }) => (date ? [{ amount, date }] : []))
    .sort((a, b) => a.date.compare(b.date));
  const [first] = dated;
  if (!first) {
    request.note('The first flow is now, and each later one is a period after the one before.');
    return { stepsAYear: assume(request, 'every', 1), flows: list.map(({ amount }, step) => ({ amount, step })) };
  }
  if (dated.length < list.length) throw noSolution('Give every flow a date, or none.', { fields: ['flows'] });
  notWith(request, 'dated flows', 'every');
  request.note('Time is the days since the earliest flow, over 365.');
  const byDay = new Map<number, Money>();
  for (const { amount, date } of dated) {
    const step = daysBetween(first.date, date);
    byDay.set(step, amount + (byDay.get(step) ?? 0n));
  }
  const merged = [...byDay].map(([step, amount]): Flow => ({ amount, step }));
  return { stepsAYear: 365, flows: merged, dateOf: (row) => first.date.add({ days: merged[row - 1]?.step ?? 0 }) };
}

function whyNoRate({ flows }: Series): string {
  if (flows.length < 2) return 'A return needs flows at two or more times.';
  if (flows.every(({ amount }) => amount >= 0n))
    return 'No money is paid out, so there is no rate of return. Make the outlay negative.';
  if (flows.every(({ amount }) => amount <= 0n)) return 'No money comes back, so there is no rate of return.';
  return 'No rate below 10^30 makes these flows worth exactly nothing, so there is no IRR.';
}

/** The flows discounted at a rate, with the middle left out of a long list. */
function sumFormula(show: Format, { flows, stepsAYear }: Series, factor: (years: Exact) => string): string {
  const terms = flows.map(
    ({ amount, step }) => show.operand(amount) + (step ? `/${factor(exact(step, stepsAYear))}` : ''),
  );
  return (terms.length > 6 ? [...terms.slice(0, 3), '…', ...terms.slice(-1)] : terms).join(' + ');
}

/** Each is the change in the rounded running total, so that they add up to the NPV. */
function roundedValues(series: Series, rate: Rate): Money[] {
  const values = presentValues(series, rate);
  const running = values.map((_, index) => round(added(values.slice(0, index + 1))));
  return running.map((total, index) => total - (running[index - 1] ?? 0n));
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show, values } = request;
  const series = seriesOf(request);
  const { flows, stepsAYear, dateOf } = series;
  const years = withinYears(exact(flows.at(-1)?.step ?? 0, stepsAYear));
  const roots = internalRates(series);
  const irr = roots.find((root) => root.gt(0)) ?? roots.at(-1);
  const rate = values.rate && asQuoted(values.rate);
  const npv = rate && round(added(presentValues(series, rate)));
  if (!irr && npv === undefined) throw noSolution(whyNoRate(series), { fields: ['flows'] });
  const recovered = payback(series);
  const amounts = flows.map(({ amount }) => amount);
  const totalBy = (time: Exact, each: readonly Money[]): Money =>
    sum(each.filter((_, index) => time.mul(stepsAYear).gte(flows[index]?.step ?? 0)));
  if (stepsAYear > 1) request.note('Yearly rates are effective: compounding is in them.');

  const others = roots.filter((root) => root !== irr).map((root) => show.percent(root));
  const npvFormula =
    rate &&
    npv !== undefined &&
    `NPV = ${sumFormula(show, series, (time) => growthFormula(show, rate, time))} = ${show.amount(npv)}`;
  const irrFormula =
    irr &&
    `0 = ${sumFormula(show, series, (time) => `(1 + r)^${exponent(show, time)}`)}, at r = ${show.percent(irr, 4)}`;
  const byNpv =
    values.rate && npv !== undefined && `${show.money(npv)} NPV at ${options.rate.kind.show(values.rate, show)}`;
  let discounted: Money[] | undefined;
  const worth = (at: Rate): Money[] => {
    discounted ??= roundedValues(series, at);
    return discounted;
  };
  return {
    results: { irr, npv, payback: recovered && { years: recovered } },
    headline: irr ? `${show.percent(irr, irr.lt(exact(-99, 100)) ? 6 : 2)} a year (IRR)` : byNpv || '',
    leads: [irr ? 'irr' : 'npv'],
    headlines: { npv: byNpv, payback: recovered && `${show.count(recovered, 'year')} to pay back` },
    fields: [
      npv !== undefined && ['NPV', show.money(npv)],
      irr &&
        !dateOf &&
        stepsAYear > 1 &&
        irr.gt(-1) && [
          `IRR a ${periodName(stepsAYear)}`,
          show.percent(periodic({ yearly: irr, compounding: 1 }, stepsAYear), 4),
        ],
      amounts.some((amount) => amount < 0n) && ['Payback', recovered ? show.count(recovered, 'year') : 'Never'],
      ['Net total', show.money(sum(amounts))],
    ],
    formula: npvFormula || irrFormula || '',
    remarks: [
      !irr && whyNoRate(series),
      others.length > 0 &&
        `The flows change sign more than once, and ${listed(others)} ${others.length > 1 ? 'fit' : 'fits'} them too. The NPV is the safer guide.`,
      recovered && sum(amounts) < 0n && 'Later outlays take the running total below zero again.',
    ],
    steps: () => [
      npvFormula,
      irr && 'No formula gives the IRR, so it is narrowed down until the flows are worth nothing:',
      irrFormula,
      recovered &&
        `The running total climbs back to zero after ${show.count(recovered, 'year', 4)}, taking that period's flow to come in evenly`,
    ],
    merits: [
      ...(npv === undefined ? [] : [{ of: 'NPV', value: npv, better: 'higher' } as const]),
      // For someone who is paid first and pays later, it is the rate of a loan.
      ...(irr
        ? [{ of: 'IRR', value: irr, better: (amounts.find(Boolean) ?? 0n) < 0n ? 'higher' : 'lower' } as const]
        : []),
    ],
    stakes: { paidIn: -sum(amounts.filter((amount) => amount < 0n)) },
    plot: {
      title: 'Running total',
      years,
      every: dateOf ? undefined : stepsAYear,
      curves: [
        { name: 'Cash', at: (time) => totalBy(time, amounts) },
        ...(rate ? [{ name: 'Discounted', at: (time: Exact) => totalBy(time, worth(rate)) }] : []),
      ],
    },
    schedule: () => ({
      every: stepsAYear,
      dateOf,
      periods: flows.map(({ step }) => step),
      columns: [
        { name: 'Flow', amounts },
        ...(rate ? [{ name: 'Worth now', amounts: worth(rate) }] : []),
        { name: 'Running', isBalance: true, amounts: amounts.map((_, index) => sum(amounts.slice(0, index + 1))) },
      ],
    }),
  };
}

export const cashflow = calculator({
  name: 'cashflow',
  title: 'Cash flows',
  summary: 'IRR, NPV and payback',
  options,
  main: ['flows', 'rate', 'every'],
  results,
  telling: ['npv', 'payback'],
  examples: [
    'cashflow flows:-70000; 12000; 15000; 18000; 21000; 26000 rate:8%',
    'irr of -250k, 60k, 80k, 90k, 110k',
    'cashflow flows:-1000 on 2024-01-01; 400 on 2024-07-01; 700 on 2025-03-15',
  ],
  // Flows with no IRR, or a huge one, usually have a sign wrong.
  plausibility: (_, { irr, npv }) => ((irr ? Number(irr) > 200 : !npv) ? 0.02 : 1),
  answer,
});
