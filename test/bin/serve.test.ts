import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Bot, startWorld, type World } from '../stand-ins/bot.ts';
import { Discord } from '../stand-ins/discord.ts';
import { until } from '../stand-ins/server.ts';

describe('signed HTTP', () => {
  let world: World;
  beforeAll(async () => {
    world = await startWorld('http');
  });
  afterAll(() => world.stop());

  const PING = '{"type":1}';
  const CHALLENGE = '{"type":"url_verification","challenge":"abc"}';
  const stale = { timestamp: Math.floor(Date.now() / 1000) - 600 };

  test("answers both platforms' probes on one port", async () => {
    expect(JSON.parse((await world.discord.post(PING)).text)).toEqual({ type: 1 });
    expect(JSON.parse((await world.slack.post(CHALLENGE)).text)).toEqual({ challenge: 'abc' });
    expect(await world.bot.health()).toEqual({ status: 200, ok: true, discord: 'up', slack: 'up' });
  });

  test('gives 401 to a bad, stale or absent signature', async () => {
    const { discord, slack } = world;
    const unsigned = [discord, slack].map(({ endpoint }) => fetch(endpoint, { method: 'POST', body: PING }));
    const responses = await Promise.all([
      discord.post(PING, { signed: '{}' }),
      discord.post(PING, stale),
      slack.post(CHALLENGE, { secret: 'wrong' }),
      slack.post(CHALLENGE, stale),
      ...unsigned,
    ]);
    expect(responses.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401, 401]);
  });

  test('gives 413 to an oversize body, 400 to a malformed one and 404 elsewhere', async () => {
    const large = `{"a":"${'a'.repeat(300_000)}"}`;
    const responses = [
      await world.discord.post(large),
      await world.slack.post(large),
      await world.discord.post('{'),
      await world.slack.post('{'),
      await fetch(`${await world.bot.url()}/other`),
    ];
    expect(responses.map(({ status }) => status)).toEqual([413, 413, 400, 400, 404]);
  });

  test('an event that timed out on its way is answered on its retry, once', async () => {
    const { slack } = world;
    const mention = slack.mentionOf('15000 8% 5y');
    await slack.deliver('events_api', mention, 'http_timeout');
    await until(() => slack.posts.length);
    await slack.deliver('events_api', mention, 'http_timeout');
    await slack.command('help');
    expect(slack.posts.map(({ via }) => via)).toEqual(['chat.postMessage', 'response_url']);
  });
});

test.each(['socket', 'http'] as const)('SIGTERM finishes the answers in flight over %s, and exits 0', async (mode) => {
  const world = await startWorld(mode);
  onTestFinished(world.stop);
  const { discord, slack, bot } = world;
  // Over HTTP, Discord's answer is the response itself, and only its chart is a request.
  discord.faults.push({ path: /callback|webhooks/, status: 429, headers: { 'retry-after': '1' }, body: {} });
  slack.faults.push({ path: /respond/, status: 429, headers: { 'retry-after': '1' } });
  const answers = Promise.all([discord.command('ask', { question: '15000 8% 5y' }), slack.command('15000 8% 5y')]);
  await until(() => !discord.faults.length && !slack.faults.length);
  expect(await bot.stop()).toBe(0);
  for (const answer of await answers) expect(JSON.stringify(answer)).toContain('$22,039.92');
});

test('opens as many shards as Discord asks for, and registers in one server under another name', async () => {
  const discord = await new Discord().start();
  discord.shards = 3;
  const bot = await new Bot({ ...discord.env, DISCORD_GUILD_ID: '7', INTEREST_COMMAND: 'money' }).healthy();
  onTestFinished(async () => void (await Promise.all([bot.stop(), discord.stop()])));
  expect(discord.identifies.map(({ shard }) => shard.join('/')).sort()).toEqual(['0/3', '1/3', '2/3']);
  expect((await discord.command('ask', { question: '/money 15000 8% 5y' })).data.embeds[0].title).toContain(
    '$22,039.92',
  );
  expect(discord.commandsPath).toMatch(/guilds\/7\/commands$/);
  expect(discord.commands[0].name).toBe('money');
  expect(discord.commands[0].contexts).toBeUndefined();
});
