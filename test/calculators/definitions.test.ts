import { describe, expect, test } from 'vitest';
import { run } from '../../src/bot/route.ts';
import { CALCULATORS, calculatorNamed } from '../../src/calculators/registry.ts';
import { attempt, Refusal } from '../../src/values/refusal.ts';
import { formatFor } from '../../src/view/format.ts';
import { altText } from '../../src/view/plot.ts';
import { ASKER } from '../ask.ts';
import { questionsFor } from '../every-question.ts';

const currency = { code: 'USD', digits: 2 };
const context = { ...ASKER, currency, note: () => {} };
const outcomeOf = (question: string): any => attempt(() => run(question, ASKER));

/** What a hole in a template leaves behind. */
const BROKEN =
  /^$|^[ ,.:;)]|[ ,(]$|\b(?:undefined|null|NaN|true|false)\b(?! (?:yearly|rate))|\[object| {2}| [,.;:)](?!\d)|\( |``|\d[a-z]{3}|[a-z]{2}(?<!ln|min|max)[$(]/;
function expectWhole(texts: unknown[], question: string) {
  const broken = texts.filter((text) => typeof text !== 'string' || text.split('\n').some((line) => BROKEN.test(line)));
  expect(broken, question).toEqual([]);
}
const given = (parts: unknown[] = []) => parts.filter((part) => part !== false && part !== undefined && part !== 0n);

describe.each(CALCULATORS)('$name', (calculator) => {
  const { name, title, summary, options, main, results, telling = [], twin, examples } = calculator;

  test('its definition has words for everything, and names only what it has', () => {
    expectWhole([title, summary, ...examples, ...Object.values(results)], name);
    for (const [key, { label, hint, kind }] of Object.entries(options)) expectWhole([label, hint, kind.name], key);
    expect(main.length).toBeGreaterThan(0);
    expect(Object.keys(options)).toEqual(expect.arrayContaining([...main]));
    expect(Object.keys(results)).toEqual(expect.arrayContaining([...telling]));
    if (twin !== undefined) expect(calculatorNamed(twin)?.name).toBe(twin);
    const labels = Object.values(options).map(({ label }) => label);
    expect(labels).toEqual([...new Set(labels)]);
  });

  test('every example, guess and completion is a value that reads back the same', () => {
    for (const [key, { kind, example, guesses }] of Object.entries(options)) {
      expect(guesses, key).not.toEqual([]);
      for (const text of [example, ...(guesses ?? []), ...(kind.complete?.(example) ?? [])]) {
        const value = kind.read(text, context);
        expect(kind.schema.safeParse(value).success, `${key}:${text}`).toBe(true);
        expect(kind.write(kind.read(kind.write(value, currency), context), currency)).toBe(kind.write(value, currency));
        expectWhole([text, kind.write(value, currency), kind.show(value, formatFor(undefined, currency))], key);
      }
    }
  });

  test('every answer is whole, leads with its figure, and owns up to what it assumed', () => {
    for (const question of questionsFor(calculator)) {
      const outcome = outcomeOf(question);
      if (outcome instanceof Refusal) continue;
      const { answer, asked, full } = outcome;
      const { headline, intro, fields, code, notes, table } = outcome.view();
      const chart = outcome.view().chart?.();
      const steps = given(answer.steps());
      expectWhole([headline, intro, code, ...fields.flat(), ...given(answer.remarks), ...notes, ...steps], question);
      expect(Math.min(fields.length + (table?.rows.length ?? 0), steps.length), question).toBeGreaterThan(0);
      if (table) expectWhole([...table.head.slice(1), ...table.rows.flat()], question);
      if (chart) expectWhole([chart.title, altText(chart), ...chart.series.map((series) => series.name)], question);
      for (const { values } of chart?.series ?? []) expect(values.join(), question).toMatch(/^[-\d.,]+$/);

      expect(answer.leads.length, question).toBeGreaterThan(0);
      for (const lead of answer.leads) expect(Object.keys(results), question).toContain(lead);
      const figure = outcome.results[outcome.lead];
      if (/\.\d\d$/.test(figure) && Number(figure))
        expect(headline.replaceAll(',', ''), question).toContain(figure.replace('-', ''));

      expect(answer.merits.length, question).toBeGreaterThan(0);
      for (const { of, measure = of, better, side = 'saver', value } of answer.merits) {
        expectWhole([of, measure], question);
        expect([better, side, typeof value].join(), question).toMatch(
          /^(higher|lower),(saver|borrower),(bigint|object)$/,
        );
      }

      const assumed = outcome.inputs().filter((input) => !(input.name in asked.values));
      const stated = assumed.map(({ option, shown }) => `${option.label.toLowerCase()} ${shown}`).join(', ');
      expect(
        notes.filter((note) => note.startsWith('Assumed')),
        question,
      ).toEqual(stated ? [`Assumed: ${stated}.`] : []);
      expect(Object.keys(options), question).toEqual(expect.arrayContaining(Object.keys(full.values)));
    }
  });

  test('`find` leads with any result', () => {
    const untried = new Set(Object.keys(results));
    for (const question of questionsFor(calculator))
      for (const [key, figure] of Object.entries<string>(outcomeOf(question).results ?? {})) {
        if (!untried.delete(key)) continue;
        const { headline, lead, answer } = outcomeOf(`${question} find:${key}`);
        expectWhole([headline], `${question} find:${key}`);
        expect([lead, ...answer.leads]).toContain(key);
        if (/\.\d\d$/.test(figure)) expect(headline.replaceAll(',', ''), key).toContain(figure.replace('-', ''));
      }
    expect([...untried], 'results that no question gives').toEqual([]);
  });

  test('every refusal is a sentence that names options of its own', () => {
    const questions = questionsFor(calculator);
    const pairsOf = (question: string) => question.split(/ (?=[a-z-]+:)/).slice(1);
    const [first = ''] = questions;
    const further = [...new Set(questions.flatMap(pairsOf))].filter((pair) => !first.includes(pair.split(':')[0]));
    const odd = [
      ...questions,
      ...pairsOf(first).map((pair) => first.replace(` ${pair}`, '')),
      ...further.flatMap((pair, index) => further.slice(index + 1).map((other) => `${first} ${pair} ${other}`)),
      ...Object.keys(options).flatMap((key) =>
        ['0', '-1', '-200%', '999999999999', 'x'].map(
          (text) =>
            `${name} ${pairsOf(first)
              .filter((pair) => !pair.startsWith(`${key}:`))
              .join(' ')} ${key}:${text}`,
        ),
      ),
    ];
    for (const question of odd) {
      const refusal = outcomeOf(question);
      if (!(refusal instanceof Refusal)) continue;
      expectWhole([refusal.message], question);
      expect(refusal.message, question).toMatch(/^[A-Z`$].{12,}[.?]$/);
      expect(refusal.code, question).toMatch(/^(?:missing|unreadable|ambiguous|conflict|no-solution|limit)$/);
      const { fields } = refusal.details;
      if (fields) expect(fields.filter((field) => field in options).length, question).toBe(fields.length || 1);
    }
  });
});
