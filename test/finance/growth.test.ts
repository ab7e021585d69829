import fc from 'fast-check';
import { expect, test } from 'vitest';
import { internalRates, payback } from '../../src/finance/cashflow.ts';
import { grossRate, netRate } from '../../src/finance/charges.ts';
import { exact, fixed, round, ZERO } from '../../src/finance/numbers.ts';
import { discounted, grown, nominal, periodic, rateFrom } from '../../src/finance/rates.ts';
import { amountFor, balanceOf, depositsBy, paidIn, runsOut, savingsRate, yearsFor } from '../../src/finance/savings.ts';

const TEN = { yearly: exact(1, 10), compounding: 1 };
const PLAN: any = { principal: 1000n, rate: TEN, deposit: 100n, every: 1, timing: 'end', changes: [] };
const TWO = exact(2);

test('a rate, and the same rate in other terms', () => {
  const twice = { yearly: exact(1, 5), compounding: 2 };
  expect([grown(100n, TEN, TWO), discounted(121n, TEN, TWO)]).toEqual([121n, 100n]);
  expect(
    [
      periodic(twice, 2),
      periodic(twice, 1),
      nominal({ yearly: exact(21, 100), compounding: 1 }, 2),
      rateFrom(exact(121, 100), exact(1), 2).yearly,
    ].map(String),
  ).toEqual(['0.1', '0.21', '0.2', '0.2']);
  expect(fixed(nominal({ yearly: exact(1), compounding: 1 }, 'continuous'), 12)).toBe('0.693147180560');
});

test('tax and a fee come off the rate, and go back on', () => {
  const charges = { tax: exact(1, 2), fee: exact(1, 10) };
  const net = netRate({ yearly: exact(2, 5), compounding: 1 }, charges, 1);
  expect(
    [
      net.yearly,
      grossRate(net, charges, 1).yearly,
      grossRate({ ...TEN, yearly: exact(-1, 10) }, { tax: exact(1, 2) }, 1).yearly,
    ].map(String),
  ).toEqual(['0.08', '0.4', '-0.1']);
});

test.each([
  ['end', 1420n],
  ['start', 1441n],
])('with deposits at the %s, each value follows from the others', (timing, total) => {
  const plan = { ...PLAN, timing };
  expect([
    round(balanceOf(plan)(TWO)),
    amountFor('principal', plan, TWO, total),
    amountFor('deposit', plan, TWO, total),
  ]).toEqual([total, 1000n, 100n]);
  expect([savingsRate(plan, TWO, total, 1).yearly, yearsFor(plan, total)].map(String)).toEqual(['0.1', '2']);
  expect(depositsBy(plan, exact(3, 2))).toBe(timing === 'start' ? 2 : 1);
});

test('a balance can be asked for in any order of time', () => {
  const balance = balanceOf({ ...PLAN, changes: [{ rate: { ...TEN, yearly: ZERO }, after: exact(1) }] });
  expect([3, 1, 2, 0].map((years) => round(balance(exact(years))))).toEqual([1400n, 1200n, 1300n, 1000n]);
});

test('some questions have no rate or time', () => {
  expect([
    savingsRate(PLAN, ZERO, 5n, 1),
    savingsRate({ ...PLAN, principal: 0n }, exact(1), 100n, 1),
    savingsRate({ ...PLAN, principal: 0n, deposit: 0n }, TWO, 5n, 1),
    yearsFor(PLAN, 900n),
  ]).toEqual(Array(4).fill(undefined));
  expect(String(yearsFor(PLAN, 1000n))).toBe('0');
});

test('rising deposits add up year by year', () => {
  const plan = { ...PLAN, every: 2, raise: exact(1, 10) };
  expect([2, 3, 5].map((count) => paidIn(plan, exact(count)))).toEqual([200n, 310n, 541n]);
});

test('the withdrawal that empties an account takes what is left', () => {
  const plan = { ...PLAN, deposit: -600n };
  expect([
    runsOut(plan, exact(9)),
    runsOut({ ...plan, timing: 'start' }, exact(9)),
    runsOut(plan, exact(1)),
    runsOut(PLAN, TWO),
  ]).toEqual([{ number: 2, amount: 550n }, { number: 2, amount: 440n }, undefined, undefined]);
  expect(runsOut({ ...plan, deposit: -1100n }, exact(1))).toEqual({ number: 1, amount: 1100n });
});

const series = (amounts: bigint[]) => ({ stepsAYear: 1, flows: amounts.map((amount, step) => ({ amount, step })) });

test('every root is found, repeated ones too, in flows that are built from their roots', () =>
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 30 }), { minLength: 1, maxLength: 4 }), (tenths) => {
      // The product of (10 − (10 + r)v) is zero at each rate of r tenths.
      const amounts = tenths.reduce(
        (flows, rate) =>
          flows.concat(0n).map((amount, step) => 10n * amount - BigInt(10 + rate) * (flows[step - 1] ?? 0n)),
        [-1n],
      );
      const expected = [...new Set(tenths)].sort((a, b) => a - b).map((rate) => (rate / 10).toFixed(8));
      expect(internalRates(series(amounts)).map((rate) => fixed(rate, 8))).toEqual(expected);
    }),
  ));

test('a near miss is no root, and flows of nothing change none', () => {
  expect(internalRates(series([-(10n ** 15n) - 1n, 2n * 10n ** 15n, -(10n ** 15n)]))).toEqual([]);
  expect(internalRates(series([0n, -100n, 0n, 121n, 0n])).map(String)).toEqual(['0.1']);
});

test('payback is the first return to zero from below', () => {
  expect(
    [
      [-100n, 40n, 120n],
      [-100n, 100n],
      [50n, -100n, 200n],
      [-100n, 99n],
      [0n, 5n],
    ].map((amounts) => payback(series(amounts))?.toString()),
  ).toEqual(['1.5', '1', '1.25', undefined, undefined]);
});
