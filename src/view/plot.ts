import { Overflow } from '../finance/limits.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, exact, isWhole } from '../finance/numbers.ts';
import { type Format, periodName } from './format.ts';
import { capital } from './text.ts';
import type { Chart } from './view.ts';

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

const [MAX_STEPS, MAX_COARSE_STEPS] = [40, 19];
const STRIDES = [1, 2, 3, 5, 10, 20, 25, 50, 100];

/** A curve that leaves the range of figures costs the chart, not the answer. */
export function chartOf(plot: Plot, show: Format): Chart | undefined {
  try {
    return sample(plot, show);
  } catch (error) {
    if (error instanceof Overflow) return undefined;
    throw error;
  }
}

function sample({ title, years, every, curves, ends = [] }: Plot, show: Format): Chart | undefined {
  if (years.lte(0)) return undefined;
  const perYear = years.gte(4) ? 1 : (every ?? (years.lt(exact(1, 4)) ? 365 : 12));
  const length = years.mul(perYear);
  const stridesFor = (steps: number): number[] => {
    const least = length.div(steps).ceil().valueOf();
    return [...STRIDES.filter((size) => size >= least), least];
  };
  const [stride = 1] = stridesFor(MAX_STEPS);
  const multiples = stridesFor(MAX_COARSE_STEPS).map((size) => Math.ceil(size / stride) * stride);
  const hitsEveryEnd = (size: number): boolean =>
    length.gte(5 * size) && [...ends, years].every((end) => isWhole(end.mul(perYear).div(size)));

  const steps = Array.from({ length: length.div(stride).ceil().valueOf() }, (_, step) => exact(step * stride, perYear));
  const points = new Map(
    [...steps, ...ends, years].map((time) => [Number(time.mul(perYear).valueOf().toFixed(2)), time]),
  );
  if (points.size < 2) return undefined;
  const xs = [...points.keys()].sort((a, b) => a - b);
  const times = xs.map((x) => points.get(x) ?? years);
  const amounts = curves.map((curve) => times.map((time) => curve.at(time)));
  const unit = periodName(perYear);
  const ranges = curves.map(
    ({ name }, index) =>
      `${name} from ${show.money(amounts[index]?.[0] ?? 0n)} to ${show.money(amounts[index]?.at(-1) ?? 0n)}`,
  );

  return {
    title,
    unit: capital(unit),
    xs,
    coarseStride: multiples.find(hitsEveryEnd) ?? multiples[0] ?? stride,
    series: curves.map(({ name }, index) => ({
      name,
      values: (amounts[index] ?? []).map((amount) => show.decimal(amount)),
    })),
    currency: show.currency.code,
    locale: show.locale,
    alt: `Line chart over ${show.count(length, unit)}. ${ranges.join('; ')}.`,
  };
}
