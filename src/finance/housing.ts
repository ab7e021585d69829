import { worth } from './annuity.ts';
import type { Money } from './money.ts';
import { type Exact, exact, ONE, portion, real, round, ZERO } from './numbers.ts';
import type { Instalment } from './schedule.ts';

/** An amount, or a share of something such as the price. */
export type Part = Money | Exact;

/** The Homeowners Protection Act ends PMI when the scheduled balance reaches this much of the price. */
const PMI_ENDS_PERCENT = 78n;

export function amountOf(part: Part, whole: Money): Money {
  return typeof part === 'bigint' ? part : portion(whole, part);
}

export function monthly(yearly: Part, whole: Money = 0n): Money {
  return round((typeof yearly === 'bigint' ? exact(yearly) : yearly.mul(exact(whole))).div(12));
}

/** How many payments carry PMI. */
export function pmiPayments(price: Money, principal: Money, scheduled: readonly Instalment[]): number {
  const hasEnded = (balance: Money): boolean => 100n * balance <= PMI_ENDS_PERCENT * price;
  return hasEnded(principal) ? 0 : scheduled.findIndex((row) => hasEnded(row.balance)) + 1;
}

export interface Purchase {
  /** A month, for the loan and the property tax. */
  budget: Money;
  down: Part;
  tax: Part;
  rate: Exact;
  count: number;
}

/** The largest loan whose payment and tax fit the budget, and the price that it buys. */
export function affordable({
  budget,
  down,
  tax,
  rate,
  count,
}: Purchase): Record<'principal' | 'price' | 'payment', Money> {
  // Both the price and the tax are a fixed amount plus a multiple of the loan.
  const [cash, pricePerUnit] = typeof down === 'bigint' ? [down, ONE] : [0n, ONE.sub(down).inverse()];
  const [fixedTax, taxRate] = typeof tax === 'bigint' ? [monthly(tax), ZERO] : [0n, tax.div(12)];
  const free = exact(budget - fixedTax).sub(taxRate.mul(exact(cash)));
  const { stream } = worth(real(rate), { count });
  const borrowed = real(free).mul(stream);
  const principal = round(taxRate.n ? borrowed.div(stream.mul(real(taxRate.mul(pricePerUnit))).add(1)) : borrowed);
  return {
    principal,
    price: portion(principal, pricePerUnit) + cash,
    payment: round(real(principal).div(stream)),
  };
}
