import { type BigNumber, createBigNumberClass, createFractionClass, type Fraction } from 'mathjs';
import { MAX_RESULT_DIGITS, Overflow } from './limits.ts';

/** Rates and times. A third stays a third, so a tie such as 5.005 is still a tie when it is rounded. */
export type Exact = Fraction;
/** Powers, roots and logarithms, to 49 digits: 33 for the largest result, and the rest for what a long power magnifies. */
export type Real = BigNumber;
export type Numeric = Exact | Real | bigint | number;

// The two classes alone: a whole mathjs instance takes longer to build than a question takes to answer.
const FractionClass = createFractionClass({});
const RealClass = createBigNumberClass({ config: { precision: 49 } });

/** Past this many digits a Real is noise from its own rounding, and 0.4999…9 is really a tie. */
const TRUSTED_DIGITS = 40;
const MAX_ROOT = 10_000n;
/** The fixed point of `raised`. Within these bounds it keeps over 49 digits, even through a power of 10^12. */
const [PLACES, BITS] = [64, 256n];
const [UNIT, LEAST, MOST] = [10n ** BigInt(PLACES), 1n << (BITS - 32n), 1n << (BITS + 32n)];
const MAX_DIGITS = MAX_RESULT_DIGITS + 12;

export function exact(numerator: bigint | number, denominator: bigint | number = 1n): Exact {
  return new FractionClass(BigInt(numerator), BigInt(denominator));
}

export const ZERO: Exact = exact(0);
export const ONE: Exact = exact(1);

const POWERS_OF_TEN: bigint[] = [];

export function tenTo(zeros: number): bigint {
  POWERS_OF_TEN[zeros] ??= 10n ** BigInt(zeros);
  return POWERS_OF_TEN[zeros];
}

export function fromDecimal(digits: string): Exact {
  const [whole = '', decimals = ''] = digits.split('.');
  return exact(BigInt(whole + decimals), tenTo(decimals.length));
}

function isReal(value: Exact | Real): value is Real {
  return value instanceof RealClass;
}

export function real(value: Numeric): Real {
  if (typeof value !== 'object') return new RealClass(typeof value === 'number' ? value : value.toString());
  if (isReal(value)) return value;
  const numerator = real(value.s * value.n);
  return value.d === 1n ? numerator : numerator.div(value.d.toString());
}

export function toExact(value: Real): Exact {
  return fromDecimal(bounded(value).toFixed(40));
}

function bounded(value: Real): Real {
  if (!value.isFinite() || value.e > MAX_DIGITS) throw new Overflow();
  return value;
}

/** Integer division, half away from zero. The divisor must be positive. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  const half = divisor >> 1n;
  return (dividend < 0n ? dividend - half : dividend + half) / divisor;
}

/** To a whole number, half away from zero. */
export function round(value: Exact | Real): bigint {
  if (!isReal(value)) return divide(value.s * value.n, value.d);
  return BigInt(bounded(value).toSignificantDigits(TRUSTED_DIGITS).toFixed(0));
}

/** A share of an amount, rounded to the minor unit. */
export function portion(amount: bigint, share: Exact): bigint {
  const size = divide(amount * share.n, share.d);
  return share.s < 0n ? -size : size;
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function abs(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

export function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function isWhole(value: Exact): boolean {
  return value.d === 1n;
}

/** To a whole power. Every loan and every chart needs these, and integers multiply several times quicker than decimals. */
export function raised(base: Real, exponent: number): Real {
  const fits = Number.isInteger(exponent) && Math.abs(exponent) > 3 && base.isPos() && Math.abs(base.e) <= 1;
  if (!fits) return base.pow(exponent);
  const factor = (BigInt(base.toFixed(PLACES).replace('.', '')) << BITS) / UNIT;
  let product = factor;
  for (const bit of Math.abs(exponent).toString(2).slice(1)) {
    product = (product * product) >> BITS;
    if (bit === '1') product = (product * factor) >> BITS;
    if (product < LEAST || product > MOST) return base.pow(exponent);
  }
  const digits = exponent < 0 ? (UNIT << BITS) / product : (product * UNIT) >> BITS;
  return new RealClass(`${digits}e-${PLACES}`).toSignificantDigits();
}

/** The base must be above zero. */
export function power(base: Real, exponent: Exact): Real {
  const { s, n, d } = exponent;
  if (d === 1n) return raised(base, exponent.valueOf());
  if (s < 0n || d > MAX_ROOT || Math.abs(base.e) > 300) return base.pow(real(exponent));
  const part = raised(root(base, Number(d)), Number(n % d));
  return n < d ? part : part.mul(raised(base, Number(n / d)));
}

/** Newton's method, several times quicker than a logarithm. The float is only a first guess; each step doubles the digits. */
function root(base: Real, degree: number): Real {
  let x = real(base.toNumber() ** (1 / degree));
  for (let step = 0; step < 3; step++) {
    const change = base
      .div(raised(x, degree - 1))
      .sub(x)
      .div(degree);
    x = x.add(change);
    if (change.isZero() || change.e < x.e - 28) break;
  }
  return x;
}

/** An integer with the decimal point moved left: 12345n and 2 give 123.45. */
export function pointed(units: bigint, places: number): `${number}` {
  const digits = String(abs(units)).padStart(places + 1, '0');
  const point = digits.length - places;
  if (point > MAX_RESULT_DIGITS && abs(units) > 10n ** BigInt(MAX_RESULT_DIGITS + places)) throw new Overflow();
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}` as `${number}`;
}

export function fixed(value: Exact | Real, places: number): `${number}` {
  const scale = tenTo(places);
  return pointed(isReal(value) ? round(value.mul(scale.toString())) : portion(scale, value), places);
}
