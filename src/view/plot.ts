import { Overflow } from '../finance/limits.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, exact, isWhole } from '../finance/numbers.ts';
import { type Format, periodName } from './format.ts';
import { capital } from './text.ts';
import type { Chart, Points } from './view.ts';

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

const [MAX_STEPS, MAX_EVEN_STEPS] = [40, 19];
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

/** The most steps that all fall on round numbers, and on every curve's end; failing that, equal steps that do not. */
function evenSteps(length: Exact, ends: readonly Exact[]): number {
  const counts = Array.from({ length: MAX_EVEN_STEPS }, (_, fewer) => MAX_EVEN_STEPS - fewer);
  const round = counts.filter((count) => (count >= 5 || length.equals(count)) && isWhole(length.div(count)));
  return round.find((count) => ends.every((end) => isWhole(end.mul(count).div(length)))) ?? round[0] ?? 10;
}

function sample({ title, years, every, curves, ends = [] }: Plot, show: Format): Chart | undefined {
  if (years.lte(0)) return undefined;
  const perYear = years.gte(4) ? 1 : (every ?? (years.lt(exact(1, 4)) ? 365 : 12));
  const length = years.mul(perYear);
  const known = new Map<string, Money[]>();
  const pointsAt = (times: readonly Exact[]): Points => {
    const byX = new Map(times.map((time) => [Number(time.mul(perYear).valueOf().toFixed(2)), time]));
    const sorted = [...byX].sort(([a], [b]) => a - b);
    const amounts = sorted.map(([, time]) => {
      const key = `${time.n}/${time.d}`;
      known.set(key, known.get(key) ?? curves.map((curve) => curve.at(time)));
      return known.get(key) ?? [];
    });
    return {
      xs: sorted.map(([x]) => x),
      series: curves.map(({ name }, index) => ({ name, values: amounts.map((all) => show.decimal(all[index] ?? 0n)) })),
    };
  };

  const least = length.div(MAX_STEPS).ceil().valueOf();
  const stride = STRIDES.find((size) => size >= least) ?? least;
  const steps = Array.from({ length: length.div(stride).ceil().valueOf() }, (_, step) => exact(step * stride, perYear));
  const points = pointsAt([...steps, ...ends, years]);
  if (points.xs.length < 2) return undefined;
  const unit = periodName(perYear);
  const [first = [], last = []] = [known.get('0/1'), known.get(`${years.n}/${years.d}`)];

  return {
    ...points,
    title,
    unit: capital(unit),
    evenly() {
      const count = evenSteps(
        length,
        ends.map((end) => end.mul(perYear)),
      );
      return pointsAt(Array.from({ length: count + 1 }, (_, step) => years.mul(step).div(count)));
    },
    currency: show.currency.code,
    locale: show.locale,
    get alt() {
      const ranges = curves.map(
        ({ name }, index) => `${name} from ${show.money(first[index] ?? 0n)} to ${show.money(last[index] ?? 0n)}`,
      );
      return `Line chart over ${show.count(length, unit)}. ${ranges.join('; ')}.`;
    },
  };
}
