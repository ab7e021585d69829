import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inheriting } from '../../src/bot/answer.ts';
import { run } from '../../src/bot/route.ts';
import { CALCULATORS } from '../../src/calculators/registry.ts';
import { ASKER, ask, message, minor, scheduleOf } from '../ask.ts';
import { questionsFor } from '../every-question.ts';

/** One side of a shown equation as a number, if it is arithmetic. */
function worked(side: string, symbols: Record<string, number>): number | undefined {
  const code = side
    .replace(/ (?:trade-in|tax|fees|down|paid|owed|years?|a month)\b/g, '')
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .replace(/([\d.]+)%/g, '($1/100)')
    .replace(/\^-(\d+)/g, '^(-$1)')
    .replaceAll('^', '**')
    .replace(/\b[ic]\b/g, (symbol) => `(${symbols[symbol]})`);
  if (!/^(?:[-+*/()\d. ,]|\bln\b|\be\b|\bmin\b)+$/.test(code)) return undefined;
  return new Function('ln', 'e', 'min', `return ${code}`)(Math.log, Math.E, Math.min);
}

/** Gives how many equations it checked. */
function expectEquationsHold(lines: string[], question: string): number {
  const symbols = {};
  let checked = 0;
  for (const line of lines.flatMap((text) => text.split('\n'))) {
    const sides = line.replace(/^.*(?:: |becomes |become |leave )/, '').split(' = ');
    const [, flows, irr] = /^0 = (.*), at r = (.*)%$/.exec(line) ?? [];
    if (flows) {
      // The value changes sign within the last decimal that is shown.
      const at = (shift: number) =>
        worked(flows.replaceAll('r', String((Number(irr.replaceAll(',', '')) + shift) / 100)), {});
      expect(at(-6e-5) * at(6e-5), line).toBeLessThan(0);
      checked++;
      continue;
    }
    const values = sides
      .filter((side) => !/^[ic]$/.test(side))
      .map((side) => worked(side, symbols))
      .filter((value) => value !== undefined);
    const last = values.at(-1);
    if (/^[ic]$/.test(sides[0]) && last !== undefined) symbols[sides[0]] = last;
    // A figure is shown to the cent, or to four decimals of a percent or a year. A rate that was solved leaves a little more.
    const slack =
      Math.abs(last) * 2e-8 +
      (/%$/.test(line) ? 6e-7 : /years?$/.test(line) ? 6e-5 : /\.\d\d(?: a month)?$/.test(line) ? 0.0101 : 1e-7);
    for (const value of values.slice(0, -1))
      expect(Math.abs(value - last), `${question}\n${line}`).toBeLessThanOrEqual(slack);
    checked += Math.max(0, values.length - 1);
  }
  return checked;
}

async function answered(questions: string[]) {
  const all = await Promise.all(questions.map(async (question) => ({ question, ...(await message(question)) })));
  const ok = all.map((reply) => ({ ...reply, data: reply.data() })).filter(({ data }) => data.ok);
  expect(ok.length).toBeGreaterThan(0);
  return ok;
}

describe.each(CALCULATORS)('$name, with every choice of option', (calculator) => {
  test('each formula and step comes to what it shows', async () => {
    for (const { question, view, data } of await answered(questionsFor(calculator))) {
      const checked = expectEquationsHold([view.code], question) + expectEquationsHold(data.steps, question);
      expect(checked, question).toBeGreaterThan(0);
    }
  });

  test('the schedule sums to the answer, and the canonical question gives it again', async () => {
    for (const { question, view, data } of await answered(questionsFor(calculator))) {
      const { results } = data;
      expect((await ask(data.question)).results, question).toEqual(results);
      if (!view.buttons.some(({ label }) => label === 'Schedule')) continue;
      const { sum, head, rows } = await scheduleOf(data.question);
      if (results.interest) expect(sum('Interest'), question).toBe(minor(results.interest));
      if (results.payments)
        expect([sum('Payment'), String(rows.length)], question).toEqual([minor(results.total), results.payments]);
      if (results.npv) expect(sum('Worth now'), question).toBe(minor(results.npv));
      if (results.financeCharge) expect(sum('Payment'), question).toBe(minor(results.total));
      if (head.some((title) => title.startsWith('Paid in')))
        expect(sum('Paid in'), question).toBe(minor(results.deposited));
    }
  });
});

test.each(CALCULATORS.filter(({ results, options }) => 'interest' in results && 'rate' in options))(
  '$name earns and charges nothing at 0%',
  async (calculator) => {
    const questions = questionsFor(calculator, { rate: '0', deposit: '33.33' }).filter(
      (text) => /rate:0/.test(text) && !/then:|fee:|interest:/.test(text),
    );
    for (const { question, data } of await answered(questions)) expect(data.results.interest, question).toBe('0.00');
  },
);

test('a dearer offer never wins', () => {
  const offers = [
    'loan principal:P time:5 rate:R',
    'loan principal:P time:5 method:flat rate:R',
    'loan principal:P time:5 rate:5 fees:R',
    'loan principal:P time:5 rate:5 added-fees:P*N',
    'loan principal:P time:5 payment:P/50+N',
    'loan payment:500 time:5 rate:R',
    'apr principal:P time:5 rate:R',
    'apr principal:P time:5 rate:5 fees:R',
    'mortgage price:P down:5% rate:6 pmi:R',
    'mortgage price:P rate:6 tax:R',
    'card balance:P time:3 rate:R',
    'card balance:P time:3 rate:0 fee:R',
    'afford income:P rate:R',
    'refinance balance:P rate:9 time:9 new-rate:R',
    'debts list:P at R min 90000',
    'simple principal:P time:2 rate:R side:borrower',
    'simple principal:P time:2 interest:P*N side:borrower',
    'compound principal:P time:2 rate:R side:borrower',
    'rate principal:P time:2 interest:P*N side:borrower',
    'rate principal:P time:5 payment:P/50+N',
    'convert rate:R compounding:monthly side:borrower',
    'compound principal:P rate:7 time:9 fee:R',
    'compound principal:P rate:7 time:9 tax:R',
    'cashflow flows:-P; P; P rate:R',
    'cashflow flows:P; -N000000',
    'inflation amount:P time:5 rate:R',
  ];
  const shares = fc.uniqueArray(fc.integer({ min: 2, max: 25 }), { minLength: 2, maxLength: 2 });
  return fc.assert(
    fc.asyncProperty(fc.integer({ min: 5000, max: 900_000 }), shares, async (amount, [first, second]) => {
      for (const offer of offers) {
        const at = (share: number) =>
          offer.replaceAll('P', String(amount)).replace('R', `${share}%`).replace('N', String(share));
        const reply = await ask(`compare ${at(first)} vs ${at(second)}`);
        expect(reply.results?.best ?? reply.error.message, at(first)).toBe(first < second ? 'A' : 'B');
      }
    }),
    { numRuns: 4 },
  );
});

test('an option is not taken over by a calculator in which its name means something else', async () => {
  const askedIn = (text: string) => (run(text, ASKER) as any).asked;
  const savings = 'compound principal:1000 rate:10 time:1';
  const asked = [
    'mortgage price:100000 rate:5 tax:1200',
    'mortgage price:100000 rate:5 tax:2%',
    'card balance:1000 rate:5 time:1 fee:30',
    'inflation amount:100 from:1990 to:2000',
  ];
  for (const first of asked) {
    const { question } = inheriting(askedIn(savings), askedIn(first), ASKER);
    expect(Object.keys(question.values).sort(), first).toEqual(['principal', 'rate', 'time']);
    expect((await ask(`${first} vs ${savings}`)).error.code, first).toBe('conflict');
  }
});
