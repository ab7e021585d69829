import { describe, expect, test } from 'vitest';
import { expectAnswer, expectRefusal, message, scheduleOf } from '../ask.ts';

// A row names its published source; the rest were worked out apart from this code, in exact fractions.
test.each([
  [
    'loan principal:200000 rate:6 time:30 years',
    { payment: '1199.10', payments: '360', lastPayment: '1200.14', interest: '231677.04' },
    '',
  ],
  ['loan principal:200000 rate:6 payment:1199.10', { payments: '360', lastPayment: '1200.14' }, 'no 361st payment'],
  ['loan principal:15000 rate:0 time:60 months', { payment: '250.00', interest: '0.00' }, ''],
  ['loan principal:15000 payment:250 time:60 months', { rate: '0.00000000' }, ''],
  ['loan principal:200000 payment:500 time:200 months', { rate: '-7.48398' }, ''],
  ['loan rate:8 payment:500 time:20 years', { principal: '59777.15' }, 'Microsoft'],
  ['loan principal:10000 rate:8 time:10 months timing:start', { payment: '1030.16' }, 'Microsoft'],
  ['loan principal:85000 rate:11 time:25 years compounding:half-yearly', { payment: '818.15' }, 'GnuCash'],
  ['loan principal:10000 rate:5 time:104 weeks every:weekly', { payment: '101.09', interest: '513.12' }, ''],
  [
    'loan principal:30000 rate:7 time:4 years balloon:10000',
    { payment: '537.26', lastPayment: '10537.18', interest: '5788.40' },
    '',
  ],
  ['loan principal:30000 rate:7 payment:537.26 balloon:10000', { payments: '48' }, ''],
  [
    'loan principal:100000 rate:9 time:30 years then:12% after 1 year',
    { payment: '804.62', lastPayment: '1013.78', interest: '266451.79' },
    '',
  ],
  ['loan principal:200000 rate:6 time:30 lump:20000 lump-at:24', { payments: '287', interestSaved: '68599.70' }, ''],
  [
    'loan principal:200000 rate:6 time:30 lump:20000 lump-at:24 reduce:payment',
    { payments: '360', lastPayment: '1073.11', interest: '210338.31' },
    '',
  ],
  ['apr principal:200000 fees:4000 payment:1432.86 time:20 years', { aprc: '6.434412' }, 'European Commission'],
  [
    'mortgage price:400000 down:10% rate:6 tax:1.2% insurance:1500 hoa:50 pmi:0.5',
    { principal: '360000.00', monthlyTotal: '2883.38' },
    '',
  ],
  [
    'afford income:100000 debts:800 down:40000 rate:6 tax:1.2% insurance:1500',
    { monthlyTotal: '2200.00', principal: '290901.08', price: '330901.08' },
    '',
  ],
  [
    'afford income:10000 a month down:20% rate:6 hoa:300 limits:25/36',
    { principal: '366941.55', price: '458676.94' },
    '',
  ],
  ['card balance:3000 rate:13 minimum:2% floor:20', { payments: '192', interest: '2811.66' }, 'Federal Reserve'],
  ['card balance:3000 rate:20 minimum:1% + interest floor:25', { payments: '176', interest: '3983.53' }, ''],
  ['card balance:10000 rate:20 payment:500', { payments: '25', interest: '2266.06' }, ''],
])('%s', (question, expected) => expectAnswer(question, expected));

describe('the examples of Regulation Z, Appendix J (c)', () => {
  test.each([
    ['principal:5000 payment:230 time:24 payments from:1978-01-10 first:1978-02-10', '9.69'],
    ['principal:6000 payment:200 time:36 payments from:1978-02-10 first:1978-04-01', '11.82'],
    ['principal:5000 payment:219.17 time:24 payments every:semi-monthly from:1978-02-23 first:1978-03-01', '10.34'],
    ['principal:10000 payment:385 time:40 payments every:quarterly from:1978-05-23 first:1978-10-01', '8.97'],
    ['principal:500 payment:17.60 time:30 payments every:weekly from:1978-03-20 first:1978-04-21', '14.96'],
    ['principal:5000 payment:230 time:24 payments first-payment:250', '10.08'],
    [
      'principal:400 payment:38.31 time:12 payments every:13 first-payment:39.50 from:1978-03-18 first:1978-04-20',
      '28.50',
    ],
    ['principal:5000 payment:230 time:24 payments last-payment:280', '10.50'],
    [
      'principal:200 payment:9.50 time:20 payments every:fortnightly last-payment:30 from:1978-04-03 first:1978-04-11',
      '12.22',
    ],
    ['principal:5000 payment:230 time:24 payments first-payment:250 last-payment:280', '10.90'],
    [
      'principal:8000 payment:465 time:20 payments every:6 first-payment:449.36 last-payment:200 from:1978-01-10 first:1978-03-01',
      '7.30',
    ],
    ['principal:1000 payment:1080 time:1 payment from:1978-01-03 first:1978-09-15', '11.45'],
  ])('%s', (options, apr) => expectAnswer(`apr ${options}`, { apr }));
});

test.each([
  ['monthly', '2024-01-31', ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30']],
  ['semi-monthly', '2023-01-15', ['2023-01-15', '2023-01-30', '2023-02-15', '2023-02-28']],
  ['fortnightly', '2024-12-20', ['2024-12-20', '2025-01-03', '2025-01-17', '2025-01-31']],
])('%s due dates keep their day', async (every, first, dates) => {
  expect(
    (await scheduleOf(`loan principal:4000 rate:5 time:4 payments every:${every} first:${first}`)).column('Date'),
  ).toEqual(dates);
});

test.each([
  ['loan principal:100000 rate:9 time:30 years then:12% after 1 year', '$1,025.31 from payment 13'],
  ['mortgage price:400000 down:10% rate:6 pmi:0.5', 'PMI ends after payment 103'],
  ['mortgage price:400000 down:25% rate:6 pmi:0.5', 'No PMI'],
  ['afford income:100000 debts:800 rate:6', '36% limit on all debts'],
  ['afford income:100000 rate:6', '28% limit on housing'],
  ['loan principal:200000 rate:6 time:30 lump:20000 lump-at:24', '6 years 1 month early'],
])('%s says "%s"', async (question, remark) => {
  expect((await message(question)).view.body.join(' ')).toContain(remark);
});

test('names the least payment that works', async () => {
  const { example } = await expectRefusal('card balance:50000 rate:4 payment:100', 'no-solution', '$166.68');
  expect(example).toContain('payment:166.68');
  await expectRefusal('card balance:50000 rate:4 payment:166.67', 'no-solution');
});

test.each([
  ['loan principal:10000 rate:6 time:5 payment:200', 'conflict', '$193.33'],
  ['loan principal:10000 rate:6 time:100 days', 'conflict', 'whole number'],
  ['loan principal:10000 rate:6 time:5 lump:500', 'missing', 'lump-at'],
  ['loan principal:10000 rate:6 time:5 lump:500 lump-at:61', 'conflict', 'only 60'],
  ['loan principal:10000 rate:6 time:900 years', 'limit', '10,000'],
  ['loan principal:10000 rate:0 payment:0.50', 'limit', '$1.00'],
  ['loan principal:1000 payment:1000 time:2 months timing:start', 'no-solution', 'No rate'],
  ['apr principal:1000 fees:1000 rate:5 time:1', 'no-solution', 'fees'],
  ['mortgage price:1000 down:100% rate:5', 'no-solution', 'no loan'],
  ['afford income:12000 debts:400 rate:5', 'no-solution', 'nothing'],
  ['card balance:3000 rate:30 minimum:2%', 'no-solution', 'never'],
])('refuses %s', (question, code, quoting) => expectRefusal(question, code, quoting));
