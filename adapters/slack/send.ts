/** Gets an answer to the asker: in a plainer form if Slack will not take it, and by another route if one is closed. */
import type { webApi } from '@slack/bolt';
import { type Message, notice } from '../../src/bot/interaction.ts';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { File, View } from '../../src/view/view.ts';
import { failureOf, patiently, respond, wasRefused } from './api.ts';
import { isNative, type Payload, payloadOf } from './blocks.ts';

export interface Address {
  user: string;
  responseUrl?: string | undefined;
  channel?: string | undefined;
  thread?: string | undefined;
  /** The timestamp of a public answer that this one takes the place of. */
  earlier?: string | undefined;
}

export interface Courier {
  client(): Promise<webApi.WebClient>;
  log: Log;
  /** Hears of every failure, to notice a revoked token. */
  failed(error: unknown): void;
}

/** Gives the timestamp of a public message that can later be changed. */
type Post = (payload: Payload) => Promise<string | undefined>;
interface Way {
  post: Post;
  isPublic?: boolean;
}

/** A response URL answers blocks that it does not take with a bare 500 as well as with a 400. */
function refusesContent(error: unknown): boolean {
  const { statusCode, data } = failureOf(error);
  return data?.error
    ? /block|too_long|invalid_(?:payload|arguments)|internal_error/.test(data.error)
    : statusCode === 400 || statusCode === 500;
}

/** With its chart or table, then as plain sections, then as text alone. */
async function postPlainer(
  { log }: Courier,
  view: View,
  by: string | undefined,
  post: Post,
): Promise<string | undefined> {
  const whole = payloadOf(view, { native: true, by });
  const plainer = [
    ...(isNative(whole) ? [() => payloadOf(view, { native: false, by })] : []),
    () => ({ ...whole, blocks: undefined }),
  ];
  for (let payload: Payload = whole; ; ) {
    try {
      return await patiently(() => post(payload));
    } catch (error) {
      const next = plainer.shift();
      if (!next || !refusesContent(error)) throw error;
      log.warn({ platform: 'slack', error: describeError(error) }, 'sending again in a plainer form');
      payload = next();
    }
  }
}

async function directChannel(client: webApi.WebClient, user: string): Promise<string> {
  return (await patiently(() => client.conversations.open({ users: user }))).channel?.id ?? user;
}

/** The best first. A private answer has only private ways. */
function waysTo(
  { client }: Courier,
  { user, responseUrl, channel, thread, earlier }: Address,
  { audience, replaces = false }: Message,
): Way[] {
  const inThread = thread ? { thread_ts: thread } : {};
  const byUrl = (placement: object): Post | false =>
    Boolean(responseUrl) &&
    ((payload) => respond(responseUrl ?? '', { ...payload, ...placement }).then(() => undefined));
  const byApi = (
    call: (chat: webApi.WebClient['chat'], message: Payload & { channel: string }) => Promise<{ ts?: string }>,
  ): Post | false =>
    Boolean(channel) &&
    (async (payload) => (await call((await client()).chat, { ...payload, channel: channel ?? '' })).ts);

  const inPublic = responseUrl
    ? [byUrl({ ...inThread, response_type: 'in_channel', replace_original: false })]
    : [
        earlier && byApi((chat, { blocks = [], ...message }) => chat.update({ ...message, blocks, ts: earlier })),
        byApi((chat, message) => chat.postMessage({ ...message, ...inThread })),
      ];
  const ephemeral = byApi((chat, message) => chat.postEphemeral({ ...message, ...inThread, user }).then(() => ({})));
  const privately = byUrl({ response_type: 'ephemeral', replace_original: replaces });
  const direct: Post = async (payload) => {
    const api = await client();
    await api.chat.postMessage({ ...payload, channel: await directChannel(api, user) });
    return undefined;
  };
  // A response URL is documented to reach a thread only with a public message.
  const inPrivate = [...(thread && !replaces ? [ephemeral, privately] : [privately || ephemeral]), direct];
  const ways = (posts: readonly (Post | false | '' | undefined)[], isPublic: boolean): Way[] =>
    posts.flatMap((post) => (post ? [{ post, isPublic }] : []));
  return [...(audience === 'public' ? ways(inPublic, true) : []), ...ways(inPrivate, false)];
}

async function show(courier: Courier, address: Address, message: Message): Promise<string | undefined> {
  let failure: unknown;
  for (const { post, isPublic } of waysTo(courier, address, message)) {
    const reason = failureOf(failure).data?.error ?? 'it was refused';
    const change =
      message.audience === 'public' && !isPublic
        ? `Slack would not let me post this there (\`${reason}\`), so only you can see it.`
        : message.view.change;
    try {
      return await postPlainer(
        courier,
        { ...message.view, change },
        isPublic && address.responseUrl ? address.user : undefined,
        post,
      );
    } catch (error) {
      // With no token there was no request, so another way cannot answer twice either.
      if (!wasRefused(error) && !(error as { code?: string }).code?.toString().includes('authorization')) throw error;
      courier.failed(error);
      courier.log.warn({ platform: 'slack', error: describeError(error) }, 'sending another way');
      failure = error;
    }
  }
  throw failure;
}

/** A file in a channel is never private, so it goes to the asker's direct messages. */
async function upload(courier: Courier, address: Address, { name, content }: File): Promise<void> {
  try {
    const client = await courier.client();
    const channel_id = await directChannel(client, address.user);
    await patiently(() =>
      client.filesUploadV2({ channel_id, filename: name, title: name, file: Buffer.from(content) }),
    );
  } catch (error) {
    courier.failed(error);
    courier.log.warn({ platform: 'slack', error: describeError(error) }, 'file not sent');
    const cause =
      failureOf(error).data?.error === 'missing_scope'
        ? 'An admin needs to give this app the `files:write` and `im:write` scopes.'
        : 'Please try again.';
    await show(courier, address, notice(`I couldn't send you the CSV. ${cause}`));
  }
}

/** Gives the timestamp of a public message that can later be changed. */
export async function send(courier: Courier, address: Address, message: Message): Promise<string | undefined> {
  const { file, notes = [] } = message.view;
  if (!file) return show(courier, address, message);
  await show(courier, address, {
    ...message,
    view: { ...message.view, notes: [...notes, 'The full CSV is on its way to your direct messages.'] },
  });
  await upload(courier, address, file);
  return undefined;
}
