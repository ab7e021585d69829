import { createHmac } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import { type Answer, type Json, post, type Replied, StandIn } from './server.ts';
import * as limits from './slack-limits.ts';

const [BOT_TOKEN, APP_TOKEN, SIGNING_SECRET] = ['xoxb-stand-in', 'xapp-stand-in', 'stand-in-secret'];
const NEEDS: Record<string, string> = {
  'chat.postMessage': 'chat:write',
  'chat.postEphemeral': 'chat:write',
  'chat.update': 'chat:write',
  'users.info': 'users:read',
  'conversations.open': 'im:write',
  'files.getUploadURLExternal': 'files:write',
};
const [CLIENT_ID, CLIENT_SECRET] = ['1.2', 'stand-in-client-secret'];
export const RELEASED_SCOPES: string[] = ['commands', 'app_mentions:read', 'chat:write', 'files:write', 'im:write'];
const MAX_ACK_BYTES = 20_480;
const MAX_URL_USES = 5;

const failure = (error: string): Answer => [200, { ok: false, error }];
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export class Slack extends StandIn {
  botToken = BOT_TOKEN;
  appToken = APP_TOKEN;
  scopes = [...RELEASED_SCOPES, 'im:history', 'users:read'];
  /** The workspace that payloads come from. With an enterprise, the app is installed for all of it. */
  workspace: { team: string; enterprise?: string } = { team: 'T1' };
  channel = 'C1';
  readonly profiles: Record<string, { locale?: string; tz?: string }> = {};
  /** Bot tokens that OAuth has given out, and that still work. */
  readonly issued = new Set<string>();
  /** With this set, tokens rotate, and last so many seconds. */
  tokenSeconds: number | undefined;
  readonly #refreshTokens = new Set<string>();
  /** Whether chart and table blocks are taken. */
  takesNative = true;
  /** Off in benchmarks, which must not time the stand-in's own checks or keep every payload. */
  strict = true;
  /** With this set, payloads go there over signed HTTP in place of the socket. */
  endpoint: string | undefined;
  /** Every accepted message and view, in order, with `via` saying how it came. */
  readonly posts: Json[] = [];
  readonly files: { channel: string; name: string; content: string }[] = [];
  readonly #uses = new Map<string, number>();
  readonly #triggers = new Set<string>();
  #upload = { name: '', content: '' };
  #count = 0;

  get env(): Record<string, string> {
    return { SLACK_BOT_TOKEN: BOT_TOKEN, SLACK_APP_TOKEN: APP_TOKEN, SLACK_API_URL: `${this.url}/api/` };
  }

  get httpEnv(): Record<string, string> {
    return { ...this.env, SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: SIGNING_SECRET };
  }

  get oauthEnv(): Record<string, string> {
    return { ...this.httpEnv, SLACK_BOT_TOKEN: '', SLACK_CLIENT_ID: CLIENT_ID, SLACK_CLIENT_SECRET: CLIENT_SECRET };
  }

  #grant({ client_id, client_secret, refresh_token }: Json): Answer {
    if (client_id !== CLIENT_ID || client_secret !== CLIENT_SECRET) return failure('bad_client_secret');
    if (refresh_token && !this.#refreshTokens.delete(refresh_token)) return failure('invalid_refresh_token');
    const { team, enterprise } = this.workspace;
    const token = `xoxb-stand-in-${enterprise ?? team}-${++this.#count}`;
    this.issued.add(token);
    this.#refreshTokens.add(`refresh-${token}`);
    const rotation = this.tokenSeconds && { refresh_token: `refresh-${token}`, expires_in: this.tokenSeconds };
    const place = enterprise
      ? { enterprise: { id: enterprise }, team: null, is_enterprise_install: true }
      : { team: { id: team }, enterprise: null, is_enterprise_install: false };
    return [
      200,
      {
        ok: true,
        app_id: 'A1',
        authed_user: { id: 'U1' },
        scope: this.scopes.join(),
        token_type: 'bot',
        access_token: token,
        bot_user_id: 'UBOT',
        ...place,
        ...rotation,
      },
    ];
  }

  /** Presses "Add to Slack" at one address, and comes back to another. Gives the last status. */
  async install(start: string, finish = start, tamper = (state: string): string => state): Promise<number> {
    const page = await fetch(`${start}/slack/install`);
    const state = /state=([\w.-]+)/.exec(await page.text())?.[1] ?? '';
    const cookie = page.headers.get('set-cookie')?.split(';')[0] ?? '';
    return (
      await fetch(`${finish}/slack/oauth_redirect?code=code&state=${tamper(state)}`, {
        headers: { cookie: tamper(cookie) },
      })
    ).status;
  }

  /** Warns of a refresh. As at Slack, the socket goes on carrying payloads until it is closed. */
  warn(): void {
    for (const socket of this.sockets) socket.send(JSON.stringify({ type: 'disconnect', reason: 'warning' }));
  }

  get #place(): Json {
    const { team, enterprise } = this.workspace;
    return {
      team: { id: team },
      enterprise: enterprise && { id: enterprise },
      is_enterprise_install: Boolean(enterprise),
      channel: { id: this.channel },
    };
  }

  protected connected(socket: WebSocket): void {
    socket.send(JSON.stringify({ type: 'hello' }));
    socket.on('message', (bytes) => {
      if (String(bytes).length > MAX_ACK_BYTES) return void this.violations.push('an ack over 20,480 bytes');
      const { envelope_id, payload } = JSON.parse(String(bytes));
      this.announce(envelope_id, payload);
    });
  }

  protected async route({ url = '', headers }: IncomingMessage, body: Buffer): Promise<Answer> {
    if (url.startsWith('/respond/')) {
      const uses = (this.#uses.get(url) ?? 0) + 1;
      this.#uses.set(url, uses);
      if (uses > 1) this.repeats++;
      if (uses > MAX_URL_USES) return [404, 'used_url'];
      return this.#accept('response_url', JSON.parse(String(body)), url) ? [200, 'ok'] : [400, 'invalid_blocks'];
    }
    if (url === '/upload') {
      const form = await new Response(new Uint8Array(body), {
        headers: { 'content-type': headers['content-type'] ?? '' },
      }).formData();
      this.#upload.content = await (form.get('body') as File).text();
      return [200, 'OK'];
    }

    const method = url.replace('/api/', '');
    const args = Object.fromEntries(
      [...new URLSearchParams(String(body))].map(([key, value]) => [
        key,
        /^(?:blocks|view|files)$/.test(key) ? JSON.parse(value) : value,
      ]),
    );
    const token = args.token ?? headers.authorization?.replace('Bearer ', '');
    if (method === 'oauth.v2.access') return this.#grant(args);
    const isValid =
      method === 'apps.connections.open' ? token === this.appToken : token === this.botToken || this.issued.has(token);
    if (!isValid) return failure('invalid_auth');
    if (NEEDS[method] && !this.scopes.includes(NEEDS[method])) return failure('missing_scope');
    return this.#call(method, { ...args, token });
  }

  #call(method: string, args: Json): Answer {
    const ok = (fields: Json = {}): Answer => [200, { ok: true, ...fields }, { 'x-oauth-scopes': this.scopes.join() }];
    switch (method) {
      case 'auth.test':
        return ok({ team: 'Stand-in', user_id: 'UBOT', bot_id: 'BBOT' });
      case 'apps.connections.open':
        return ok({ url: `ws://127.0.0.1:${this.port}` });
      case 'users.info':
        return ok({ user: this.profiles[args.user] ?? {} });
      case 'conversations.open':
        return ok({ channel: { id: `D-${args.users}` } });
      case 'files.getUploadURLExternal':
        this.#upload = { name: args.filename, content: '' };
        return ok({ upload_url: `${this.url}/upload`, file_id: 'F1' });
      case 'files.completeUploadExternal':
        this.files.push({ ...this.#upload, channel: args.channel_id });
        return ok({ files: [{ id: 'F1' }] });
      case 'blocks.validate':
        return this.#isValid({ text: 'sample', ...args }) ? ok() : failure('invalid_blocks');
      case 'views.open':
        if (!this.#triggers.delete(args.trigger_id)) return failure('expired_trigger_id');
        return this.#accept(method, args, args.trigger_id) ? ok() : failure('invalid_arguments');
      case 'views.update':
      case 'chat.update':
      case 'chat.postMessage':
      case 'chat.postEphemeral':
        return this.#accept(method, args, 'api')
          ? ok({ ts: args.ts ?? `9.${this.posts.length}` })
          : failure('invalid_blocks');
      default:
        return failure('unknown_method');
    }
  }

  #isValid(post: Json): boolean {
    const error = post.view ? limits.view.safeParse(post.view).error : limits.message.safeParse(post).error;
    if (error) this.violations.push(error.message);
    return (
      !error &&
      (this.takesNative || !post.blocks?.some(({ type }: Json) => type === 'table' || type === 'data_visualization'))
    );
  }

  #accept(via: string, body: Json, key: string): boolean {
    if (this.strict && !this.#isValid(body)) return false;
    const post = { via, ...body };
    if (this.strict) this.posts.push(post);
    this.announce(key, post);
    this.announce('any', post);
    return true;
  }

  post(
    body: string,
    { timestamp = Math.floor(Date.now() / 1000), secret = SIGNING_SECRET, headers = {} } = {},
  ): Promise<Replied> {
    const signature = `v0=${createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')}`;
    const type = body.startsWith('{') ? 'application/json' : 'application/x-www-form-urlencoded';
    const signed = {
      'content-type': type,
      'x-slack-signature': signature,
      'x-slack-request-timestamp': String(timestamp),
    };
    return post(this.endpoint ?? '', { ...signed, ...headers }, body);
  }

  /** Gives the bot's ack. */
  async deliver(type: string, payload: Json, retry?: string): Promise<Json> {
    if (this.endpoint) {
      const form = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
      const headers = retry ? { 'x-slack-retry-num': '1', 'x-slack-retry-reason': retry } : {};
      const response = await this.post(
        type === 'events_api' ? JSON.stringify(payload) : String(new URLSearchParams(form)),
        { headers },
      );
      return JSON.parse(response.text || '{}');
    }
    const envelope_id = `envelope-${++this.#count}`;
    [...this.sockets]
      .at(-1)
      ?.send(JSON.stringify({ type, envelope_id, payload, ...(retry && { retry_attempt: 1, retry_reason: retry }) }));
    return this.awaited(envelope_id);
  }

  /** Gives the ack if that holds form errors, else whatever the bot posts next. */
  async #exchange(type: string, payload: Json, hasUrl = true): Promise<Json> {
    const path = `/respond/secret-${++this.#count}`;
    const trigger_id = `trigger-${this.#count}`;
    if (this.strict) this.#triggers.add(trigger_id);
    const posted = this.awaited(this.strict ? 'any' : path);
    posted.catch(() => {});
    const ack = await this.deliver(type, { ...payload, ...(hasUrl && { trigger_id, response_url: this.url + path }) });
    return ack.errors ? ack : posted;
  }

  command(text: string, user = 'U1'): Promise<Json> {
    return this.#exchange('slash_commands', {
      command: '/interest',
      text: escaped(text),
      user_id: user,
      team_id: this.workspace.team,
      channel_id: this.channel,
    });
  }

  workOut(text: string, thread?: string): Promise<Json> {
    const message = { text, ts: '3.0', thread_ts: thread };
    return this.#exchange('interactive', {
      type: 'message_action',
      callback_id: 'work-this-out',
      user: { id: 'U1' },
      ...this.#place,
      message,
    });
  }

  /** On a message or on an open form. */
  click(on: Json, label: string, user = 'U1'): Promise<Json> {
    const buttons = (on.view ?? on).blocks.flatMap((block: Json) => (block.type === 'actions' ? block.elements : []));
    return this.act(
      on,
      buttons.find((button: Json) => button.text.text.startsWith(label)),
      user,
    );
  }

  act(on: Json, action: Json, user = 'U1'): Promise<Json> {
    const isPrivate = on.response_type === 'ephemeral' || on.via === 'chat.postEphemeral';
    const place = on.view
      ? { view: { ...on.view, id: 'V1' } }
      : { container: { type: 'message', is_ephemeral: isPrivate, thread_ts: on.thread_ts } };
    return this.#exchange(
      'interactive',
      { type: 'block_actions', user: { id: user }, ...this.#place, actions: [action], ...place },
      !on.view,
    );
  }

  submit({ view }: Json, changes: Record<string, string>): Promise<Json> {
    const inputs = view.blocks.filter((block: Json) => block.type === 'input');
    const values = Object.fromEntries(
      inputs.map(({ block_id, element: { action_id, initial_value } }: Json) => [
        block_id,
        { [action_id]: { type: 'plain_text_input', value: changes[action_id] ?? initial_value ?? null } },
      ]),
    );
    values.picker = {
      [view.blocks[0].accessory.action_id]: {
        type: 'static_select',
        selected_option: view.blocks[0].accessory.initial_option,
      },
    };
    return this.#exchange(
      'interactive',
      { type: 'view_submission', user: { id: 'U1' }, ...this.#place, view: { ...view, state: { values } } },
      false,
    );
  }

  eventOf(event: Json): Json {
    const { team, enterprise } = this.workspace;
    const authorizations = [
      { team_id: enterprise ? null : team, enterprise_id: enterprise, is_enterprise_install: Boolean(enterprise) },
    ];
    return {
      type: 'event_callback',
      team_id: team,
      enterprise_id: enterprise,
      authorizations,
      event_id: `Ev${++this.#count}`,
      event,
    };
  }

  /** The text is as Slack sends it, markup and all. */
  mentionOf(text: string, thread?: string, more: Json = {}): Json {
    return this.eventOf({
      type: 'app_mention',
      user: 'U1',
      channel: this.channel,
      ts: '2.0',
      thread_ts: thread,
      text: `<@UBOT> ${text}`,
      ...more,
    });
  }

  directOf(text: string, more: Json = {}): Json {
    return this.eventOf({ type: 'message', channel_type: 'im', user: 'U1', channel: 'D1', ts: '4.0', text, ...more });
  }

  mention(payload: Json): Promise<Json> {
    return this.#exchange('events_api', payload, false);
  }
}
