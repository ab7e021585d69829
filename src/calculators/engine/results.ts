import { fixed, pointed, portion, tenTo } from '../../finance/numbers.ts';
import type { Format } from '../../view/format.ts';
import type { Result } from './definition.ts';

/** As `--json` gives it. */
export function writeResult(result: Result, show: Format): string {
  if (typeof result === 'bigint') return show.decimal(result);
  if (typeof result === 'number' || 'calendar' in result) return String(result);
  return 'years' in result ? fixed(result.years, 8) : pointed(portion(tenTo(10), result), 8);
}

export function showResult(result: Result, show: Format): string {
  if (typeof result === 'bigint') return show.money(result);
  if (typeof result === 'number') return show.number(result);
  if ('calendar' in result) return show.date(result);
  return 'years' in result ? show.count(result.years, 'year') : show.percent(result, 4);
}

/** How far the first is above the second. Gives nothing for dates, or for results of two sorts. */
export function gapBetween(
  first: Result,
  second: Result,
  show: Format,
): { sign: number; shown: string; written: string } | undefined {
  const gap = (sign: number, size: Result, shown = showResult(size, show)): ReturnType<typeof gapBetween> => ({
    sign,
    shown,
    written: writeResult(size, show),
  });
  if (typeof first === 'bigint' && typeof second === 'bigint')
    return first < second ? gap(-1, second - first) : gap(first > second ? 1 : 0, first - second);
  if (typeof first === 'number' && typeof second === 'number')
    return gap(Math.sign(first - second), Math.abs(first - second));
  if (typeof first !== 'object' || typeof second !== 'object' || 'calendar' in first || 'calendar' in second)
    return undefined;
  const [a, b] = ['years' in first ? first.years : first, 'years' in second ? second.years : second];
  const size = a.sub(b).abs();
  return 'years' in first
    ? gap(a.compare(b), { years: size })
    : gap(a.compare(b), size, show.count(size.mul(100), 'percentage point', 4));
}
