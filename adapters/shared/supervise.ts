import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { Platform } from './platform.ts';

export interface Session {
  /** Settles when the connection is gone for good. */
  lost: Promise<unknown>;
  isUp(): boolean;
  close(): Promise<void>;
}

/** The platform refused a credential. The message names the setting and is safe to log. */
export class Rejected extends Error {}

const FIRST_WAIT_MS = 500;
/** At most 720 attempts a day; Discord resets a token after 1,000. */
const LONGEST_WAIT_MS = 120_000;
const STABLE_MS = 30_000;

/** Keeps one connection alive, backing off while it keeps failing. */
export function supervise(name: string, connect: () => Promise<Session>, log: Log): Platform {
  const stopping = new AbortController();
  let session: Session | undefined;
  let settle: (accepted: boolean) => void = () => {};
  const accepted = new Promise<boolean>((resolve) => {
    settle = resolve;
  });

  async function once(): Promise<void> {
    try {
      session = await connect();
      log.info({ platform: name }, 'connected');
      settle(true);
      if (!stopping.signal.aborted) await session.lost;
      if (!stopping.signal.aborted) log.warn({ platform: name }, 'connection lost');
      await session.close();
    } catch (error) {
      if (error instanceof Rejected) log.error({ platform: name }, error.message);
      else log.warn({ platform: name, error: describeError(error) }, 'could not connect');
      settle(!(error instanceof Rejected));
    }
    session = undefined;
  }

  async function loop(): Promise<void> {
    for (let wait = 0; !stopping.signal.aborted; wait = Math.min(LONGEST_WAIT_MS, wait * 2 || FIRST_WAIT_MS)) {
      const began = Date.now();
      await once();
      if (Date.now() - began > STABLE_MS) wait = 0;
      await sleep(wait, undefined, { signal: stopping.signal }).catch(() => {});
    }
  }

  void loop();
  return {
    name,
    accepted,
    isUp: () => session?.isUp() ?? false,
    async stop() {
      stopping.abort();
      await session?.close();
    },
  };
}

/** For work that only has to succeed once. */
export const DONE: Session = { lost: new Promise(() => {}), isUp: () => true, close: async () => {} };
