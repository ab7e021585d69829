import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as any from '../arbitraries.ts';
import { ask, minor, scheduleOf } from '../ask.ts';

const holds = (arbitraries, check, runs?: number) =>
  fc.assert(fc.asyncProperty(fc.record(arbitraries), check), runs ? { numRuns: Number(process.env.RUNS ?? runs) } : {});
const results = async (question: string) => {
  const reply = await ask(question);
  expect(reply.error, question).toBeUndefined();
  return reply.results;
};
const timing = fc.constantFrom('start', 'end');

test('the canonical question gives the same answer and itself, in any locale', () =>
  holds({ question: any.question, first: any.locale, second: any.locale }, async ({ question, first, second }) => {
    const reply = await ask(question, first);
    fc.pre(reply.ok);
    const again = await ask(reply.question, second);
    expect([again.results, again.answers, again.question]).toEqual([reply.results, reply.answers, reply.question]);
  }));

test("every schedule's rows add up to its answer", () =>
  holds(
    { question: any.question },
    async ({ question }) => {
      const { ok, command, results } = await ask(question);
      fc.pre(ok && ['simple', 'compound', 'loan', 'mortgage', 'card'].includes(command));
      const { sum, column, head } = await scheduleOf(question);
      expect(sum('Interest')).toBe(minor(results.interest));
      if (results.payments) {
        expect([column('Balance').length, minor(column('Balance').at(-1)), sum('Payment')]).toEqual([
          Number(results.payments),
          0n,
          minor(results.total),
        ]);
        expect(sum('Principal')).toBe(
          minor(results.principal ?? results.total) - (results.principal ? 0n : minor(results.interest)),
        );
      } else {
        const paidIn = head.some((title) => title.startsWith('Paid in')) ? sum('Paid in') : 0n;
        const end = minor(column('Balance').at(-1));
        expect(minor(results.principal) + paidIn + sum('Interest')).toBe(end);
        // A deposit that was solved for is rounded, and so ends a little off its goal.
        if (question.includes('deposit:') || !paidIn) expect(end).toBe(minor(results.total));
      }
    },
    120,
  ));

test.each(['simple', 'compound'])('%s solves there and back', (command) =>
  holds(
    {
      principal: any.money(1000),
      rate: any.percent(1, 20),
      months: fc.integer({ min: 6, max: 480 }),
      compounding: any.compounding,
    },
    async ({ principal, rate, months, compounding }) => {
      const known = { principal, rate, time: `${months} months`, ...(command === 'compound' && { compounding }) };
      const without = (key, total = '') =>
        results(
          `${command} ${Object.entries({ ...known, total, [key]: '' })
            .map((pair) => pair.join(':'))
            .join(' ')}`,
        );
      const { total } = await without('total');
      expect((await without('principal', total)).principal).toBe(principal);
      expect(Number((await without('rate', total)).rate)).toBeCloseTo(Number.parseFloat(rate), 2);
      expect(Number((await without('time', total)).years)).toBeCloseTo(months / 12, 2);
    },
    60,
  ),
);

test('savings solve there and back', () =>
  holds(
    {
      principal: any.money(0),
      deposit: any.money(10, 5000),
      rate: any.percent(-3, 20),
      count: fc.integer({ min: 12, max: 100 }),
      every: any.every,
      timing,
    },
    async ({ principal, deposit, rate, count, every, timing }) => {
      const common = `compound principal:${principal} time:${count} payments every:${every} timing:${timing}`;
      const { total } = await results(`${common} rate:${rate} deposit:${deposit}`);
      expect((await results(`${common} rate:${rate} total:${total}`)).deposit).toBe(deposit);
      expect(Number((await results(`${common} deposit:${deposit} total:${total}`)).rate)).toBeCloseTo(
        Number.parseFloat(rate),
        0,
      );
    },
    80,
  ));

const loan = {
  principal: any.money(10_000),
  rate: any.percent(-5, 15),
  count: fc.integer({ min: 2, max: 30 }).map((years) => years * 12),
  timing,
};

test('a loan has its own number of rows, and its payment gives that term back', () =>
  holds(loan, async ({ principal, rate, count, timing }) => {
    const common = `loan principal:${principal} rate:${rate} timing:${timing}`;
    const { payment, payments } = await results(`${common} time:${count} payments`);
    expect([payments, (await results(`${common} payment:${payment}`)).payments]).toEqual([
      String(count),
      String(count),
    ]);
  }));

test('a solved rate is above -100% a period and reproduces the payment', () =>
  holds(
    {
      principal: any.money(1000, 100_000),
      share: fc.integer({ min: 5, max: 6000 }),
      count: fc.integer({ min: 2, max: 600 }),
      timing,
    },
    async ({ principal, share, count, timing }) => {
      const payment = (Math.round((Number(principal) * share) / 100) / 100).toFixed(2);
      const common = `loan principal:${principal} time:${count} payments timing:${timing}`;
      const reply = await ask(`${common} payment:${payment}`);
      // At hundreds of percent for decades, a rounded cent can grow past the limit on results.
      fc.pre(reply.error?.code !== 'limit');
      const rate = Number(reply.results.rate);
      expect(rate).toBeGreaterThan(-1200);
      const i = rate / 1200;
      const expected = i
        ? (Number(principal) * i) / (1 - (1 + i) ** -count) / (timing === 'start' ? 1 + i : 1)
        : Number(principal) / count;
      expect(expected.toFixed(2)).toBe(payment);
    },
  ));

test('a payment that does not cover the interest is refused, and the one named instead works', () =>
  holds(
    { balance: any.money(1000), rate: any.percent(6) },
    async ({ balance, rate }) => {
      const { error } = await ask(`card balance:${balance} rate:${rate} payment:4`);
      expect(error.code).toBe('no-solution');
      const least = minor((await results(error.example)).payment);
      expect((await ask(`card balance:${balance} rate:${rate} payment:${least - 1n}/100`)).ok).toBe(false);
    },
    40,
  ));

test('with no fees, the APR is the rate', () =>
  holds(
    loan,
    async ({ principal, rate, count }) => {
      expect(Number((await results(`apr principal:${principal} rate:${rate} time:${count} payments`)).apr)).toBeCloseTo(
        Number.parseFloat(rate),
        2,
      );
    },
    60,
  ));

test('due dates keep their day whenever the month has it', () =>
  holds(
    { day: fc.integer({ min: 27, max: 31 }), year: fc.integer({ min: 1990, max: 2100 }) },
    async ({ day, year }) => {
      const dates = (await scheduleOf(`loan principal:9000 rate:5 time:3 years first:${year}-01-${day}`)).column(
        'Date',
      );
      expect(dates.map((date) => Number(date.slice(8)))).toEqual(
        dates.map((_, month) => Math.min(day, new Date(Date.UTC(year, month + 1, 0)).getUTCDate())),
      );
    },
    30,
  ));
