import { expect, test } from 'vitest';
import { run } from '../../src/bot/route.ts';
import { attempt } from '../../src/values/refusal.ts';
import { ASKER } from '../ask.ts';

const refusalOf = (question: string): any => attempt(() => run(question, ASKER));

const LOAN = 'loan principal:2100 rate:10 time:2 every:yearly';
const MONTHLY = 'loan principal:2400 rate:5 time:2';
const SAVINGS = 'compound principal:1000 rate:10 time:2';
const BENDS = ['then:6% after 1 year', 'balloon:100', 'interest-only:1 year', 'from:2025-01-01', 'basis:act/360'];
const nameOf = (pair: string) => pair.split(':')[0];

// The options at fault decide which box of a form is marked, and which mended questions are offered.
test.each([
  [`${LOAN} after:18 months`, 'conflict', 'after', '1.5 yearly payments'],
  [`${LOAN} after:3 years`, 'conflict', 'after', 'lasts only 2 years'],
  ['loan principal:1000 rate:5 time:900 every:weekly', 'limit', 'time', 'more than 10,000'],
  ['loan principal:100 payment:100 time:2 payments timing:start', 'no-solution', 'payment', 'No rate'],
  ['loan principal:1000 rate:10 payment:200 every:yearly balloon:1000', 'no-solution', 'balloon', 'never grows'],
  ['loan principal:1000 rate:10 payment:50 every:yearly balloon:999', 'no-solution', 'payment', 'of $100.00'],
  ['loan principal:1100 rate:10 payment:50 every:yearly timing:start', 'no-solution', 'payment', 'of $105.00'],
  [`${LOAN} then:5% after 6 months`, 'conflict', 'then', 'whole number'],
  [`${LOAN} then:5% after 2 years`, 'conflict', 'then', 'before the last payment'],
  [`${LOAN} then:5%`, 'unreadable', 'then', 'Write it as `6% after 2 years`'],
  [`${LOAN} then:5% after 1 year after 2 years`, 'unreadable', 'then', 'as a rate change'],
  [`${MONTHLY} then:5% after 1 month, -100% after 2 months`, 'limit', 'then', 'at or below -100%'],
  ['loan principal:700 rate:5 time:1 every:7 first:2030-01-01', 'conflict', 'first every', 'no calendar dates'],
  ['loan principal:700 rate:5 time:1 every:7 from:2030-01-01', 'conflict', 'from every', 'no calendar dates'],
  [`${LOAN} from:2030-01-01 first:2030-01-01`, 'conflict', 'first from', 'must come after'],
  [`${LOAN} from:2030-01-01 timing:start`, 'conflict', 'from', 'with `timing:start`'],
  [`${LOAN} interest-only:6 months`, 'conflict', 'interest-only', 'whole number'],
  [`${LOAN} interest-only:3 years`, 'conflict', 'interest-only time', 'longer than the whole term'],
  [`${LOAN} interest-only:all balloon:5`, 'conflict', 'balloon', 'with `interest-only:all`'],
  ...['flat', 'accelerated'].flatMap((method) =>
    [...BENDS, 'timing:start'].map((pair) => [
      `${MONTHLY} method:${method} ${pair}`,
      'conflict',
      nameOf(pair),
      `with \`method:${method}\``,
    ]),
  ),
  [`${MONTHLY} method:accelerated every:weekly`, 'conflict', 'every', 'with `method:accelerated`'],
  [`${MONTHLY} method:flat compounding:daily`, 'conflict', 'compounding', 'with `method:flat`'],
  ['loan principal:2400 rate:5% APY time:2 method:flat', 'conflict', 'rate', 'not a flat rate'],
  ['loan principal:1000 rate:-50 time:2 every:yearly method:flat', 'no-solution', 'rate', 'nothing to pay'],
  ['loan principal:1000 rate:-5 time:2 interest-only:1 year', 'no-solution', 'interest-only', 'negative rate'],
  [`${LOAN} balloon:9000`, 'no-solution', 'balloon', 'more than repays'],
  ['loan principal:0.01 rate:0 time:30', 'no-solution', 'time', 'rounds to nothing'],
  ['loan payment:0.01 rate:9000 time:1 every:yearly', 'no-solution', 'rate', 'rounds to nothing'],
  [`${LOAN} payment:5`, 'conflict', 'time payment rate', '$1,210.00, not $5.00'],
  ['loan payment:100 rate:5 time:2 down:10%', 'conflict', 'down', 'as an amount'],
  [
    'loan payment:100 rate:5 time:2 sales-tax:5 added-fees:5',
    'conflict',
    'sales-tax added-fees',
    'for `principal` together with `sales-tax` and `added-fees`. Give it a value, or leave those out.',
  ],
  [
    'loan principal:900 rate:5 payment:90 balloon:9 extra:1',
    'conflict',
    'extra',
    '`time` together with `extra`. Give it a value, or leave that out.',
  ],
  ...BENDS.filter((pair) => nameOf(pair) !== 'balloon').map((pair) => [
    `loan principal:2400 payment:200 time:2 ${pair}`,
    'conflict',
    nameOf(pair),
    "can't solve for `rate`",
  ]),
  ['loan principal:2400', 'missing', 'rate time', 'two of `rate`, `time` and `payment`'],
  ['loan principal:2400 rate:5', 'missing', 'time', 'I still need `time` or `payment`, and'],
  ['loan every:weekly', 'missing', 'principal rate time', 'three of'],
  [`${LOAN} extra-from:1`, 'missing', 'extra', '`extra`'],
  [`${LOAN} reduce:term`, 'missing', 'extra lump', '`extra` or `lump`'],
  [`${LOAN} extra:5 extra-from:3`, 'conflict', 'extra-from', 'payment 3, but there are only 2'],
  [`${LOAN} lump:5 lump-at:3`, 'conflict', 'lump-at', 'payment 3, but there are only 2'],
  [`${LOAN} lumps:5 at 3`, 'conflict', 'lumps', 'payment 3, but there are only 2'],
  [`${LOAN} lumps:5`, 'unreadable', 'lumps', 'as a lump sum'],
  [`${LOAN} lumps:0 at 1`, 'unreadable', 'lumps', 'above zero'],
  [`${LOAN} lumps:5 at 10000`, 'conflict', 'lumps', 'only 2'],
  [`${LOAN} lumps:5 at 10001`, 'limit', 'lumps', 'from 1 to 10,000'],
  [`${LOAN} extra:5 extra-from:2 extra-to:1`, 'conflict', 'extra-to', 'is before'],
  [`${LOAN} extra:5 a month`, 'conflict', 'extra', 'does not match one payment a year'],
  ['loan principal:2100 rate:10 time:2 extra:5 a week', 'conflict', 'extra', 'does not match one payment a month'],
  [`${LOAN} finish:1 year reduce:payment`, 'conflict', 'reduce', 'keeps the term'],
  [`${LOAN} finish:6 months`, 'conflict', 'finish', 'whole number'],
  [`${LOAN} finish:1 year extra-from:2`, 'conflict', 'extra-from finish', 'before the first extra'],
  [`${LOAN} finish:3 years`, 'conflict', 'finish', 'already ends sooner'],
  [`${LOAN} down:1 trade-in:1 sales-tax:1`, 'conflict', 'down trade-in sales-tax', 'with `principal`'],
  ['loan price:900 rate:5 time:1 trade-in:900', 'no-solution', 'trade-in', 'covers the whole price'],
  ['loan price:900 rate:5 time:1 down:900', 'no-solution', 'down', 'covers the whole price'],
  [`${MONTHLY} every:10001`, 'limit', 'every', 'is over 10,000 payments'],
  ['simple principal:1 rate:1 time:10001 payments', 'limit', 'time', 'is over 10,000 payments'],
  ['mortgage price:900 rate:5 method:flat', 'conflict', 'method', 'no flat rate'],
  ['mortgage price:900 rate:5 pmi:101', 'limit', 'pmi', 'from 0% to 100%'],
  ['afford income:12000 rate:5 debts:360', 'no-solution', 'debts income', 'leave nothing'],

  ['apr principal:100 fees:100 rate:5 time:1', 'no-solution', 'fees', 'take up the whole loan'],
  ['apr principal:0.01 rate:0 time:30', 'no-solution', 'time', 'rounds to nothing'],
  ['apr principal:100 rate:5 time:1 first:2030-01-01', 'missing', 'from', '`from`'],
  ...['every:monthly', 'from:2030-01-01', 'first:2030-01-01'].map((pair) => [
    `apr principal:100 payment:110 time:10 days ${pair}`,
    'conflict',
    'time',
    'whole number',
  ]),
  [
    'apr principal:100 payment:110 time:1 month first-payment:5 last-payment:6',
    'conflict',
    'last-payment first-payment',
    'not both',
  ],
  ['refinance balance:0.01 rate:0 time:1 month new-rate:0 new-time:30', 'no-solution', 'new-time', 'rounds to nothing'],

  ['card balance:0.01 rate:0 time:30', 'no-solution', 'time', 'rounds to nothing'],
  ['card balance:900 rate:5', 'missing', 'payment time minimum', 'I still need'],
  ['card balance:900 rate:5 floor:5', 'missing', 'minimum', 'I still need'],
  ['card balance:900 rate:5 payment:90 floor:5 minimum:2%', 'conflict', 'floor minimum payment', 'not both'],
  ['card balance:900 rate:5 minimum:101%', 'limit', 'minimum', 'from 0% to 100%'],
  ['card balance:900 rate:5 minimum:unusual', 'unreadable', 'minimum', 'a percentage'],
  ['card balance:900 rate:5 minimum:usually', 'unreadable', 'minimum', 'a percentage'],
  ['card balance:9000 rate:5 minimum:2% currency:JPY', 'missing', 'floor', '`floor`'],
  ['card balance:9000 rate:24 minimum:2%', 'no-solution', 'minimum', "a month's interest is 2%"],
  ['card balance:9000 rate:0 minimum:2% then:36% after 1 month', 'no-solution', 'minimum', 'interest is 3%'],
  ['card balance:9000 rate:0 minimum:0% + interest floor:0', 'no-solution', 'floor', 'a higher `floor`'],
  ['card balance:9000 rate:0 minimum:0% + interest floor:0.01', 'limit', 'floor', 'a higher `floor`'],
  ['debts list:9000 at 24% min 10', 'no-solution', 'budget', 'interest alone is $180.00'],
  ['debts list:0 at 24% min 10', 'unreadable', 'list', 'above zero'],
  ['debts list:5 at 10001% min 10', 'limit', 'list', 'a rate over 10,000%'],
  ['cashflow flows:0; 5', 'no-solution', 'flows', 'No money is paid out'],

  [`${SAVINGS} deposit:5 interest:5`, 'conflict', 'interest', 'give the goal as `total`'],
  ['compound rate:10 time:2 interest:5', 'missing', 'principal total', '`principal` or `total`'],
  [`${SAVINGS} then:5% after 2 years`, 'conflict', 'then', 'before the end'],
  ['compound deposit:5 rate:5 from:2020-01-01', 'conflict', 'from to', 'give the length as `time`'],
  ['compound deposit:5 rate:5 to:2020-01-01', 'conflict', 'from to', 'give the length as `time`'],
  ['compound principal:1000 deposit:-1 rate:10', 'no-solution', 'rate total', 'never runs out'],
  ['compound principal:1000 deposit:-1 rate:10 total:5', 'no-solution', 'rate total', 'never reaches $5.00'],
  ['compound principal:1000 rate:10 total:0', 'no-solution', 'rate total', 'never reaches $0.00'],
  ['compound deposit:1 rate:1 time:200 every:weekly', 'limit', 'time', '10,000 deposits'],
  ['compound total:100 rate:1 time:6 months every:yearly', 'no-solution', 'time', 'No deposit falls'],
  ['compound deposit:100 total:100 rate:0 time:1', 'no-solution', 'total', 'deposits alone'],
  ['compound total:0.01 rate:100 time:10', 'no-solution', 'time', 'The principal needed rounds to nothing'],
  ['compound principal:100 total:200 time:0', 'no-solution', 'time total', 'No rate leads to $200.00'],
  [`${SAVINGS} deposit:0 total:5`, 'conflict', 'total principal time deposit', 'Leave out the one'],
  ['compound principal:1 total:1000000 rate:0.001', 'limit', 'time', 'more than 1,000 years'],
  ['compound interest:100 total:100 time:1', 'conflict', 'interest total', 'leaves nothing'],

  ['simple principal:100 rate:5 time:1 from:2020-01-01 to:2021-01-01', 'conflict', 'to from time', 'not both'],
  ['simple principal:100 rate:5 time:1 month 5 days basis:act/360', 'conflict', 'basis', 'between two dates'],
  ['simple principal:100 rate:5 from:2020-01-01', 'missing', 'to', '`to`'],
  ['simple principal:100 rate:5 to:2020-01-01', 'missing', 'from', '`from`'],
  ['simple principal:100 rate:5 basis:act/360', 'missing', 'from', '`from`'],
  ['simple principal:100 rate:5 from:2021-01-01 to:2020-01-01', 'conflict', 'to from', 'is before the start'],
  ['simple principal:100 rate:5% APY time:1', 'conflict', 'rate', 'not a simple rate'],
  ['simple principal:100 rate:1% a day time:5 days basis:act/360', 'conflict', 'basis', 'no 360-day year'],
  ['simple principal:100 rate:-60 time:2', 'no-solution', 'time', 'more than the whole principal'],
  ['simple principal:100 rate:0 interest:5', 'no-solution', 'rate', 'never comes to $5.00'],
  ['simple rate:0 time:1 interest:5', 'no-solution', 'rate', 'No principal'],
  ['simple principal:100 interest:5 time:0', 'no-solution', 'time', 'No time passes'],
  ['simple principal:100 interest:-100 time:1', 'no-solution', 'interest total', 'at or below -100%'],
  ['rate principal:100 time:1', 'missing', 'interest total payment', 'I still need'],
  ['rate principal:100 total:0 time:1', 'no-solution', 'total interest', 'Losing everything'],
  ['rate principal:100 payment:10 time:1 interest:5', 'conflict', 'interest payment', 'not both'],
  ['roi start:100 end:110 time:0', 'no-solution', 'time', 'No time passes'],
  ['roi start:100 end:110 find:cagr', 'unreadable', 'find', 'has no `cagr`'],
  ['inflation amount:100 from:1900', 'limit', 'from', 'US CPI runs from'],
  ['inflation amount:100 from:1990 to:2026-04', 'limit', 'to', 'US CPI runs from'],
  ['inflation amount:100 from:1990 currency:EUR', 'conflict', 'currency', 'only have US prices'],
  ['inflation amount:100 time:5 to:2000', 'conflict', 'to time', 'not both'],
  ['inflation amount:100 to:2000', 'missing', 'from', '`from`'],
  ['inflation amount:100 rate:3', 'missing', 'time', '`time`'],
  ['inflation amount:100 time:3', 'missing', 'rate', 'I still need `rate`.'],
])('%s is refused as %s, for %s', (question, code, fields, why) => {
  const refusal = refusalOf(question);
  expect([refusal.code, refusal.details?.fields?.join(' ')], refusal.message).toEqual([code, fields]);
  expect(refusal.message).toContain(why);
});

test.each([
  ['loan principal:2100 rate:10 time:18 months every:yearly', 'time', { time: '2 payments' }],
  [`${LOAN} after:18 months`, 'after', undefined],
  // 1% of the 1,188.11 that is then left is 11.88.
  ['card balance:1200 rate:0 payment:5 then:12% after 1 month', 'payment', { payment: '11.89' }],
  ['debts list:900 at 5% min 10; 500 at 5% min 20 budget:29', 'budget', { budget: '30' }],
])('%s is mended in its %s', (question, field, fix) => {
  const { details } = refusalOf(question);
  expect([details.fields, details.fix]).toEqual([[field], fix]);
});

test.each([
  `${LOAN} payment:1210`,
  `${LOAN} lump:5 lump-at:2`,
  `${LOAN} lumps:5 at 1`,
  `${LOAN} method:reducing timing:start`,
  `${MONTHLY} method:accelerated every:monthly`,
  'loan principal:2100 payment:1210 time:2 every:yearly method:reducing',
  'loan principal:700 rate:5 time:1 every:7',
  'compound deposit:1 rate:1 time:10000 payments every:weekly',
  'compound interest:100 total:1100 time:1',
  'simple principal:100 rate:5 time:1 interest:5 total:105',
  'simple principal:100 rate:1% a day from:2024-01-01 to:2024-01-09 basis:act/act',
  'simple principal:100 interest:-100 time:2',
  'card balance:900 rate:5 minimum:2% currency:EUR',
  'card balance:900 rate:5 minimum:2% currency:GBP',
])('%s is only just allowed', (question) => expect(refusalOf(question).message).toBeUndefined());
