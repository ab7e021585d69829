import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { currencyOf } from '../../src/finance/money.ts';
import { formatFor } from '../../src/view/format.ts';
import { ask, expectAnswer, expectRefusal, minor } from '../ask.ts';

const withAmount = (text: string) => `simple rate:0 time:1 year principal:${text}`;

test('any amount formatted for a locale reads back the same', () => {
  const locales =
    'en-US en-GB en-IN en-CA de de-CH fr fr-CA es-ES es-419 it nl pl pt-BR ro fi sv-SE da no cs hu hr lt el bg ru uk tr vi th hi id ja ko zh-CN zh-TW'.split(
      ' ',
    );
  const codes = 'USD EUR GBP JPY INR CHF BRL CAD AUD KWD'.split(' ');
  const units = fc.oneof(fc.bigInt(1n, 10n ** 6n), fc.bigInt(1n, 10n ** 15n));
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...locales), fc.constantFrom(...codes), units, async (locale, code, amount) => {
      const text = formatFor(locale, currencyOf(code)).money(amount);
      const reply = await ask(`${withAmount(text)} currency:${code}`, locale);
      expect(reply.error?.message ?? minor(reply.results.principal), text).toBe(amount);
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
});

test('any text gives an answer or a refusal', () => {
  const words =
    `5000 4% 10 years 6m vs for at a month loan card rate: time: then: after , . - $ € ( ) ^ * / 0 1,5 9e9 daily continuous compounded every double
    simple inflation from to 2024-02-30 1990 today principal: constructor __proto__ toString down 999999999999999 half twice 1/0 explain help compare share`.split(
      /\s+/,
    );
  const salad = fc
    .array(fc.constantFrom(...words), { maxLength: 14, size: 'max' })
    .chain((parts) => fc.constantFrom(parts.join(' '), parts.join('')));
  return fc.assert(
    fc.asyncProperty(fc.oneof(salad, salad, fc.string({ unit: 'binary' }), fc.string()), async (text) => {
      const reply = await ask(text);
      expect(reply.ok || reply.error.code).toBeOneOf([
        true,
        'missing',
        'unreadable',
        'ambiguous',
        'conflict',
        'no-solution',
        'limit',
      ]);
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
});

describe('amounts', () => {
  test.each([
    ['0.500', '0.50'],
    ['1.500k', '1500.00'],
    ['1.500 KWD', '1.500'],
    ['1,500 KWD', '1500.000'],
    ['Rs. 5,000/-', '5000.00'],
    ['1 lakh 50 thousand', '150000.00'],
    ['1 lakh 50 thousand * 2', '300000.00'],
    ['2 crore - 1 crore 20 lakh', '8000000.00'],
    ['3 hundred thousand', '300000.00'],
    ['250 :100: :+1:', '250.00'],
    ['two hundred and fifty thousand', '250000.00'],
    ['half a million', '500000.00'],
    ['(300k - 60k) / 2', '120000.00'],
    ['250000*1.125', '281250.00'],
    ['2*1,500', '3000.00'],
    ['2^10', '1024.00'],
  ])('%s is %s', (text, principal) => expectAnswer(withAmount(text), { principal }));

  test.each([
    ['1,23,4', 'unreadable'],
    ['10²', 'unreadable'],
    ['5$500', 'unreadable'],
    ['1/0', 'unreadable'],
    ['sqrt(4)', 'unreadable'],
    ['2;3', 'unreadable'],
    ['-5000', 'unreadable'],
    ['9^9^9', 'limit'],
    ['(((9^99)^99)^99)', 'limit'],
    ['1000000000000000.01', 'limit'],
    ['$5 EUR', 'conflict'],
  ])('%s is refused as %s', (text, code) => expectRefusal(withAmount(text), code));

  test.each([
    ['1.500', 'en-US', 'thousands separator'],
    ['1,500', 'de', 'thousands separator'],
    ['1000/3', undefined, 'rounded to 333.33'],
    ['¥500', undefined, 'JPY'],
    ['5 lakh', undefined, 'rupees'],
  ])('%s in %s comes with a note', async (text, locale, note) => {
    expect((await ask(withAmount(text), locale)).assumptions.join()).toContain(note);
  });
});

test('a bare down payment of 20 comes with a hint about 20%', async () => {
  expect((await ask('mortgage price:300000 down:20 rate:6')).assumptions.join()).toContain('type 20%');
});

test('a bare 0.05 comes with a hint about 5%', async () => {
  expect((await ask('simple principal:1000 rate:0.05 time:1 year')).assumptions.join()).toMatch(/0\.05%.*5%/);
});

test.each([
  ['rate:4% monthly time:1', 'ambiguous', '4% a month'],
  ['rate:10001 time:1', 'limit', '10,000%'],
  ['rate:-100 time:1', 'limit', '-100%'],
  ['rate:4 time:1001 years', 'limit', '1,000 years'],
  ['rate:4 time:-1 years', 'unreadable', 'negative'],
  ['rate:4 rate:5 time:1', 'conflict', 'twice'],
  ['rate:4 tiem:1', 'unreadable', 'time?'],
  ['rate:4 time:1 compounding:montly', 'unreadable', 'monthly?'],
  ['rate:4 time:1 compounding:bimonthly', 'ambiguous', 'every 2 months'],
  ['rate:4 time:1 compounding:new', 'unreadable', 'new'],
  ['rate:4 time:1 balloon:5', 'unreadable', 'not an option'],
  ['rate:4 time:1 currency:XYZ', 'unreadable', 'XYZ'],
  ['rate:4 time:1 share:maybe', 'unreadable', 'maybe'],
  ['rate:4 from:03/05/2024 to:2025-01-01', 'ambiguous', '2024-03-05'],
  ['rate:4 from:2023-02-29 to:2025-01-01', 'unreadable', 'no such day'],
  ['rate:4 from:25/03/24 to:2025-01-01', 'unreadable', 'four digits'],
])('%s is refused as %s', (options, code, quoting) =>
  expectRefusal(`compound principal:1000 ${options}`, code, quoting),
);

test('1,000 characters are taken, and 1,001 are not', async () => {
  const padded = (length: number) => `/interest 15000${' '.repeat(length - 10)}8% 5y`;
  await expectAnswer(padded(1000), { total: '22039.92' });
  await expectRefusal(padded(1001), 'limit');
});
