import { createClient } from 'redis';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { Cipher } from '../../adapters/redis/cipher.ts';
import { run } from '../bin/run.ts';
import { Bot } from '../stand-ins/bot.ts';
import { HAS_REDIS, Redis } from '../stand-ins/redis.ts';
import { until } from '../stand-ins/server.ts';
import { Slack } from '../stand-ins/slack.ts';

const QUESTION = '314159 mortgage at 6% for 30 years';

test('format 1 still opens', () => {
  // Frozen: Redis servers already hold values like this one. Add to it; never change it.
  const cipher = new Cipher('5e'.repeat(32));
  const [name, sealed] = [
    'slack installation team T1',
    '1:6vE2CfDRYcZnT9NJ7mJUeO68kVOHvsqH74UVy4c59RPHnxAtdwJvEVifh-UaOkk0ecJfkD7W',
  ];
  expect([cipher.keyFor(name), cipher.open(name, sealed)]).toEqual([
    'interest:1:8p4RshextkzxiRcv8v3UZNUVbZ0d0_b7MVDe9ZrKRlc',
    '{"bot":{"token":"xoxb-1"}}',
  ]);
  expect([
    cipher.open('another name', sealed),
    new Cipher('5f'.repeat(32)).open(name, sealed),
    cipher.open(name, `2${sealed.slice(1)}`),
  ]).toEqual(Array(3).fill(undefined));
});

describe.skipIf(!HAS_REDIS)('two instances, Redis and OAuth', () => {
  let redis: Redis;
  let slack: Slack;
  let env: Record<string, string>;
  let bots: Bot[];
  let urls: string[];
  const at = (instance: number) => {
    slack.endpoint = `${urls[instance]}/slack/events`;
    return slack;
  };
  const mention = (instance: number) => at(instance).mention(slack.mentionOf(QUESTION));
  const redisIs = (state: string) =>
    until(async () => (await Promise.all(bots.map((bot) => bot.health()))).every((health) => health.redis === state));
  async function contents() {
    const client = await createClient({ url: env.REDIS_URL }).connect();
    const keys = (await client.keys('*')).sort();
    const entries = await Promise.all(
      keys.map(async (key) => ({ key, value: await client.get(key), lasts: (await client.pTTL(key)) < 0 })),
    );
    client.destroy();
    return entries;
  }
  const lasting = async () => (await contents()).filter(({ lasts }) => lasts);

  beforeAll(async () => {
    [redis, slack] = [await new Redis().start(), await new Slack().start()];
    env = { ...slack.oauthEnv, ...redis.env };
    bots = await Promise.all([0, 1].map(() => new Bot(env).healthy()));
    urls = await Promise.all(bots.map((bot) => bot.url()));
    expect(await slack.install(urls[0], urls[1])).toBe(200);
  });
  beforeEach(() => {
    slack.workspace = { team: 'T1' };
  });
  afterAll(async () => {
    await Promise.all(bots.map((bot) => bot.stop()));
    await Promise.all([slack.stop(), redis.remove()]);
    expect(bots.map(({ output }) => output).join()).not.toMatch(/xoxb|314159|5e5e5e|stand-in|unhandledRejection/);
  });

  test('a follow-up reaches the other instance, and nothing in Redis can be read', async () => {
    await at(0).command(QUESTION);
    expect((await at(1).command('what about 15 years?')).text).toContain('Time 30 years → 15 years');
    const entries = await contents();
    expect(JSON.stringify(entries)).not.toMatch(/xoxb|314159|loan p|slack|installation/);
    expect(entries.filter(({ lasts }) => lasts)).toHaveLength(2);
  });

  test('an event that reaches both is answered once', async () => {
    const event = slack.mentionOf(QUESTION);
    await at(0).mention(event);
    const before = slack.posts.length;
    await at(1).deliver('events_api', event, 'http_timeout');
    await mention(1);
    expect(slack.posts).toHaveLength(before + 1);
  });

  test('one allowance covers both', async () => {
    for (let count = 0; count < 120; count++) await at(count % 2).command('help', 'U8');
    expect((await at(0).command('help', 'U8')).text).toContain('wait a minute');
  });

  test('a forged state installs nothing', async () => {
    slack.workspace = { team: 'T6' };
    const before = slack.issued.size;
    expect([
      await slack.install(urls[0], urls[0], (state) => state.replace(/\.[\w-]{4}(?=[\w-]+$)/, '.AAAA')),
      slack.issued.size,
    ]).toEqual([400, before]);
  });

  test('each workspace has its own token, and an org install serves all of its teams', async () => {
    slack.workspace = { team: 'T2', enterprise: 'E1' };
    await slack.install(urls[0]);
    slack.workspace = { team: 'T3', enterprise: 'E1' };
    expect((await mention(1)).token).toContain('-E1-');
    slack.workspace = { team: 'T1' };
    expect((await mention(1)).token).toContain('-T1-');
  });

  test('a token that is about to expire is refreshed, and the other instance uses the new one', async () => {
    slack.workspace = { team: 'T4' };
    slack.tokenSeconds = 60;
    await slack.install(urls[0]);
    slack.issued.delete([...slack.issued].at(-1));
    slack.tokenSeconds = 43_200;
    const [first, second] = [await mention(0), await mention(1)];
    expect([first.token, second.token]).toEqual(Array(2).fill([...slack.issued].at(-1)));
    slack.tokenSeconds = undefined;
  });

  test.each([{ type: 'app_uninstalled' }, { type: 'tokens_revoked', tokens: { bot: ['UBOT'] } }])(
    '$type deletes that installation alone',
    async (event) => {
      const before = await lasting();
      slack.workspace = { team: 'T5' };
      await slack.install(urls[0]);
      await at(0).deliver('events_api', slack.eventOf({ type: 'tokens_revoked', tokens: { oauth: ['U1'] } }));
      expect((await mention(0)).token).toContain('-T5-');
      slack.issued.delete([...slack.issued].at(-1));
      await at(0).deliver('events_api', slack.mentionOf(QUESTION));
      await at(1).deliver('events_api', slack.eventOf(event));
      await until(async () => (await lasting()).length === before.length);
      slack.workspace = { team: 'T1' };
      expect([await lasting(), (await mention(0)).token, (await bots[0].health()).ok]).toEqual([
        before,
        expect.stringContaining('-T1-'),
        true,
      ]);
    },
  );

  test('a wrong secret is a clear error, and deletes nothing', async () => {
    const before = await lasting();
    const wrong = { ...env, INTEREST_SECRET: '5f'.repeat(32) };
    const bot = new Bot(wrong);
    expect([await bot.exited, bot.output]).toEqual([2, expect.stringContaining('INTEREST_SECRET is not the one')]);
    expect(await run(['doctor'], { env: wrong })).toMatchObject({
      code: 1,
      out: expect.stringContaining('Nothing was deleted'),
    });
    expect([await lasting(), (await run(['doctor'], { env })).code]).toEqual([before, 0]);
  });

  test('without Redis, commands are answered and the health check says so; then it recovers', async () => {
    await redis.stop();
    await redisIs('down');
    const answer = await at(0).command(QUESTION, 'U9');
    expect((await at(1).click(answer, 'Steps', 'U9')).text).toContain('$1,883.54');
    const late = new Bot(env);
    bots.push(late);
    expect(await (await late.healthy()).health()).toEqual({ status: 200, ok: true, slack: 'up', redis: 'down' });
    await redis.start();
    await redisIs('up');
    expect((await mention(1)).token).toContain('-T1-');
  });

  test('a Redis that hangs delays no answer for long', async () => {
    redis.process.kill('SIGSTOP');
    try {
      expect((await at(0).command(QUESTION)).text).toContain('$1,883.54');
      expect((await bots[0].health()).redis).toBe('down');
    } finally {
      redis.process.kill('SIGCONT');
    }
    await redisIs('up');
  });
});
