import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { pino } from 'pino';
import { busyGauge, painterOn } from '../adapters/chart/painter.ts';
import type { Host, Platform } from '../adapters/shared/platform.ts';
import { createHandler } from '../src/bot/handler.ts';
import { describeError } from '../src/bot/log.ts';
import { memoryStore } from '../src/bot/memory-store.ts';
import { rateLimited } from '../src/bot/rate-limit.ts';
import { listen } from './listener.ts';
import type { Settings } from './settings.ts';

const CLOSE_MS = 2000;
/** With the wait above, inside the 10 s after which Docker kills a process. */
const DRAIN_MS = 7000;

async function start({ discord, slack }: Settings, host: Host): Promise<Platform[]> {
  const painter =
    discord &&
    painterOn(() => new Worker(createRequire(import.meta.url).resolve('./chart-worker.cjs')), busyGauge(), host.log);
  const [discordAdapter, slackAdapter] = await Promise.all([
    discord && import('../adapters/discord/index.ts'),
    slack && import('../adapters/slack/index.ts'),
  ]);
  return [
    discord && painter && discordAdapter?.startDiscord(discord, host, painter),
    slack && slackAdapter?.startSlack(slack, host),
  ].filter((platform) => platform !== undefined);
}

/** Runs until a signal, or until every platform has refused its credentials at the start. Gives the exit code. */
export async function serve(settings: Settings): Promise<number> {
  // On a machine with memory to spare, V8 lets garbage reach four times the live heap before it collects.
  setFlagsFromString('--heap-growing-percent=40');
  const log = pino({
    level: settings.logLevel,
    formatters: { level: (level) => ({ level }) },
    timestamp: pino.stdTimeFunctions.isoTime,
  });
  const signalled = new Promise<number>((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => resolve(0));
  });

  const inFlight = new Set<Promise<void>>();
  const track: Host['track'] = (platform, interaction, work) => {
    const began = performance.now();
    const fields = (): Record<string, unknown> => ({
      platform,
      interaction,
      ms: Math.round(performance.now() - began),
    });
    const running = work()
      .then(
        () => log.debug(fields(), 'handled'),
        (error: unknown) => log.warn({ ...fields(), error: describeError(error) }, 'not answered'),
      )
      .finally(() => inFlight.delete(running));
    inFlight.add(running);
    return running;
  };

  const { defaults } = settings;
  const own = memoryStore();
  const redis =
    settings.redis && (await (await import('../adapters/redis/index.ts')).connectRedis(settings.redis, own, log));
  if (redis?.state() === 'wrong-secret') {
    await new Promise((resolve) => log.flush(resolve));
    return 2;
  }
  const store = redis?.store ?? own;
  const platforms = await start(settings, {
    handleInteraction: rateLimited(createHandler(defaults, log, { store }), store),
    store,
    vault: redis?.vault,
    log,
    command: defaults.command,
    track,
  });
  const server = settings.listen && (await listen(settings.listen, platforms, log, redis?.state));
  // Once started, a stray failure inside one platform's library must not take the other down.
  for (const event of ['unhandledRejection', 'uncaughtException'])
    process.on(event, (error) => log.error({ error: describeError(error) }, event));
  const refused = Promise.all(platforms.map(({ accepted }) => accepted)).then((accepted) =>
    accepted.includes(true) ? signalled : 1,
  );
  const code = await Promise.race([signalled, refused]);

  log.info({ inFlight: inFlight.size }, 'stopping');
  const closed = server && once(server.close(), 'close');
  await Promise.race([Promise.allSettled([closed, ...platforms.map((platform) => platform.stop())]), sleep(CLOSE_MS)]);
  await Promise.race([Promise.all([closed, ...inFlight]), sleep(DRAIN_MS)]);
  redis?.close();
  await new Promise((resolve) => log.flush(resolve));
  return code;
}
