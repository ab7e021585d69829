/** Ticks are round numbers on a scale, not results, so floats will do. */
import { LRUCache } from 'lru-cache';
import type { Chart } from '../../src/view/view.ts';

/** Round numbers that span the range in about so many steps. */
export function ticksFor(low: number, high: number, steps: number): number[] {
  const least = (high - low || Math.abs(high) || 1) / steps;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((size) => size * power >= least) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.min(2 * steps, Math.max(1, Math.ceil(high / step) - first)) + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}

const formats = new LRUCache<string, Intl.NumberFormat>({ max: 200 });

/** The font has no CJK or Indic letters, so such locales get English ones. */
export function axisFormat({ locale, currency }: Chart, low: number, high: number): (value: number) => string {
  const size = Math.max(high, -low);
  const notation = size >= 1e15 ? 'scientific' : size >= 1e6 && high - low > size / 20 ? 'compact' : 'standard';
  const formatIn = (language: string): Intl.NumberFormat => {
    const key = `${language} ${currency} ${notation}`;
    const options = {
      style: 'currency',
      currency,
      notation,
      numberingSystem: 'latn',
      minimumFractionDigits: 0,
      maximumFractionDigits: 3,
    } as const;
    const format = formats.get(key) ?? new Intl.NumberFormat(language, options);
    formats.set(key, format);
    return format;
  };
  const local = formatIn(locale);
  const format = /^[\x20-\u052f\u2000-\u20bf\u2212]*$/.test(local.format(size)) ? local : formatIn('en');
  return (value) => format.format(value);
}
