import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Bot, startWorld, type World } from '../test/stand-ins/bot.ts';
import type { Response } from '../test/stand-ins/discord.ts';
import { Redis } from '../test/stand-ins/redis.ts';
import { answerTo, EXAMPLES } from './engine.ts';
import { median, ms, quantile, type Row, somebody, timed } from './measure.ts';

const [PER_SECOND, SECONDS] = [200, 60];
/** After this long, the bot has given up on a chart. */
const LAST_CHART_MS = 10_500;

interface Run {
  times: number[];
  /** For each of Discord's answers that has a chart, how long after it that came, if it did. */
  charts: (number | undefined)[];
  repeats: number;
}

/** Asks the examples in turn, half on each platform. `before` is called with the number of each command. */
async function flood({ discord, slack }: World, before: (count: number) => void): Promise<Run> {
  discord.strict = slack.strict = false;
  const views = await Promise.all(EXAMPLES.map(answerTo));
  const answers: Promise<number>[] = [];
  const charted: { response: Response; at: number }[] = [];
  const began = performance.now();
  for (let count = 0; count < PER_SECOND * SECONDS; count++) {
    const wait = began + (count * 1000) / PER_SECOND - performance.now();
    if (wait > 0) await sleep(wait);
    before(count);
    const index = Math.floor(count / 2) % EXAMPLES.length;
    const question = EXAMPLES[index] ?? '';
    const onDiscord = async (): Promise<void> => {
      const response = await discord.command('ask', { question }, { user: somebody() });
      if (views[index]?.chart) charted.push({ response, at: performance.now() });
    };
    answers.push(
      timed(count % 2 ? onDiscord : () => slack.command(question, somebody())).catch((error: Error) => {
        if (process.env.VERBOSE) console.error(error.message, error.cause);
        return Number.POSITIVE_INFINITY;
      }),
    );
  }
  const times = await Promise.all(answers);
  await sleep(LAST_CHART_MS);
  const charts = charted.map(({ response: { editedAt }, at }) => editedAt && editedAt - at);
  return { times, charts, repeats: discord.repeats + slack.repeats };
}

function promptness(measure: string, { times, repeats }: Run): Row {
  const slowest = quantile(times, 1);
  return {
    measure,
    result: `Slowest ${ms(slowest)}; ${repeats} answered twice`,
    baseline: `Median ${ms(median(times))}`,
    target: 'All inside 3 s, none twice',
    holds: slowest < 3000 && !repeats,
  };
}

function chartRow(measure: string, { charts }: Run, share: number): Row {
  const delays = charts.filter((delay) => delay !== undefined);
  return {
    measure,
    result: `${((100 * delays.length) / charts.length).toFixed(1)}%; median ${ms(median(delays))} later, at most ${ms(quantile(delays, 1))}`,
    baseline: `${charts.length} have one`,
    target: share ? `At least ${100 * share}%` : 'None: answers come first',
    holds: delays.length >= share * charts.length,
  };
}

export async function load(): Promise<Row[]> {
  const world = await startWorld();
  const resident = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(world.bot.process.pid)])) / 1024;
  const [idle, memory]: [number, number[]] = [resident(), []];
  const run = await flood(world, (count) => count % PER_SECOND || memory.push(resident()));
  await world.stop();

  const [peak, middle, end] = [Math.max(...memory), median(memory.slice(20, 40)), median(memory.slice(40))];
  const mib = (size: number): string => `${Math.round(size)} MiB`;
  return [
    promptness(`${PER_SECOND} commands a second for ${SECONDS} s`, run),
    chartRow('Discord answers with their chart, under that load', run, 0.9),
    {
      measure: 'Memory under that load',
      result: `Peak ${mib(peak)}; ${mib(middle)} in the middle third, ${mib(end)} in the last`,
      baseline: `Idle: ${mib(idle)}`,
      target: 'Flat (within 5%), under 300 MiB',
      holds: peak < 300 && end < middle * 1.05,
    },
  ];
}

export async function twoInstances(): Promise<Row[]> {
  const redis = await new Redis().start();
  const world = await startWorld('http', redis.env);
  const second = await new Bot(world.env).healthy();
  const urls = await Promise.all([world.bot.url(), second.url()]);
  const run = await flood(world, (count) => {
    const url = urls[Math.floor(count / 2) % 2];
    [world.discord.endpoint, world.slack.endpoint] = [`${url}/discord/interactions`, `${url}/slack/events`];
  });
  await second.stop();
  await world.stop();
  await redis.remove();
  return [promptness('That load over two HTTP instances and Redis', run), chartRow('Charts there', run, 0)];
}
