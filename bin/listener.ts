import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Platform } from '../adapters/shared/platform.ts';
import type { Log } from '../src/bot/log.ts';
import { SettingsError } from './settings.ts';

/** Longer than load balancers keep an idle connection, so that they are the ones to close it. */
const KEEP_ALIVE_MS = 75_000;
const REQUEST_TIMEOUT_MS = 15_000;

/** One port for every platform's route and `/healthz`. */
export async function listen(
  address: { port: number; host: string | undefined },
  platforms: readonly Platform[],
  log: Log,
  redis?: () => string,
): Promise<Server> {
  const routes = new Map(platforms.flatMap((platform) => platform.routes ?? []).map((route) => [route.path, route]));
  let queue = Promise.resolve();
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: REQUEST_TIMEOUT_MS },
    (request, response) => {
      const [path] = (request.url ?? '').split('?');
      if (path === '/healthz') {
        // Without Redis every instance still answers, so a load balancer must not take them all away.
        const ok = server.listening && platforms.every((platform) => platform.isUp());
        const states = Object.fromEntries(
          platforms.map((platform) => [platform.name, platform.isUp() ? 'up' : 'down']),
        );
        return void response
          .writeHead(ok ? 200 : 503, { 'content-type': 'application/json' })
          .end(JSON.stringify({ ok, ...states, redis: redis && (redis() === 'up' ? 'up' : 'down') }));
      }

      const route = routes.get(path ?? '');
      if (!route || request.method !== route.method) return void response.writeHead(route ? 405 : 404).end();
      response.on('finish', () => {
        if (response.statusCode >= 400) log.warn({ path, status: response.statusCode }, 'request refused');
        if (!server.listening) server.closeIdleConnections();
      });
      // Node accepts one connection in each turn of its loop. Turns that each took every waiting request would starve new ones.
      queue = queue.then(() => nextTurn());
      void queue.then(() => route.handle(request, response));
    },
  );

  try {
    await once(server.listen(address), 'listening');
  } catch (error) {
    throw new SettingsError(
      `I cannot listen on port ${address.port} (${(error as NodeJS.ErrnoException).code}). Check PORT and HOST.`,
    );
  }
  log.info({ address: server.address() }, 'listening');
  return server;
}
