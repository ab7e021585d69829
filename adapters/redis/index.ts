/** State that instances share. While Redis is down, each instance makes do with its own memory, and goes on trying. */
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'redis';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { Store } from '../../src/bot/store.ts';
import type { Vault } from '../shared/platform.ts';
import { Cipher } from './cipher.ts';

export interface RedisSettings {
  url: string;
  secret: string;
}

export type State = 'up' | 'down' | 'wrong-secret';

export interface Redis {
  store: Store;
  vault: Vault;
  state(): State;
  close(): void;
}

export const WRONG_SECRET =
  'INTEREST_SECRET is not the one that the data in Redis was encrypted with. Set it back, or give REDIS_URL an empty database. Nothing was deleted.';

/** A value that only the right secret opens. Its key is the same for every secret. */
const PROOF = 'interest:proof';
/** An answer may need three calls, inside the 3 s that a platform allows. */
const CALL_MS = 500;
const [PROBE_MS, FIRST_CONNECT_MS] = [1000, 2000];

function inTime<T>(call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(Object.assign(new Error('Redis is not answering'), { code: 'ETIMEDOUT' })),
      CALL_MS,
    );
    call.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Settles once the first attempt has, whether or not Redis is there. */
export async function connectRedis({ url, secret }: RedisSettings, fallback: Store, log: Log): Promise<Redis> {
  const cipher = new Cipher(secret);
  const client = createClient({
    url,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: (tries) => Math.min(100 * 2 ** tries, PROBE_MS) },
  });
  let state: State | undefined;
  const become = (next: State, error?: unknown): void => {
    if (next === state) return;
    state = next;
    if (next === 'up') log.info({}, 'redis is up');
    else if (next === 'down') log.warn({ error: describeError(error) }, 'redis is down');
    else log.error({}, WRONG_SECRET);
  };

  async function probe(): Promise<void> {
    try {
      await inTime(client.set(PROOF, cipher.seal(PROOF, PROOF), { condition: 'NX' }));
      become(cipher.open(PROOF, (await inTime(client.get(PROOF))) ?? '') ? 'up' : 'wrong-secret');
    } catch (error) {
      become('down', error);
    }
  }

  /** After one failure, calls fail at once until a probe succeeds, so that no answer waits on a dead server. */
  async function call<T>(command: () => Promise<T>): Promise<T> {
    if (state !== 'up') throw Object.assign(new Error('Redis is down'), { code: 'REDIS_DOWN' });
    return inTime(command()).catch((error: unknown) => {
      become('down', error);
      throw error;
    });
  }

  const failed = new Promise((resolve) =>
    client.on('error', (error) => {
      become('down', error);
      resolve(undefined);
    }),
  );
  await Promise.race([client.connect().catch(() => {}), failed, sleep(FIRST_CONNECT_MS, undefined, { ref: false })]);
  await probe();
  const timer = setInterval(() => void (state === 'up' || probe()), PROBE_MS).unref();

  const vault: Vault = {
    async get(name) {
      const value = await call(() => client.get(cipher.keyFor(name)));
      return value === null ? undefined : cipher.open(name, value);
    },
    set: async (name, text) => void (await call(() => client.set(cipher.keyFor(name), cipher.seal(name, text)))),
    delete: async (name) => void (await call(() => client.del(cipher.keyFor(name)))),
  };
  const expiring = (value: number): { expiration: { type: 'PX'; value: number } } => ({
    expiration: { type: 'PX', value },
  });
  const store: Store = {
    get: (name) => vault.get(name).catch(() => fallback.get(name)),
    set: (name, text, milliseconds) =>
      call(() => client.set(cipher.keyFor(name), cipher.seal(name, text), expiring(milliseconds))).then(
        () => {},
        () => fallback.set(name, text, milliseconds),
      ),
    count(name, milliseconds) {
      const key = cipher.keyFor(name);
      return call(() =>
        client
          .multi()
          .set(key, 0, { ...expiring(milliseconds), condition: 'NX' })
          .incr(key)
          .exec(),
      ).then(
        ([, count]) => Number(count),
        () => fallback.count(name, milliseconds),
      );
    },
  };
  return {
    store,
    vault,
    state: () => state ?? 'down',
    close() {
      clearInterval(timer);
      if (client.isOpen) client.destroy();
    },
  };
}
