import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { Bot, startWorld, type World } from '../stand-ins/bot.ts';
import { until } from '../stand-ins/server.ts';
import { RELEASED_SCOPES } from '../stand-ins/slack.ts';

const GROWTH = 'compound principal:5000 rate:4 time:10 years compounding:monthly';
const PRIVATE = { response_type: 'ephemeral', replace_original: false };
const block = (post, type) => post.blocks.find((block) => block.type === type);
const whole = (post) => JSON.stringify(post.blocks);
const inputs = ({ view }) =>
  Object.fromEntries(
    view.blocks.filter(({ type }) => type === 'input').map(({ element }) => [element.action_id, element.initial_value]),
  );

describe.each(['socket', 'http'] as const)('Slack over %s', (mode) => {
  let world: World;
  let slack: World['slack'];
  beforeAll(async () => {
    world = await startWorld(mode);
    slack = world.slack;
  });
  afterEach(() => {
    slack.takesNative = true;
    expect(slack.violations).toEqual([]);
  });
  afterAll(() => world.stop());

  test('answers privately, with a native chart', async () => {
    const answer = await slack.command(GROWTH);
    expect(answer).toMatchObject({ ...PRIVATE, mrkdwn: false });
    // A screen reader gets the whole answer.
    expect(answer.text).toMatch(
      /^\$5,000\.00 grows to \$7,454\.16 in 10 years\n.*Interest earned +\$2,454\.16.*P\(1 \+ r/s,
    );
    expect(block(answer, 'data_visualization').chart.series.map(({ data }) => data.at(-1).value)).toEqual([
      7454.16, 7000,
    ]);
    expect((await slack.command(`${GROWTH} share:true`)).response_type).toBe('in_channel');
  });

  test('sends the same answer as plain sections if the chart or the table is rejected', async () => {
    slack.takesNative = false;
    const answer = await slack.command(GROWTH);
    expect(answer.text).toContain('$7,454.16');
    expect(block(answer, 'data_visualization')).toBeUndefined();
    expect(whole(await slack.click(answer, 'Schedule'))).toMatch(/Total +2,454\.16/);
    await until(() => slack.files.pop());
  });

  test('keeps quoted text inert', async () => {
    const refusal = await slack.command('simple principal:<!channel> <a.test|x> rate:4 time:1 share:true');
    expect(refusal).toMatchObject(PRIVATE);
    const shown = refusal.blocks.filter(({ type }) => type !== 'actions');
    expect(JSON.stringify([refusal.text, shown])).not.toContain('<');
    expect(block(refusal, 'section').text).toMatchObject({
      verbatim: true,
      text: expect.stringContaining('`&lt;!channel&gt;'),
    });
  });

  test('opens Steps, Copy and Schedule, with the CSV in a direct message', async () => {
    const answer = await slack.command(GROWTH);
    expect(whole(await slack.click(answer, 'Steps'))).toContain('1.490832682');
    expect(block(await slack.click(answer, 'Copy'), 'section').text.text).toMatch(/^```[^`]*\$7,454\.16[^`]*```$/);
    const schedule = await slack.click(answer, 'Schedule');
    expect(schedule).toMatchObject(PRIVATE);
    expect(
      block(schedule, 'table')
        .rows.at(-1)
        .map(({ text }) => text),
    ).toEqual(['Total', '2,454.16', '7,454.16']);
    expect(await until(() => slack.files.pop())).toMatchObject({
      channel: 'D-U1',
      name: 'compound-schedule.csv',
      content: expect.stringMatching(/,7454\.16\r\n$/),
    });
  });

  test('Edit replaces the answer; an error leaves the form open', async () => {
    const form = await slack.click(await slack.command(GROWTH), 'Edit');
    expect(inputs(form)).toMatchObject({ principal: '5000', rate: '4%', time: '10 years', compounding: 'monthly' });
    expect(await slack.submit(form, { rate: 'lots' })).toEqual({
      response_action: 'errors',
      errors: { rate: expect.stringContaining('lots') },
    });
    expect(Object.keys((await slack.submit(form, { more: 'deposit:lots' })).errors)).toEqual(['more']);
    expect(await slack.submit(form, { principal: '15000', rate: '8', time: '5y', compounding: '' })).toMatchObject({
      replace_original: true,
      text: expect.stringContaining('$22,039.92'),
    });
  });

  test('Reset gives new, empty inputs, which still submit', async () => {
    const form = await slack.click(await slack.command(GROWTH), 'Edit');
    const blank = await slack.click(form, 'Reset');
    expect(Object.values(inputs(blank)).filter(Boolean)).toEqual([]);
    expect(block(blank.view, 'input').block_id).not.toBe(block(form.view, 'input').block_id);
    expect(Object.keys((await slack.submit(blank, { principal: 'x' })).errors)).toEqual([
      block(blank.view, 'input').block_id,
    ]);
  });

  test('a bare command and a missing value lead to the form, which can switch calculator', async () => {
    const form = await slack.command('');
    const loan = await slack.act(form, { ...form.view.blocks[0].accessory, selected_option: { value: 'loan' } });
    expect(await slack.submit(loan, { principal: '200000', rate: '6', time: '30' })).toMatchObject({
      ...PRIVATE,
      text: expect.stringContaining('$1,199.10'),
    });
    expect(inputs(await slack.click(await slack.command('5000 at 4%'), 'Fill in the form'))).toMatchObject({
      principal: '5000',
      rate: '4%',
    });
  });

  test('Share posts in the channel, and no click alters a shared answer', async () => {
    const shared = await slack.click(await slack.command(GROWTH), 'Share');
    expect(shared).toMatchObject({ response_type: 'in_channel', replace_original: false });
    expect(await slack.click(shared, 'Steps', 'U2')).toMatchObject(PRIVATE);
    expect(await slack.submit(await slack.click(shared, 'Edit', 'U2'), { rate: '5' })).toMatchObject(PRIVATE);
  });

  test('compares and explains', async () => {
    const comparison = await slack.command('10k at 4.5% for 5y compounded monthly vs 4.6% compounded yearly');
    expect(block(comparison, 'data_visualization').chart.series.map(({ data }) => data.at(-1).value)).toEqual([
      12517.96, 12521.56,
    ]);
    expect(whole(await slack.command('explain apr'))).toContain('AER in the UK');
  });

  test('answers a mention in its thread, once, and refuses one privately', async () => {
    const mention = slack.mentionOf('15000 8% 5y', '1.0');
    const answer = await slack.mention(mention);
    expect(answer).toMatchObject({
      via: 'chat.postMessage',
      thread_ts: '1.0',
      text: expect.stringContaining('$22,039.92'),
    });
    const before = slack.posts.length;
    await slack.deliver('events_api', mention, 'timeout');
    expect(await slack.mention(slack.mentionOf('5000 at 4%', '1.0'))).toMatchObject({
      via: 'chat.postEphemeral',
      user: 'U1',
      thread_ts: '1.0',
    });
    expect(slack.posts).toHaveLength(before + 1);
    expect(await slack.click(answer, 'Steps')).toMatchObject({
      via: 'chat.postEphemeral',
      user: 'U1',
      thread_ts: '1.0',
    });
    expect((await slack.mention(slack.mentionOf('15000 8% 5y'))).thread_ts).toBe('2.0');
  });

  test.each(['1000 at 5% for 23 years', 'how long to double 1000 at 7%', 'loan principal:9000 rate:5 time:34 months'])(
    'the chart of %s has even steps',
    async (question) => {
      const xs = block(await slack.command(question), 'data_visualization').chart.axis_config.categories.map(Number);
      for (const [step, x] of xs.entries()) expect(x).toBeCloseTo((step * xs.at(-1)) / (xs.length - 1), 1);
    },
  );

  test('a choice is a button with its own question', async () => {
    expect((await slack.click(await slack.command('5000 at 4%'), 'Simple interest: $16.67')).text).toContain(
      'in 1 month',
    );
  });

  test('share:true survives a form', async () => {
    const form = await slack.command('simple share:true');
    expect((await slack.submit(form, { principal: '1000', rate: '5', time: '1' })).response_type).toBe('in_channel');
  });

  test('works out a message from its shortcut, privately', async () => {
    expect(await slack.workOut('15000 at 8% for 5 years? share:true')).toMatchObject({
      ...PRIVATE,
      text: expect.stringContaining('$22,039.92'),
    });
    expect(await slack.workOut('15000 at 8% for 5 years', '1.0')).toMatchObject({
      via: 'chat.postEphemeral',
      thread_ts: '1.0',
    });
  });

  test("takes the asker's locale and time zone", async () => {
    slack.profiles.U5 = { locale: 'en-GB', tz: 'Pacific/Kiritimati' };
    const today = new Intl.DateTimeFormat('sv', { timeZone: 'Pacific/Kiritimati' }).format();
    expect((await slack.command('simple principal:1000 rate:5 from:03/05/2024 to:today', 'U5')).text).toMatch(
      new RegExp(`£1,000.*3 May 2024.*${today} \\(Pacific/Kiritimati`, 's'),
    );
  });

  test('an app with only the released scopes still answers', async () => {
    const { scopes } = slack;
    slack.scopes = RELEASED_SCOPES;
    expect((await slack.command(GROWTH, 'U6')).text).toContain('$7,454.16');
    slack.scopes = scopes;
  });

  test('buttons and open forms work on another instance', async () => {
    const answer = await slack.command(GROWTH);
    const form = await slack.click(answer, 'Edit');
    await world.bot.stop();
    world.bot = await new Bot(world.env).healthy();
    if (mode === 'http') slack.endpoint = `${await world.bot.url()}/slack/events`;
    expect((await slack.click(answer, 'Steps')).text).toContain('$7,454.16');
    expect((await slack.submit(form, {})).text).toContain('$7,454.16');
  });
});
