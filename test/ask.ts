import { CalendarDate } from '@internationalized/date';
import { expect } from 'vitest';
import { createHandler } from '../src/bot/handler.ts';
import { messageOf } from '../src/bot/interaction.ts';
import { plainText } from '../src/view/text.ts';

const fail = (fields) => {
  throw new Error(`The handler logged a bug: ${JSON.stringify(fields)}`);
};

export const ASKER = { locale: undefined, currency: 'USD', today: new CalendarDate(2026, 3, 10) };

export const handleInteraction = createHandler(
  { currency: 'USD', command: 'interest' },
  { info: fail, warn: fail, error: fail },
  { now: () => new Date('2026-03-10T12:00:00Z') },
);

export const send = (interaction, locale?: string): Promise<any> =>
  handleInteraction(interaction, { id: 'test', locale });
export const message = async (text: string, locale?: string): Promise<any> =>
  messageOf(await send({ type: 'ask', text }, locale));
export const ask = async (text: string, locale?: string) => (await message(text, locale)).data();
export const click = (action: string, question: string, locale?: string) =>
  send({ type: 'click', button: `v1:${action}`, question }, locale);

const ROUNDED = ['rate', 'ear', 'apr', 'aprc', 'roi', 'cagr', 'years', 'reducingRate', 'irr', 'payback', 'blendedRate'];

/** Rates and years are compared at the decimals expected, everything else exactly. The canonical question must agree. */
export async function expectAnswer(text: string, expected: Record<string, string>, locale?: string) {
  const reply = await ask(text, locale);
  expect(reply.error).toBeUndefined();
  for (const [key, value] of Object.entries(expected)) {
    if (ROUNDED.includes(key))
      expect(Number(reply.results[key]), key).toBeCloseTo(Number(value), value.split('.')[1]?.length ?? 8);
    else expect(reply.results[key], key).toBe(value);
  }
  expect((await ask(reply.question)).results).toEqual(reply.results);
  return reply;
}

export async function expectRefusal(text: string, code: string, quoting = '', locale?: string) {
  const { error, question } = await ask(text, locale);
  expect(error?.code, error?.message ?? question).toBe(code);
  expect(error.message).toContain(quoting);
  expect((await ask(error.example, locale)).ok, error.example).toBe(true);
  return error;
}

/** "12.30" as 1230n. */
export const minor = (decimal: string) => BigInt(decimal.replace('.', ''));

export async function scheduleOf(question: string) {
  const [head, ...rows] = (await click('schedule', question)).view.file.content
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  const column = (name) => rows.map((row) => row[head.findIndex((title) => title.startsWith(name))]);
  return { head, rows, column, sum: (name) => column(name).reduce((total, cell) => total + minor(cell), 0n) };
}

/** The whole answer and its steps, as text. */
async function shown(text: string, locale?: string) {
  const { view, data } = await message(text, locale);
  return [plainText(view), ...(data().steps ?? [])].join('\n').replace(/ {2,}/g, ': ');
}

export async function expectShown(question: string, has: string[], lacks: string[]) {
  const text = await shown(question);
  expect([has.filter((part) => !text.includes(part)), lacks.filter((part) => text.includes(part))], text).toEqual([
    [],
    [],
  ]);
}
