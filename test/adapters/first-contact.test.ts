import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startDiscord } from '../../adapters/discord/index.ts';
import { handleInteraction } from '../ask.ts';
import { run } from '../bin/run.ts';
import { Bot } from '../stand-ins/bot.ts';
import { Discord } from '../stand-ins/discord.ts';
import { until } from '../stand-ins/server.ts';

async function start(prepare: (discord: Discord) => void) {
  const discord = await new Discord().start();
  prepare(discord);
  const bot = new Bot(discord.env);
  onTestFinished(async () => {
    await bot.stop();
    await discord.stop();
  });
  return { discord, bot };
}

test('failed handshakes at login leave one connection and spend one IDENTIFY', async () => {
  const { discord, bot } = await start((discord) => {
    discord.handshakeStatus = 503;
  });
  await until(() => bot.logs.filter(({ msg }) => msg === 'could not connect').length >= 3);
  discord.handshakeStatus = undefined;
  await bot.healthy();
  // A client that was left behind would try again within half a second.
  await sleep(1500);
  expect([discord.sockets.size, discord.identifies.length]).toEqual([1, 1]);
});

test('a new app, which is for servers only, registers what it supports', async () => {
  const { discord, bot } = await start((discord) => {
    discord.application = { integration_types_config: { 0: {} } };
  });
  await bot.healthy();
  expect(discord.commands).toMatchObject(Array(2).fill({ integration_types: [0], contexts: [0, 1] }));
});

test('an Entry Point command is kept', async () => {
  const { discord, bot } = await start((discord) =>
    discord.commands.push({ id: '3', type: 4, name: 'launch', handler: 2 }),
  );
  await bot.healthy();
  expect(discord.commands.map(({ name }) => name)).toEqual(['interest', 'Work this out', 'launch']);
});

test('a failed registration shows in the health check, the log and the doctor, until it is mended', async () => {
  const { discord, bot } = await start((discord) => {
    discord.application = { integration_types_config: {} };
  });
  await until(() => discord.isReady && /could not be registered \(code 50035\).*Guild Install/.test(bot.output));
  expect(await bot.health()).toMatchObject({ status: 503, discord: 'down' });
  expect((await run(['doctor'], { env: discord.env })).out).toMatch(/warn +Not registered: interest/);
  discord.application = { integration_types_config: { 0: {} } };
  await bot.healthy();
  expect((await run(['doctor'], { env: discord.env })).out).toContain('The commands are registered');
});

test('a chart that is ready only after an Edit does not bring the old answer back', async () => {
  const discord = await new Discord().start();
  const paints: ((picture: Buffer) => void)[] = [];
  const work: Promise<void>[] = [];
  const host: any = {
    handleInteraction,
    log: { info() {}, warn() {}, error() {} },
    command: 'interest',
    track: (_platform, _interaction, answer) => work[work.push(answer()) - 1],
  };
  const { DISCORD_TOKEN: token, DISCORD_APPLICATION_ID: applicationId, DISCORD_API_URL: apiUrl } = discord.env;
  const platform = startDiscord({ token, applicationId, apiUrl }, host, () => new Promise((done) => paints.push(done)));
  onTestFinished(() => platform.stop().then(() => discord.stop()));
  await until(() => platform.isUp());

  const answer = await discord.command('compound', { principal: '5000', rate: '4', time: '10' });
  const edited = await discord.submit(await discord.click(answer, 'Edit'), { rate: '5' }, answer);
  await until(() => paints.length === 2);
  for (const done of paints) done(Buffer.from('png'));
  await Promise.all(work);
  expect([answer.files.length, edited.files.length]).toEqual([0, 1]);
});
