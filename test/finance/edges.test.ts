/** The last case that works, and the first that does not. */
import { parseDate } from '@internationalized/date';
import { expect, test } from 'vitest';
import { rateFor, recaster } from '../../src/finance/annuity.ts';
import { annualRates, firstPeriod, regularPeriod } from '../../src/finance/apr.ts';
import { internalRates } from '../../src/finance/cashflow.ts';
import { countDays } from '../../src/finance/day-count.ts';
import { payOff } from '../../src/finance/debts.ts';
import { Overflow } from '../../src/finance/limits.ts';
import { exact, fixed, fromDecimal, real, round, ZERO } from '../../src/finance/numbers.ts';
import { least, leastPayment, repayUntilClear } from '../../src/finance/payoff.ts';
import { findRate } from '../../src/finance/root.ts';
import { balanceOf, runsOut, savingsRate, simpleInterestBy, stagesOf, yearsFor } from '../../src/finance/savings.ts';
import { repay, withLastPayment } from '../../src/finance/schedule.ts';

const TENTH = exact(1, 10);
const TEN = { yearly: TENTH, compounding: 1 };
const PLAN: any = { principal: 1000n, rate: TEN, deposit: 100n, every: 1, timing: 'end', changes: [] };

test('a first payment in advance that covers the loan leaves no rate, though one in arrears does', () =>
  expect([
    rateFor(100n, 100n, { count: 2, timing: 'start' }),
    rateFor(100n, 100n, { count: 1, timing: 'start' }),
    rateFor(100n, 110n, { count: 1 })?.toFraction(),
  ]).toEqual([undefined, undefined, '1/10']));

test('a loan can be recast at any count, again and again', () => {
  const recast = recaster(TENTH, 0n);
  expect([recast(46_410n, 4), recast(3310n, 3), recast(2100n, 2), recast(100n, 1)]).toEqual([
    14_641n,
    1331n,
    1210n,
    110n,
  ]);
});

test.each([-0.002, -0.01, -0.05, -0.2, -0.4, -0.7, -0.95, -0.9999, -0.99999999, 0.004, 0.1, 3, 5e8])(
  'a root at %f is found in a few dozen tries',
  (rate) => {
    let tries = 0;
    const target = real(String(rate)).add(1);
    const root = findRate((guess) => {
      tries++;
      return guess.add(1).div(target).pow(3).sub(1);
    });
    expect(fixed(root, 12)).toBe(fixed(fromDecimal(String(rate)), 12));
    expect(tries).toBeLessThan(70);
  },
);

test('a smooth root takes few tries', () => {
  let tries = 0;
  const root = findRate((rate) => {
    tries++;
    return rate.add(1).pow(2).sub('1.0201');
  });
  expect([root.toFraction(), tries < 13]).toEqual(['1/100', true]);
});

test('the least that is enough is found from any guess, down to zero', () => {
  for (const needed of [0n, 1n, 2n, 7n, 50n])
    for (let guess = 0n; guess < 60n; guess++) expect(least((amount) => amount >= needed, guess)).toBe(needed);
});

test('the least payment is never nothing, even at a negative rate', () =>
  expect(leastPayment({ principal: 100n, rate: exact(-9, 10), every: 1, payment: 0n })).toBe(1n));

test('a small remainder joins the last payment only if rounding left it', () => {
  const count = (principal: bigint, payment: bigint, balloon?: bigint) =>
    repayUntilClear({ principal, payment, balloon, rate: ZERO, every: 1 }).rows.length;
  expect([count(100n, 33n), count(100n, 32n), count(150n, 33n, 50n), count(10n, 33n)]).toEqual([3, 4, 3, 1]);
  // 17/5 rounds to 3 and 22/5 to 4, but what they leave is half a payment or more.
  expect([count(17n, 3n), count(22n, 4n)]).toEqual([6, 6]);
});

test('a debt grows to a balloon only at a positive rate, and within the limits', () => {
  const count = (balloon: bigint, rate = TENTH, principal = 1000n) =>
    repayUntilClear({ principal, payment: 1n, balloon, rate, every: 1 })?.rows.length;
  expect([count(1099n), count(1000n), count(2000n, ZERO), count(2000n, exact(-1, 10))]).toEqual([
    1,
    undefined,
    undefined,
    undefined,
  ]);
  // 1.001 to the 1,000th is 2.7169, and to the 1,001st 2.7196.
  const slowly = (balloon: bigint) => count(balloon, exact(1, 1000), 100_000_000n);
  expect([slowly(271_690_000n), slowly(271_960_000n)]).toEqual([1000, undefined]);
});

test('a schedule ends at 10,000 payments or 1,000 years, whichever is sooner', () => {
  const length = (principal: bigint, every: number) =>
    repay({ principal, rate: ZERO, every, payment: 1n })?.rows.length;
  expect([length(1000n, 1), length(1001n, 1), length(10_000n, 12), length(10_001n, 12)]).toEqual([
    1000,
    undefined,
    10_000,
    undefined,
  ]);
  const months = (balance: bigint) => payOff([{ balance, yearly: ZERO, minimum: 1n }], 1n, 'snowball')?.months.length;
  expect([months(10_000n), months(10_001n)]).toEqual([10_000, undefined]);
});

test('a debt that only grows is given up, or overflows if its term is fixed', () => {
  const loan = { principal: 1000n, rate: exact(9), every: 1, payment: 1n };
  expect(repay(loan)).toBeUndefined();
  expect(() => repay({ ...loan, count: 40 })).toThrow(Overflow);
  expect(repay({ ...loan, count: 29 }).rows).toHaveLength(29);
  expect(round(real('1e31'))).toBe(10n ** 31n);
});

test('a payment that is kept, or that is of interest alone, is not recast by a new rate', () => {
  const loan = { principal: 300n, rate: ZERO, every: 1, payment: 100n, count: 3, changes: new Map([[2, TENTH]]) };
  expect(repay({ ...loan, keepsPayment: true }).rows.map(({ paid }) => paid)).toEqual([100n, 100n, 132n]);
});

test('extras lower the payment at the end of each year in which there was one', () => {
  const overpayments = { extra: 60n, extraFrom: 3, extraTo: 4, lumps: new Map(), reduce: 'payment' as const };
  const { rows } = repay({ principal: 801n, rate: ZERO, every: 2, payment: 101n, count: 8, overpayments });
  // After four payments 277 is left, for four more.
  expect(rows.map(({ regular }) => regular)).toEqual([101n, 101n, 101n, 101n, 69n, 69n, 69n, 69n]);
});

test('the last row is the one that takes a given last payment', () => {
  const repayment = repay({ principal: 100n, rate: ZERO, every: 1, payment: 33n, count: 3 });
  expect(withLastPayment(repayment, 33n).rows.map(({ interest }) => interest)).toEqual([0n, 0n, -1n]);
});

test('a rate of return too large to show is left out, and an empty flow is passed over', () => {
  const rates = (...flows: [bigint, number][]) =>
    internalRates({ flows: flows.map(([amount, step]) => ({ amount, step })), stepsAYear: 365 }).map(String);
  expect(rates([-1n, 0], [2n, 1])).toEqual([]);
  expect(rates([0n, 0], [-100n, 1], [0n, 2], [110n, 366])).toEqual(['0.1']);
});

test('only February has an end that counts as the 30th', () =>
  expect(countDays(parseDate('2007-03-15'), parseDate('2007-03-31'), '30/360').parts[0].days).toBe(16));

test('a first payment on the last of a short month is whole months after a later day', () => {
  const wait = (from: string) => firstPeriod(parseDate(from), parseDate('2023-02-28'), 12, 6);
  expect(
    [wait('2023-01-30'), wait('2023-01-28'), wait('2023-01-27')].map(
      ({ whole, odd }) => `${whole} ${odd.toFraction()}`,
    ),
  ).toEqual(['1 0', '1 0', '1 1/30']);
});

test('a single payment is not counted again as the last', () =>
  expect(
    annualRates(100n, { count: 1, first: 110n, regular: 5n, last: 110n }, regularPeriod(1), 1).apr.toFraction(),
  ).toBe('1/10'));

test('savings at their edges', () => {
  expect(round(balanceOf({ ...PLAN, timing: 'start' })(exact(1)))).toBe(1210n);
  expect([savingsRate(PLAN, ZERO, 1000n, 1), savingsRate({ ...PLAN, deposit: 0n }, ZERO, 2000n, 1)]).toEqual([
    undefined,
    undefined,
  ]);
  expect(savingsRate({ ...PLAN, deposit: 0n }, exact(1), 0n, 1)).toBeUndefined();
  expect(runsOut({ ...PLAN, principal: 0n, deposit: 0n }, exact(2))).toBeUndefined();
  expect(stagesOf({ ...PLAN, changes: [{ rate: TEN, after: exact(3) }] }, exact(2))).toHaveLength(1);
  // A raise as large as the rate makes every deposit worth the same at the end: 3 × 121.
  expect(round(balanceOf({ ...PLAN, principal: 0n, raise: TENTH })(exact(3)))).toBe(363n);
  expect(yearsFor({ ...PLAN, rate: { ...TEN, yearly: ZERO }, raise: exact(-1, 2) }, 1201n)).toBeUndefined();
});

test('simple interest stops when withdrawals in advance have used up the principal', () => {
  const earned = (timing: string) =>
    simpleInterestBy({ ...PLAN, principal: 250n, deposit: -100n, timing }, 1)(exact(9));
  expect([earned('start'), earned('end')]).toEqual([15n + 5n, 25n + 15n + 5n]);
});
