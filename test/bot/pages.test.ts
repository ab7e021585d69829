import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../src/bot/catalogue.ts';
import { TOPICS } from '../../src/bot/topics.ts';
import { ask, expectRefusal, message } from '../ask.ts';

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

  test('15 years against 30, on one chart that shows where each ends', async () => {
    const { view, data } = await message('200k mortgage at 6% for 15 vs 30 years');
    expect(data().answers.map(({ payment }) => payment)).toEqual(['1687.71', '1199.10']);
    expect(view.headline).toMatch(/^A .* total interest/);
    expect(view.chart.xs[view.chart.series[0].values.indexOf('0.00')]).toBe(15);
  });

  test.each([
    ['compare 1000 at 5% for 1 year', 'missing'],
    ['1000 at 5% for 1 year vs 6% vs 7% vs 8% vs 9%', 'limit'],
    ['$1000 at 5% for 1 year vs €1000', 'conflict'],
    ['compound 1000 at 5% for 1 year vs loan', 'conflict'],
    ['1000 at 5% for 1 year vs 6% after tax', 'unreadable'],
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
  const { text } = await ask(`help ${name}`);
  for (const option of options) expect(text).toContain(option.hint);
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
