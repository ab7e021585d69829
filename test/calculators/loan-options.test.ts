import { expect, test } from 'vitest';
import { ask, expectAnswer, expectRefusal, message, scheduleOf } from '../ask.ts';

// Worked out row by row, apart from this code, in exact fractions.
test.each([
  [
    'loan principal:180000 rate:5.25 time:25 after:7 years',
    { balance: '150521.50', interestPaid: '61128.10', principalPaid: '29478.50' },
  ],
  [
    'loan principal:180000 rate:5.25 time:25 extra:150 after:18 months',
    { balance: '171757.01', interestPaid: '13872.71', interestSaved: '35308.52' },
  ],
  ['loan principal:180000 rate:5.25 time:25 extra:150 after:24 years', { balance: '0.00', interestPaid: '108284.14' }],
  ['loan principal:180000 rate:5.25 payment:1300 after:3 years', { balance: '160064.79', payments: '214' }],
  [
    'loan principal:180000 rate:5.25 payment:1300 extra:200',
    { payment: '1300.00', payments: '171', lastPayment: '795.48', interest: '75795.48', interestSaved: '21395.74' },
  ],
  [
    'loan principal:240000 rate:6 time:30 interest-only:5 years',
    { payment: '1200.00', payments: '360', lastPayment: '1548.60', interest: '295898.28', laterPayment: '1546.32' },
  ],
  [
    'loan principal:50000 rate:9 time:2 interest-only:all',
    { payment: '375.00', payments: '24', lastPayment: '50375.00', interest: '9000.00' },
  ],
  [
    'loan principal:50000 rate:9 time:2 interest-only:24 months',
    { payment: '375.00', payments: '24', lastPayment: '50375.00', interest: '9000.00' },
  ],
  [
    'loan principal:240000 rate:6 time:30 interest-only:5 years then:7% after 2 years',
    { payment: '1200.00', payments: '360', lastPayment: '1696.35', interest: '348081.08', laterPayment: '1696.27' },
  ],
  [
    'loan principal:240000 rate:6 time:10 interest-only:2 years balloon:50000 lump:10000 lump-at:6',
    { payment: '1200.00', payments: '120', lastPayment: '52615.13', interest: '98983.83', laterPayment: '2615.46' },
  ],
  [
    'loan principal:30000 rate:7 time:4 balloon:10000 then:9% after 1 year',
    { payment: '537.26', payments: '48', lastPayment: '10568.43', interest: '6903.60' },
  ],
  [
    'loan principal:12000 rate:0 time:1 balloon:2400 lump:1600 lump-at:4 reduce:payment',
    { payment: '800.00', payments: '12', lastPayment: '3000.00', interest: '0.00' },
  ],
  [
    'loan price:33500 down:10% trade-in:4200 sales-tax:6.25% added-fees:350 rate:4.9 time:6',
    {
      payment: '451.75',
      payments: '72',
      lastPayment: '451.60',
      interest: '4394.60',
      principal: '28131.25',
      cost: '4744.60',
    },
  ],
  [
    'loan principal:175000 added-fees:999 fees:1% rate:4.25 time:25',
    {
      payment: '953.45',
      payments: '300',
      lastPayment: '955.38',
      interest: '110037.93',
      principal: '175999.00',
      cost: '112796.92',
    },
  ],
  [
    'loan principal:180000 rate:5.25 time:25 extra:300 extra-from:13 extra-to:60',
    { payment: '1078.65', payments: '262', lastPayment: '155.33', interest: '116082.98' },
  ],
  [
    'loan principal:180000 rate:5.25 time:25 extra:300 extra-from:12 extra-to:30 reduce:payment',
    { payment: '1078.65', payments: '300', lastPayment: '1044.45', interest: '139253.87' },
  ],
  [
    'loan principal:180000 rate:5.25 time:25 lump:1000 lump-at:12 lumps:5000 at 12; 2000 at 24',
    { payment: '1078.65', payments: '276', lastPayment: '595.12', interest: '125223.87' },
  ],
  ['loan principal:180000 rate:5.25 time:25 finish:15 years', { extra: '368.33', payments: '180' }],
  [
    'loan principal:180000 rate:5.25 time:25 finish:15 years extra-from:25 lumps:9000 at 3',
    { extra: '363.33', payments: '180' },
  ],
  [
    'loan principal:180000 rate:5.25 time:25 finish:15 years then:7% after 3 years',
    { extra: '432.69', payments: '180' },
  ],
  ['loan principal:1200 rate:0 time:1 finish:1 year', { extra: '0.00' }],
  ['loan principal:1200 rate:0 time:1 finish:6 months', { extra: '100.00' }],
  [
    'loan principal:250000 rate:5 time:25 method:accelerated',
    { payment: '730.74', payments: '558', lastPayment: '622.69', interest: '157644.87', interestSaved: '30796.41' },
  ],
  ['mortgage price:250000 rate:5 time:25 method:accelerated tax:2400', { monthlyTotal: '1783.27', payments: '558' }],
  [
    'loan principal:40000 rate:8 time:18 months from:2024-01-31 basis:act/360',
    { payment: '2365.61', payments: '18', lastPayment: '2398.63', interest: '2614.00', payoffDate: '2025-07-31' },
  ],
  [
    'loan principal:40000 rate:8 time:18 months from:2024-01-31 first:2024-03-15',
    { payment: '2365.61', payments: '18', lastPayment: '2507.27', interest: '2722.64', payoffDate: '2025-08-15' },
  ],
  [
    'card balance:4000 fee:3% rate:0 then:24.99% after 1 year payment:200',
    { payment: '200.00', payments: '22', lastPayment: '115.49', interest: '195.49', cost: '315.49' },
  ],
  [
    'card balance:4000 fee:50 rate:2.9 then:20% after 6 months time:2 years',
    { payment: '191.32', payments: '24', lastPayment: '191.43', interest: '541.79' },
  ],
  [
    'card balance:3000 rate:30 then:0% after 3 months payment:70',
    { payment: '70.00', payments: '47', lastPayment: '5.38', interest: '225.38' },
  ],
  [
    'refinance balance:300000 rate:7 time:300 months new-rate:5.75 new-time:300 months fees:4000',
    { payment: '2120.34', newPayment: '1887.32', saving: '65904.82', breakEven: '18' },
  ],
  [
    'refinance balance:200000 rate:6 time:240 months new-rate:5 new-time:360 months fees:3000',
    { payment: '1432.86', newPayment: '1073.64', saving: '-45625.94', breakEven: '9' },
  ],
  [
    'refinance balance:90000 rate:8 time:120 months new-rate:6 new-time:60 months fees:900',
    { payment: '1091.95', newPayment: '1739.95', saving: '25736.65' },
  ],
  [
    'debts list:5200 at 19.9% min 110; 900 at 12% min 30; 14000 at 6.5% min 280 budget:700',
    { payments: '33', interest: '2432.63', total: '22532.63', blendedRate: '10.21294' },
  ],
  [
    'debts list:5200 at 19.9% min 110; 900 at 12% min 30; 14000 at 6.5% min 280 extra:280 order:snowball',
    { payments: '33', interest: '2516.02', total: '22616.02', blendedRate: '10.21294' },
  ],
  [
    'debts list:5200 at 19.9% min 110; 900 at 12% min 30; 14000 at 6.5% min 280',
    { payments: '64', interest: '6633.12', total: '26733.12', blendedRate: '10.21294' },
  ],
])('%s', (question, expected) => expectAnswer(question, expected));

test.each([
  [
    'loan principal:153995 rate:3.75 time:30 interest-only:10 years',
    { payment: '481.23', laterPayment: '913.02' },
    'HSH.com',
  ],
  [
    'loan principal:100000 rate:12 time:3 method:flat',
    { payment: '3777.78', interest: '36000.00', reducingRate: '21.20' },
    'emi-calc.com',
  ],
  [
    'loan principal:300000 rate:2.69 time:25 compounding:half-yearly method:accelerated',
    { payment: '686.23', payments: '581' },
    'mortgageitright.ca',
  ],
  [
    'apr principal:200000 fees:4000 payment:16541.86 time:20 payments every:yearly from:2012-01-12 first:2012-02-15',
    { aprc: '6.282070' },
    'European Commission',
  ],
  [
    'loan principal:85000 payment:2150 time:48 payments',
    { total: '103200.00', interest: '18200.00', lastPayment: '2150.00' },
    '48 × 2,150',
  ],
  [
    'loan principal:30000 payment:540 time:48 payments balloon:10000',
    { total: '35920.00', lastPayment: '10540.00' },
    '48 × 540 + 10,000',
  ],
  ['loan principal:100000 rate:12% payment:877.56 balloon:110000', { payments: '60' }, 'the payment for 60'],
  [
    'loan principal:1050 rate:10 every:yearly payment:50 balloon:1105 timing:start',
    { payments: '3', lastPayment: '1155.00' },
    '1,000, then 1,050, then 1,105',
  ],
  ['mortgage price:300000 down:5% rate:6 pmi:150 a month', { monthlyTotal: '1858.72' }, '1,708.72 + 150'],
  ['card balance:3000 rate:20 minimum:usual', { payments: '176', interest: '3983.53' }, 'as 1% + interest'],
  ['refinance balance:1200 rate:12 time:1 new-rate:0 fees:1%', { newPayment: '100.00', breakEven: '2' }, '12/6.62'],
])('%s', (question, expected) => expectAnswer(question, expected));

test('PMI ends in the CSV where the answer says, and is counted in the cost', async () => {
  const question = 'mortgage price:400000 down:10% rate:6 pmi:0.5 tax:1200';
  const { column, sum } = await scheduleOf(question);
  expect([column('PMI').lastIndexOf('150.00'), sum('PMI'), sum('Tax')]).toEqual([102, 103n * 15_000n, 360n * 10_000n]);
  const { cost, interest } = (await ask(question)).results;
  expect(Number(cost) - Number(interest)).toBeCloseTo(15_450);
});

test('an accelerated mortgage pays twelve months of tax a year', async () => {
  const { column } = await scheduleOf('mortgage price:250000 rate:5 time:25 method:accelerated tax:2400');
  expect(
    column('Tax')
      .slice(0, 26)
      .reduce((total, cell) => total + Number(cell), 0),
  ).toBe(2400);
});

test('the payoff date is that of the last row', async () => {
  const question = 'loan principal:3000 rate:5 time:3 months first:2021-01-31';
  expect([(await ask(question)).results.payoffDate, (await scheduleOf(question)).column('Date').at(-1)]).toEqual([
    '2021-03-31',
    '2021-03-31',
  ]);
});

test('paid in advance, the first payment bears no interest, and a rate change comes a payment later', async () => {
  const { column } = await scheduleOf(
    'loan principal:3310 rate:10 time:3 every:yearly timing:start then:20% after 1 year',
  );
  // 1,210 a year: 2,100 earns 210 at the old rate, and the 1,100 that is left earns 220 at the new.
  expect([column('Interest'), column('Payment')]).toEqual([
    ['0.00', '210.00', '220.00'],
    ['1210.00', '1210.00', '1320.00'],
  ]);
});

test('a flat loan spreads its interest evenly', async () => {
  expect((await scheduleOf('loan principal:1200 rate:10 time:3 months method:flat')).column('Interest')).toEqual([
    '10.00',
    '10.00',
    '10.00',
  ]);
});

test('each debt has a column, and the date that it is cleared', async () => {
  const question = 'debts list:big 300 at 0% min 50; small 100 at 0% min 10 budget:100 order:snowball first:2026-01-31';
  const { column } = await scheduleOf(question);
  expect([column('Left on big'), column('Left on small'), column('Payment'), column('Date').at(-1)]).toEqual([
    ['250.00', '200.00', '100.00', '0.00'],
    ['50.00', '0.00', '0.00', '0.00'],
    ['100.00', '100.00', '100.00', '100.00'],
    '2026-04-30',
  ]);
  const { fields, chart } = (await message(question)).view;
  expect(fields[0][1]).toBe('$0.00 of interest in 4 months\n1. small, February 2026\n2. big, April 2026');
  expect(chart().series.map(({ values }) => values.join())).toEqual(Array(2).fill('400.00,300.00,200.00,100.00,0.00'));
});

test('refinancing sets the two loans side by side', async () => {
  const question = 'refinance balance:1200 rate:0 time:2 months new-rate:0 new-time:3 months';
  const { column } = await scheduleOf(question);
  expect([column('Old balance'), column('New balance'), column('Old payment')]).toEqual([
    ['600.00', '0.00', '0.00'],
    ['800.00', '400.00', '0.00'],
    ['600.00', '600.00', '0.00'],
  ]);
  expect((await message(question)).view.chart().series.map(({ values }) => values.join())).toEqual([
    '1200.00,800.00,400.00,0.00',
    '1200.00,600.00,0.00,0.00',
  ]);
});

const LOAN = 'loan principal:10000 rate:6 time:5';
test.each([
  [`${LOAN} method:flat extra:50`, 'conflict', 'extra cannot be combined with method:flat'],
  [`${LOAN} method:flat compounding:daily`, 'conflict', 'compounding'],
  [`${LOAN} method:flat timing:start`, 'conflict', 'timing'],
  ['loan principal:10000 rate:6% APY time:5 method:flat', 'conflict', 'APY'],
  ['loan principal:10000 rate:-30 time:5 method:flat', 'no-solution', 'nothing to pay'],
  [`${LOAN} method:accelerated every:weekly`, 'conflict', 'every'],
  [`${LOAN} method:accelerated balloon:500`, 'conflict', 'balloon'],
  [`${LOAN} method:accelerated extra:5 reduce:payment`, 'conflict', 'reduce:payment'],
  ['loan principal:10000 rate:6 payment:200 method:flat', 'conflict', 'method'],
  ['loan principal:10000 time:5 payment:200 extra:5', 'conflict', 'extra'],
  ['loan principal:10000 rate:6 payment:200 balloon:900 extra:5', 'conflict', 'extra'],
  [`${LOAN} interest-only:6 years`, 'conflict', 'longer than the whole term'],
  [`${LOAN} interest-only:all balloon:500`, 'conflict', 'balloon'],
  [`${LOAN} interest-only:1 year timing:start`, 'conflict', 'timing:start'],
  [`${LOAN} interest-only:2000 years`, 'limit', '1,000 years'],
  ['loan principal:10000 rate:-1 time:5 interest-only:1 year', 'no-solution', 'negative'],
  [`${LOAN} after:61 months`, 'conflict', 'only 5 years'],
  [`${LOAN} finish:61 months`, 'conflict', 'sooner'],
  [`${LOAN} finish:2 years extra:50`, 'conflict', 'not both'],
  [`${LOAN} finish:2 years extra-from:25`, 'conflict', 'before the first extra'],
  [`${LOAN} finish:2 years reduce:payment`, 'conflict', 'finish'],
  [`${LOAN} extra:50 extra-from:10 extra-to:9`, 'conflict', 'before'],
  [`${LOAN} extra-to:9`, 'missing', 'extra'],
  [`${LOAN} lump-at:9`, 'missing', 'lump'],
  [`${LOAN} reduce:term`, 'missing', 'extra or lump'],
  [`${LOAN} lumps:500 at 61`, 'conflict', 'only 60'],
  [`${LOAN} lumps:500`, 'unreadable', '5000 at 12'],
  [`${LOAN} lumps:0 at 2`, 'unreadable', 'above zero'],
  [`${LOAN} lumps:5 at 0`, 'limit', 'from 1'],
  [`${LOAN} basis:act/360`, 'missing', 'from'],
  [`${LOAN} from:2024-01-01 timing:start`, 'conflict', 'from'],
  [`${LOAN} from:2024-01-01 first:2024-01-01`, 'conflict', 'after the date'],
  [`${LOAN} every:7 first:2024-01-01`, 'conflict', 'no calendar dates'],
  [`${LOAN} then:7% after 5 years`, 'conflict', 'before the last payment'],
  [`${LOAN} then:7% after 2 years, 8% after 2 years`, 'conflict', 'after the one before'],
  [`${LOAN} balloon:20000`, 'no-solution', 'balloon alone'],
  [`${LOAN} price:12000`, 'conflict', 'not both'],
  [`${LOAN} down:500`, 'conflict', 'down'],
  [`${LOAN} find:balance`, 'unreadable', 'no balance'],
  [`${LOAN} find:intrest`, 'unreadable', 'interest?'],
  [`${LOAN} extra:1200 a year`, 'conflict', 'one payment a month'],
  ['loan principal:0.10 rate:0 time:5', 'no-solution', 'rounds to nothing'],
  ['loan price:9000 trade-in:9000 rate:6 time:5', 'no-solution', 'trade-in'],
  ['loan payment:200 down:10% rate:6 time:5', 'conflict', 'as an amount'],
  ['loan payment:200 sales-tax:5% rate:6 time:5', 'conflict', 'sales-tax'],
  ['loan principal:100000 rate:12 payment:1000 balloon:100000', 'no-solution', 'no term fits'],
  ['loan principal:100000 rate:12 payment:1200 balloon:110000', 'no-solution', 'no term fits'],
  ['loan principal:100000 rate:0 payment:1200 balloon:110000', 'no-solution', 'no term fits'],
  ['mortgage price:90000 rate:5 method:flat', 'conflict', 'flat'],
  ['mortgage rate:5', 'missing', 'price'],
  ['afford income:90000 rate:5 down:100%', 'no-solution', '100% down'],
  ['afford income:90000 rate:5 limits:28', 'unreadable', '28/36'],
  ['afford income:90000 rate:5 limits:0/36', 'limit', 'above 0%'],
  ['apr principal:1000 time:1', 'missing', 'rate or payment'],
  ['apr principal:1000 time:1 rate:5 payment:90', 'conflict', 'not both'],
  ['apr principal:1000 time:1 rate:5 from:2024-01-01', 'missing', 'first'],
  ['card balance:5000 rate:0 then:24% after 2 months payment:50', 'no-solution', 'Once the rate changes'],
  ['card balance:5000 rate:20 payment:200 time:2', 'conflict', 'not both'],
  ['card balance:5000 rate:20', 'missing', 'payment, time or minimum'],
  ['card balance:5000 rate:20 floor:20', 'missing', 'minimum'],
  ['card balance:5000 rate:20 minimum:3% currency:INR', 'missing', 'floor'],
  ['card balance:5000 rate:20 minimum:3% floor:0', 'no-solution', 'higher floor'],
  ['refinance balance:5000 rate:9 time:3', 'missing', 'new-rate'],
  ['debts list:8000 at 24% min 160; 1500 at 9% min 40 budget:199.99', 'no-solution', '$200.00'],
  ['debts list:8000 at 24% min 160', 'no-solution', 'never cleared'],
  ['debts list:8000 at 24%', 'missing', 'budget'],
  ['debts list:0 at 24% min 5', 'unreadable', 'above zero'],
  ['debts list:8000 at 24% min 200 budget:300 extra:5', 'conflict', 'not both'],
  ['debts list:=cmd 8000 at 24% min 200', 'unreadable', 'a debt'],
])('refuses %s', (question, code, quoting) => expectRefusal(question, code, quoting));
