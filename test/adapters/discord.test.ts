import { loadImage } from '@napi-rs/canvas';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { Bot, startWorld, type World } from '../stand-ins/bot.ts';
import { withFile } from '../stand-ins/discord.ts';
import { commandSize } from '../stand-ins/discord-limits.ts';

const GROWTH = { principal: '5000', rate: '4', time: '10 years', compounding: 'monthly' };
const PRIVATE = 64;
const embed = (response) => response.data.embeds[0];
const labels = (response) => response.data.components.flatMap((row) => row.components.map((button) => button.label));
const inputs = (modal) =>
  Object.fromEntries(modal.data.components.map(({ component }) => [component.custom_id, component.value]));

describe.each(['socket', 'http'] as const)('Discord over %s', (mode) => {
  let world: World;
  let discord: World['discord'];
  beforeAll(async () => {
    world = await startWorld(mode);
    discord = world.discord;
  });
  afterEach(() => expect(discord.violations).toEqual([]));
  afterAll(() => world.stop());

  test('registers one command, for servers and users, with room left in its 8,000 characters', () => {
    const [command] = discord.commands;
    expect(command).toMatchObject({ name: 'interest', integration_types: [0, 1], contexts: [0, 1, 2] });
    expect(commandSize(command)).toBeLessThan(7000);
    expect(command.options.find(({ name }) => name === 'simple').options[0]).toMatchObject({
      name: 'principal',
      type: 3,
      autocomplete: true,
    });
    expect(discord.identifies.map(({ intents }) => intents)).toEqual(mode === 'socket' ? [(1 << 9) | (1 << 12)] : []);
    expect(discord.commands[1]).toMatchObject({ type: 3, name: 'Work this out', integration_types: [0, 1] });
  });

  test('answers privately, with a described chart and the canonical question', async () => {
    const answer = await withFile(await discord.command('compound', GROWTH));
    expect(answer.data).toMatchObject({ flags: PRIVATE, allowed_mentions: { parse: [] } });
    expect(embed(answer).title).toBe('$5,000.00 grows to $7,454.16 in 10 years');
    expect(embed(answer).footer.text).toBe(
      'compound principal:5000 rate:4% time:10 years compounding:monthly currency:USD',
    );
    expect(await loadImage(answer.files[0].bytes)).toMatchObject({ width: 720, height: 400 });
    expect(embed(answer).image.url).toBe('attachment://chart.png');
    expect(answer.data.attachments[0].description).toBe(
      'Line chart over 10 years. Compound from $5,000.00 to $7,454.16; Simple from $5,000.00 to $7,000.00.',
    );
  });

  test("takes plain words, in the asker's locale, with options in any order", async () => {
    const answer = await discord.command(
      'ask',
      { share: true, currency: 'EUR', question: '10.000 at 3,5 % for 1 year' },
      { locale: 'de' },
    );
    expect(embed(answer).title).toContain('10.350,00\u00a0€');
    expect(answer.data.flags).toBeUndefined();
  });

  test('keeps a refusal private even with share, and quoted text inert', async () => {
    const refusal = await discord.command('simple', {
      principal: '@everyone [x](https://a.test)',
      rate: '4',
      time: '1',
      share: true,
    });
    expect(refusal.data.flags).toBe(PRIVATE);
    expect(embed(refusal).description).toContain('`@everyone [x](https://a.test)`');
    expect(inputs(await discord.click(refusal, 'Edit')).principal).toBe('@everyone [x](https://a.test)');
  });

  test('shows how a value is being read', async () => {
    expect(await discord.suggest('simple', { principal: '5k' })).toEqual([{ name: '5k ⇒ $5,000.00', value: '5k' }]);
    expect((await discord.suggest('simple', { time: '6' })).map(({ name }) => name)).toEqual([
      '6 years',
      '6 months',
      '6 days',
    ]);
    expect((await discord.suggest('ask', { question: '15000 8% 5y' }))[0].name).toContain('$22,039.92');
    expect(await discord.suggest('ask', { question: `15000 8% 5y ${'please '.repeat(20)}` })).toEqual([]);
  });

  test('a label that is submitted in place of its value asks the same question', async () => {
    for (const [command, option, typed, rest] of [
      ['simple', 'rate', '1', { principal: '1000', time: '1' }],
      ['simple', 'principal', '2 lakh', { rate: '1', time: '1' }],
      ['loan', 'more', 'fee', { principal: '9000', rate: '1', time: '1' }],
      ['ask', 'question', '15000 8% 5y', {}],
      ['ask', 'question', `15000 8% 5y ${'please '.repeat(12)}ok`, {}],
      ['explain', 'topic', 'rule', {}],
    ] as const) {
      const choices = await discord.suggest(command, { [option]: typed });
      expect(choices.length).toBeGreaterThan(0);
      for (const { name, value } of choices) {
        const [byLabel, byValue] = [
          await discord.command(command, { ...rest, [option]: name }),
          await discord.command(command, { ...rest, [option]: value }),
        ];
        expect([embed(byLabel).footer.text, labels(byLabel).length > 0]).toEqual([embed(byValue).footer.text, true]);
      }
    }
  });

  test('takes the rare options through `more`', async () => {
    const answer = await discord.command('loan', {
      more: 'trade-in:300 find:total',
      price: '1500',
      rate: '0',
      time: '1',
    });
    expect(embed(answer).title).toBe('$1,200.00 total paid');
  });

  test('each form has an ID of its own, its hints are whole, and a released ID still submits', async () => {
    const [first, second] = [await discord.command('loan'), await discord.command('loan')];
    expect(first.data.custom_id).not.toBe(second.data.custom_id);
    expect(first.data.components.at(-1).description).toMatch(/[a-z] and more: see help loan$/);
    const released = { ...first, data: { ...first.data, custom_id: 'v1:loan' } };
    expect(embed(await discord.submit(released, { principal: '1200', rate: '0', time: '1' })).title).toContain(
      '$100.00',
    );
  });

  test('share:true survives a form', async () => {
    const refusal = await discord.command('simple', { principal: '1000', share: true });
    for (const form of [await discord.command('simple', { share: true }), await discord.click(refusal, 'Fill in')])
      expect(
        (await discord.submit(form, { principal: '1000', rate: '5', time: '1' }, refusal)).data.flags,
      ).toBeUndefined();
  });

  test('a choice carries its own question, in its ID or in the footer', async () => {
    const short = await discord.command('ask', { question: '5000 at 4%' });
    expect(embed(await discord.click(short, 'Compound interest: $7,401.22')).title).toContain('$7,401.22');
    const long = await discord.command('ask', {
      question: '10k at 4.5% for 5y compounded monthly vs 4.6% compounded yearly',
    });
    expect(embed(long).footer.text.split('\n')).toHaveLength(2);
    expect(embed(await discord.click(long, 'A comes out ahead for a borrower')).title).toContain('$3.60 lower');
    expect(embed(await discord.click(long, 'Steps')).title).toBe(embed(long).title);
  });

  test('explains a click on an answer whose embed was removed', async () => {
    const answer = await discord.command('afford', { income: '90000', rate: '6' });
    expect(
      embed(await discord.click({ ...answer, data: { ...answer.data, embeds: [] } }, 'Steps')).description,
    ).toContain('was removed');
  });

  test("works out somebody else's message, privately whatever it says", async () => {
    const answer = await discord.workOut('<@77> is it ~~20000~~ 15000 at 8% for 5 years? <:think:123456> share:true');
    expect([answer.data.flags, embed(answer).title]).toEqual([PRIVATE, expect.stringContaining('$22,039.92')]);
    expect(embed(await discord.workOut('')).description).toContain('no text');
  });

  test("an amount with no sign is in the currency of the asker's region", async () => {
    const answer = await discord.command('simple', { principal: '2500000', rate: '4', time: '1' }, { locale: 'hi' });
    expect(JSON.stringify(embed(answer))).toMatch(/₹1,00,000\.00.*in INR, the currency of your region/);
  });

  test('opens Steps, Schedule and Copy', async () => {
    const answer = await discord.command('compound', GROWTH);
    expect(embed(await discord.click(answer, 'Steps')).description).toContain('(1 + 0.04/12)^120 = 1.490832682');
    const schedule = await withFile(await discord.click(answer, 'Schedule'));
    expect(embed(schedule).description).toMatch(/Total +2,454\.16 +7,454\.16/);
    expect(schedule.files[0].bytes.toString().trimEnd().split('\r\n')).toHaveLength(121);
    expect(embed(await discord.click(answer, 'Copy')).description).toMatch(
      /^```\n[^`]*Principal \$5,000\.00[^`]*\$2,454\.16[^`]*rounded[^`]*```$/,
    );
  });

  test('Edit replaces the answer and its chart; an error keeps what was typed; Reset blanks the form', async () => {
    const answer = await discord.command('compound', GROWTH);
    const form = await discord.click(answer, 'Edit');
    expect(inputs(form)).toMatchObject({ principal: '5000', rate: '4%', time: '10 years', compounding: 'monthly' });

    const edited = await discord.submit(form, { principal: '15000', rate: '8', time: '5y', compounding: '' }, answer);
    expect([edited.type, (await withFile(edited)).data.attachments.length]).toEqual([7, 1]);
    expect(embed(edited).title).toContain('$22,039.92');

    const refused = await discord.submit(form, { rate: 'lots', more: 'deposit:50' }, answer);
    expect([refused.type, refused.data.flags]).toEqual([4, PRIVATE]);
    expect(inputs(await discord.click(refused, 'Edit'))).toMatchObject({
      principal: '5000',
      rate: 'lots',
      more: 'deposit:50',
    });
    expect(Object.values(inputs(await discord.click(answer, 'Reset'))).filter(Boolean)).toEqual([]);
  });

  test('a bare subcommand and a missing value lead to the form', async () => {
    const blank = await discord.command('simple');
    expect(embed(await discord.submit(blank, { principal: '5000', rate: '7', time: '3' })).title).toContain(
      '$1,050.00',
    );
    const missing = await discord.command('ask', { question: '5000 at 4%' });
    expect(inputs(await discord.click(missing, 'Fill in the form'))).toMatchObject({
      principal: '5000',
      rate: '4%',
      time: undefined,
    });
  });

  test('Share posts in public, and no click alters a shared answer', async () => {
    const shared = await discord.click(await discord.command('compound', GROWTH), 'Share');
    expect([shared.type, shared.data.flags, shared.data.content]).toEqual([4, undefined, 'Shared by <@42>']);
    expect(labels(shared)).not.toContain('Share');
    const other = { user: '43' };
    const replies = [
      await discord.click(shared, 'Steps', other),
      await discord.submit(await discord.click(shared, 'Edit', other), { rate: '5' }, shared),
    ];
    for (const reply of replies) expect([reply.type, reply.data.flags]).toEqual([4, PRIVATE]);
  });

  test('compares and explains', async () => {
    const comparison = await discord.command('compare', {
      question: '10k at 4.5% for 5y compounded monthly vs 4.6% compounded yearly',
    });
    expect(embed(comparison).title).toMatch(/^B comes out ahead.*\$3\.60/);
    expect((await withFile(comparison)).files).toHaveLength(1);
    expect(JSON.stringify(embed(await discord.command('explain', { topic: 'rule-of-72' })))).toContain('9.01 years');
  });

  test('buttons work on another instance, for the longest question', async () => {
    const changes = Array.from({ length: 44 }, (_, year) => `${year % 9}% after ${year + 10} years`).join(', ');
    const answer = await discord.command('ask', { question: `loan principal:200000 rate:4 time:60 then:${changes}` });
    expect(embed(answer).footer.text.length).toBeGreaterThan(900);
    await world.bot.stop();
    world.bot = await new Bot(world.env).healthy();
    if (mode === 'http') discord.endpoint = `${await world.bot.url()}/discord/interactions`;
    expect(embed(await discord.click(answer, 'Schedule')).title).toBe(embed(answer).title);
    const resubmitted = await discord.submit(await discord.click(answer, 'Edit'), {}, answer);
    expect(embed(resubmitted).footer).toEqual(embed(answer).footer);
  });
});
