import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startWorld, type World } from '../stand-ins/bot.ts';
import { BOT_MENTION, withFile } from '../stand-ins/discord.ts';

const MORTGAGE = '300k mortgage at 6% for 30 years';
const [THIRTY, FIFTEEN] = ['$1,798.65', '$2,531.57'];
const FORGOTTEN = "don't have an earlier question";

let world: World;
let places = 100;
/** A channel in which nothing has been said. */
const fresh = () => String(++places);

beforeAll(async () => {
  world = await startWorld();
});
afterEach(() => expect([...world.discord.violations, ...world.slack.violations]).toEqual([]));
afterAll(() => world.stop());

describe('Slack', () => {
  const mention = (text: string, thread?: string, more = {}) =>
    world.slack.mention(world.slack.mentionOf(text, thread, more));

  test("a private conversation is one person's, in one channel, and never becomes public", async () => {
    const { slack } = world;
    slack.channel = fresh();
    await slack.command(MORTGAGE);
    expect((await slack.command('what about 15 years?', 'U2')).text).toContain(FORGOTTEN);
    expect((await mention('what about 15 years?')).text).toContain(FORGOTTEN);
    expect((await slack.command('what about 15 years? share:true')).text).toContain(FORGOTTEN);
    expect((await slack.command('thanks!')).text).toContain('welcome');
    expect((await slack.command('what about 15 years?')).text).toContain(
      `${FIFTEEN} a month for 15 years\nTime 30 years → 15 years: payment up $732.92`,
    );
    slack.channel = fresh();
    expect((await slack.command('what about 20 years?')).text).toContain(FORGOTTEN);
  });

  test('anyone may follow up in a public thread, where a private aside changes nothing for the others', async () => {
    world.slack.channel = fresh();
    expect(await mention(MORTGAGE)).toMatchObject({ via: 'chat.postMessage', thread_ts: '2.0' });
    expect(await mention('what if i borrow 777k share:false', '2.0', { user: 'U3' })).toMatchObject({
      via: 'chat.postEphemeral',
      user: 'U3',
    });
    for (const user of ['U2', 'U3'])
      expect((await mention('what about 15 years?', '2.0', { user })).text).toContain(FIFTEEN);
  });

  test('a direct message needs no mention, and a missing value can come alone', async () => {
    const { slack } = world;
    expect(await slack.mention(slack.directOf('simple interest on 7000 at 3%'))).toMatchObject({
      via: 'chat.postMessage',
      channel: 'D1',
      text: expect.stringContaining('need'),
    });
    expect((await slack.mention(slack.directOf('2 years'))).text).toContain('$420.00');
  });

  test('an edited mention changes its answer', async () => {
    const { slack } = world;
    slack.channel = fresh();
    await mention(MORTGAGE);
    const ts = `9.${slack.posts.length}`;
    // By the time that this is answered, the bot has heard where its post went.
    await slack.command('help');
    expect(await mention(MORTGAGE.replace('30 y', '15 y'), undefined, { edited: { ts: '2.5' } })).toMatchObject({
      via: 'chat.update',
      ts,
      text: expect.stringContaining(FIFTEEN),
    });
  });

  test('no bot is answered, and nor is a notice', async () => {
    const { slack } = world;
    const before = slack.posts.length;
    for (const event of [
      slack.mentionOf(MORTGAGE, undefined, { bot_id: 'B2' }),
      slack.directOf(MORTGAGE, { bot_id: 'BBOT' }),
      slack.directOf(MORTGAGE, { subtype: 'message_changed' }),
      slack.directOf(MORTGAGE, { channel_type: 'channel' }),
    ])
      await slack.deliver('events_api', event);
    await mention('help');
    expect(slack.posts).toHaveLength(before + 1);
  });

  test('a shared answer says who shared it', async () => {
    const shared = await world.slack.click(await world.slack.command(MORTGAGE), 'Share', 'U7');
    expect(JSON.stringify(shared.blocks)).toContain('Shared by <@U7>');
  });

  test.each([
    `${MORTGAGE} :+1: :100: :pray::skin-tone-3:`,
    `${MORTGAGE} cc <@U9> <#C5|homes-2026>`,
    `<!here> ~350k~ ${MORTGAGE} <https://a.test/homes/45000>`,
    `*300k* <https://a.test/7|mortgage> at ~6% for ~30 years`,
    `<tel:300000|300000> mortgage at 6% for 30 years <https://a.test/9|a.test/9>`,
  ])('reads %s as it was meant', async (text) => {
    const answer = await mention(text);
    expect([answer.text.startsWith(THIRTY), answer.text.includes('Not used')], answer.text).toEqual([true, false]);
  });
});

describe('Discord', () => {
  const text = (response) => JSON.stringify(response.data.embeds[0]);

  test('follows up on a slash command, for that person alone', async () => {
    const channel = fresh();
    const ask = async (question: string, user = '42') =>
      text(await world.discord.command('ask', { question }, { channel, user }));
    await world.discord.command('loan', { principal: '300000', rate: '6', time: '30' }, { channel });
    expect(await ask('and over 15 years?', '43')).toContain(FORGOTTEN);
    expect(text(await world.discord.say(`${BOT_MENTION} and over 15 years?`, { channel }))).toContain(FORGOTTEN);
    expect(await ask('and over 15 years?')).toContain(FIFTEEN);
  });

  test('answers a mention with its chart, and a reply to that answer from anyone, at any time', async () => {
    const { discord } = world;
    const channel = fresh();
    const answer = await withFile(
      await discord.say(`${BOT_MENTION} ~~350k~~ ${MORTGAGE} cc <@77> <a:party:123>`, { channel }),
    );
    expect([answer.data.message_reference, answer.data.allowed_mentions, text(answer)]).toEqual([
      expect.anything(),
      { parse: [] },
      expect.stringContaining(THIRTY),
    ]);
    await discord.say(`${BOT_MENTION} 1000 at 5% for 2 years`, { channel });
    expect(text(await discord.say('what about 15 years?', { channel, user: '43', inReplyTo: answer }))).toContain(
      FIFTEEN,
    );
  });

  test('a thread is shared, and a channel is not', async () => {
    for (const [channelType, expected] of [
      [11, FIFTEEN],
      [0, FORGOTTEN],
    ] as const) {
      const place = { channel: fresh(), channelType };
      await world.discord.say(`${BOT_MENTION} ${MORTGAGE}`, place);
      expect(text(await world.discord.say(`${BOT_MENTION} what about 15 years?`, { ...place, user: '43' }))).toContain(
        expected,
      );
    }
  });

  test('answers a direct message', async () => {
    const place = { channel: fresh(), isDirect: true };
    await world.discord.say(MORTGAGE, place);
    expect(text(await world.discord.say('how much of that is interest?', place))).toContain('$347,515.44 of interest');
  });

  test('share:false is answered in a direct message, or not at all', async () => {
    const { discord } = world;
    for (const question of [MORTGAGE, '5000 at 4%'])
      expect((await discord.say(`${BOT_MENTION} ${question} share:false`)).channel).toBe('dm-42');
    discord.forbidden.add('dm-44');
    expect(text(await discord.say(`${BOT_MENTION} ${MORTGAGE} share:false`, { user: '44' }))).toMatch(
      /^(?!.*798).*direct message/,
    );
  });

  test('answers in a direct message where it may not post', async () => {
    const channel = fresh();
    world.discord.forbidden.add(channel);
    expect((await world.discord.say(`${BOT_MENTION} ${MORTGAGE}`, { channel })).channel).toBe('dm-42');
  });

  test('answers no bot, and nothing that is not addressed to it', async () => {
    const { discord } = world;
    const before = discord.messages.length;
    discord.tell(`${BOT_MENTION} ${MORTGAGE}`, { isBot: true });
    discord.tell(MORTGAGE);
    await discord.say(BOT_MENTION);
    expect(discord.messages.slice(before).map(text)).toEqual([expect.stringContaining('own words')]);
  });
});
