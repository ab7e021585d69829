import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, request, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';

export type Json = any;

/** One misbehaviour, used up by the first request whose path matches. */
export interface Fault {
  path: RegExp;
  status?: number;
  body?: Json;
  headers?: Record<string, string>;
  hang?: boolean;
  /** The connection is cut, with no response. */
  reset?: boolean;
  delay?: number;
  /** The request takes effect, although the response says otherwise. */
  accept?: boolean;
}

export type Answer = [status: number, body?: Json, headers?: Record<string, string>];

export async function until<T>(probe: () => T | Promise<T>, timeout = 15_000): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(10)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${probe}`);
}

export interface Replied {
  status: number;
  text: string;
}

/** With none of the work of `fetch`, since a benchmark's stand-ins share their cores with the bot. */
export function post(url: string, headers: Record<string, string>, body: string): Promise<Replied> {
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers }, (response) =>
      text(response).then((text) => resolve({ status: response.statusCode ?? 0, text }), reject),
    )
      .on('error', reject)
      .end(body);
  });
}

/** A loopback HTTP and WebSocket server that can be made to fail. */
export abstract class StandIn {
  readonly faults: Fault[] = [];
  /** Every payload that broke one of the platform's limits. */
  readonly violations: string[] = [];
  readonly sockets = new Set<WebSocket>();
  port = 0;
  /** How often a command that had its answer was answered again. */
  repeats = 0;
  /** While set, a socket's handshake is answered with this status. */
  handshakeStatus: number | undefined;
  #events = new EventEmitter().setMaxListeners(0);
  #server: Server | undefined;

  protected abstract route(request: IncomingMessage, body: Buffer): Promise<Answer>;
  protected abstract connected(socket: WebSocket): void;

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** After `stop`, comes back on the same port. */
  async start(): Promise<this> {
    const server = createServer(
      (request, response) => void this.#serve(request, response).catch(() => response.destroy()),
    );
    new WebSocketServer({
      server,
      verifyClient: (_, accept) => accept(!this.handshakeStatus, this.handshakeStatus),
    }).on('connection', (socket) => {
      this.sockets.add(socket);
      socket.on('close', () => this.sockets.delete(socket)).on('error', () => {});
      this.connected(socket);
    });
    await once(server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (server.address() as AddressInfo).port;
    this.#server = server;
    return this;
  }

  async stop(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    server?.close().closeAllConnections();
    this.drop();
    if (server) await once(server, 'close');
  }

  drop(): void {
    for (const socket of this.sockets) socket.terminate();
    this.sockets.clear();
  }

  protected announce(key: string, value: Json): void {
    this.#events.emit(key, value);
  }

  protected async awaited(key: string, timeout = 12_000): Promise<Json> {
    const [value] = await once(this.#events, key, { signal: AbortSignal.timeout(timeout) });
    return value;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await buffer(request);
    const at = this.faults.findIndex(({ path }) => path.test(request.url ?? ''));
    const [fault] = at < 0 ? [] : this.faults.splice(at, 1);
    if (fault?.hang) return;
    if (fault?.reset) return void response.destroy();
    if (fault?.delay) await sleep(fault.delay);
    if (fault?.accept) await this.route(request, body);
    const [status, content, headers]: Answer = fault?.status
      ? [fault.status, fault.body, fault.headers]
      : await this.route(request, body);
    const isJson = typeof content === 'object';
    response.writeHead(status, { ...(isJson && { 'content-type': 'application/json' }), ...headers });
    response.end(isJson ? JSON.stringify(content) : content);
  }
}
