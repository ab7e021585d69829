import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HandleInteraction } from '../../src/bot/interaction.ts';
import type { Log } from '../../src/bot/log.ts';
import type { Store } from '../../src/bot/store.ts';

export const MAX_BODY_BYTES = 256 * 1024;

/** Text that is kept until it is deleted. A call rejects if the place where it is kept cannot be reached. */
export interface Vault {
  get(name: string): Promise<string | undefined>;
  set(name: string, text: string): Promise<void>;
  delete(name: string): Promise<void>;
}

/** What a platform is given. */
export interface Host {
  handleInteraction: HandleInteraction;
  log: Log;
  store: Store;
  /** Only with Redis. */
  vault?: Vault | undefined;
  /** The slash command's name. */
  command: string;
  /** Runs one answer. A failure is logged, and a shutdown waits for it. */
  track(platform: string, interaction: string, work: () => Promise<void>): Promise<void>;
}

export interface Route {
  method: 'GET' | 'POST';
  path: string;
  handle(request: IncomingMessage, response: ServerResponse): void;
}

/** A platform that is running, and keeps itself connected. */
export interface Platform {
  name: string;
  routes?: readonly Route[];
  /** False if the very first attempt was turned away for its credentials. */
  accepted: Promise<boolean>;
  isUp(): boolean;
  stop(): Promise<void>;
}

/** One line of `interest doctor`. */
export interface Finding {
  level: 'ok' | 'warn' | 'fail';
  text: string;
}
