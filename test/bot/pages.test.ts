import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../src/bot/catalogue.ts';
import { TOPICS } from '../../src/bot/topics.ts';
import { ask, expectRefusal, message, scheduleOf } from '../ask.ts';

describe('compare', () => {
  test.each([
    ['10k at 4.5% for 5y compounded monthly vs 4.6% compounded yearly', 'total', ['12517.96', '12521.56'], 'B', '3.60'],
    ['compare 10% vs 20% on 1000 for 2 years', 'total', ['1210.00', '1440.00'], 'B', '230.00'],
    ['simple vs compound on 1000 at 10% for 2 years', 'total', ['1200.00', '1210.00'], 'B', '10.00'],
    ['1000 at 10% for 1 year vs 2 years vs 20%', 'total', ['1100.00', '1210.00', '1200.00'], 'B', '10.00'],
    ['which is better, 1000 at 10% for 1 year or 5%', 'total', ['1100.00', '1050.00'], 'A', '50.00'],
    ['1000 at 10% for 1 year vs 10% APY', 'total', ['1100.00', '1100.00'], 'A,B', '0.00'],
    ['loan 1200 at 0% for 12 months vs 200 a month', 'payments', ['12', '6'], 'A,B', '0.00'],
    ['£1000 at 10% for 1 year vs 2000', 'total', ['1100.00', '2200.00'], 'B', '1100.00'],
  ])('%s', async (question, key, values, best, difference) => {
    const reply = await ask(question);
    expect(
      reply.answers?.map((answer) => answer[key]),
      reply.error?.message,
    ).toEqual(values);
    expect(reply.results).toEqual({ best, difference });
    expect(await ask(reply.question)).toMatchObject({ answers: reply.answers, question: reply.question });
  });

  test.each([
    [
      'which is cheaper, borrowing 10000 at 5% simple interest for 2 years or 7%',
      'A comes out ahead for a borrower: final amount is $400.00 lower',
    ],
    [
      'rate principal:10000 total:12000 time:1 vs total:14000 side:borrower',
      'A comes out ahead for a borrower: effective annual rate is 20 percentage points lower',
    ],
    [
      'loan principal:1000 time:1 every:yearly rate:5 vs rate:7 side:lender',
      'B comes out ahead for the lender: total interest is $20.00 higher',
    ],
    ['mortgage price:1200 rate:0 time:1 pmi:5% vs pmi:0%', 'B comes out ahead: total cost is $15.00 lower'],
    [
      'mortgage price:1200 rate:0 time:1 hoa:10 vs hoa:20 time:2',
      'A comes out ahead: total cost is $240.00 lower, but it takes $50.00 more a month',
    ],
    ['mortgage price:1200 rate:0 time:1 hoa:10 vs time:2', 'A and B come out level on total interest'],
    [
      'loan principal:1000 time:1 every:yearly rate:5 fees:30 vs rate:7 fees:none',
      'B comes out ahead: total cost is $10.00 lower, but it takes $1.67 more a month',
    ],
    [
      'loan principal:1000 time:1 every:yearly rate:5 vs apr every:yearly rate:4 fees:20',
      'A comes out ahead: total cost is $10.00 lower',
    ],
    [
      'loan principal:1000 time:1 every:yearly rate:5 vs principal:2000',
      'A comes out ahead: total interest is $50.00 lower, but $1,000.00 less is borrowed',
    ],
    [
      'simple principal:1000 rate:10 time:1 vs principal:2000',
      'B comes out ahead: final amount is $1,100.00 higher, but $1,000.00 more is paid in',
    ],
    [
      'compound deposit:100 a year rate:0 time:1 vs time:3',
      'B comes out ahead: final amount is $200.00 higher, but $200.00 more is paid in and it runs 2 years longer',
    ],
    [
      'compound principal:1000 rate:0 time:20 deposit:-400 a year vs deposit:-200 a year',
      'B comes out ahead: time that it lasts is 2.5 years higher',
    ],
    [
      'compound principal:1000 rate:0 time:4 deposit:-100 a year vs deposit:-500 a year',
      'A comes out ahead: time that it lasts is 2 years higher',
    ],
    [
      'compound principal:1000 rate:0 deposit:-100 a year vs deposit:-500 a year',
      'A comes out ahead: time that it lasts is 8 years higher',
    ],
    [
      'compound principal:1000 rate:0 time:2 deposit:-100 a year vs deposit:-200 a year',
      'A comes out ahead: final amount is $200.00 higher',
    ],
    ['compound principal:1000 total:2000 rate:100 vs rate:300', 'B comes out ahead: time is 0.5 years lower'],
    ['compound total:1200 time:1 rate:0 vs rate:20', 'B comes out ahead: principal needed is $200.00 lower'],
    ['compound total:1200 rate:0 every:yearly time:1 vs time:2', 'B comes out ahead: deposit needed is $600.00 lower'],
    [
      'compound principal:1200 total:0 rate:0 every:yearly time:1 vs time:2',
      'A comes out ahead: withdrawal is $600.00 higher',
    ],
    [
      'compound deposit:100 a year time:2 total:210 vs total:220',
      'A comes out ahead: rate needed is 10 percentage points lower',
    ],
    [
      'compound principal:100 time:1 total:110 vs total:120',
      'B comes out ahead: effective annual rate is 10 percentage points higher',
    ],
    ['simple interest:100 time:1 rate:5 vs rate:10', 'B comes out ahead: principal needed is $1,000.00 lower'],
    ['simple interest:100 principal:1000 rate:5 vs rate:10', 'B comes out ahead: time is 1 year lower'],
    ['roi start:100 end:121 time:2 vs time:1', 'B comes out ahead: yearly return is 11 percentage points higher'],
    ['roi start:100 end:121 vs end:110', 'A comes out ahead: return is 11 percentage points higher'],
    ['inflation amount:100 from:1990-01 to:2020-01 vs amount:200', 'B comes out ahead: equivalent is $202.49 higher'],
    [
      'cashflow flows:-100; 110 vs flows:-200; 240',
      'B comes out ahead: IRR is 10 percentage points higher, but $100.00 more is paid in',
    ],
  ])('%s', async (question, headline) => {
    const reply = await ask(question);
    expect(reply.headline ?? reply.error.message).toBe(headline);
    expect(await ask(reply.question)).toMatchObject({ headline, question: reply.question });
  });

  test('has a schedule, by year where the periods differ', async () => {
    const { column } = await scheduleOf('compare loan principal:2400 rate:0 time:1 vs time:2 every:yearly');
    expect([column('Year'), column('A payment'), column('B balance')]).toEqual([
      ['1', '2'],
      ['2400.00', '0.00'],
      ['1200.00', '0.00'],
    ]);
  });

  test('shows the figures that tell the options apart', async () => {
    expect(
      (await message('loan principal:1000 time:1 every:yearly rate:5 fees:30 vs rate:7 fees:none')).view.fields,
    ).toEqual([
      ['A: 5%, fees $30.00', '$1,050.00 a year for 1 year\nTotal interest $50.00\nTotal cost $80.00'],
      ['B: 7%', '$1,070.00 a year for 1 year\nTotal interest $70.00'],
    ]);
  });

  test('15 years against 30, on one chart that shows where each ends', async () => {
    const { view, data } = await message('200k mortgage at 6% for 15 vs 30 years');
    expect(data().answers.map(({ payment }) => payment)).toEqual(['1687.71', '1199.10']);
    expect(view.headline).toMatch(/^A .* total interest/);
    expect(view.chart().xs[view.chart().series[0].values.indexOf('0.00')]).toBe(15);
  });

  test.each([
    ['compare 1000 at 5% for 1 year', 'missing'],
    ['1000 at 5% for 1 year vs 6% vs 7% vs 8% vs 9%', 'limit'],
    ['$1000 at 5% for 1 year vs €1000', 'conflict'],
    ['compound 1000 at 5% for 1 year vs loan', 'conflict'],
  ])('refuses %s', (question, code) => expectRefusal(question, code));
});

test.each(CATALOGUE.flatMap(({ name, examples }) => examples.map((example) => [example, name])))(
  'the example %s is answered by %s',
  async (example, name) => {
    const { command, results } = await ask(example);
    expect(command).toBe(name === 'ask' ? 'compound' : name);
    expect(CATALOGUE.find((listing) => listing.name === command).results ?? []).toEqual(
      expect.arrayContaining(Object.keys(results)),
    );
  },
);

test.each(CATALOGUE)('help $name lists every option', async ({ name, options }) => {
  const [short, all] = [(await ask(`help ${name}`)).text, (await ask(`help ${name}-all`)).text];
  for (const { name, hint, isRare } of options)
    expect([short.includes(name), short.includes(hint), all.includes(hint)]).toEqual([true, !isRare, true]);
});

test.each(TOPICS)('explain $name', async ({ name, title, example }) => {
  const { text } = await ask(`explain ${name}`);
  expect(text).toContain(title);
  if (example) expect(text).toContain((await message(example)).view.headline);
});

test('a question about a term is explained, and an unknown one gets a suggestion', async () => {
  expect((await ask('What is APR?')).question).toBe('explain topic:apr-and-apy');
  await expectRefusal('explain inflaton', 'unreadable', 'inflation');
  await expectRefusal('help laon', 'unreadable', 'loan');
});
