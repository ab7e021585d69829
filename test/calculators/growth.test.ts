import { describe, expect, test } from 'vitest';
import { ask, expectAnswer, expectRefusal, message, scheduleOf } from '../ask.ts';

// A row names its published source; the rest were worked out apart from this code, in exact fractions.
describe('simple and rate', () => {
  test.each([
    ['simple principal:14800 rate:7.9 time:7 years', { interest: '8184.40' }, 'OpenStax'],
    ['simple principal:100.10 rate:15 time:4 months', { interest: '5.01', total: '105.11' }, 'a tie'],
    ['simple principal:100.10 rate:-15 time:4 months', { interest: '-5.01' }, 'a tie, away from zero'],
    ['simple principal:10000 rate:5 time:6 weeks', { interest: '57.53' }, '42 days'],
    ['simple principal:36000 rate:5 time:90 days basis:act/360', { interest: '450.00' }, ''],
    ['simple principal:1.234 rate:10 time:1 year currency:KWD', { interest: '0.123' }, 'three digits'],
    ['simple principal:5000 rate:7 interest:1050', { years: '3.00000000' }, ''],
    ['simple rate:7 time:3 years total:6050', { principal: '5000.00', interest: '1050.00' }, ''],
    ['simple interest:1050 total:6050 time:3 years', { rate: '7.00000000' }, ''],
    ['simple principal:10000 rate:10 from:2003-11-01 to:2004-05-01 basis:act/act', { years: '0.49772438' }, 'ISDA'],
    ['simple principal:10000 rate:10 from:2007-02-28 to:2007-08-31 basis:30/360', { days: '180' }, 'ISDA'],
    ['simple principal:10000 rate:10 from:2007-02-28 to:2007-08-31 basis:30e/360', { days: '182' }, 'ISDA'],
    [
      'simple principal:10000 rate:10 from:2007-02-28 to:2008-02-29 basis:30/360',
      { days: '360' },
      'both ends of February',
    ],
    ['simple principal:10000 rate:10 from:2007-01-15 to:2007-03-31 basis:30/360', { days: '76' }, 'the 31st stays'],
    ['simple principal:36500 rate:10 from:2026-03-01 to:today', { days: '9', interest: '90.00' }, ''],
    ['rate principal:1000 interest:30.37 time:182 days', { ear: '6.18' }, 'Regulation DD'],
    ['rate principal:5000 interest:-50 time:1 year', { rate: '-1.00000000' }, ''],
    ['rate principal:1000 total:1210 time:2 years compounding:yearly', { rate: '10.00000000' }, ''],
    ['rate principal:8000 payment:200 time:48 months', { rate: '9.241767', interest: '1600.00' }, 'Microsoft'],
  ])('%s', (question, expected) => expectAnswer(question, expected));

  test('warns that instalments cost more than the simple rate', async () => {
    expect((await message('rate principal:10000 interest:1200 time:2 years')).view.body.join()).toContain('11.1% APR');
  });

  test('explains a negative rate', async () => {
    expect((await message('rate principal:5000 total:4900 time:1 year')).view.body.join()).toContain('negative');
  });
});

describe('compound and convert', () => {
  test.each([
    [
      'compound principal:5000 rate:4 time:10 years compounding:monthly',
      { total: '7454.16', simpleInterest: '2000.00', ear: '4.07415429' },
      '',
    ],
    ['compound principal:15000 rate:8 time:5 years', { total: '22039.92' }, ''],
    ['compound principal:1000 rate:5 time:10 years compounding:continuous', { total: '1648.72' }, ''],
    ['compound principal:1000 rate:-0.5 time:2 years', { total: '990.03' }, 'a tie'],
    ['compound principal:100.05 rate:21 time:6 months', { total: '110.06' }, 'a tie under a root'],
    ['compound principal:1001 rate:4.5% APY time:1 year compounding:daily', { total: '1046.05' }, 'a tie'],
    [
      'compound principal:1000000000000000 rate:5 time:30 years compounding:daily',
      { total: '4481228688524515.25' },
      'past a float',
    ],
    ['compound principal:1000 rate:1% a month time:1 year', { total: '1126.83' }, ''],
    ['compound principal:1000 total:1200 rate:2.5 compounding:monthly', { years: '7.300456' }, 'Microsoft'],
    ['compound principal:3500 total:10000 time:10 years', { rate: '11.06908537' }, 'numpy-financial'],
    ['compound deposit:250 rate:3.75 time:8 years', { total: '27938.20', deposited: '24000.00' }, 'OpenStax'],
    ['compound total:50000 rate:6 time:18 years every:monthly', { deposit: '129.08' }, 'Microsoft'],
    ['compound deposit:100 rate:0 time:1 year', { total: '1200.00', interest: '0.00' }, ''],
    ['compound deposit:100 rate:12 time:1 year', { simpleInterest: '66.00' }, '1 + 2 + … + 11 months'],
    ['compound deposit:100 rate:12 time:10.5 months', { total: '1051.44' }, ''],
    ['compound deposit:1000 a year rate:12 time:5 years compounding:monthly', { total: '6439.55' }, ''],
    ['compound principal:1000 deposit:100 rate:6 time:3 years then:3% after 1 year', { total: '4907.26' }, ''],
    [
      'compound principal:1000 rate:7 time:365 days compounding:daily then:5% after 91 days',
      { interest: '56.52' },
      'Regulation DD',
    ],
    ['compound principal:10000 rate:7 time:10 years inflation:3', { realTotal: '14637.45' }, ''],
    ['compound principal:100000 deposit:-1000 rate:4 time:20 years', { total: '0.00', deposited: '-121842.37' }, ''],
    ['compound deposit:-1000 rate:4 time:20 years', { principal: '165021.86' }, ''],
    ['convert rate:5.25 compounding:quarterly', { ear: '5.35426674' }, 'Microsoft'],
    ['convert rate:8 compounding:quarterly into:continuous', { rate: '7.92' }, 'QuantLib'],
    ['convert rate:21% APY into:half-yearly', { rate: '20.00000000' }, ''],
    ['inflation amount:100 rate:3 time:10 years', { equivalent: '134.39', buyingPower: '74.41' }, ''],
    ['inflation amount:100 from:1990-01 to:2020-01', { equivalent: '202.49' }, 'BLS'],
    ['roi start:13000 end:132293.49 time:20 years', { roi: '917.64', cagr: '12.30' }, 'OpenStax'],
    ['roi start:500 end:0 time:2 years', { gain: '-500.00', cagr: '-100.00' }, ''],
  ])('%s', (question, expected) => expectAnswer(question, expected));

  test('says when the money runs out, and the schedule stops there', async () => {
    const question = 'compound principal:100000 deposit:-1000 rate:4';
    const { view } = await message(question);
    expect([view.headline, ...view.body].join()).toMatch(/10 years 2 months.*122.*\$842\.37/);
    expect((await scheduleOf(question)).rows.at(-1)).toEqual(['122', '-842.37', '2.79', '0.00']);
  });

  test('names the first whole period of a solved time', async () => {
    expect((await message('how long to double 1000 at 7%')).view.body[0]).toMatch(/11 years.*\$2,104\.85/);
  });

  test('states its defaults, and the limits of the CPI', async () => {
    expect((await ask('deposit:250 rate:4 time:10')).assumptions.join(' ')).toMatch(
      /principal \$0\.00.*monthly.*end of period.*read as years/,
    );
    expect((await ask('inflation amount:100 from:2025-10 to:today')).assumptions.join(' ')).toMatch(
      /October 2025 .* estimate.*up to \w+ 20\d\d/,
    );
  });
});

test.each([
  ['simple principal:5000 rate:7', 'missing', 'time'],
  ['simple principal:5000 rate:7 time:3 years interest:900', 'conflict', '$1,050.00'],
  ['simple principal:5000 rate:7 time:1 year from:2024-01-01 to:2025-01-01', 'conflict', 'not both'],
  ['simple principal:5000 rate:7 from:2025-01-01 to:2024-01-01', 'conflict', 'before'],
  ['simple principal:5000 rate:7% APY time:1 year', 'conflict', 'APY'],
  ['simple principal:5000 rate:0 interest:5', 'no-solution', 'never'],
  ['rate principal:5000 interest:100 time:0 days', 'no-solution', 'No time'],
  ['compound principal:1000 total:2000 rate:0', 'no-solution', 'never'],
  ['compound principal:100000 deposit:-100 rate:4', 'no-solution', 'never runs out'],
  ['compound total:2000 rate:4 time:5 then:5% after 1 year', 'conflict', 'then'],
  ['compound principal:1000 rate:4 time:5 then:5% after 9 years', 'conflict', 'before the end'],
  ['compound principal:1000 rate:9000 time:900 years', 'limit', '10^30'],
  ['compound principal:1000 total:2000 rate:0.001', 'limit', '1,000 years'],
  ['compound deposit:1 every:daily rate:1 time:30 years', 'limit', '10,000'],
  ['inflation amount:£100 from:1990', 'conflict', 'US'],
  ['inflation amount:100 from:1900', 'limit', '1913'],
])('refuses %s', (question, code, quoting) => expectRefusal(question, code, quoting));
