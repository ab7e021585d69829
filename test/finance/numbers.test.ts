import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Overflow } from '../../src/finance/limits.ts';
import { currencyOf, unitOf } from '../../src/finance/money.ts';
import {
  abs,
  divide,
  exact,
  fixed,
  fromDecimal,
  larger,
  pointed,
  portion,
  power,
  raised,
  real,
  round,
  smaller,
  sum,
  toExact,
} from '../../src/finance/numbers.ts';
import { findRate } from '../../src/finance/root.ts';
import { addTimes, inYears } from '../../src/finance/time.ts';

test.each([
  [5n, 2n, 3n],
  [-5n, 2n, -3n],
  [7n, 3n, 2n],
  [8n, 3n, 3n],
  [-7n, 3n, -2n],
  [0n, 2n, 0n],
])('%i/%i rounds to %i, half away from zero', (top, bottom, whole) => {
  expect([
    divide(top, bottom),
    round(exact(top, bottom)),
    round(real(exact(top, bottom))),
    portion(1n, exact(top, bottom)),
  ]).toEqual(Array(4).fill(whole));
});

test('a tie that a root leaves a hair short is still a tie', () =>
  expect(round(real(`0.4${'9'.repeat(45)}`))).toBe(1n));

test('small helpers', () => {
  expect([sum([1n, -3n]), abs(-2n), abs(2n), larger(1n, 2n), larger(2n, 1n), smaller(1n, 2n), smaller(2n, 1n)]).toEqual(
    [-2n, 2n, 2n, 2n, 2n, 1n, 1n],
  );
  expect([fromDecimal('12.50').toFraction(), toExact(real('0.125')).toFraction()]).toEqual(['25/2', '1/8']);
  expect(['USD', 'JPY', 'KWD'].map((code) => unitOf(currencyOf(code)))).toEqual([100n, 1n, 1000n]);
});

test('writes figures with their point, up to 10^30', () => {
  expect([
    pointed(5n, 2),
    pointed(-12_345n, 2),
    pointed(0n, 0),
    fixed(exact(2, 3), 3),
    fixed(real('-1.25'), 1),
  ]).toEqual(['0.05', '-123.45', '0', '0.667', '-1.3']);
  expect(pointed(10n ** 32n, 2)).toHaveLength(34);
  expect(() => pointed(10n ** 32n + 1n, 2)).toThrow(Overflow);
  expect(() => round(real('1e50'))).toThrow(Overflow);
  expect(() => toExact(real(1).div(0))).toThrow(Overflow);
});

test.each([
  [2, exact(1, 2), '1.414213562373095048801688724209698078569672'],
  [2, exact(3, 2), '2.828427124746190097603377448419396157139344'],
  [4, exact(-1, 2), '0.5'],
  ['1e400', exact(1, 400), '10'],
  [2, exact(10), '1024'],
])('%s to the power %s, to 42 digits', (base, exponent, result) => {
  expect(
    power(real(String(base)), exponent)
      .toDecimalPlaces(42)
      .toString(),
  ).toBe(result);
});

test.each(['0', '0.004', '0.0123', '57', '-0.3', '-0.99999'])('finds the rate %s', (rate) => {
  const target = real(rate).add(1).pow(7);
  expect(real(findRate((guess) => guess.add(1).pow(7).div(target).sub(1))).toString()).toBe(rate);
});

test('finds no rate where there is none', () =>
  expect([findRate(() => real(1)), findRate(() => real(-1))]).toEqual([undefined, undefined]));

test('a week is a 52nd of a year only beside something weekly', () => {
  const weeks = { week: exact(52) };
  expect(
    [{}, { every: 26 }, { compounding: 52 }, { every: 13 }].map((rhythm) => inYears(weeks, rhythm).toFraction()),
  ).toEqual(['364/365', '1', '1', '1']);
  expect([inYears({ payment: exact(6) }), inYears({ payment: exact(6) }, { every: 4 })].map(String)).toEqual([
    '0.5',
    '1.5',
  ]);
});

test('times keep their units when they are added, and become months if one would fall to nothing', () => {
  expect(addTimes({ year: exact(2) }, { year: exact(1), month: exact(3) })).toEqual({
    year: exact(3),
    month: exact(3),
  });
  expect(addTimes({ year: exact(2) }, { payment: exact(0) })).toEqual({ month: exact(24) });
  expect(addTimes({ year: exact(5) }, { payment: exact(12) }, -1)).toEqual({ month: exact(48) });
  expect(addTimes({ year: exact(1) }, { week: exact(2) }, -1)).toEqual({ day: exact(351) });
  expect(addTimes({ year: exact(1) }, { week: exact(2) }, -1, { every: 52 })).toEqual({ week: exact(50) });
  expect(addTimes({ year: exact(1) }, { month: exact(1, 2) }, -1)).toEqual({ month: exact(23, 2) });
  expect(addTimes({ year: exact(1) }, { day: exact(10) }, -1)).toEqual({ day: exact(355) });
  expect(addTimes({ year: exact(2) }, { payment: exact(4) }, -1, { every: 52 })).toEqual({ payment: exact(100) });
  expect(addTimes({ year: exact(2) }, { month: exact(3) }, -1)).toEqual({ month: exact(21) });
  expect(addTimes({ year: exact(2), month: exact(3) }, { month: exact(3) }, -1)).toEqual({ month: exact(24) });
});

test('a whole power has the 49 digits of the exact fraction, near 1 and far from it', () =>
  fc.assert(
    fc.property(fc.bigInt(-2000n, 300_000n), fc.integer({ min: -400, max: 400 }), (units, exponent) => {
      fc.pre(units !== 0n);
      const size = BigInt(Math.abs(exponent));
      const [top, bottom] = exponent < 0 ? [100_000n, units] : [units, 100_000n];
      const expected = real(top ** size).div(real(bottom ** size));
      const error = raised(real(exact(units, 100_000)), exponent)
        .div(expected)
        .sub(1);
      expect(error.abs().toNumber()).toBeLessThan(3e-48);
    }),
  ));

test('a whole power that ends within 49 digits is exact', () =>
  expect(
    [raised(real(4), 4.5), raised(real('1.05'), 4), raised(real('1.25'), -4), raised(real(0), 5)].map(String),
  ).toEqual(['512', '1.21550625', '0.4096', '0']));

// From Python's decimal module, at 60 digits.
test.each([
  [exact(1, 12), '1.00407412378364830160541960267210716358657952'],
  [exact(22, 7), '1.16572185826594099334743979762076200377682051'],
])('a power of %s is not taken through a float', (exponent, digits) =>
  expect(power(real('1.05'), exponent).toFixed(48)).toContain(digits),
);
