import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask, expectAnswer, expectRefusal, send } from '../ask.ts';

const folder = new URL('../questions/', import.meta.url);
const samples = readdirSync(folder)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(new URL(name, folder), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

// Retraining moves a few either way, so these are judged together.
test('the sample questions have their figures', async () => {
  const answerable = samples.filter((sample) => sample.expect);
  const misses = [];
  for (const { ask: question, locale, expect: figures } of answerable)
    await expectAnswer(question, figures, locale).catch(() => misses.push(question));
  expect(misses.length / answerable.length, misses.join('\n')).toBeLessThan(0.02);
});

test('the samples with no safe answer are refused', async () => {
  const unsafe = samples.filter(({ refuse }) => refuse);
  const misses = [];
  for (const { ask: question, locale } of unsafe)
    if (Object.keys((await ask(question, locale)).results ?? {}).length) misses.push(question);
  expect(misses.length / unsafe.length, misses.join('\n')).toBeLessThan(0.08);
});

test('the weights are under 1 MB', () => expect(statSync('src/language/weights.bin').size).toBeLessThan(1_000_000));

test('word order changes nothing', async () => {
  const orders = (parts) =>
    parts.length
      ? parts.flatMap((part) => orders(parts.filter((other) => other !== part)).map((rest) => [part, ...rest]))
      : [[]];
  for (const order of orders(['$5k', 'at 4%', 'for 10 years', 'compounded monthly']))
    await expectAnswer(order.join(' '), { total: '7454.16' });
});

test.each([
  ['5000 at 4% for 10 years, not compounded', { total: '7000.00' }],
  ['5000 at 4% monthly over 10 years', { total: '7454.16' }],
  ['*5000* at _4%_ for “10 years” &amp; compounded monthly??', { total: '7454.16' }],
  ['Zoe\u0308 has 5000 at 4% monthly for 10 years 🙏🏽 :pray:', { total: '7454.16' }],
  ['principal:5000 at 4% for 10 years compounded monthly', { total: '7454.16' }],
  ['P = 5000, r = 4%, t = 10, compounded monthly', { total: '7454.16' }],
  ['p=5000 r=0.04 n=12 t=10', { total: '7454.16' }],
  ['Loan amount: $12,000 Rate: 0% Term: 24 months', { payment: '500.00' }],
  ['10000 at 5% for 10 years, taking 50 a month out', { total: '8705.98' }],
  ['present value of 1000 a year for 10 years at 5%', { principal: '7721.73' }],
  ['what is 10000 in 5 years worth today at 5%', { principal: '7835.26' }],
  ['borrow 5000 at 10% compounded annually for 3 years, how much do I owe at the end', { total: '6655.00' }],
  ['canadian mortgage 85000 at 11% for 25 years', { payment: '818.15' }],
  ['simple interest on 1000 at 1% a week for 10 weeks', { interest: '100.00' }],
  ['1.2m at 3% for 6m simple', { interest: '18000.00' }],
  ['1000 at 2½% simple for two and a half years', { interest: '62.50' }],
  ['lost 50 on 5000 in a year, what rate', { rate: '-1.00000000' }],
  ['15k car with 3k down, loan at 0% for 12 months', { payment: '1000.00' }],
  // 10,000 × 1.05^2 × 1.03^3
  ['10000 at 5% for 2 years then 3% for 3 years', { total: '12047.32' }],
  ['25k car at 6% for 60 months', { payment: '483.32' }],
  ['300k mortgage 30yr 6', { payment: '1798.65' }],
  ['morgage 300k 6%', { payment: '1798.65' }],
  ['simpel interest on 5000 at 4% for 2 years', { interest: '400.00' }],
  ['im 30 with 15000 invested at 8%, what will i have at 35', { total: '22039.92' }],
  ['15000 invested in 2015 at 8%, what was it worth in 2020', { total: '22039.92' }],
  ['how much interest per day on 36500 at 5%', { interest: '5.00' }],
  ['lent 9000 and got back the 9000 plus 1080 interest after 3 years, what rate', { rate: '4.00000000' }],
  ['a 20000 machine depreciates 10% a year, value after 2 years', { total: '16200.00' }],
  ['at what simple rate does a sum double in 8 years', { rate: '12.50000000' }],
  ['how long to double 1 lakh 50 thousand at 7%', { total: '300000.00' }],
  ['loan 2 crore at 9% for 20 years with 1 crore 20 lakh down', { principal: '8000000.00' }],
  ['loan 20000 at 6% for 5 years with 12.125% down', { principal: '17575.00' }],
  ['3 hundred thousand mortgage at 6% for 30 years', { payment: '1798.65' }],
  ['250 a month at 7% for 10 years :100:', { total: '43271.20' }],
  ['1000 at 1% a month for 1 year plus 100 a year', { total: '1226.83' }],
  ['i make 80k a year how much can i borrow at 6.5% for 30 years', { monthlyTotal: '1866.67' }],
  // 1,000 × (1.02 + 1.02^(2/3) + 1.02^(1/3))
  ['rd of 1000 a month at 8% for 3 months', { total: '3039.91' }],
  ['minimum payments only on a 3000 card at 20%', { payments: '176' }],
  ['irr of -250k, 60k, 80k, 90k, 110k', { irr: '12.226349' }],
  [
    'refinance 300k with 25 years left from 7% to 5.75%, 4k closing costs',
    { payment: '2120.34', newPayment: '1887.32', breakEven: '18' },
  ],
  ['sip 5k 12% 10 years step up 10%', { total: '1670458.55' }],
  ['what will i still owe after 15 years on a 200k mortgage at 6% over 30 years', { balance: '142097.98' }],
  [
    'owe 8000 at 24% min 160, 1500 at 9% min 40 and 12000 at 16% min 250, i have 900 a month, snowball',
    { interest: '5335.73' },
  ],
])('%s', (question, expected) => expectAnswer(question, expected));

test.each([
  ['how much interest on a 200k mortgage at 6% for 30 years', '$231,677.04 of interest'],
  ['what is 50k worth in 10 years at 3% inflation', '$37,204.70'],
  ['what will a 100 dollar shop cost in 10 years at 3% inflation', '$134.39'],
])('%s leads with %s', async (question, figure) =>
  expect((await ask(question)).headline.slice(0, figure.length)).toBe(figure),
);

test('a number that is not used is named', async () => {
  const reply = await expectAnswer('2019 f150, 25k loan at 6% for 60 months, credit score 720', { payment: '483.32' });
  expect(reply.assumptions).toContain('Not used: 2019, f150, 720.');
});

test('a real runner-up is offered, with its answer', async () => {
  expect((await ask('5000 at 4% for 10 years')).alternatives).toContainEqual({
    label: 'Simple interest: $2,000.00 in 10 years',
    question: 'simple principal:5000 rate:4% time:10 years currency:USD',
  });
  expect((await ask('5000 at 4% for 10 years compounded yearly')).alternatives).toEqual([]);
  expect((await ask('£10k loan at 6.9% APR over 3 years')).alternatives.map(({ question }) => question)).toContainEqual(
    expect.stringContaining('rate:6.9% APY'),
  );
});

test.each([
  ['5000 at 4%', 'missing', ['$16.67', '$200.00', '$7,401.22']],
  ['save $200-$300 a month at 0% for 3 years', 'ambiguous', ['$7,200.00', '$10,800.00']],
  ['loan 10000 at 1% monthly for 2 years', 'ambiguous', ['$421.02', '$470.73']],
  ['5000 at 4% for 10 years after tax', 'unreadable', ['$7,401.22']],
])('%s is refused as %s, with choices from its own figures', async (question, code, figures) => {
  const { choices } = await expectRefusal(question, code);
  for (const figure of figures) expect(choices.map(({ label }) => label).join()).toContain(figure);
});

test.each([
  ['5000 at 4% for 10 years after tax', 'unreadable', 'tax'],
  ['5000 at 4% for 10 years after inflation', 'unreadable', 'inflation'],
  ['5000 at 4% for 10 years with some withdrawals', 'unreadable', 'withdrawals'],
  ['5000 at 4% for 10 years compounded hourly', 'unreadable', 'hourly'],
  ['price of a 1000 bond at 5% for 15 years', 'unreadable', ''],
  ['5000 at 4% for 10 years 77', 'ambiguous', '77'],
  ['loan 200k at 6% for 30 years paying 1200 extra per year', 'conflict', '1200 a year'],
  ['What are mortgage rates today', 'unreadable', 'no market rates'],
  ['asdf qwer', 'unreadable', ''],
  ['will rates go down next year', 'unreadable', 'forecast'],
])('%s is refused as %s', (question, code, quoting) => expectRefusal(question, code, quoting));

test.each([
  ['how does APR work', 'apr-and-apy'],
  ['amortization', 'amortization'],
  ['what is pmi', 'pmi'],
  ['explain why paying the minimum is bad', 'minimum-payments'],
])('"%s" is explained', async (question, topic) =>
  expect((await ask(question)).question).toBe(`explain topic:${topic}`),
);

test('"mortgage calculator" opens that form', async () =>
  expect((await send({ type: 'ask', text: 'mortgage calculator' })).form.calculator).toBe('mortgage'));

test.each([
  ['principal:1000 interest:50 time:2', 'rate'],
  ['principal:1000 rate:5 interest:100', 'compound'],
  ['principal:1000 payment:100 time:1', 'loan'],
  ['price:100000 rate:5 time:10', 'mortgage'],
  ['balance:1000 rate:5 time:2', 'card'],
  ['principal:1000 fees:10 rate:5 time:2', 'apr'],
  ['principal:1000 rate:5 time:2 from:2024-01-01 first:2024-03-01', 'apr'],
])('the options %s alone go to %s, as released', async (question, command) =>
  expect((await ask(question)).command).toBe(command),
);

test.each([
  [
    '180k loan at 5% for 20 years with lumps of 4000 at payment 12 and 9000 at payment 30',
    'lumps:4000 at 12; 9000 at 30',
  ],
  ['250k mortgage 6% 30 years with a 10k lump sum after 4 years', 'lump:10000 lump-at:48'],
  ['how much can i withdraw from 200k at 4% so it lasts 25 years', 'total:0'],
])('%s is read with %s', async (question, part) => expect((await ask(question)).question).toContain(part));
