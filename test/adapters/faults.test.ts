import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { Bot, startWorld, type World } from '../stand-ins/bot.ts';
import { withFile } from '../stand-ins/discord.ts';
import { until } from '../stand-ins/server.ts';

const QUESTION = '15000 8% 5y';
const ANSWER = '$22,039.92';
const [CALLBACK, UPLOAD, RESPOND] = [/callback/, /original/, /respond/];

let world: World;
const onDiscord = async (question = QUESTION) =>
  (await world.discord.command('ask', { question })).data.embeds[0].title;
const onSlack = async (question = QUESTION) => (await world.slack.command(question)).text;
const logged = (match) => until(() => world.bot.logs.findLast((line) => JSON.stringify(line).match(match)));
/** Charts are drawn in turn, so once this one is there, none is still on its way. */
const settled = async () => withFile(await world.discord.command('ask', { question: QUESTION }));
/** For a question whose answer is lost. */
const unanswered = (asking: Promise<unknown>) => void asking.catch(() => {});

beforeAll(async () => {
  world = await startWorld('socket', { LOG_LEVEL: 'debug' });
});
afterAll(() => world.stop());

afterEach(async () => {
  const { bot, discord, slack } = world;
  expect([...discord.faults, ...slack.faults]).toEqual([]);
  await bot.healthy();
  expect([await onDiscord(), await onSlack()]).toEqual([
    expect.stringContaining(ANSWER),
    expect.stringContaining(ANSWER),
  ]);
  expect(bot.output).not.toMatch(
    /stand-in|interaction-token|secret-|respond\/|22,039|\b15000\b|unhandledRejection|uncaughtException/,
  );
});

async function counting(list: unknown[], work: () => Promise<unknown>) {
  const before = list.length;
  await work();
  // A later question has been through the same queue, so any second answer would be here by now.
  await Promise.all([onDiscord(), onSlack()]);
  return list.length - before - 1;
}

describe('Discord', () => {
  test('resumes a dropped socket without identifying again', async () => {
    const identifies = world.discord.identifies.length;
    world.discord.drop();
    await until(() => world.discord.isReady);
    expect(world.discord.identifies).toHaveLength(identifies);
  });

  test('an outage shows in the health check and leaves Slack running', async () => {
    await world.discord.stop();
    await until(async () => (await world.bot.health()).discord === 'down');
    expect(await world.bot.health()).toEqual({ status: 503, ok: false, discord: 'down', slack: 'up' });
    expect(await onSlack()).toContain(ANSWER);
    await new Promise((resolve) => setTimeout(resolve, 1200));
    await world.discord.start();
  });

  test.each([
    ['429', { status: 429, headers: { 'retry-after': '0.1' }, body: { retry_after: 0.1 } }],
    ['503', { status: 503 }],
    ['cut connection', { reset: true }],
    ['502 that was really accepted', { status: 502, accept: true }],
  ])('answers once after a %s', async (_, fault) => {
    world.discord.faults.push({ path: CALLBACK, ...fault });
    expect(await counting(world.discord.responses, onDiscord)).toBe(1);
  });

  test('logs an expired interaction', async () => {
    world.discord.faults.push({ path: CALLBACK, status: 404, body: { code: 10062, message: 'Unknown interaction' } });
    unanswered(onDiscord());
    expect(await logged(/"code":10062/)).toMatchObject({ level: 'warn', platform: 'discord', msg: 'not answered' });
  });

  test.each([
    ['refused', { status: 413, body: { code: 40005, message: 'Request entity too large' } }],
    ['slow', { delay: 4000 }],
  ])('the answer does not wait on an upload that is %s', async (_, fault) => {
    await settled();
    world.discord.faults.push({ path: UPLOAD, ...fault });
    const answer = await world.discord.command('ask', { question: QUESTION });
    await until(() => !world.discord.faults.length);
    expect([answer.files, answer.data.embeds[0].title]).toEqual([[], expect.stringContaining(ANSWER)]);
  });

  test('a chart whose edit overtakes the answer is sent again, and a lost CSV is owned up to', async () => {
    const { discord } = world;
    await settled();
    discord.faults.push({ path: UPLOAD, status: 404, body: { code: 10015, message: 'Unknown Webhook' } });
    const answer = await withFile(await discord.command('ask', { question: QUESTION }));
    discord.faults.push({ path: UPLOAD, status: 413, body: { code: 40005, message: 'Too large' } });
    await discord.click(answer, 'Schedule');
    expect((await until(() => discord.messages.at(-1))).data).toMatchObject({
      flags: 64,
      embeds: [{ description: expect.stringContaining('CSV') }],
    });
  });

  test('every answer of a burst is sent', async () => {
    const answers = await Promise.all(
      Array.from({ length: 150 }, (_, user) =>
        world.discord.command('ask', { question: QUESTION }, { user: `9${user}` }),
      ),
    );
    expect(answers.every(({ data }) => data.embeds[0].title.includes(ANSWER))).toBe(true);
  });

  test('names a revoked token, and leaves Slack running', async () => {
    const { discord } = world;
    const token = discord.token;
    discord.token = 'another';
    for (const socket of discord.sockets) socket.close(4004);
    await logged(/rejected DISCORD_TOKEN/);
    expect((await world.bot.health()).discord).toBe('down');
    expect(await onSlack()).toContain(ANSWER);
    discord.token = token;
  });
});

describe('Slack', () => {
  test('reconnects after a drop', async () => {
    const [socket] = world.slack.sockets;
    world.slack.drop();
    expect(await until(() => [...world.slack.sockets].find((other) => other !== socket))).toBeDefined();
  });

  test('a command that comes during a refresh is answered', async () => {
    const { slack } = world;
    const [old] = slack.sockets;
    slack.faults.push({ path: /connections\.open/, delay: 500 });
    slack.warn();
    await until(() => !slack.faults.length);
    expect([await onSlack(), slack.sockets.size]).toEqual([expect.stringContaining(ANSWER), 1]);
    await until(() => slack.sockets.size === 2);
    old.close();
    await until(() => slack.sockets.size === 1);
    expect((await world.bot.health()).slack).toBe('up');
  });

  test('an outage during reconnect shows in the health check and leaves Discord running', async () => {
    await world.slack.stop();
    await logged(/"platform":"slack".*could not connect/);
    expect(await world.bot.health()).toEqual({ status: 503, ok: false, discord: 'up', slack: 'down' });
    expect(await onDiscord()).toContain(ANSWER);
    await world.slack.start();
  });

  test.each([
    ['429', { status: 429, headers: { 'retry-after': '1' } }],
    ['503', { status: 503 }],
    ['500', { status: 500 }],
    ['502 that was really accepted', { status: 502, accept: true }],
    ['invalid_payload', { status: 400, body: 'invalid_payload' }],
    ['internal_error', { status: 200, body: { ok: false, error: 'internal_error' } }],
    ['200 that holds an error', { status: 200, body: { ok: false, error: 'invalid_blocks' } }],
  ])('answers once after a %s', async (_, fault) => {
    world.slack.faults.push({ path: RESPOND, ...fault });
    expect(await counting(world.slack.posts, onSlack)).toBe(1);
  });

  test('sends text alone if no blocks are taken', async () => {
    world.slack.faults.push(...Array(2).fill({ path: RESPOND, status: 400, body: 'invalid_payload' }));
    const answer = await world.slack.command(QUESTION);
    expect([answer.blocks, answer.text]).toEqual([undefined, expect.stringContaining(ANSWER)]);
  });

  test.each([
    ['a command', RESPOND, () => world.slack.command(`${QUESTION} share:true`)],
    ['a mention', /postMessage/, () => world.slack.mention(world.slack.mentionOf(QUESTION))],
  ])('gives the answer to %s privately, with the reason, where it may not be posted', async (_, path, asking) => {
    world.slack.faults.push({ path, status: 200, body: { ok: false, error: 'restricted_action' } });
    const answer = await asking();
    expect(answer.text).toMatch(/22,039\.92.*restricted_action/s);
    expect(answer.response_type ?? answer.via).toMatch(/ephemeral/i);
  });

  test('sends the CSV after a 429', async () => {
    const { slack } = world;
    slack.faults.push({ path: /getUploadURL/, status: 429, headers: { 'retry-after': '1' } });
    await slack.click(await slack.command(QUESTION), 'Schedule');
    expect((await until(() => slack.files.pop())).content).toContain('22039.92');
  });

  test('gives up on a hung response URL, answering others meanwhile', async () => {
    world.slack.faults.push({ path: RESPOND, hang: true });
    const answers = await counting(world.slack.posts, async () => {
      unanswered(onSlack());
      await until(() => !world.slack.faults.length);
      expect(await onSlack()).toContain(ANSWER);
      await logged(/ETIMEDOUT/);
    });
    expect(answers).toBe(1);
  });

  test('says so when a trigger has expired', async () => {
    const answer = await world.slack.command(QUESTION);
    world.slack.faults.push({ path: /views\.open/, status: 200, body: { ok: false, error: 'expired_trigger_id' } });
    expect(JSON.stringify(await world.slack.click(answer, 'Edit'))).toContain('click again');
  });

  test('sends a direct message when a form has outlived its response URL', async () => {
    const form = await world.slack.click(await world.slack.command(QUESTION), 'Edit');
    world.slack.faults.push({ path: RESPOND, status: 404, body: 'expired_url' });
    expect(await world.slack.submit(form, {})).toMatchObject({
      channel: 'D-U1',
      text: expect.stringContaining(ANSWER),
    });
  });

  test('answers a redelivered mention once, even if the first delivery was lost', async () => {
    const mention = world.slack.mentionOf(QUESTION);
    const answers = await counting(world.slack.posts, async () => {
      await Promise.all([1, 2, 3].map(() => world.slack.deliver('events_api', mention, 'timeout')));
      await until(() => world.slack.posts.at(-1).via === 'chat.postMessage');
    });
    expect(answers).toBe(1);
  });

  test('names a missing scope, and still shows the table', async () => {
    const { slack } = world;
    const scopes = slack.scopes;
    slack.scopes = ['commands'];
    expect(JSON.stringify(await slack.click(await slack.command(QUESTION), 'Schedule'))).toContain('22,039.92');
    await until(() => JSON.stringify(slack.posts.at(-1)).includes('files:write'));
    slack.scopes = scopes;
  });

  test('names a revoked token, and goes on with what needs none', async () => {
    const { slack } = world;
    const token = slack.botToken;
    slack.botToken = 'xoxb-another';
    await slack.deliver('events_api', slack.mentionOf(QUESTION));
    await logged(/rejected SLACK_BOT_TOKEN/);
    expect((await world.bot.health()).slack).toBe('down');
    expect(await onSlack()).toContain(ANSWER);
    slack.botToken = token;
    slack.drop();
  });
});

test('limits one person politely, and counts autocomplete apart', async () => {
  const eager = { user: '77' };
  const ask = async () => JSON.stringify(await world.discord.command('help', {}, eager));
  for (let count = 0; count < 150; count++)
    expect(await world.discord.suggest('simple', { principal: '5k' }, eager)).toHaveLength(1);
  for (let count = 0; count < 120; count++) expect(await ask()).toContain('own words');
  expect(await ask()).toContain('wait a minute');
});

test('one bad credential at the start leaves the other platform running; two end the process', async () => {
  const [discord, slack] = [{ DISCORD_TOKEN: 'wrong' }, { SLACK_APP_TOKEN: 'xapp-wrong' }];
  const neither = new Bot({ ...world.env, ...discord, ...slack });
  expect(await neither.exited).toBe(1);
  expect(neither.output).toMatch(/DISCORD_TOKEN/);
  expect(neither.output).toMatch(/SLACK_APP_TOKEN/);

  const half = new Bot({ ...world.env, ...discord });
  await until(async () => (await half.health()).slack === 'up');
  expect(await onSlack()).toContain(ANSWER);
  expect(await half.stop()).toBe(0);
});
