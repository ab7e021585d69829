import { describe, expect, test, vi } from 'vitest';
import { createHandler } from '../../src/bot/handler.ts';
import { describeError } from '../../src/bot/log.ts';
import { click, message, send } from '../ask.ts';

describe('buttons of format version 1', () => {
  // Frozen: messages that people have already received carry exactly this. Add to it; never change it.
  test.each([
    ['simple principal:10000 rate:10% from:2007-02-28 to:2007-08-31 basis:30/360 currency:EUR', '€500.00'],
    ['rate principal:5000 interest:150 time:6 months currency:USD', '6%'],
    [
      'compound principal:1000 rate:6% time:3 years deposit:100 compounding:monthly every:monthly timing:end then:3% after 1 year currency:USD',
      '$4,907.26',
    ],
    ['convert rate:21% APY compounding:yearly into:half-yearly currency:USD', '20%'],
    [
      'loan principal:200000 rate:6% time:30 years every:monthly compounding:monthly timing:end first:2027-01-31 lump:20000 lump-at:24 reduce:term currency:USD',
      '$1,199.10',
    ],
    [
      'apr principal:5000 fees:0 payment:230 time:24 payments every:monthly first-payment:250 last-payment:280 currency:USD',
      '10.9%',
    ],
    [
      'mortgage price:400000 down:10% rate:6% time:30 years tax:1.2% insurance:1500 hoa:50 pmi:0.5% compounding:monthly currency:USD',
      '$2,883.38',
    ],
    ['afford income:120000 debts:0 down:20% rate:6% time:30 years hoa:300 limits:25/36 currency:USD', '$458,676.94'],
    ['card balance:3000 rate:20% minimum:1% + interest floor:25 compounding:monthly currency:USD', '14 years 8 months'],
    ['inflation amount:100 from:1990-01 to:2020-01 currency:USD', '$202.49'],
    ['roi start:100 end:121 time:2 years currency:JPY', '10% a year'],
    [
      'compare simple principal:1000 rate:10% time:2 years currency:USD vs compound principal:1000 rate:10% time:2 years compounding:yearly currency:USD',
      '$10.00',
    ],
  ])('%s', async (question, shown) => {
    for (const action of ['steps', 'share']) expect((await click(action, question)).view.headline).toContain(shown);
    expect((await click('copy', question)).view.code).toContain(question);
    const { form } = await click('edit', question);
    const values = Object.fromEntries(form.inputs.map(({ name, value }) => [name, value]));
    expect((await send({ type: 'submit', form: form.id, values })).view.question).toBe(question);
    expect((await click('reset', question)).form.id).toMatch(/^v1:/);
  });

  test('a choice asks its own question', async () => {
    expect((await click('choice2', 'simple principal:5000 rate:4% time:1 month currency:USD')).view.headline).toContain(
      '$16.67',
    );
  });

  test('a version that is not known gets a polite reply', async () => {
    expect((await send({ type: 'click', button: 'v9:steps', question: 'x' })).view.intro).toContain(
      'ask the question again',
    );
  });
});

test('a refusal hands back what was typed, whole', async () => {
  for (const text of [
    '5000 at 4% for 10 years after tax',
    `loan principal:${'x'.repeat(300)}`,
    `${'1 '.repeat(700)}2`,
  ]) {
    const { form } = await click('edit', (await message(text)).view.question);
    expect(form.inputs.map(({ value }) => value)).toEqual([text]);
  }
});

test('only `share:true` makes an answer public', async () => {
  expect((await message('bought for $50 and sold after 3 years for $80 a share')).audience).toBe('private');
  expect((await message('1000 5% 1y share:true')).audience).toBe('public');
});

test('words under "More options" do not run into another input', async () => {
  const values = { principal: '5000', rate: '4', time: '10', compounding: '', more: 'compounded monthly' };
  expect((await send({ type: 'submit', form: 'v1:compound', values })).view.headline).toContain('$7,454.16');
});

test("a CSV follows the locale's decimal mark", async () => {
  const { content } = (await click('schedule', 'simple principal:1000 rate:1.25% time:3 years currency:EUR', 'de')).view
    .file;
  expect(content).toBe(
    'Year;Interest (EUR);Balance (EUR)\r\n1;12,50;1012,50\r\n2;12,50;1025,00\r\n3;12,50;1037,50\r\n',
  );
});

test('a bug gives an apology, and a log line without the message', async () => {
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const broken = createHandler({ currency: 'USD', command: 'interest' }, log, {
    now: () => {
      throw new RangeError('bad figure 123456\n    at 123456');
    },
  });
  expect(await broken({ type: 'ask', text: '123456 4% 1y' }, { id: 'a' })).toMatchObject({
    audience: 'private',
    view: { intro: expect.stringContaining('went wrong') },
  });
  expect(log.error).toHaveBeenCalledOnce();
  expect(JSON.stringify(log.error.mock.calls)).toMatch(/^(?!.*123456).*RangeError/);
});

test("an API error's URL and body are left out of the log", () => {
  const error = Object.assign(new Error('secret'), {
    code: 10062,
    status: 404,
    url: 'secret',
    requestBody: 'secret',
    data: { error: 'https://secret' },
  });
  expect(describeError(error)).toEqual({ name: 'Error', code: 10062, status: 404, at: expect.any(Array) });
});
