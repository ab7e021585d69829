import type { webApi } from '@slack/bolt';
import { type Message, notice } from '../../src/bot/interaction.ts';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { File, View } from '../../src/view/view.ts';
import { failureOf, patiently, respond } from './api.ts';
import { isNative, type Payload, payloadOf } from './blocks.ts';

/** Where an answer goes: to a response URL, or failing that into a channel. */
export interface Address {
  user: string;
  responseUrl?: string | undefined;
  channel?: string | undefined;
  thread?: string | undefined;
}

export interface Courier {
  client: webApi.WebClient;
  log: Log;
  /** Hears of every failure, to notice a revoked token. */
  failed(error: unknown): void;
}

/** A response URL answers blocks that it does not take with a bare 500 as well as with a 400. */
function refusesBlocks(error: unknown): boolean {
  const { statusCode, data } = failureOf(error);
  return data?.error ? /block|too_long/.test(data.error) : statusCode === 400 || statusCode === 500;
}

function hasExpired(error: unknown): boolean {
  const { statusCode, data } = failureOf(error);
  return statusCode === 404 || statusCode === 410 || data?.error === 'expired_url' || data?.error === 'used_url';
}

async function post(
  { log }: Courier,
  view: View,
  by: string | undefined,
  send: (payload: Payload) => Promise<unknown>,
): Promise<void> {
  const payload = payloadOf(view, { native: true, by });
  try {
    await patiently(() => send(payload));
  } catch (error) {
    if (!isNative(payload) || !refusesBlocks(error)) throw error;
    log.warn({ platform: 'slack', error: describeError(error) }, 'sending again as plain sections');
    await patiently(() => send(payloadOf(view, { native: false, by })));
  }
}

async function directChannel({ client }: Courier, user: string): Promise<string> {
  return (await patiently(() => client.conversations.open({ users: user }))).channel?.id ?? user;
}

async function show(
  courier: Courier,
  { user, responseUrl, channel = '', thread }: Address,
  { view, audience, replaces }: Message,
): Promise<void> {
  const { chat } = courier.client;
  const inThread = thread ? { thread_ts: thread } : {};
  const isPublic = audience === 'public';
  if (!responseUrl) {
    return post(courier, view, undefined, (payload) =>
      isPublic
        ? chat.postMessage({ ...payload, ...inThread, channel })
        : chat.postEphemeral({ ...payload, ...inThread, channel, user }),
    );
  }

  const placement = {
    ...inThread,
    response_type: isPublic ? 'in_channel' : 'ephemeral',
    replace_original: replaces ?? false,
  };
  try {
    await post(courier, view, isPublic ? user : undefined, (payload) =>
      respond(responseUrl, { ...payload, ...placement }),
    );
  } catch (error) {
    // A form can stay open for longer than its response URL lives.
    if (!hasExpired(error)) throw error;
    const direct = await directChannel(courier, user);
    await post(courier, view, undefined, (payload) => chat.postMessage({ ...payload, channel: direct }));
  }
}

/** A file in a channel is never private, so it goes to the asker's direct messages. */
async function upload(courier: Courier, address: Address, { name, content }: File): Promise<void> {
  try {
    const channel_id = await directChannel(courier, address.user);
    await courier.client.filesUploadV2({ channel_id, filename: name, title: name, file: Buffer.from(content) });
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

export async function send(courier: Courier, address: Address, message: Message): Promise<void> {
  const { file, notes = [] } = message.view;
  if (!file) return show(courier, address, message);
  await show(courier, address, {
    ...message,
    view: { ...message.view, notes: [...notes, 'The full CSV is on its way to your direct messages.'] },
  });
  await upload(courier, address, file);
}
