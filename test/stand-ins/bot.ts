import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Discord } from './discord.ts';
import { type Json, until } from './server.ts';
import { Slack } from './slack.ts';

export const PROGRAM: string = fileURLToPath(new URL('../../dist/interest.cjs', import.meta.url));
/** A folder with no `.env`, so that a developer's real tokens are never read. */
export const EMPTY_FOLDER: string = fileURLToPath(new URL('.', import.meta.url));

/** One real `interest serve` process. It inherits no settings. */
export class Bot {
  readonly process: ChildProcess;
  readonly exited: Promise<number | null>;
  output = '';

  constructor(env: Record<string, string>, args: string[] = [PROGRAM, 'serve']) {
    this.process = spawn(process.execPath, args, { cwd: EMPTY_FOLDER, env: { PORT: '0', HOST: '127.0.0.1', ...env } });
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.on('data', (chunk) => {
        this.output += chunk;
      });
    }
    this.exited = once(this.process, 'close').then(([code]) => code);
  }

  get logs(): Json[] {
    return this.output
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  async url(): Promise<string> {
    return `http://127.0.0.1:${await until(() => this.logs.find(({ msg }) => msg === 'listening')?.address.port)}`;
  }

  async health(): Promise<Json> {
    const response = await fetch(`${await this.url()}/healthz`);
    return { status: response.status, ...((await response.json()) as object) };
  }

  async healthy(): Promise<this> {
    await until(async () => (await this.health()).ok, 25_000);
    return this;
  }

  stop(): Promise<number | null> {
    this.process.kill('SIGTERM');
    return this.exited;
  }
}

export interface World {
  discord: Discord;
  slack: Slack;
  bot: Bot;
  env: Record<string, string>;
  stop(): Promise<void>;
}

/** Both stand-ins, with one bot connected to them. */
export async function startWorld(
  mode: 'socket' | 'http' = 'socket',
  extra: Record<string, string> = {},
): Promise<World> {
  const [discord, slack] = [await new Discord().start(), await new Slack().start()];
  const http = { ...slack.httpEnv, DISCORD_PUBLIC_KEY: discord.publicKey };
  const env = { ...discord.env, ...slack.env, ...(mode === 'http' && http), ...extra };
  const bot = await new Bot(env).healthy();
  if (mode === 'http') {
    discord.endpoint = `${await bot.url()}/discord/interactions`;
    slack.endpoint = `${await bot.url()}/slack/events`;
  }
  const world: World = {
    ...{ discord, slack, bot, env },
    async stop() {
      await world.bot.stop();
      await Promise.all([discord.stop(), slack.stop()]);
    },
  };
  return world;
}
