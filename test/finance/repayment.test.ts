import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paymentFor, principalFor, rateFor, recaster } from '../../src/finance/annuity.ts';
import { blendedRate, payOff } from '../../src/finance/debts.ts';
import { affordable, pmiPayments } from '../../src/finance/housing.ts';
import { Overflow } from '../../src/finance/limits.ts';
import { exact, ZERO } from '../../src/finance/numbers.ts';
import { least, leastPayment, levelPayment, repayUntilClear } from '../../src/finance/payoff.ts';
import { breakEven } from '../../src/finance/refinance.ts';
import { repay, standingAfter, withLastPayment } from '../../src/finance/schedule.ts';

// At 10% a period, 1,210 twice repays 2,100: 2,310 − 1,210 = 1,100, which grows to 1,210.
const TENTH = exact(1, 10);
const LOAN = { principal: 2100n, rate: TENTH, every: 1, payment: 1210n };
const paid = (repayment) => repayment?.rows.map((row) => row.paid);

test.each([
  [{ count: 2 }, 1210n],
  [{ count: 2, timing: 'start' }, 1100n],
  [{ count: 2, balloon: 210n }, 1110n],
  [{ count: 2, balloon: 210n, timing: 'start' }, 1000n],
] as const)('payment, principal and rate agree for %o', (annuity, payment) => {
  expect([
    paymentFor(2100n, TENTH, annuity),
    principalFor(payment, TENTH, annuity),
    rateFor(2100n, payment, annuity).toFraction(),
  ]).toEqual([payment, 2100n, '1/10']);
});

test('one payment in advance has no rate', () =>
  expect(rateFor(100n, 90n, { count: 1, timing: 'start' })).toBeUndefined());

test('a recast allows for the balloon', () => {
  const recast = recaster(TENTH, 210n);
  expect([recast(2100n, 2), recast(1200n, 1), recaster(ZERO, 100n)(700n, 3)]).toEqual([1110n, 1110n, 200n]);
});

test('rows, and where the loan stands after each', () => {
  const repayment = repay(LOAN);
  expect(repayment.rows.map(({ interest, balance }) => [interest, balance])).toEqual([
    [210n, 1100n],
    [110n, 0n],
  ]);
  expect([0, 1, 5].map((made) => Object.values(standingAfter(repayment, made)))).toEqual([
    [2100n, 0n, 0n],
    [1100n, 210n, 1000n],
    [0n, 320n, 2100n],
  ]);
  expect(withLastPayment(repayment, 1209n)).toMatchObject({
    total: 2419n,
    interest: 319n,
    last: { interest: 109n },
    rows: [{}, { paid: 1209n }],
  });
});

test('a payment that only meets the interest never clears it, and a debt cannot grow without end', () => {
  expect([repay({ ...LOAN, payment: 210n }), leastPayment(LOAN)]).toEqual([undefined, 211n]);
  expect(() => repay({ ...LOAN, payment: 0n, count: 900 })).toThrow(Overflow);
});

test('an extra is never more than what is left', () => {
  const overpayments = { extra: 5000n, extraFrom: 1, extraTo: 9, lumps: new Map(), reduce: 'term' as const };
  expect(repay({ ...LOAN, count: 2, overpayments }).rows).toMatchObject([{ paid: 2310n, extra: 1100n }]);
});

test('only what rounding left over joins the last payment', () => {
  const free = { principal: 100n, rate: ZERO, every: 12 };
  expect([33n, 30n, 100n, 150n].map((payment) => paid(repayUntilClear({ ...free, payment })))).toEqual([
    [33n, 33n, 34n],
    [30n, 30n, 30n, 10n],
    [100n],
    [100n],
  ]);
});

test('one payment clears a debt through a change of rate', () => {
  // 110 is worth 110 and then 100.
  expect(
    levelPayment(
      {
        principal: 210n,
        rate: ZERO,
        every: 12,
        changes: new Map([
          [2, TENTH],
          [9, ZERO],
        ]),
      },
      2,
    ),
  ).toBe(110n);
});

test('the least amount is found from any guess', () =>
  fc.assert(
    fc.property(
      fc.bigInt(0n, 10n ** 6n),
      fc.bigInt(0n, 10n ** 6n),
      (answer, guess) => least((amount) => amount >= answer, guess) === answer,
    ),
  ));

test('fees are covered by whole payments, within the term', () => {
  expect([
    breakEven(10n, 30n, 3),
    breakEven(10n, 31n, 9),
    breakEven(10n, 31n, 3),
    breakEven(10n, 0n, 3),
    breakEven(0n, 5n, 3),
  ]).toEqual([3, 4, undefined, 1, undefined]);
});

test('what is left of a month passes on to the next debt', () => {
  const debts = [
    { balance: 1000n, yearly: exact(12, 100), minimum: 50n },
    { balance: 100n, yearly: ZERO, minimum: 20n },
  ];
  expect(payOff(debts, 500n, 'snowball').months[0]).toEqual({ interest: 10n, paid: 500n, balances: [610n, 0n] });
  expect(payOff(debts, 500n, 'avalanche')).toMatchObject({
    months: [{ balances: [530n, 80n] }, { balances: [55n, 60n] }, { paid: 116n }],
    cleared: [
      { debt: 0, month: 3 },
      { debt: 1, month: 3 },
    ],
  });
  expect(blendedRate(debts).toFraction()).toBe('6/55');
});

test('PMI is due until the balance is 78% of the price', () => {
  const { rows } = repay({ principal: 90n, rate: ZERO, every: 12, payment: 6n });
  expect([pmiPayments(100n, 90n, rows), pmiPayments(100n, 78n, rows)]).toEqual([2, 0]);
});

test('the loan and the tax on the price use the whole budget', () => {
  const terms = { budget: 120n, rate: ZERO, count: 10, tax: exact(12, 100) };
  expect(affordable({ ...terms, down: 1000n })).toEqual({ principal: 1000n, price: 2000n, payment: 100n });
  expect(affordable({ ...terms, down: exact(1, 2) })).toEqual({ principal: 1000n, price: 2000n, payment: 100n });
});
