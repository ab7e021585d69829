import { expect, test } from 'vitest';
import { findSpans, rangeIn } from '../../src/language/spans.ts';
import { tidy } from '../../src/values/tidy.ts';

const spansOf = (text: string) => findSpans(tidy(text)).spans.map(({ shape, text }) => `${shape} ${text}`);

test.each([
  ['on act/360 or a 365-day year', ['basis act/360', 'basis 365-day year']],
  ['from 5 March 2024 to today', ['date 5 March 2024', 'date today']],
  ['from March 3 to 15 May', ['day March 3', 'day 15 May']],
  ['in January 2000', ['month January 2000']],
  ['interest-free, no fees', ['free interest-free', 'none no']],
  [
    '6 1/8% p.a., 4.5% APY, -0.5 percent, 1% + interest',
    ['rate 6 1/8% p.a.', 'rate 4.5% APY', 'rate -0.5 percent', 'rate 1% + interest'],
  ],
  [
    '250/mo or twice a month, compounded half-yearly',
    ['number 250', 'period /mo', 'period twice a month', 'adverb half-yearly'],
  ],
  ['1.2m for 6m', ['millions-or-months 1.2m', 'millions-or-months 6m']],
  ['30-year, 2y 6m, 1,200 months', ['time 30-year', 'time 2y 6m', 'time 1,200 months']],
  ['5.9 w 28 yrs', ['number 5.9', 'time 28 yrs']],
  ['in the first year', ['one-period first year']],
  ['Rs. 2,00,000/- or 12.000 € or $5k', ['money Rs. 2,00,000/-', 'money 12.000 €', 'money $5k']],
  ['rs . 19 , 200 at 8 1 / 2 %', ['money rs.19,200', 'rate 8 1/2 %']],
  [
    '1 lakh 50 thousand, 3 hundred thousand, 1 234,56',
    ['amount 1 lakh 50 thousand', 'amount 3 hundred thousand', 'amount 1 234,56'],
  ],
  ['5000,4%,10y', ['number 5000', 'rate 4%', 'time 10y']],
  ['p=1500 r=0.035 n=12', ['number 1500', 'number 0.035', 'number 12']],
  ['to treble', ['multiple treble']],
  ['at 8%? (a) 9 (b) 10 (c) 12.5', ['rate 8%']],
  ['привет 你好 :100: 🚗', []],
])('%s', (text, spans) => expect(spansOf(text)).toEqual(spans));

test('a span keeps its place, and every meaning that it could have', () => {
  const { words, spans } = findSpans('F150 for 72');
  expect([words, spans.map(({ start, end, size }) => [start, end, size])]).toEqual([
    ['f', '<number>', 'for', '<number>'],
    [
      [1, 4, 150],
      [9, 11, 72],
    ],
  ]);
  expect(Object.keys(spans[1].meanings)).toEqual(
    expect.arrayContaining(['amount', 'rate', 'years', 'months', 'payments']),
  );
});

test.each([
  ['$200-$300 a month', true],
  ['5-6%', true],
  ['2015-2024', false],
  ['25000-6%-5y', false],
])('%s is a range: %s', (text, isRange) => expect(Boolean(rangeIn(findSpans(text)))).toBe(isRange));
