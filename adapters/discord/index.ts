import { type APIInteraction, InteractionType, Routes } from 'discord.js';
import { notice } from '../../src/bot/interaction.ts';
import type { Painter } from '../chart/painter.ts';
import type { Host, Platform } from '../shared/platform.ts';
import { DONE, supervise } from '../shared/supervise.ts';
import { type Attachment, attach, attachmentOf } from './attach.ts';
import { callBack } from './callback.ts';
import { connect } from './gateway.ts';
import { interactionsRoute, type Send } from './http.ts';
import { interactionOf, personOf, userIdOf } from './incoming.ts';
import { answerMessage, isForBot, type Said } from './messages.ts';
import { callbackOf } from './outgoing.ts';
import { register } from './register.ts';
import { type DiscordSettings, restFor } from './settings.ts';

const NAME = 'discord';
const NO_FILE = "I couldn't attach the CSV. Please click Schedule again.";

interface Pending {
  attachment: Attachment;
  /** The ID of the interaction that made the message. */
  message: string;
}

export function startDiscord(settings: DiscordSettings, host: Host, painter: Painter): Platform {
  const { handleInteraction, log, command, track } = host;
  // Interactions do not count toward Discord's limit of 50 requests a second, and each has a queue that is soon idle.
  const rest = restFor(settings, { globalRequestsPerSecond: Number.POSITIVE_INFINITY, handlerSweepInterval: 5000 });
  const inChannels = { rest: restFor(settings), painter, log };

  /** For each message that waits for its chart, the interaction whose answer it shows. */
  const showing = new Map<string, string>();

  /** Gives what is still to be added to the response, if anything is. */
  async function respond(payload: APIInteraction, send: Send): Promise<Pending | undefined> {
    const interaction = interactionOf(payload);
    if (!interaction) return undefined;
    const reply = await handleInteraction(interaction, personOf(payload));
    const replaced = reply.type === 'message' && reply.replaces ? payload.message?.interaction_metadata?.id : undefined;
    if (replaced) showing.delete(replaced);
    await send(callbackOf(reply, userIdOf(payload)));
    const attachment = reply.type === 'message' ? attachmentOf(reply.view) : undefined;
    return attachment && { attachment, message: replaced ?? payload.id };
  }

  /** A chart's edit carries its whole answer, so one that came after an Edit would undo that. */
  const unlessReplaced =
    (message: string, id: string): Painter =>
    async (chart) => {
      showing.set(message, id);
      const picture = await painter(chart);
      return showing.get(message) === id && showing.delete(message) ? picture : undefined;
    };

  function answer(payload: APIInteraction, inline?: Send): Promise<void> {
    const { id, token, application_id: application } = payload;
    const send: Send = inline ?? ((body) => callBack(rest, payload, body));

    return track(NAME, InteractionType[payload.type], async () => {
      const pending = await respond(payload, send);
      if (!pending) return;
      const studio = { rest, painter: unlessReplaced(pending.message, id), log };
      if (await attach(studio, pending.attachment, Routes.webhookMessage(application, token), false)) return;
      const apology = callbackOf(notice(NO_FILE), '');
      await rest.post(Routes.webhook(application, token), { body: 'data' in apology && apology.data, auth: false });
    });
  }

  function hear(said: Said, botId: string): void {
    if (isForBot(said, botId)) void track(NAME, 'Message', () => answerMessage(said, botId, host, inChannels));
  }

  const registration = settings.token
    ? supervise('discord-command', () => register(settings, command), log)
    : undefined;
  if (!registration) log.warn({ platform: NAME }, 'DISCORD_TOKEN is not set, so the command is not registered');
  const platform: Platform = settings.publicKey
    ? {
        name: NAME,
        routes: [interactionsRoute(settings.publicKey, answer)],
        accepted: Promise.resolve(true),
        isUp: DONE.isUp,
        stop: DONE.close,
      }
    : supervise(NAME, () => connect(settings, log, answer, hear), log);
  return { ...platform, isUp: () => platform.isUp() && (registration?.isUp() ?? true) };
}
