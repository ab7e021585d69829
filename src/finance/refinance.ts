import type { Money } from './money.ts';

/** The first payment by which the lower payments have covered the fees, if that is within `count` of them. */
export function breakEven(monthlySaving: Money, fees: Money, count: number): number | undefined {
  if (monthlySaving <= 0n) return undefined;
  const payments = Math.max(1, Number((fees + monthlySaving - 1n) / monthlySaving));
  return payments <= count ? payments : undefined;
}
