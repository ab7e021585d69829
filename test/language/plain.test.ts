import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ask, expectAnswer, expectRefusal } from '../ask.ts';

const folder = new URL('../questions/', import.meta.url);

describe.each(readdirSync(folder).filter((name) => name.endsWith('.jsonl')))('%s', (file) => {
  const cases = readFileSync(new URL(file, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  test.each(cases)('$ask', async ({ ask: question, locale, expect: expected, refuse }) => {
    if (expected) await expectAnswer(question, expected, locale);
    else expect((await ask(question, locale)).error?.code).toBeOneOf(refuse);
  });
});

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
  ['10000 at 5% for 10 years, taking 50 a month out', { total: '8705.98' }],
  ['present value of 1000 a year for 10 years at 5%', { principal: '7721.73' }],
  ['what is 10000 in 5 years worth today at 5%', { principal: '7835.26' }],
  ['borrow 5000 at 10% compounded annually for 3 years, how much do I owe at the end', { total: '6655.00' }],
  ['canadian mortgage 85000 at 11% for 25 years', { payment: '818.15' }],
  ['simple interest on 1000 at 1% a week for 10 weeks', { interest: '100.00' }],
  ['apr principal:500 payment:575 time:14 days', { apr: '391.07' }],
  ['1.2m at 3% for 6m simple', { interest: '18000.00' }],
  ['1000 at 2½% simple for two and a half years', { interest: '62.50' }],
  ['lost 50 on 5000 in a year, what rate', { rate: '-1.00000000' }],
  ['15k car with 3k down, loan at 0% for 12 months', { payment: '1000.00' }],
])('%s', (question, expected) => expectAnswer(question, expected));

test('a name or a purpose is passed over, and the answer says so', async () => {
  const reply = await expectAnswer('Marcus invests 15000 at 8% for 5 years for the wedding', { total: '22039.92' });
  expect(reply.assumptions).toContain('Not used: marcus, wedding.');
});

test.each([
  ['5000 at 4% for 10 years after tax', 'unreadable', 'after tax'],
  ['5000 at 4% for 10 years with a sweetener', 'unreadable', 'sweetener'],
  ['5000 at 4% for 10 years banana', 'unreadable', 'banana'],
  ['5000 rand at 4% for 10 years', 'unreadable', 'rand'],
  ['5000 at 4% for 10 years in gold', 'unreadable', 'gold'],
  ['5000 at 4% for 10 years compounded hourly', 'unreadable', 'hourly'],
  ['5000 at 4% for 10 years, not compounded monthly', 'unreadable', 'not'],
  ['5000 at 4% for 10 years, not simple', 'unreadable', 'not'],
  ['5000 at 4% for 10 years after inflation', 'missing', 'inflation'],
  ['5000 at 4% for 10 years with withdrawals', 'missing', 'withdrawals'],
  ['loan of 5000 at 4% for 10 years with fees', 'missing', 'fees'],
  ['5000 at 4% for 10 years with a 1% fee', 'unreadable', 'fee'],
  ['loan 200k at 6% for 30 years interest only', 'unreadable', 'interest-only'],
  ['loan 200k at 6% for 30 years paying 1200 extra per year', 'conflict', 'per year'],
  ['500k at 4% pays 2000 a month for 20 years', 'ambiguous', 'taken out'],
  ['£200k mortgage 2 year fixed at 4.5%', 'ambiguous', 'whole term'],
  ['300k mortgage at 6% how much will I owe after 10 years', 'ambiguous', 'whole term'],
  ['300k mortgage at 6% paid biweekly', 'missing', 'time'],
  ['compare 10000 now vs 100 a month at 5% for 10 years', 'conflict', 'same question'],
  ['compound deposit:100 rate:1 from:2025-01-01 to:2025-07-01', 'conflict', 'time'],
  ['how much house can I afford with 2000 a month at 6%', 'unreadable', '2000 a month'],
  ['5000 at 4% 5% for 10 years', 'conflict', '5%'],
  ['5000 at 4% for 10 years 77', 'conflict', '77'],
  ['loan 10000 at 1% monthly for 2 years', 'ambiguous', '1% a month'],
  ['2m 4% 6m', 'ambiguous', '2 million'],
  ['morgage 300k 6%', 'unreadable', 'mortgage?'],
  ['simpel interest on 5000 at 4% for 2 years', 'unreadable', 'simple?'],
])('%s is refused as %s', (question, code, quoting) => expectRefusal(question, code, quoting));
