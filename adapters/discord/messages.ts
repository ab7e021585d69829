/** Mentions, direct messages and replies to an answer. They come over the gateway only. */
import {
  type APIChannel,
  type APIMessage,
  ChannelType,
  type GatewayMessageCreateDispatchData,
  MessageType,
  Routes,
} from 'discord.js';
import { type Message, messageOf, notice } from '../../src/bot/interaction.ts';
import { describeError } from '../../src/bot/log.ts';
import { isFirstDelivery } from '../../src/bot/store.ts';
import type { Host } from '../shared/platform.ts';
import { attach, attachmentOf, type Studio } from './attach.ts';
import { questionIn } from './choices.ts';
import { personIn } from './incoming.ts';
import { meantBy } from './markup.ts';
import { contentOf } from './outgoing.ts';
import { statusOf } from './settings.ts';

export type Said = GatewayMessageCreateDispatchData & { channel_type?: ChannelType };

const NO_DIRECT = "I couldn't send you a direct message. Use the slash command for a private answer.";

/** A reply that does not ping the bot arrives with no text, since it has no privileged intent. */
export function isForBot(
  { author, webhook_id, type, guild_id, mentions, content, referenced_message }: Said,
  botId: string,
): boolean {
  if (
    author.bot ||
    author.system ||
    webhook_id ||
    (type !== MessageType.Default && type !== MessageType.Reply) ||
    !content
  )
    return false;
  return !guild_id || mentions.some(({ id }) => id === botId) || referenced_message?.author.id === botId;
}

export async function answerMessage(
  said: Said,
  botId: string,
  { handleInteraction, store }: Host,
  studio: Studio,
): Promise<void> {
  const { id, author, channel_id, guild_id, referenced_message: referenced } = said;
  const { rest, log } = studio;
  if (!(await isFirstDelivery(store, `discord ${id}`))) return;
  // Only a message in a thread has a position.
  const type = said.channel_type ?? (said.position === undefined ? undefined : ChannelType.PublicThread);
  const person = { ...personIn(author.id, channel_id, type), inPublic: true, isAlone: !guild_id };
  const inReplyTo = referenced?.author.id === botId ? questionIn(referenced) : undefined;
  const message = messageOf(
    await handleInteraction({ type: 'ask', text: meantBy(said.content) || 'help', inReplyTo }, person),
  );

  const post = async (channel: string, reply: Message): Promise<void> => {
    const reference = channel === channel_id && { message_reference: { message_id: id, fail_if_not_exists: false } };
    // The nonce keeps a retried request from posting twice.
    const body = {
      ...contentOf(reply, author.id),
      ...reference,
      nonce: `${id}${reference ? '' : 'd'}`,
      enforce_nonce: true,
    };
    const sent = (await rest.post(Routes.channelMessages(channel), { body })) as APIMessage;
    const attachment = attachmentOf(reply.view);
    if (attachment) await attach(studio, attachment, Routes.channelMessage(channel, sent.id), true);
  };
  const direct = async (): Promise<void> =>
    post(((await rest.post(Routes.userChannels(), { body: { recipient_id: author.id } })) as APIChannel).id, message);
  const otherwise =
    (fallback: () => Promise<void>) =>
    (error: unknown): Promise<void> => {
      if (statusOf(error) !== 403 && statusOf(error) !== 400) throw error;
      log.warn({ platform: 'discord', error: describeError(error) }, 'sending another way');
      return fallback();
    };

  // A message in a channel cannot be private. A refusal only repeats what was said there, so it may stay.
  if (guild_id && message.isConfidential) await direct().catch(otherwise(() => post(channel_id, notice(NO_DIRECT))));
  else await post(channel_id, message).catch(otherwise(direct));
}
