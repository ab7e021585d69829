import { Overflow } from '../finance/limits.ts';
import { currencyOf, type Money } from '../finance/money.ts';
import { type Exact, exact, isWhole, portion } from '../finance/numbers.ts';
import { type Format, formatFor, periodName } from './format.ts';
import { capital } from './text.ts';
import type { Chart, LazyChart } from './view.ts';

export interface Curve {
  name: string;
  at(years: Exact): Money;
}

/** Amounts over time. The first curve is the one that stands for the answer in a comparison. */
export interface Plot {
  title: string;
  years: Exact;
  /** Payments a year, if there are any; a short chart counts in them. */
  every?: number | undefined;
  curves: Curve[];
  /** Times at which a curve ends early. They are always plotted, or a 15-year loan would seem to last 16. */
  ends?: Exact[];
}

const MAX_STEPS = 40;
const EVEN_STEPS = Array.from({ length: 19 }, (_, fewer) => 19 - fewer);
const STRIDES = [1, 2, 3, 5, 10, 20, 25, 50, 100];

export function chartOf(plot: Plot | undefined, show: Format): LazyChart | undefined {
  if (!plot?.years.gt(0)) return undefined;
  return (spacing) => {
    try {
      return sample(plot, show, spacing);
    } catch (error) {
      if (error instanceof Overflow) return undefined;
      throw error;
    }
  };
}

/** The most steps that all fall on round numbers, and on every curve's end; failing that, equal steps that do not. */
function evenTimes({ years, ends = [] }: Plot, length: Exact): Exact[] {
  const whole = isWhole(length) ? length.valueOf() : Number.NaN;
  const round = EVEN_STEPS.filter((count) => (count >= 5 || whole === count) && whole % count === 0);
  const steps = round.find((count) => ends.every((end) => isWhole(end.mul(count).div(years)))) ?? round[0] ?? 10;
  return Array.from({ length: steps + 1 }, (_, step) => exact(years.n * BigInt(step), years.d * BigInt(steps)));
}

function closeTimes({ years, ends = [] }: Plot, length: Exact, perYear: number): Exact[] {
  const least = length.div(MAX_STEPS).ceil().valueOf();
  const stride = STRIDES.find((size) => size >= least) ?? least;
  const steps = Array.from({ length: length.div(stride).ceil().valueOf() }, (_, step) => exact(step * stride, perYear));
  return [...steps, ...ends, years];
}

function sample(plot: Plot, show: Format, spacing: 'even' | undefined): Chart | undefined {
  const { title, years, every, curves } = plot;
  const perYear = years.gte(4) ? 1 : (every ?? (years.lt(exact(1, 4)) ? 365 : 12));
  const length = years.mul(perYear);
  const times = spacing ? evenTimes(plot, length) : closeTimes(plot, length, perYear);
  const byX = new Map(times.map((time) => [Number(portion(BigInt(100 * perYear), time)) / 100, time]));
  const points = [...byX].sort(([a], [b]) => a - b);
  if (points.length < 2) return undefined;
  return {
    title,
    unit: capital(periodName(perYear)),
    xs: points.map(([x]) => x),
    series: curves.map(({ name, at }) => ({ name, values: points.map(([, time]) => show.decimal(at(time))) })),
    currency: show.currency.code,
    locale: show.locale,
  };
}

/** For those who cannot see the picture. */
export function altText({ unit, xs, series, currency, locale }: Chart): string {
  const show = formatFor(locale, currencyOf(currency));
  const money = (decimal = '0'): string => show.money(BigInt(decimal.replace('.', '')));
  const ranges = series.map(({ name, values }) => `${name} from ${money(values[0])} to ${money(values.at(-1))}`);
  const length = exact(Math.round(100 * (xs.at(-1) ?? 0)), 100);
  return `Line chart over ${show.count(length, unit.toLowerCase())}. ${ranges.join('; ')}.`;
}
