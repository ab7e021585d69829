import { expect, test } from 'vitest';
import { ask, expectRefusal, send } from '../ask.ts';

const LOAN = 'loan principal:1000 rate:5 time:2';
const SAVINGS = 'compound principal:1000 rate:5 time:2';
const SIMPLE = 'simple principal:1000 rate:5';

// Each row is a question, the last value that it takes, the first that it refuses, and why.
test.each([
  ['simple rate:5 time:1 principal:', '0.01', '0', 'no-solution', 'must be more than zero'],
  ['simple rate:5 time:1 principal:', '0.01', '-0.01', 'unreadable', 'cannot be negative'],
  ['roi start:100 end:', '0', '-0.01', 'unreadable', 'cannot be negative'],
  ['simple principal:1 time:1 rate:', '10000', '10000.01', 'limit', 'at most 10,000%'],
  ['simple principal:1 time:1 rate:', '-99.99', '-100', 'limit', 'above -100%'],
  [`${SIMPLE} time:`, '1000', '1001', 'limit', 'over 1,000 years'],
  ['loan principal:9000000 rate:1 every:weekly time:', '10000 payments', '10001 payments', 'limit', '10,000 payments'],
  [`${SIMPLE} to:1001-01-01 from:`, '1000-01-01', '0999-12-31', 'limit', 'years 1000 to 8999'],
  [`${SIMPLE} from:8999-01-01 to:`, '8999-12-31', '9000-01-01', 'limit', 'years 1000 to 8999'],
  [`${SAVINGS} compounding:`, '31536000', '31536001', 'limit', 'every second'],
  ['loan principal:9000000 rate:5 time:1 every:', '10000', '10001', 'limit', '10,000 payments'],
  [`${SAVINGS} tax:`, '99%', '100%', 'limit', 'below 100%'],
  [`${SAVINGS} fee:`, '0%', '-1%', 'limit', 'from 0%'],
  [`${SAVINGS} deposit:10 raise:`, '100%', '101%', 'limit', 'at most 100%'],
  [`${SAVINGS} deposit:10 raise:`, '-99%', '-100%', 'limit', 'above -100%'],
  ['loan price:1000 rate:5 time:2 sales-tax:', '100%', '101%', 'limit', 'from 0% to 100%'],
  ['loan price:1000 rate:5 time:2 sales-tax:', '0%', '-1%', 'limit', 'from 0% to 100%'],
  [`${LOAN} fees:`, '0', '-100', 'limit', 'an amount of zero or more'],
  ['mortgage price:1000 rate:5 tax:', '100%', '101%', 'limit', 'from 0% to 100%'],
  [`${LOAN} extra:5 extra-from:`, '1', '0', 'limit', 'from 1 to 10,000'],
  [`${LOAN} extra:5 extra-to:`, '10000', '10001', 'limit', 'from 1 to 10,000'],
  [`${LOAN} extra:5 extra-to:`, '#3', '3 or 4', 'unreadable', 'a payment number'],
  [`${LOAN} extra:5 extra-to:`, 'payment 3rd', 'the 3', 'unreadable', 'a payment number'],
  [`${LOAN} interest-only:`, 'ALL', '1001 years', 'limit', 'over 1,000 years'],
  [`${LOAN} timing:`, 'END', 'strat', 'unreadable', 'end or start. Did you mean'],
  ['cashflow flows:-100; ', '2 x99', '2 x100', 'limit', 'over 100 items'],
])('%s takes %s but not %s', async (question, last, first, code, why) => {
  expect((await ask(question + last)).error).toBeUndefined();
  const { field } = await expectRefusal(question + first, code, why);
  expect(field).toBe(/([a-z-]+):[^:]*$/.exec(question)[1]);
});

test.each([
  [LOAN, 'timing', ['start of period', 'beginning', 'begin', 'advance'], 'start'],
  [LOAN, 'timing', ['end of period', 'arrears'], 'end'],
  [`${SIMPLE} time:90 days`, 'basis', ['actual/365', 'act/365f', '365'], 'act/365'],
  [`${SIMPLE} time:90 days`, 'basis', ['actual/360', '360'], 'act/360'],
  [`${SIMPLE} from:2024-01-01 to:2025-01-01`, 'basis', ['actual/actual'], 'act/act'],
  [LOAN, 'method', ['add-on'], 'flat'],
  [LOAN, 'method', ['accelerated biweekly'], 'accelerated'],
  [`${LOAN} extra:5`, 'reduce', ['time', 'tenure'], 'term'],
  [`${LOAN} extra:5`, 'reduce', ['emi'], 'payment'],
  [
    LOAN,
    'then',
    [';', '; ', ',', ', ', ' and ', ', and then ', ' then '].map(
      (mark) => `5,5% after 2 months${mark}6,25% after 1 year, 6 months`,
    ),
    '5.5% after 2 months, 6.25% after 1 year 6 months',
  ],
  [LOAN, 'then', ['5% after 1; 6% after 1,5', '5% after 1, 6% after 1,5'], '5% after 1 year, 6% after 1.5 years'],
  [LOAN, 'fees', ['1 PERCENT'], '1%'],
  ['afford rate:5', 'income', ['1000 a month', '12000 a year'], '12000'],
  [SAVINGS, 'fee', ['1% a year', '1'], '1%'],
])('%s reads each %s of %s as %s', async (question, option, texts, canonical) => {
  for (const text of texts)
    expect((await ask(`${question} ${option}:${text}`)).question).toContain(`${option}:${canonical} `);
});

test.each([
  [`${LOAN} fees:2`, '2 is read as an amount. For a percentage, type 2%.'],
  [`${LOAN} fees:12.25`, '12.25 is read as an amount. For a percentage, type 12.25%.'],
  [`${LOAN} fees:0.125`, '0.125 is read as an amount. For a percentage, type 0.125%.'],
  [`${LOAN} fees:1.5`, '1.5 is read as an amount. For a percentage, type 1.5%.'],
  [`${LOAN} fees:0.5k`, undefined],
  [`${LOAN} fees:100.5`, undefined],
  [`${LOAN} fees:2%`, undefined],
  ['afford rate:5 income:1000 a month', '1000 a month is 12000 a year.'],
  ['afford rate:5 income:12000', undefined],
])('%s notes %s', async (question, note) =>
  expect((await ask(question)).assumptions.find((text) => / is (?:read as an amount|\d+ a)/.test(text))).toBe(note),
);

test.each([
  ['rate', '4.5', ['4.5', '4.5% APY', '4.5% a month']],
  ['rate', '-1 %', ['-1 %', '-1% APY', '-1% a month']],
  ['rate', '4% APY', ['4% APY']],
  ['time', '18', ['18 years', '18 months', '18 days']],
  ['time', '18 mo', ['18 mo']],
  ['fees', '1.5', ['1.5%', '1.5']],
  ['fees', '150', ['150']],
  ['compounding', 'C', ['continuous']],
  ['every', 'w', ['weekly']],
  ['every', '26', ['26']],
  ['every', 'c', ['c']],
  ['fees', '2', ['2%', '2']],
  ['fees', '1.25', ['1.25%', '1.25']],
  ['time', '1 year 6', ['1 year 6']],
])('while %s is %s, it offers %s', async (option, typed, offered) => {
  const { suggestions } = await send({ type: 'suggest', command: 'loan', option, values: { [option]: typed } });
  expect(
    suggestions.filter(({ label }) => label.includes('⇒') || offered.includes(label)).map(({ value }) => value),
  ).toEqual(offered);
});

test('an unknown result is met with those that there are', () =>
  expectRefusal('roi start:100 end:110 find:zzzzzzzz', 'unreadable', 'to find. It has gain, roi'));

test('a question that is too long once its defaults are written in is refused', async () => {
  const flows = Array.from({ length: 90 }, (_, index) => `${index + 1}bn`).join(';');
  await expectRefusal(`cashflow flows:-1;${flows}`, 'limit', 'Written out in full');
});

test('a value that is refused is quoted with its option', () =>
  expectRefusal(`${SAVINGS} tax:100%`, 'limit', 'tax:100% must be'));

test.each([
  ['afford income:50000 rate:5 down:100%', 'down', 'no loan'],
  ['loan principal:1000 rate:5 time:0', 'time', 'no payments'],
  ['compound principal:1000 interest:-2000 time:1', 'interest', 'more than the whole principal'],
  [`${SAVINGS} raise:3%`, 'deposit', 'deposit'],
  ['apr principal:1000 time:2 rate:5 first-payment:90', 'first-payment', 'not both'],
  ['apr principal:1000 time:2 rate:5 last-payment:90', 'last-payment', 'not both'],
  ['cashflow flows:-100 on 2024-01-01; 110 on 2025-01-01 every:monthly', 'every', 'cannot be combined with dat'],
])('%s is refused for its %s', async (question, field, why) =>
  expect((await ask(question)).error).toMatchObject({ field, message: expect.stringContaining(why) }),
);

test.each(['tax:10%', 'fee:1%', 'raise:2%'])('simple interest is no yardstick beside %s', async (option) =>
  expect((await ask(`${SAVINGS} deposit:10 ${option}`)).results).not.toHaveProperty('simpleInterest'),
);

test('a share for a month is not taken for a yearly one', () =>
  expectRefusal(`${SAVINGS} fee:1% a month`, 'unreadable'));

test.each([
  'loan principal:£1000 rate:5 time:2',
  `${LOAN} lumps:£5 at 1`,
  'cashflow flows:-£100; £110',
  'debts list:£100 at 5% min £50',
])('%s is in pounds', async (question) => expect((await ask(question)).question).toContain('currency:GBP'));
