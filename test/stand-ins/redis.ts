import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from './server.ts';

export const HAS_REDIS: boolean = spawnSync('redis-server', ['--version']).status === 0;

/** A real `redis-server` on loopback. What it holds outlasts `stop`. */
export class Redis {
  process: ChildProcess | undefined;
  #port = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), 'interest-redis-'));

  get env(): Record<string, string> {
    return { REDIS_URL: `redis://127.0.0.1:${this.#port}`, INTEREST_SECRET: '5e'.repeat(32) };
  }

  async start(): Promise<this> {
    if (!this.#port) {
      const server = createServer().listen(0, '127.0.0.1');
      await once(server, 'listening');
      this.#port = (server.address() as AddressInfo).port;
      await once(server.close(), 'close');
    }
    const child = spawn('redis-server', [
      '--bind',
      '127.0.0.1',
      '--port',
      String(this.#port),
      '--dir',
      this.#folder,
      '--save',
      '3600 1',
    ]);
    this.process = child;
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
    });
    await until(() => output.includes('Ready to accept'));
    return this;
  }

  async stop(): Promise<void> {
    const child = this.process;
    this.process = undefined;
    if (child?.kill()) await once(child, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.#folder, { recursive: true });
  }
}
