/** What a calculator makes of the values in a sentence, apart from the model that finds them. */
import { parseDate } from '@internationalized/date';
import { expect, test } from 'vitest';
import { run } from '../../src/bot/route.ts';
import { evaluate } from '../../src/calculators/engine/evaluate.ts';
import { calculatorNamed } from '../../src/calculators/registry.ts';
import { exact } from '../../src/finance/numbers.ts';
import { ASKER } from '../ask.ts';

const currency = { code: 'USD', digits: 2 };
const around = { ...ASKER, currency, every: 12, note: () => {} };
const number = (size: number) => ({ type: 'number', size: exact(size * 10, 10), money: BigInt(size * 100) });
const rate = { yearly: exact(5, 100), effective: false };
const VALUES: any = {
  whole: number(24),
  broken: number(2.5),
  rate: { type: 'rate', rate },
  plus: { type: 'rate', rate, plusInterest: true },
  time: { type: 'time', length: { year: exact(2) } },
  weekly: { type: 'frequency', frequency: 52 },
  continuous: { type: 'frequency', frequency: 'continuous' },
  date: { type: 'date', date: parseDate('2020-03-15') },
  month: { type: 'month', month: { year: 2021, month: 4 } },
  basis: { type: 'basis', basis: 'act/360' },
};
const kindOf = (path: string): any => {
  const [name, option] = path.split(' ');
  return calculatorNamed(name).options[option].kind;
};

const AMOUNTS = { whole: '24', broken: '2.50' };
const SHARES = { rate: '5%', plus: '5%' };
test.each([
  ['loan principal', AMOUNTS],
  ['afford income', AMOUNTS],
  ['loan down', { ...AMOUNTS, ...SHARES }],
  ['loan rate', SHARES],
  ['compound tax', SHARES],
  ['card minimum', { rate: '5%', plus: '5% + interest' }],
  ['loan time', { time: '2 years' }],
  ['loan every', { weekly: 'weekly' }],
  ['loan compounding', { weekly: 'weekly', continuous: 'continuous' }],
  ['loan first', { date: '2020-03-15' }],
  ['inflation from', { whole: '24', date: '2020-03', month: '2021-04' }],
  ['simple basis', { basis: 'act/360' }],
  ['loan lump-at', { whole: '24', time: '24' }],
  ['loan extra-from', { whole: '24', time: '25' }],
])('%s takes only the values that fit it', (path, expected) => {
  const kind = kindOf(path);
  const taken = Object.entries(VALUES).flatMap(([name, value]) => {
    const typed = kind.fromValue(value, around);
    return typed === undefined ? [] : [[name, kind.write(typed, currency)]];
  });
  expect(Object.fromEntries(taken)).toEqual(expected);
});

test('a time becomes a payment number in the rhythm of the loan', () =>
  expect(kindOf('loan lump-at').fromValue(VALUES.time, { ...around, every: 26 })).toBe(52));

const { whole, time, date } = VALUES;
test.each([
  [
    'loan lumps',
    [
      { number: number(500), other: whole },
      { number: number(70), time },
    ],
    '500 at 24; 70 at 24',
  ],
  ['loan lumps', [{ number: number(500), other: whole }, { number: number(70) }], undefined],
  ['loan lumps', [{ time }], undefined],
  ['loan then', [{ rate: VALUES.rate, time }], '5% after 2 years'],
  [
    'debts list',
    [
      { number: number(500), rate: VALUES.rate, other: whole },
      { number: whole, rate: VALUES.rate },
    ],
    '500 at 5% min 24; 24 at 5% min 0',
  ],
  ['debts list', [{ number: whole }], undefined],
  ['debts list', [{ rate: VALUES.rate }], undefined],
  ['cashflow flows', [{ number: number(-500) }, { number: number(70), other: number(3) }], '-500; 70 x3'],
  ['cashflow flows', [{ number: whole, date }, { date }], undefined],
])('%s, list %#', (path, items, expected) => {
  const typed = kindOf(path).fromItems(items, around);
  expect(typed && kindOf(path).write(typed, currency)).toBe(expected);
});

test.each([
  ['loan', { principal: 9n, down: 0n }, undefined, { price: 9n, down: 0n }],
  ['loan', { principal: 9n, 'trade-in': 1n }, undefined, { price: 9n, 'trade-in': 1n }],
  ['loan', { principal: 9n, 'sales-tax': 1n }, undefined, { price: 9n, 'sales-tax': 1n }],
  ['loan', { principal: 9n, price: 10n, down: 1n }, undefined],
  ['loan', { principal: 9n }, undefined],
  ['loan', { down: 1n }, undefined],
  // "How much can I take from 9?" spends it all, and "how much must I save for 9?" starts from nothing.
  ['compound', { principal: 9n }, 'deposit', { principal: 9n, total: 0n, every: 12 }],
  ['compound', { total: 9n }, 'deposit', { total: 9n, every: 12 }],
  ['compound', { principal: 1n, total: 9n, every: 4 }, 'deposit'],
  ['compound', {}, 'deposit', { every: 12 }],
  ['compound', { principal: 9n, deposit: 1n }, 'deposit'],
  ['compound', { deposit: 9n }, 'principal', { deposit: -9n }],
  ['compound', { deposit: 9n, total: 90n }, 'principal'],
  ['compound', { deposit: -9n, total: 90n }, 'principal'],
  ['compound', { deposit: 9n, principal: 90n }, 'principal'],
  ['compound', { deposit: -9n }, 'total', { deposit: 9n }],
  ['compound', { deposit: -9n }, undefined],
  ['compound', { deposit: -9n, principal: 90n }, 'total'],
  ['compound', { principal: 9n, every: 12, timing: 'start' }, 'total', { principal: 9n }],
  ['compound', { every: 12 }, 'total'],
])('%s, given %o and asked for %s', (name, values, wants, expected = values) =>
  expect(calculatorNamed(name).fromWords(values, wants)).toStrictEqual(expected),
);

test.each([
  ['mortgage', 'a Canadian mortgage', { compounding: 'half-yearly' }, {}],
  ['loan', 'a Canadian mortgage', { compounding: 'half-yearly' }, { time: '30 years' }],
  ['loan', 'my motgage', {}, { time: '30 years' }],
  ['loan', 'my car', {}, {}],
  ['card', 'paying the min', {}, { minimum: 'usual' }],
  ['card', 'only minimums', {}, { minimum: 'usual' }],
  ['card', 'an admin fee, never mind', {}, {}],
  ['compound', 'an RD', { every: 'monthly', compounding: 'quarterly', timing: 'start' }, {}],
  ['compound', 'use A = Pe^(rt)', { compounding: 'continuous' }, {}],
  ['compound', 'use A = P * e ^ (rt)', { compounding: 'continuous' }, {}],
  ['compound', 'the 3rd year', {}, {}],
])('%s: what "%s" implies, always and as a last resort', (name, text, always, atLast) => {
  const implied = (isLast: boolean) =>
    Object.assign(
      {},
      ...calculatorNamed(name)
        .conventions.filter(({ named, isLastResort = false }) => named.test(text) && isLastResort === isLast)
        .map(({ assumes }) => assumes),
    );
  expect([implied(false), implied(true)]).toEqual([always, atLast]);
});

test.each([
  ['compound', {}, { deposit: '5.00' }, true],
  ['compound', {}, { deposit: '0.00' }, false],
  ['compound', { deposit: 500n }, { deposit: '5.00' }, false],
  ['compound', { every: 12 }, { deposit: '5.00' }, false],
  ['cashflow', {}, { irr: '200.1', npv: '1.00' }, true],
  ['cashflow', {}, { irr: '200' }, false],
  ['cashflow', {}, { npv: '1.00' }, false],
])('%s, given %o and finding %o, is an unlikely reading: %s', (name, values, results, isUnlikely) =>
  expect(calculatorNamed(name).plausibility(values, results) < 1).toBe(isUnlikely),
);

test('words lead with what they ask for, unless that was given', () => {
  const { asked }: any = run('loan principal:2100 rate:10 time:2 every:yearly', ASKER);
  const leadFor = (wants: string) => evaluate({ ...asked, wants }, ASKER).lead;
  expect(['interest', 'principal', 'npv'].map(leadFor)).toEqual(['interest', 'payment', 'payment']);
});
