import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Bot, EMPTY_FOLDER, PROGRAM, startWorld } from '../test/stand-ins/bot.ts';
import { Discord } from '../test/stand-ins/discord.ts';
import { until } from '../test/stand-ins/server.ts';
import { Slack } from '../test/stand-ins/slack.ts';
import { inTurns, median, ms, type Row, somebody } from './measure.ts';

const GROWTH = 'compound principal:5000 rate:4 time:10 years compounding:monthly';
/** Has no chart, so Discord gets no picture. */
const AFFORD = { income: '100000', debts: '800', down: '40000', rate: '6' };

export async function roundTrip(): Promise<Row[]> {
  const world = await startWorld();
  const { via: _, ...message } = await world.slack.command(GROWTH);
  const canned = { discord: (await world.discord.command('afford', AFFORD)).data, slack: message };
  const bare = { discord: await new Discord().start(), slack: await new Slack().start() };
  const outfile = fileURLToPath(new URL('../node_modules/.cache/bare-bot.mjs', import.meta.url));
  await build({ entryPoints: [fileURLToPath(new URL('bare-bot.ts', import.meta.url))], outfile, format: 'esm' });
  const bot = new Bot({ ...bare.discord.env, ...bare.slack.env, CANNED: JSON.stringify(canned) }, [outfile]);
  await until(() => bot.output.includes('ready'));
  for (const standIn of [world.discord, world.slack, bare.discord, bare.slack]) standIn.strict = false;

  const asks = {
    Discord: ({ discord }: typeof bare) => discord.command('afford', AFFORD, { user: somebody() }),
    Slack: ({ slack }: typeof bare) => slack.command(GROWTH, somebody()),
  };
  const rows: Row[] = [];
  for (const [platform, ask] of Object.entries(asks)) {
    const [ours = 0, baseline = 0] = (await inTurns([() => ask(world), () => ask(bare)], 3000, 2000)).map(median);
    rows.push({
      measure: `Command to reply, ${platform}`,
      result: `${ms(ours)}, ${(ours / baseline).toFixed(2)} times`,
      baseline: `Bare bot: ${ms(baseline)}`,
      target: 'At most 1.4 times',
      holds: ours <= 1.4 * baseline,
    });
  }
  await Promise.all([bot.stop(), world.stop()]);
  await Promise.all([bare.discord.stop(), bare.slack.stop()]);
  return rows;
}

export async function terminal(): Promise<Row[]> {
  // An empty environment, because extra certificates alone can triple the time of an empty `node`.
  const run =
    (...args: string[]) =>
    () =>
      execFileSync(process.execPath, args, { cwd: EMPTY_FOLDER, env: {} });
  const [empty = 0, ...times] = (
    await inTurns(
      [run('-e', ''), run(PROGRAM, GROWTH), run(PROGRAM, '$5k at 4% for 10 years compounded monthly')],
      40,
      3,
    )
  ).map(median);
  return times.map((time, index) => ({
    measure: `One terminal question, ${index ? 'plain words' : 'text form'}`,
    result: `${ms(time)}, ${(time / empty).toFixed(2)} times`,
    baseline: `Empty \`node\`: ${ms(empty)}`,
    target: 'At most 3 times',
    holds: time <= 3 * empty,
  }));
}
