import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attachmentOf, editOf } from '../../adapters/discord/attach.ts';
import { callbackOf } from '../../adapters/discord/outgoing.ts';
import { payloadOf } from '../../adapters/slack/blocks.ts';
import { modalOf } from '../../adapters/slack/modal.ts';
import { CATALOGUE } from '../../src/bot/catalogue.ts';
import { TOPICS } from '../../src/bot/topics.ts';
import * as any from '../arbitraries.ts';
import { message, send } from '../ask.ts';
import * as discord from '../stand-ins/discord-limits.ts';
import * as slack from '../stand-ins/slack-limits.ts';

const PNG = Buffer.from('png');

function expectWithinLimits(reply) {
  const body = callbackOf(reply, '1');
  expect(discord.callback.safeParse(body).error).toBeUndefined();
  if (reply.type === 'form') expect(slack.view.safeParse(modalOf(reply.form, '{}')).error).toBeUndefined();
  if (reply.type !== 'message') return;
  expect((body as any).data.embeds[0].footer?.text.split('\n')[0]).toBe(reply.view.question);
  const attachment = attachmentOf(reply.view);
  const edit = attachment && editOf(attachment, attachment.chart && PNG);
  if (edit) expect(discord.callback.safeParse({ type: 4, data: edit.body }).error).toBeUndefined();
  for (const native of [true, false])
    expect(slack.message.safeParse(payloadOf(reply.view, { native, by: 'U1' })).error).toBeUndefined();
}

async function expectAllWithinLimits(text: string, locale?: string) {
  const reply = await message(text, locale);
  expectWithinLimits(reply);
  for (const { id } of reply.view.buttons)
    expectWithinLimits(await send({ type: 'click', button: id, question: reply.view.question }, locale));
}

test('no request, and no button on its reply, gives a payload over a limit', () =>
  fc.assert(fc.asyncProperty(any.question, any.locale, expectAllWithinLimits)));

test('nor does text that grows when it is escaped', () => {
  const awkward = fc.string({
    unit: fc.constantFrom('&', '<', '`', '*', '_', '\\', '😀', ' ', '9', 'rate:', '\n'),
    maxLength: 4500,
    size: 'max',
  });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom('', 'loan principal:', 'explain '), awkward, (start, text) =>
      expectAllWithinLimits(start + text),
    ),
    { numRuns: 60 },
  );
});

test('nor do the longest answers and pages', async () => {
  const changes = Array.from({ length: 42 }, (_, year) => `${30 + (year % 2)}% after ${year + 1} years`).join(', ');
  const mortgage =
    'mortgage price:999999999999999.99 down:1.23456% rate:9.87654321 tax:1% insurance:9999999999 hoa:9999999999 pmi:1% extra:99999 lump:9999999 lump-at:7 first:2030-01-31';
  const questions = [
    `compound principal:1000000000000000 deposit:99999999999 rate:30 time:100 years then:${changes}`,
    `${mortgage} vs rate:8.7654321 time:40 years vs rate:7.654321 hoa:1`,
    'help',
    ...CATALOGUE.map(({ name }) => `help ${name}`),
    ...TOPICS.map(({ name }) => `explain ${name}`),
  ];
  for (const question of questions) {
    expect((await message(question)).data().error).toBeUndefined();
    await expectAllWithinLimits(question, 'en-IN');
  }
});

test('nor does autocomplete', () => {
  const places = CATALOGUE.flatMap(({ name, options }) => options.map((option) => [name, option.name]));
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...places),
      fc.oneof(fc.string({ maxLength: 150, size: 'max' }), any.money(), fc.constant('')),
      async ([command, option], typed) =>
        expectWithinLimits(await send({ type: 'suggest', command, option, values: { [option]: typed } })),
    ),
  );
});
