import fc from 'fast-check';
import { CALCULATORS } from '../src/calculators/registry.ts';

const decimal = (units: bigint | number, places: number) =>
  String(units)
    .padStart(places + 1, '0')
    .replace(new RegExp(`(?=\\d{${places}}$)`), '.');

export const money = (min = 1, max = 1e7) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((cents) => decimal(cents, 2));
export const percent = (min = 0, max = 30) =>
  fc
    .integer({ min: min * 1000, max: max * 1000 })
    .map((units) => `${units < 0 ? '-' : ''}${decimal(Math.abs(units), 3)}%`);
export const every = fc.constantFrom('yearly', 'quarterly', 'monthly', 'semi-monthly', 'fortnightly', 'weekly');
export const compounding = fc.oneof(every, fc.constantFrom('daily', 'continuous', '7'));
export const locale = fc.constantFrom(
  undefined,
  'en-US',
  'en-GB',
  'en-IN',
  'de',
  'de-CH',
  'fr',
  'ja',
  'pt-BR',
  'sv-SE',
  'hi',
  'ar',
);

const rare = (usual, extreme) => fc.oneof({ weight: 6, arbitrary: usual }, { weight: 1, arbitrary: extreme });
const amount = rare(
  money(),
  fc.oneof(
    fc.constantFrom('0', '0.01', '-50', '1000000000000000'),
    fc.bigInt(1n, 10n ** 17n).map((cents) => decimal(cents, 2)),
  ),
);
const rate = rare(
  percent(),
  fc.oneof(
    percent(-99, 0),
    percent(30, 10_000),
    percent().map((text) => `${text} APY`),
    fc.constantFrom('0', '1.5% a month', '6 1/3%', '0.00000001%'),
  ),
);
const years = (min, max) => fc.integer({ min, max }).map((count) => `${count} years`);
const time = rare(
  years(1, 40),
  fc.oneof(
    years(0, 1000),
    fc
      .tuple(fc.nat(500), fc.constantFrom('months', 'weeks', 'days', 'payments', '.5 years'))
      .map((parts) => parts.join('')),
  ),
);
const date = fc
  .date({ min: new Date('1990-01-01'), max: new Date('2040-01-01'), noInvalidDate: true })
  .map((day) => day.toISOString().slice(0, 10));

const flow = fc.integer({ min: -99_999, max: 99_999 });
const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 12 }).map((items) => items.join('; '));

const BY_KIND = {
  'list of amounts, dated or not': fc.oneof(
    fc.tuple(money(), listOf(flow)).map(([outlay, rest]) => `-${outlay}; ${rest}`),
    listOf(fc.tuple(flow, date).map((parts) => parts.join(' on '))),
  ),
  'list of debts': listOf(
    fc.tuple(money(1, 9000), percent(), money(0, 300)).map(([owed, rate, least]) => `${owed} at ${rate} min ${least}`),
  ),
  'reducing, flat or accelerated': fc.constantFrom('reducing', 'flat', 'accelerated'),
  'time, or `all`': fc.oneof(years(1, 5), fc.constant('all')),
  amount,
  rate,
  time,
  date,
  frequency: rare(every, compounding),
  percentage: percent(),
  'amount or percentage': fc.oneof(money(0, 5000), percent()),
  'payment number': fc.integer({ min: 1, max: 30 }).map(String),
  'year or month': fc.oneof(fc.integer({ min: 1913, max: 2025 }).map(String), date),
  'rate changes': fc
    .array(rate, { minLength: 1, maxLength: 40 })
    .map((rates) => rates.map((text, year) => `${text} after ${year + 1} years`).join(', ')),
};

/** The sets of options that each calculator can answer from. */
export const SHAPES = {
  simple: ['principal rate time', 'principal rate interest', 'rate time total', 'principal total from to'],
  rate: ['principal interest time', 'principal total time', 'principal total from to', 'principal payment time'],
  compound: [
    'principal rate time',
    'principal rate total',
    'principal total time',
    'total rate time',
    'principal rate from to',
    'deposit rate time',
    'deposit rate total',
    'deposit time total',
  ],
  convert: ['rate'],
  loan: [
    'principal rate time',
    'principal rate payment',
    'principal payment time',
    'payment rate time',
    'principal rate time lump lump-at',
    'price down rate time',
  ],
  apr: ['principal rate time', 'principal payment time', 'principal rate time from first'],
  mortgage: ['price rate'],
  afford: ['income rate'],
  card: ['balance rate payment', 'balance rate time', 'balance rate minimum'],
  inflation: ['amount rate time', 'amount from to'],
  roi: ['start end', 'start end time'],
  cashflow: ['flows', 'flows rate'],
  refinance: ['balance rate time new-rate'],
  debts: ['list budget', 'list extra'],
};

const single = fc.oneof(
  ...CALCULATORS.map(({ name, options }) =>
    fc
      .tuple(fc.constantFrom(...SHAPES[name]), fc.subarray(Object.keys(options), { maxLength: 2 }))
      .chain(([shape, others]) => {
        const values = [...new Set([...shape.split(' '), ...others])].map((key) =>
          (BY_KIND[options[key].kind.name] ?? fc.constant(options[key].example)).map((value) => `${key}:${value}`),
        );
        return fc.tuple(...values).map((pairs) => `${name} ${pairs.join(' ')}`);
      }),
  ),
);

/** Well formed, though not always answerable. */
export const question = fc
  .tuple(
    single,
    rare(fc.constant([]), fc.array(rate, { maxLength: 3 })),
    rare(fc.constant('USD'), fc.constantFrom('JPY', 'KWD', 'INR', 'EUR')),
  )
  .map(([first, rates, currency]) =>
    [`${first} currency:${currency}`, ...rates.map((other) => `rate:${other}`)].join(' vs '),
  );
