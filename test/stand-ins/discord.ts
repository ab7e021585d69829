import { generateKeyPairSync, sign } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import * as limits from './discord-limits.ts';
import { type Answer, type Json, post, type Replied, StandIn, until } from './server.ts';

export interface Response {
  type: number;
  data: Json;
  files: { name: string; bytes: Buffer }[];
  /** The interaction that it answers. */
  id?: string;
  /** When its files came, by `performance.now`. */
  editedAt?: number;
}

interface Asker {
  user?: string;
  locale?: string;
  channel?: string;
  /** 11 is a public thread. */
  channelType?: number;
}

interface Speaker extends Asker {
  isDirect?: boolean;
  isBot?: boolean;
  inReplyTo?: Response;
}

const APPLICATION_ID = '100000000000000001';
export const BOT_MENTION: string = `<@${APPLICATION_ID}>`;
const [GUILD_MESSAGES, DIRECT_MESSAGES, ENTRY_POINT] = [1 << 9, 1 << 12, 4];
const TOKEN = 'stand-in.discord.token';
/** Which responses each type of interaction may have. */
const ALLOWED: Record<number, number[]> = { 2: [4, 9], 3: [4, 7, 9], 4: [8], 5: [4, 7] };

export class Discord extends StandIn {
  token = TOKEN;
  shards = 1;
  commands: Json[] = [];
  commandsPath = '';
  application: Json = { integration_types_config: { 0: {}, 1: {} } };
  /** Messages in channels, as opposed to responses. */
  readonly messages: (Response & { channel: string })[] = [];
  /** Channels in which the bot may not post. */
  readonly forbidden = new Set<string>();
  readonly #editable = new Map<string, Response>();
  readonly identifies: Json[] = [];
  /** Every accepted response, in order. */
  readonly responses: Response[] = [];
  /** With this set, interactions go there over signed HTTP in place of the gateway. */
  endpoint: string | undefined;
  /** Off in benchmarks, which must not time the stand-in's own checks or keep every payload. */
  strict = true;
  readonly #keys = generateKeyPairSync('ed25519');
  readonly #pending = new Map<string, number>();
  readonly #ready = new Set<WebSocket>();
  #sequence = 0;

  get publicKey(): string {
    return this.#keys.publicKey.export({ type: 'spki', format: 'der' }).subarray(-32).toString('hex');
  }

  get env(): Record<string, string> {
    return { DISCORD_TOKEN: TOKEN, DISCORD_APPLICATION_ID: APPLICATION_ID, DISCORD_API_URL: `${this.url}/api` };
  }

  get isReady(): boolean {
    return [...this.sockets].filter((socket) => this.#ready.has(socket)).length === this.shards;
  }

  protected connected(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on('message', (bytes) => {
      const { op, d } = JSON.parse(String(bytes));
      if (op === 1) return socket.send(JSON.stringify({ op: 11 }));
      if (op !== 2 && op !== 6) return;
      if (d.token !== this.token) return socket.close(4004);
      if (op === 2) this.identifies.push(d);
      const user = { id: APPLICATION_ID, username: 'interest', discriminator: '0', bot: true };
      const ready = {
        user,
        guilds: [],
        application: { id: APPLICATION_ID, flags: 0 },
        session_id: 'session',
        shard: d.shard,
        resume_gateway_url: `ws://127.0.0.1:${this.port}`,
      };
      this.#dispatch(socket, op === 2 ? 'READY' : 'RESUMED', op === 2 ? ready : {});
      this.#ready.add(socket);
    });
  }

  #dispatch(socket: WebSocket | undefined, t: string, d: Json): void {
    socket?.send(JSON.stringify({ op: 0, s: ++this.#sequence, t, d }));
  }

  protected async route(request: IncomingMessage, body: Buffer): Promise<Answer> {
    const path = decodeURIComponent(request.url ?? '').replace(/^\/api\/v10|\?.*/g, '');
    if (!request.headers['user-agent']?.startsWith('DiscordBot (')) return this.#refuse('no valid User-Agent');
    const [, id] = /^\/interactions\/(\d+)\/[^/]+\/callback$/.exec(path) ?? [];
    if (id) return this.#callback(id, await responseIn(request, body));
    const [, token, original] = /^\/webhooks\/\d+\/([^/]+)(\/messages\/@original)?$/.exec(path) ?? [];
    // A benchmark shares its cores with the bot, so it does not take an upload apart.
    if (original && !this.strict) return this.#edit(token ?? '', { attachments: [{}], files: [{}] });
    if (original) return this.#edit(token ?? '', await responseIn(request, body));
    if (token) return this.#post('follow-up', JSON.parse(String(body)));
    if (request.headers.authorization !== `Bot ${this.token}`) return [401, { code: 0, message: '401: Unauthorized' }];

    if (path === '/gateway/bot') {
      return [
        200,
        {
          url: `ws://127.0.0.1:${this.port}`,
          shards: this.shards,
          session_start_limit: { total: 1000, remaining: 1000, reset_after: 60_000, max_concurrency: 16 },
        },
      ];
    }
    const [, channel, message] = /^\/channels\/([^/]+)\/messages(?:\/(\d+))?$/.exec(path) ?? [];
    if (message) return this.#edit(message, await responseIn(request, body));
    if (channel) return this.#post(channel, JSON.parse(String(body)));
    if (path === '/users/@me/channels') return [200, { id: `dm-${JSON.parse(String(body)).recipient_id}` }];
    if (path === '/applications/@me')
      return [200, { id: APPLICATION_ID, verify_key: this.publicKey, ...this.application }];
    if (!path.startsWith(`/applications/${APPLICATION_ID}/`))
      return [404, { code: 10002, message: 'Unknown Application' }];
    if (request.method !== 'PUT') return [200, this.commands];
    const commands: Json[] = JSON.parse(String(body));
    const error = limits.command.array().safeParse(commands).error?.message;
    if (error) return this.#refuse(error);
    const hasEntryPoint = (list: Json[]): boolean => list.some(({ type }) => type === ENTRY_POINT);
    if (hasEntryPoint(this.commands) && !hasEntryPoint(commands))
      return [400, { code: 50240, message: "You cannot remove this app's Entry Point command" }];
    if (
      commands.some(({ integration_types = [] }) =>
        integration_types.some((type: number) => !this.application.integration_types_config?.[type]),
      )
    )
      return [400, { code: 50035, message: 'Invalid Form Body' }];
    [this.commands, this.commandsPath] = [commands, path];
    return [200, commands];
  }

  #refuse(violation: string): Answer {
    this.violations.push(violation);
    return [400, { code: 50035, message: 'Invalid Form Body' }];
  }

  /** Files arrive in an edit, after the answer. */
  #edit(key: string, { files, ...data }: Json): Answer {
    const response = this.#editable.get(key);
    if (!response) return [404, { code: 10015, message: 'Unknown Webhook' }];
    const edited = { ...response.data, ...data };
    const error = this.strict && limits.callback.safeParse({ type: 4, data: edited }).error?.message;
    if (error) return this.#refuse(error);
    if (edited.attachments.length !== files.length) return this.#refuse('attachments that do not match the files');
    Object.assign(response, { data: edited, files: this.strict ? files : files.map(({ name }: Json) => ({ name })) });
    response.editedAt = performance.now();
    this.#editable.delete(key);
    return [200, {}];
  }

  #post(channel: string, data: Json): Answer {
    if (this.forbidden.has(channel)) return [403, { code: 50013, message: 'Missing Permissions' }];
    const error = limits.callback.safeParse({ type: 4, data }).error?.message;
    if (error) return this.#refuse(error);
    const [id, message] = [String(++this.#sequence), { type: 4, channel, data, files: [] }];
    this.messages.push(message);
    this.#editable.set(id, message);
    this.announce('message', message);
    return [200, { id }];
  }

  /** Says something in a channel. Without the privileged intent, the text reaches only a bot that it is addressed to. */
  tell(
    content: string,
    { user = '42', channel = '8', channelType = 0, isDirect, isBot, inReplyTo }: Speaker = {},
  ): void {
    const bot = { id: APPLICATION_ID, username: 'interest', bot: true };
    const isMentioned = content.includes(BOT_MENTION) || Boolean(inReplyTo);
    if (!(this.identifies.at(-1).intents & (isDirect ? DIRECT_MESSAGES : GUILD_MESSAGES))) return;
    const message = {
      ...{
        id: String(++this.#sequence),
        type: inReplyTo ? 19 : 0,
        channel_id: channel,
        channel_type: isDirect ? 1 : channelType,
      },
      ...(!isDirect && { guild_id: '7' }),
      author: { id: user, username: 'asker', bot: isBot },
      content: isDirect || isMentioned ? content : '',
      mentions: isMentioned ? [bot] : [],
      referenced_message: inReplyTo && { ...inReplyTo.data, author: bot },
    };
    for (const socket of this.sockets) this.#dispatch(socket, 'MESSAGE_CREATE', message);
  }

  say(content: string, speaker?: Speaker): Promise<Response & { channel: string }> {
    const answered = this.awaited('message');
    this.tell(content, speaker);
    return answered;
  }

  workOut(content: string, asker?: Asker): Promise<Response> {
    return this.interact(
      2,
      { id: '6', type: 3, name: 'Work this out', target_id: '9', resolved: { messages: { 9: { id: '9', content } } } },
      asker,
    );
  }

  #callback(id: string, response: Response): Answer {
    const type = this.#pending.get(id);
    if (!type) this.repeats++;
    if (!type) return [400, { code: 40060, message: 'Interaction has already been acknowledged.' }];
    if (this.strict) {
      const error = ALLOWED[type]?.includes(response.type)
        ? limits.callback.safeParse(response).error?.message
        : `type ${response.type} after type ${type}`;
      if (error) return this.#refuse(error);
      if ((response.data.attachments?.length ?? 0) !== response.files.length)
        return this.#refuse('attachments that do not match the files');
      this.responses.push(response);
    }
    response.id = id;
    this.#pending.delete(id);
    this.#editable.set(`interaction-token-${id}`, response);
    this.announce(id, response);
    return [204];
  }

  post(body: string, { timestamp = Math.floor(Date.now() / 1000), signed = body } = {}): Promise<Replied> {
    const signature = sign(null, Buffer.from(timestamp + signed), this.#keys.privateKey).toString('hex');
    const headers = {
      'content-type': 'application/json',
      'x-signature-ed25519': signature,
      'x-signature-timestamp': String(timestamp),
    };
    return post(this.endpoint ?? '', headers, body);
  }

  /** Sends an interaction, and gives the bot's response to it. */
  async interact(
    type: number,
    data: Json,
    { user = '42', locale = 'en-US', channel = '8', channelType = 0 }: Asker = {},
    on?: Response,
  ): Promise<Response> {
    const id = String(1_300_000_000_000_000_000n + BigInt(++this.#sequence));
    const author = { id: APPLICATION_ID, username: 'interest' };
    const payload = {
      ...{
        id,
        type,
        data,
        locale,
        application_id: APPLICATION_ID,
        token: `interaction-token-${id}`,
        version: 1,
        context: 0,
      },
      ...{
        guild_id: '7',
        channel_id: channel,
        channel: { id: channel, type: channelType },
        app_permissions: '0',
        entitlements: [],
        authorizing_integration_owners: { 0: '7' },
      },
      member: { user: { id: user, username: 'asker', discriminator: '0' }, roles: [], permissions: '0' },
      message: on && {
        ...on.data,
        flags: on.data.flags ?? (on.type === 7 ? 64 : 0),
        id: '9',
        channel_id: '8',
        author,
        interaction_metadata: {
          id: on.id,
          type: 2,
          user: { id: user, username: 'asker' },
          authorizing_integration_owners: { 0: '7' },
        },
        attachments: [],
      },
    };
    this.#pending.set(id, type);
    const answered = this.awaited(id);
    answered.catch(() => {});
    if (this.endpoint) {
      const response = await this.post(JSON.stringify(payload));
      if (response.status === 200) this.#callback(id, { ...JSON.parse(response.text), files: [] });
    } else
      this.#dispatch(
        [...this.sockets].findLast((socket) => this.#ready.has(socket)),
        'INTERACTION_CREATE',
        payload,
      );
    return answered;
  }

  #invoke(type: number, name: string, values: Record<string, string | boolean>, asker?: Asker): Promise<Response> {
    const options = Object.entries(values).map(([name, value], at, all) => ({
      name,
      value,
      type: typeof value === 'boolean' ? 5 : 3,
      ...(type === 4 && at === all.length - 1 && { focused: true }),
    }));
    return this.interact(type, { id: '5', type: 1, name: 'interest', options: [{ type: 1, name, options }] }, asker);
  }

  command(name: string, values: Record<string, string | boolean> = {}, asker?: Asker): Promise<Response> {
    return this.#invoke(2, name, values, asker);
  }

  /** The last value is the one being typed. */
  async suggest(name: string, values: Record<string, string>, asker?: Asker): Promise<Json[]> {
    return (await this.#invoke(4, name, values, asker)).data.choices;
  }

  click(on: Response, label: string, asker?: Asker): Promise<Response> {
    const { custom_id } = on.data.components
      .flatMap((row: Json) => row.components)
      .find((button: Json) => button.label.startsWith(label));
    return this.interact(3, { custom_id, component_type: 2 }, asker, on);
  }

  submit(modal: Response, changes: Record<string, string>, on?: Response): Promise<Response> {
    const components = modal.data.components.map(({ component: { custom_id, value = '' } }: Json) => ({
      type: 18,
      component: { type: 4, custom_id, value: changes[custom_id] ?? value },
    }));
    return this.interact(5, { custom_id: modal.data.custom_id, components }, {}, on);
  }
}

/** Waits for the edit that brings an answer's file. */
export async function withFile(response: Response): Promise<Response> {
  await until(() => response.files.length);
  return response;
}

async function responseIn({ headers }: IncomingMessage, body: Buffer): Promise<Response> {
  const type = headers['content-type'] ?? '';
  if (!type.startsWith('multipart')) return { ...JSON.parse(String(body)), files: [] };
  const form = await new globalThis.Response(new Uint8Array(body), { headers: { 'content-type': type } }).formData();
  const files: Response['files'] = [];
  for (let file = form.get('files[0]'); file instanceof File; file = form.get(`files[${files.length}]`)) {
    files.push({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) });
  }
  return { ...JSON.parse(String(form.get('payload_json'))), files };
}
