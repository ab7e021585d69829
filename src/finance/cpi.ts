import { getAllCPIs, getDateRange } from 'cpi-us';
import { type Exact, exact, fromDecimal, ZERO } from './numbers.ts';

/** A month, or with no month a whole year. */
export interface MonthOrYear {
  year: number;
  month?: number;
}

export interface PriceLevel {
  index: Exact;
  months: number;
  /** The middle of the period, in years. */
  middle: Exact;
  /** October 2025 was never published; the package fills it in. */
  estimated: boolean;
}

export const [FIRST_CPI, LAST_CPI]: readonly [Required<MonthOrYear>, Required<MonthOrYear>] = getDateRange();

/** US CPI-U. A year is the mean of its months. */
export function priceLevel({ year, month }: MonthOrYear): PriceLevel | undefined {
  const { firstYear, cpi } = getAllCPIs();
  const published = cpi[year - firstYear] ?? [];
  const indexes = month ? published.slice(month - 1, month) : published;
  if (!indexes.length) return undefined;
  return {
    index: indexes.reduce((total, index) => total.add(fromDecimal(index)), ZERO).div(indexes.length),
    months: indexes.length,
    middle: exact(month ? 2 * month - 1 : indexes.length, 24).add(year),
    estimated: year === 2025 && (month ?? 10) === 10,
  };
}
