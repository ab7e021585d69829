import { expect, test } from 'vitest';
import { ask, expectAnswer, expectRefusal, message, scheduleOf } from '../ask.ts';

// Worked out period by period, apart from this code, in exact fractions; rates by bisection at 60 digits.
test.each([
  [
    'compound principal:2000 deposit:300 raise:4% rate:7 time:12',
    { total: '86332.69', deposited: '54092.90', interest: '30239.79' },
  ],
  [
    'compound principal:2000 deposit:300 raise:4% rate:7 time:31 months timing:start',
    { total: '12947.22', deposited: '9615.36', interest: '1331.86' },
  ],
  [
    'compound deposit:1000 every:yearly raise:5% rate:5 time:9',
    { total: '13297.10', deposited: '11026.56', interest: '2270.54' },
  ],
  ['compound deposit:100 raise:10% rate:0 time:3', { total: '3972.00', deposited: '3972.00', interest: '0.00' }],
  [
    'compound deposit:300 raise:-2% rate:6 time:6 then:3% after 30 months',
    { total: '22908.65', deposited: '20548.37', interest: '2360.28' },
  ],
  [
    'compound principal:400000 deposit:-2500 raise:inflation inflation:3% rate:5 time:30',
    { total: '0.00', deposited: '-598242.96', interest: '198242.96' },
  ],
  [
    'compound principal:50000 deposit:-900 rate:4 time:10 timing:start',
    { total: '0.00', deposited: '-55182.79', interest: '5182.79' },
  ],
  [
    'compound principal:9000 deposit:200 rate:6 time:15 tax:20% fee:0.8%',
    {
      total: '65560.95',
      deposited: '36000.00',
      interest: '20560.95',
      feeCost: '5476.65',
      taxCost: '8347.11',
      rate: '6.00000000',
    },
  ],
  ['compound principal:9000 deposit:200 total:65560.95 time:15 tax:20% fee:0.8%', { rate: '6.0000' }],
  ['compound principal:1000 rate:-2 time:2 tax:50%', { total: '960.40' }],
  ['compound total:500000 raise:5% rate:8 time:20 every:monthly', { deposit: '582.93', interest: '268700.26' }],
  ['compound principal:2000 deposit:300 raise:4% rate:7 total:49928.95', { years: '8.3333' }],
  ['compound principal:10000 rate:12 time:2 inflation:1% a month', { realTotal: '9879.23' }],
  ['compound principal:8000 rate:10 time:2 find:overSimple', { overSimple: '80.00' }],
  ['inflation amount:500 rate:3% a month time:1', { equivalent: '712.88', buyingPower: '350.69', rate: '42.57609' }],
  ['cashflow flows:-250k; 60k; 80k; 90k; 110k rate:9', { irr: '12.226349', npv: '19803.56', payback: '3.181818' }],
  ['cashflow flows:-2400; 160 x36 every:monthly rate:12', { irr: '96.419074', npv: '2459.96', payback: '1.25' }],
  ['cashflow flows:-2400; 160 x36 every:monthly rate:1% a month', { npv: '2417.20' }],
  [
    'cashflow flows:6500 on 2025-03-15; -5000 on 2024-01-01; 4000 on 2024-07-01; -4000 on 2024-01-01 rate:4',
    { irr: '18.140897', npv: '1123.03', payback: '1.040253' },
  ],
  ['cashflow flows:-1000 on 2022-01-24; 980 on 2022-01-28', { irr: '-84.173700' }],
])('%s', (question, expected) => expectAnswer(question, expected));

test.each([
  [
    'cashflow flows:-70000; 12000; 15000; 18000; 21000; 26000 rate:8%',
    { irr: '8.66309', npv: '1390.96' },
    'LibreOffice',
  ],
  ['cashflow flows:-18480 on 2020-03-05; 13120 on 2020-03-16', { irr: '-99.99884' }, 'pyxirr'],
  ['cashflow flows:-50; -100; 600; 300; -100', { irr: '185.44178' }, 'numpy-financial'],
  ['cashflow flows:-16000; 2000; 4000; 5000 x4', { payback: '4.00' }, 'OpenStax'],
  ['cashflow flows:100; 110 rate:10', { npv: '200.00' }, 'an NPV with no IRR'],
  ['compound total:1000 rate:0 time:10 years every:daily', { interest: '0.00', deposited: '985.50' }, '3,650 × 0.27'],
  ['compound principal:1000 rate:1% a month time:1 deposit:100 a year', { total: '1226.83' }, '1,126.83 + 100'],
  ['compound principal:1000 deposit:-500 every:yearly rate:10 time:10', { simpleInterest: '150.00' }, '100 + 50'],
  ['compound principal:1000 deposit:-500 every:yearly rate:10 time:10 timing:start', { simpleInterest: '50.00' }, '50'],
  ['compound deposit:100 rate:12 time:1 timing:start', { simpleInterest: '78.00', total: '1280.93' }, '1 + 2 + … + 12'],
  [
    'compound principal:1000 rate:10 time:3 then:20% after 1 year',
    { simpleInterest: '500.00', total: '1584.00', ear: '16.570' },
    '',
  ],
  ['compound deposit:100 every:yearly rate:10 total:231 timing:start', { years: '2.00000000' }, '110 + 121'],
  ['compound deposit:100 rate:0 total:450', { years: '0.375' }, ''],
  ['compound principal:1000 interest:210 rate:10', { years: '2.00000000', total: '1210.00' }, ''],
  ['compound deposit:100 every:yearly rate:10 time:2 total:1420', { principal: '1000.00' }, '1,210 + 210'],
  ['compound principal:1000 total:2718.28 time:10 compounding:continuous', { rate: '10.0000' }, 'e'],
  ['inflation from:1990-01 to:2020-01', { rate: '2.3796' }, 'BLS: 127.4 to 257.971'],
])('%s', (question, expected) => expectAnswer(question, expected));

test("a flow's row is its own period, and what they are worth adds up to the NPV", async () => {
  const question = 'cashflow flows:-100; 55; 121 rate:10';
  expect((await scheduleOf(question)).rows.map(String)).toEqual([
    '0,-100.00,-100.00,-100.00',
    '1,55.00,50.00,-45.00',
    '2,121.00,100.00,76.00',
  ]);
  expect((await message(question)).view.chart().series.map(({ values }) => values.join())).toEqual([
    '-100.00,-45.00,76.00',
    '-100.00,-50.00,50.00',
  ]);
  expect((await scheduleOf('cashflow flows:110 on 2024-02-01; -100 on 2024-01-01')).rows.map(String)).toEqual([
    '0,2024-01-01,-100.00,-100.00',
    '31,2024-02-01,110.00,10.00',
  ]);
});

test('buying power falls as cost rises, in the results and on the chart', async () => {
  const { view, data } = await message('inflation amount:121 rate:10 time:2 years');
  expect(data().results).toMatchObject({ equivalent: '146.41', buyingPower: '100.00' });
  expect(view.chart().series.map(({ name, values }) => [name, values.at(-1)])).toEqual([
    ['Buying power', '100.00'],
    ['Cost', '146.41'],
  ]);
  expect((await ask('inflation amount:100 from:1990-01 to:2020-01')).results.buyingPower).toBe('49.39');
});

test('the chart of an index follows its months, or its years', async () => {
  // BLS: 127.4 in January 1990 and 134.6 a year later; 130.658 and 136.192 over those two years.
  const second = async (from: string) =>
    (await message(`inflation amount:100 from:${from} to:2000`)).view.chart().series[0].values[1];
  expect([await second('1990-01'), await second('1990')]).toEqual(['105.65', '104.23']);
});

test('a savings chart sets the balance against what was paid in, or against simple interest', async () => {
  const ends = async (question: string) =>
    (await message(question)).view
      .chart()
      .series.map(({ name, values }) => `${name} ${values[0]} ${values[1]} ${values.at(-1)}`);
  expect(await ends('compound principal:1000 rate:10 time:4')).toEqual([
    'Compound 1000.00 1100.00 1464.10',
    'Simple 1000.00 1100.00 1400.00',
  ]);
  expect(await ends('compound principal:1000 deposit:100 a year rate:10 time:4')).toEqual([
    'Balance 1000.00 1200.00 1928.20',
    'Paid in 1000.00 1100.00 1400.00',
  ]);
  expect(await ends('compound principal:1000 deposit:-100 a year rate:10 time:4')).toEqual([
    'Balance 1000.00 1000.00 1000.00',
  ]);
  expect(await ends('compound principal:1000 rate:-10 time:4')).toEqual(['Balance 1000.00 900.00 656.10']);
  expect(await ends('simple principal:1000 rate:10 time:4')).toEqual([
    'Balance 1000.00 1100.00 1400.00',
    'Principal 1000.00 1000.00 1000.00',
  ]);
  expect(await ends('rate principal:1000 total:1464.10 time:4 compounding:yearly')).toContain(
    'Balance 1000.00 1100.00 1464.10',
  );
  expect(await ends('roi start:1000 end:1464.10 time:4')).toEqual(['At a steady pace 1000.00 1100.00 1464.10']);
  expect(await ends('loan principal:400 rate:0 time:4 every:yearly extra:100')).toEqual([
    'Balance 400.00 200.00 0.00',
    'Without extras 400.00 300.00 0.00',
  ]);
  expect(await ends('loan principal:1000 rate:10 time:4 every:yearly interest-only:all')).toEqual([
    'Balance 1000.00 1000.00 0.00',
    'Interest paid 0.00 100.00 400.00',
  ]);
});

test.each([
  ['simple principal:1000 rate:10 time:2', 24],
  ['simple principal:1000 rate:10 time:25 months', 3],
  ['compound principal:1000 rate:10 time:2 compounding:quarterly', 8],
  ['compound principal:1000 rate:10 time:2 compounding:daily', 24],
  ['compound principal:1000 rate:10 time:2 compounding:continuous', 24],
  ['compound deposit:10 every:weekly rate:10 time:2', 104],
])('%s has %i rows', async (question, rows) => expect((await scheduleOf(question)).rows).toHaveLength(rows));

test.each([
  ['cashflow flows:100; 200; 300', 'no-solution', 'No money is paid out'],
  ['cashflow flows:-100; 0; -300', 'no-solution', 'No money comes back'],
  ['cashflow flows:-100', 'no-solution', 'two or more'],
  ['cashflow flows:-100; 150; -100', 'no-solution', 'no IRR'],
  ['cashflow flows:-100 on 2024-01-01; 150', 'unreadable', 'every flow a date'],
  ['cashflow flows:-100 on 2024-01-01; 150 on 2025-01-01 every:monthly', 'conflict', 'every'],
  ['cashflow flows:-100 on 1024-01-01; 150 on 2025-01-01', 'limit', '1,000 years'],
  ['cashflow flows:-100 on 0999-01-01; 150 on 1025-01-01', 'limit', '1000 to 8999'],
  ['cashflow flows:-100; 5 x100', 'limit', '100 items'],
  ['compound principal:1000 rate:5 time:2 raise:3%', 'missing', 'deposit'],
  ['compound principal:1000 rate:5 time:2 timing:start', 'missing', 'deposit'],
  ['compound deposit:100 rate:5 time:2 raise:inflation', 'missing', 'inflation'],
  ['compound deposit:100 rate:5 time:2 raise:101%', 'limit', '100%'],
  ['compound principal:100 rate:5 time:2 fee:100%', 'limit', 'below 100%'],
  ['compound deposit:100 rate:5 time:2 interest:50', 'conflict', 'as total'],
  ['compound rate:5 time:2 interest:50', 'missing', 'principal or total'],
  ['compound deposit:100 rate:5 time:2 total:50', 'no-solution', 'deposits alone'],
  ['compound total:100 rate:5 time:1 month every:yearly', 'no-solution', 'No deposit falls'],
  ['compound total:0.01 rate:50 time:20', 'no-solution', 'rounds to nothing'],
  ['compound principal:100 total:0 time:2', 'no-solution', 'No rate'],
  ['compound principal:100 deposit:10 rate:0 time:1 total:300', 'conflict', '$220.00'],
  ['compound deposit:100 rate:1 from:2025-01-01 to:2025-07-01', 'conflict', 'time'],
  ['compound principal:900000 deposit:-100 raise:1% rate:9', 'no-solution', 'never runs out'],
  ['compound principal:1000 rate:4 time:5 then:5% after 2 years, 6% after 2 years', 'conflict', 'after the one before'],
  ['simple principal:100 interest:10 total:120 time:1', 'conflict', 'is not $120.00'],
  ['simple interest:120 total:120 time:1', 'conflict', 'nothing of the total'],
  ['simple principal:100 interest:-101 time:1', 'no-solution', 'whole principal'],
  ['simple principal:100 interest:-50 time:6 months', 'no-solution', '-100%'],
  ['simple principal:100 rate:-50 time:3', 'no-solution', 'whole principal'],
  ['simple principal:100 rate:5 interest:-5', 'no-solution', 'never'],
  ['simple interest:100 rate:0 time:3', 'no-solution', 'No principal'],
  ['simple principal:100 rate:1% a day time:3 days basis:act/360', 'conflict', '360-day'],
  ['simple principal:100 rate:1 time:3 months basis:act/360', 'conflict', 'two dates'],
  ['simple principal:100 rate:1 time:3 days basis:act/act', 'conflict', 'two dates'],
  ['simple principal:100', 'missing', 'two of'],
  ['simple currency:EUR', 'missing', 'three of'],
  ['rate principal:100 total:0 time:1', 'no-solution', 'Losing everything'],
  ['rate principal:100 total:200 time:1 day', 'limit', '10,000%'],
  ['rate principal:100 total:110 time:1 every:monthly', 'conflict', 'there is none'],
  ['rate principal:100 payment:10 total:110 time:1', 'conflict', 'not both'],
  ['rate principal:100 payment:10 time:1 to:2025-01-01', 'conflict', 'as time'],
  ['rate total:110 time:1', 'missing', 'principal'],
  ['rate principal:100 time:1', 'missing', 'interest, total or payment'],
  ['rate principal:100 total:110', 'missing', 'time'],
  ['roi start:100 end:110 time:0 days', 'no-solution', 'No time'],
  ['roi start:0 end:110', 'no-solution', 'more than zero'],
  ['inflation amount:100', 'missing', 'rate or from'],
  ['inflation amount:100 rate:3 from:1990', 'conflict', 'not both'],
  ['inflation amount:100 from:1990 to:2030', 'limit', '1913'],
])('refuses %s', (question, code, quoting) => expectRefusal(question, code, quoting));
