import { expect, test } from 'vitest';
import { ask, expectShown } from '../ask.ts';

// Formulas and steps on figures that can be checked by eye. Each row is a question, what it must show, and what it must not.
const YEARLY = 'rate:10 time:2 every:yearly';
const ROWS: [string, string[], string[]?][] = [
  [
    `loan principal:2100 ${YEARLY}`,
    [
      'Loan $2,100.00 · Rate 10% a year · Time 2 years · Paid yearly\n',
      'M = 2,100 × i/(1 − (1 + i)^−2) = 1,210.00',
      'Rate for one yearly period: i = 0.1/1 = 0.1',
      'Assumed: compounded yearly, due at end of period.',
      'the last payment clears the balance',
      'all payments less the loan = 2,420 − 2,100 = 320.00',
    ],
    ['M/2', 'The payment becomes', 'spread evenly', '· Compounded', '· Due'],
  ],
  [
    `loan principal:2100 ${YEARLY} timing:start balloon:210`,
    ['M = (2,100 − 210 × (1 + i)^−1) × i/(1 − (1 + i)^−2)/(1 + i) = 1,000.00'],
  ],
  [`loan payment:1110 ${YEARLY} balloon:210`, ['P = 1,110 × (1 − (1 + i)^−2)/i + 210 × (1 + i)^−2 = 2,100.00']],
  [`loan payment:1100 ${YEARLY} timing:start`, ['P = 1,100 × (1 − (1 + i)^−2)/i × (1 + i) = 2,100.00']],
  [`loan payment:1210 ${YEARLY} after:1 year`, ['is still owed'], ['Payment: $']],
  [`loan payment:1210 ${YEARLY} down:100 trade-in:100`, ['for a price of $2,300.00']],
  [`loan principal:2100 ${YEARLY} method:flat`, ['interest is 210.00'], ["Each period's"]],
  ['loan principal:100 rate:21% APY time:1 every:half-yearly', ['i = (1 + 0.21)^0.5 − 1 = 0.1']],
  ['loan principal:100 rate:10 time:1 every:yearly', ['Payment 1: interest is 100 × i = 10.00'], ['and clears']],
  ['loan principal:1400 rate:0 time:98 days every:weekly', ['$100.00 a week']],
  ['loan principal:1400 rate:0 time:2 weeks 84 days every:weekly', ['$100.00 a week']],
  [`loan principal:2100 ${YEARLY} lumps:100 at 1;50 at 2`, ['$100.00 at payment 1, $50.00 at payment 2']],
  [`loan principal:2100 ${YEARLY} lumps:100 at 1,50 at 2`, ['$100.00 at payment 1, $50.00 at payment 2']],
  [`loan principal:2100 ${YEARLY} lump:100 lump-at:1`, ['Lump at payment 1']],
  [`loan principal:2100 ${YEARLY} interest-only:1 year extra:5`, ['what is left is spread']],
  [`loan principal:2100 ${YEARLY} interest-only:1 year lumps:5 at 1`, ['what is left is spread']],
  [`loan principal:2100 ${YEARLY} extra:1100 then:20% after 1 year`, ['after 1 payment'], ['From payment 2']],
  [
    'loan principal:1200 rate:0 time:1 interest-only:6 months then:12% after 3 months',
    ['The payment becomes $12.00 from payment 4.', 'the payment is 12.00\nFrom payment 7, the principal is repaid too'],
  ],
  [
    'loan principal:900 rate:0 time:3 then:10% after 1 month, 20% after 2 months, 3% after 3 months',
    ['from payment 3, then'],
    ['in the end'],
  ],
  [
    'loan principal:1200 rate:0 time:1 interest-only:6 months then:12% after 9 months',
    ['the payment is 200.00\nFrom payment 10, i = 0.01'],
  ],
  [
    'loan principal:1200 rate:0 time:1 then:1% after 1 month, 2% after 2 months',
    ['Then 1% a year after 1 month, 2% a year after 2 months'],
  ],
  ['loan principal:100 rate:30 time:30 extra:0.01', ['Overpaying'], ['uneven']],
  // 29 payments of 0.03 leave 0.13 for the last.
  ['loan principal:1 rate:0 time:30 months', ['Last payment: $0.13', 'uneven']],
  ['loan principal:1 rate:0 time:9 months', ['Last payment: $0.12'], ['uneven']],
  ['loan principal:1 rate:0 payment:0.30', ['Last payment: $0.10'], ['uneven']],
  ['loan principal:1000 payment:100 time:1 every:yearly', ['-90% a year', 'Total paid: $100.00']],
  [`loan principal:2100 ${YEARLY} find:payments`, ['2 years to repay']],
  [`loan principal:2100 ${YEARLY} find:principal`, ['$2,100.00 loan\n']],
  [`loan principal:2100 ${YEARLY} method:flat find:reducingRate`, ['% true yearly rate']],
  [
    'mortgage price:1200 rate:0 time:1 pmi:5 a month interest-only:6 months',
    ['$5.00 a month in all for 6 months, then $205.00', 'are 0 unless given'],
  ],
  [
    'mortgage price:1200 rate:0 time:1 pmi:5 a month interest-only:6 months lump:1200 lump-at:6',
    ['PMI ends after payment 6'],
  ],
  ['mortgage price:1000 down:300 rate:0 time:1 pmi:5 a month interest-only:2 months', ['then $70.00', 'No PMI']],
  [
    'mortgage price:1200 rate:0 time:1 pmi:5 a month interest-only:6 months lump:1200 lump-at:7',
    ['for 6 months, then $205.00'],
  ],
  ['mortgage price:2400 rate:0 time:2 method:accelerated find:monthlyTotal', ['$108.33 a month, on average']],
  ['mortgage price:1200 rate:0 time:1 hoa:5 find:interest', ['$0.00 of interest over 1 year']],
  ['mortgage price:1200 rate:0 time:1 pmi:5 percent a year', ['PMI: $5.00']],
  ['mortgage price:1200 rate:0 time:1 pmi:5 pa', ['PMI: $5.00', 'PMI 5%']],
  ['afford income:12000 rate:0 time:1 debts:80', ['The 28% limit on housing', 'limits 28% and 36%', 'PMI is left out']],

  [
    'apr principal:2100 payment:1210 time:2 every:yearly',
    [
      '2 payments (first 1,210.00, regular 1,210.00, last 1,210.00) come to 2,420.00',
      'Fees are taken out',
      'the EU and UK figure compounds it',
    ],
  ],
  ['apr principal:100 payment:105 last-payment:110 time:1 every:yearly', ['10% APR', 'come to 110.00']],
  ['apr principal:100 payment:105 first-payment:110 time:1 every:yearly', ['10% APR', 'come to 110.00']],
  [
    'card balance:300 rate:0 minimum:50% floor:100',
    ['Minimum 50% ·', "Each period's interest is the balance × i", "before that month's interest"],
    ['A fixed'],
  ],
  ['card balance:3600 rate:12 minimum:0% + interest floor:119.58', ['3 years to clear'], ['A fixed']],
  // Row by row, apart from this code: 283.49 of interest at the minimum, and 195.79 in 36 payments.
  ['card balance:1000 rate:12 minimum:usual', ['A fixed $33.21 a month would clear it in 3 years and save $87.70.']],
  ['card balance:3700 rate:0 minimum:0% + interest floor:100', ['3 years 1 month to clear'], ['A fixed']],
  ['card balance:300 rate:0 minimum:interest+50% floor:100', ['Minimum 50% + interest']],
  ['card balance:300 rate:0 minimum:50%+interest floor:100', ['Minimum 50% + interest']],
  // The last 100 earns 1.00 in the third month, and the payment stays as it is.
  [
    'card balance:300 rate:0 payment:100 then:12% after 2 months',
    ['$100.00 is left when the rate changes. $150.00 a month would', 'Last payment: $1.01'],
  ],
  [
    'debts list:100 at 0% min 50; car 60 at 0% min 30',
    ['Debts $100.00 at 0%, min $50.00; car $60.00 at 0%, min $30.00', 'No new spending'],
  ],
  [
    'refinance balance:1000 rate:120 time:2 months new-rate:0 fees:50',
    [
      '$102.38 saved in all; it breaks even after 1 month',
      'Less a month: $76.19',
      '= 102.38\nBreak-even = 50/76.19, rounded up = 1',
      'fees are paid up front',
    ],
    ['is no lower', 'never cover', 'but you pay'],
  ],
  [
    'refinance balance:1000 rate:120 time:2 months new-rate:0 fees:50 find:breakEven',
    ['Refinance\n$102.38 saved in all; it breaks'],
    ['find:'],
  ],
  [
    'refinance balance:1200 rate:0 time:6 months new-rate:0 new-time:1 year fees:150 find:breakEven',
    ['Refinance\n2 months to break even\n$150.00 more in all\n', 'but you pay $150.00 more'],
  ],
  ['refinance balance:1200 rate:0 time:6 months new-rate:0 new-time:1 year fees:700', ['never cover the fees']],
  [
    'refinance balance:1200 rate:0 time:1 new-rate:0 find:newPayment',
    ['$100.00 a month, $0.00 less than now\n$0.00 saved in all', 'Less a month'],
    ['is no lower', 'never cover'],
  ],
  ['refinance balance:1200 rate:0 time:1 new-rate:0 fees:1', ['is no lower'], ['but you pay']],
  ['refinance balance:1200 rate:0 time:1 new-rate:0 new-time:2', ['$0.00 saved in all'], ['but you pay']],
  ['cashflow flows:-100; 110', ['No formula gives the IRR'], ['NPV']],
  ['cashflow flows:-100; 0; 100', ['Payback: 2 years'], ['below zero again']],
  ['cashflow flows:0; 110 rate:10', ['$100.00 NPV at 10% a year'], ['Payback']],
  ['cashflow flows:-5; 1; 1; 1; 1; 1', ['^4 + 1/(1 + r)^5'], ['…']],
  ['cashflow flows:-6; 1; 1; 1; 1; 1; 1', ['1/(1 + r)^2 + … + 1/(1 + r)^6']],

  [
    'compound principal:1000 rate:10 time:2',
    [
      'A = P(1 + r/n)^(nt) = 1,000 × (1 + 0.1)^2 = 1,210.00',
      'Effective annual rate: (1 + 0.1)^1 − 1 = 10%',
      'What 1 grows to: (1 + 0.1)^2 = 1.21',
      'Interest: 1,210 − 1,000 = 210.00',
      'Only the final amount is rounded',
    ],
    ['What 1 a ', 'part period', 'really ends', 'With c', 'No formula', "today's money", 'to year'],
  ],
  ['compound principal:1000 rate:0 time:2 find:interest', ['$0.00 of interest in 2 years', 'grows to $1,000.00']],
  ['compound principal:1000 rate:-10 time:1', ['1,000 × (1 − 0.1)^1 = 900.00']],
  ['compound principal:1000 rate:10 time:4 months', ['(1 + 0.1)^(1/3)'], ['earns interest on the deposits']],
  ['compound principal:1000 rate:20 time:1 compounding:half-yearly', ['(1 + 0.2/2)^2 = 1,210.00']],
  [
    'compound principal:1000 rate:10 time:2 then:20% after 1 year',
    ['A = 1,000 × (1 + 0.1)^1 × (1 + 0.2)^1 = 1,320.00'],
    ['Effective annual rate: ('],
  ],
  ['compound principal:1000 rate:10 time:1 tax:50%', ['Yearly rate after costs: 5%']],
  ['compound principal:1000 rate:10 time:1 inflation:10', ["In today's money: 1,100/(1 + 0.1)^1 = 1,000.00"]],
  [
    'compound principal:1000 deposit:100 a year rate:10 time:2 timing:start',
    [
      'A = 1,000 × (1 + 0.1)^2 + 100 × ((1 + 0.1)^2 − 1)/(0.1/1) × (1 + 0.1)^1 = 1,441.00',
      'What 1 grows to',
      'Rate for one yearly period',
      '$1,441.00 after 2 years',
    ],
    ['No formula', 'With c', 'at first'],
  ],
  [
    'compound deposit:100 every:half-yearly rate:21% APY time:1',
    ['A = 100 × ((1 + 0.21)^1 − 1)/0.1 = 210.00'],
    ['What 1 grows'],
  ],
  ['compound deposit:100 a year rate:0 time:2 raise:10%', ['A = 100 × 2.1 = 210.00']],
  ['compound total:210 every:yearly rate:0 time:2 raise:10%', ['Deposit $100.00 a year at first to reach']],
  [
    'compound deposit:100 a year total:1420 rate:10 time:2',
    ['P = (1,420 − 100 × ((1 + 0.1)^2 − 1)/(0.1/1))/(1 + 0.1)^2 = 1,000.00'],
  ],
  ['compound principal:1000 total:1420 rate:10 time:2 every:yearly', ['D = (1,420 − 1,000 × (1 + 0.1)^2)/(']],
  ['compound principal:1000 total:1000 rate:10 time:1 every:yearly', ['Withdraw $100.00 a year to reach $1,000.00']],
  [
    'compound total:100 rate:200 time:1',
    ['$33.33 now', 'With the principal rounded, the balance really ends at $99.99'],
  ],
  [
    'compound deposit:100 a year total:250 rate:0',
    ['t = (250 − 0)/(100 × 1) = 2.5 years', 'Paid in: 250.00'],
    ['part period', 'What 1', 'Compounding periods'],
  ],
  ['compound deposit:100 a year total:231 rate:10 timing:start', ['c = 100 × (1 + 0.1)/0.1', '2 years to reach']],
  ['compound principal:1000 total:1210 rate:10', ['t = ln(1,210/1,000)/ln((1 + 0.1)^1) = 2 years'], ['c = ']],
  ['compound principal:1000 total:1210 rate:20 tax:50%', ['2 years to reach'], ['Cost of the tax']],
  ['compound principal:300 deposit:-100 a year total:50 rate:0', ['2.5 years to reach $50.00'], ['runs out']],
  ['compound principal:250 deposit:-100 a year rate:0 time:5 then:10% after 4 years', ['runs out'], ['to year']],
  ['compound principal:1000 total:2200 rate:0 time:1', ['Deposit $100.00 a month']],
  ['compound principal:1000 interest:100 rate:10 time:1', ['grows to $1,100.00'], ['Deposit']],
  ['compound deposit:100 a year total:210 time:2', ['Assumed: principal $0.00']],
  ['compound deposit:100 a year rate:10 time:2 raise:inflation inflation:10', ['Raise with inflation']],
  ['compound principal:100 deposit:100 a year total:300 time:2', ['0% a year'], ['Assumed: principal']],
  [
    'simple principal:1000 rate:-10 time:1',
    ['1,000 × (-0.1) × 1', 'The rate is negative', 'rounded once'],
    ['counted as months'],
  ],
  ['simple principal:1000 rate:10 total:1150', ['= 1.5 years']],
  ['compound deposit:10 rate:0 time:3 payments', ['$30.00'], ['counted as months']],
  ['rate principal:100 payment:45 time:2 every:yearly', ['The rate is negative', 'Payments are equal']],
  ['rate principal:100 total:110 time:1', ['paid in once']],
  ['roi start:100 end:121', ['ROI = (121 − 100)/100 = 21%\nAdd a', 'Nothing is paid in']],
  ['convert rate:20 compounding:half-yearly', ['− 1 = 21%\n\nCompounded: Nominal rate', 'equally fast'], ['r = 1 ×']],
  ['convert rate:21% APY into:half-yearly', ['= 21%\nr = 2 × ((1 + 0.21)^(1/2) − 1) = 20%']],
  ['convert rate:21% APY into:half-yearly find:ear', ['21% effective annual rate\n']],
  ['convert rate:20 compounding:half-yearly find:ear', ['conversion\n21% effective equals'], ['find:']],
  ['inflation amount:121 rate:10 time:2', ['at the same rate throughout']],
  ['inflation amount:100 from:1990-01 to:2020-01 find:rate', ['Inflation\n2.38% a year, or 102.49% in all']],
  ['inflation from:1990-01 to:2020-01 find:rate', ['Inflation\n2.38% a year'], ['find:']],
];

test.each(ROWS)('%s', (question, has, lacks = []) => expectShown(question, has, lacks));

test('only a single sum is set against simple interest', async () => {
  const overSimple = async (more: string) =>
    (await ask(`compound principal:1000 rate:10 time:2 ${more}`)).results.overSimple;
  expect([await overSimple(''), await overSimple('deposit:5'), await overSimple('tax:5%')]).toEqual([
    '10.00',
    undefined,
    undefined,
  ]);
});
