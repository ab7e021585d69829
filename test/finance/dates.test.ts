import { parseDate } from '@internationalized/date';
import { expect, test } from 'vitest';
import { firstPeriod } from '../../src/finance/apr.ts';
import { priceLevel } from '../../src/finance/cpi.ts';
import { countDays } from '../../src/finance/day-count.ts';
import { dueDate, hasDueDates } from '../../src/finance/due-dates.ts';

test.each([
  ['2003-11-01', '2004-05-01', 'act/act', '61/365 + 121/366'],
  ['2004-02-01', '2004-03-01', 'act/act', '29/366'],
  ['2003-02-01', '2003-03-01', 'act/act', '28/365'],
  ['2004-12-01', '2005-01-11', 'act/act', '10/365 + 31/366'],
  ['2024-01-01', '2024-03-01', 'act/360', '60/360'],
  ['2007-01-31', '2007-03-31', '30/360', '60/360'],
  ['2007-01-30', '2007-03-31', '30/360', '60/360'],
  ['2007-01-30', '2007-03-15', '30/360', '45/360'],
  ['2007-01-15', '2007-02-28', '30/360', '43/360'],
  ['2008-02-28', '2008-03-28', '30/360', '30/360'],
  ['2007-03-31', '2007-04-15', '30e/360', '15/360'],
  ['2007-01-15', '2008-03-31', '30e/360', '435/360'],
])('%s to %s by %s is %s', (from, to, basis: any, parts) => {
  expect(
    countDays(parseDate(from), parseDate(to), basis)
      .parts.map(({ days, of }) => `${days}/${of}`)
      .join(' + '),
  ).toBe(parts);
});

test.each([
  ['2024-01-31', 4, 2, '2024-04-30'],
  ['2024-01-20', 24, 2, '2024-02-05'],
  ['2024-01-31', 24, 4, '2024-03-15'],
  ['2024-01-01', 24, 3, '2024-02-01'],
  ['2024-01-01', 365, 3, '2024-01-03'],
  ['2024-01-01', 13, 3, '2024-02-26'],
])('from %s, %i a year, payment %i is on %s', (first, every, number, date) =>
  expect(String(dueDate(parseDate(first), every, number))).toBe(date),
);

test('only some frequencies fall on dates', () =>
  expect([3, 24, 26, 365, 5, 100].map(hasDueDates)).toEqual([true, true, true, true, false, false]));

// Unit-periods a year, whole ones and the odd part, by Regulation Z; then years, by the EU's rule.
test.each([
  ['2012-01-12', '2012-02-15', 1, 20, '1 0 34/365 34/365'],
  ['2012-01-12', '2013-02-15', 1, 20, '1 1 34/365 399/365'],
  ['2013-01-12', '2014-07-12', 1, 20, '1 1 1/2 546/365'],
  ['2012-01-12', '2012-02-15', 12, 20, '12 1 1/10 401/4380'],
  ['2023-01-31', '2023-02-28', 12, 20, '12 1 0 1/12'],
  ['2023-02-28', '2023-03-31', 12, 20, '12 1 0 1/12'],
  ['2023-01-10', '2023-01-31', 12, 20, '12 0 7/10 21/365'],
  ['2023-01-01', '2023-01-15', 52, 20, '52 2 0 1/26'],
  ['2023-01-01', '2023-01-04', 365, 20, '365 3 0 3/365'],
  ['2023-01-10', '2023-07-10', 12, 1, '2 1 0 1/2'],
  ['2023-01-10', '2024-01-10', 12, 1, '1 1 0 1'],
  ['2023-01-10', '2024-07-10', 12, 1, '1 1 1/2 3/2'],
])('the first period from %s to %s, at %i a year and %i payments', (from, first, every, count, expected) => {
  const { perYear, whole, odd, years } = firstPeriod(parseDate(from), parseDate(first), every, count);
  expect(`${perYear.toFraction()} ${whole} ${odd.toFraction()} ${years.toFraction()}`).toBe(expected);
});

test("the price index is the Bureau of Labor Statistics' own", () => {
  const [month, year] = [priceLevel({ year: 2020, month: 1 }), priceLevel({ year: 2000 })];
  expect([month.index, month.middle.mul(24), year.index, year.middle].map(String)).toEqual([
    '257.971',
    '48481',
    '172.2',
    '2000.5',
  ]);
  expect(
    [{ year: 2025, month: 10 }, { year: 2025 }, { year: 2025, month: 9 }, { year: 2024, month: 10 }].map(
      (time) => priceLevel(time).estimated,
    ),
  ).toEqual([true, true, false, false]);
  expect(priceLevel({ year: 1912 })).toBeUndefined();
});
