import type { Money } from './money.ts';
import { divide, type Exact, type Real, raised, real, round } from './numbers.ts';
import { findRate } from './root.ts';
import type { Timing } from './time.ts';

/** Equal payments, with anything left owing paid beside the last. */
export interface Annuity {
  count: number;
  timing?: Timing | undefined;
  balloon?: Money | undefined;
}

interface Worth {
  /** What one unit paid every period is worth on the day of the loan. */
  stream: Real;
  /** What one unit paid with the last payment is worth. */
  last: Real;
}

export function worth(rate: Real, { count, timing }: Annuity): Worth {
  if (rate.isZero()) return { stream: real(count), last: real(1) };
  const growth = rate.add(1);
  const last = raised(growth, -count);
  const stream = real(1).sub(last).div(rate);
  return timing === 'start' ? { stream: stream.mul(growth), last: last.mul(growth) } : { stream, last };
}

function presentValue(payment: Money, rate: Real, annuity: Annuity): Real {
  const { stream, last } = worth(rate, annuity);
  return stream.mul(real(payment)).add(last.mul(real(annuity.balloon ?? 0n)));
}

export function paymentFor(principal: Money | Real, rate: Exact, annuity: Annuity): Money {
  const { stream, last } = worth(real(rate), annuity);
  return round(
    real(principal)
      .sub(last.mul(real(annuity.balloon ?? 0n)))
      .div(stream),
  );
}

/** `paymentFor`, for a loan that is recast again and again at one rate as its remaining count falls. */
export function recaster(rate: Exact, balloon: Money): (balance: Money, count: number) => Money {
  const [i, owed, one] = [real(rate), real(balloon), real(1)];
  const strides = new Map<number, Real>();
  let [counted, discount] = [0, real(1)];
  return (balance, count) => {
    if (i.isZero()) return divide(balance - balloon, BigInt(count));
    const stride = strides.get(counted - count) ?? i.add(1).pow(counted - count);
    strides.set(counted - count, stride);
    [counted, discount] = [count, discount.mul(stride)];
    const due = balloon ? real(balance).sub(discount.mul(owed)) : real(balance);
    return round(due.mul(i).div(one.sub(discount)));
  };
}

export function principalFor(payment: Money, rate: Exact, annuity: Annuity): Money {
  return round(presentValue(payment, real(rate), annuity));
}

/** The periodic rate. */
export function rateFor(principal: Money, payment: Money, annuity: Annuity): Exact | undefined {
  // One payment on the day of the loan, or a first one that covers it all, leaves nothing to charge a rate on.
  if (annuity.timing === 'start' && (annuity.count === 1 || payment >= principal)) return undefined;
  const lent = real(principal);
  return findRate((rate) => lent.div(presentValue(payment, rate, annuity)).sub(1));
}
