import { type APIInteraction, InteractionType, Routes } from 'discord.js';
import { describeError } from '../../src/bot/log.ts';
import type { Painter } from '../chart/queue.ts';
import type { Host, Platform } from '../shared/platform.ts';
import { DONE, Rejected, type Session, supervise } from '../shared/supervise.ts';
import { commandOf } from './command.ts';
import { connect } from './gateway.ts';
import { interactionsRoute, type Send } from './http.ts';
import { interactionOf, personOf, userIdOf } from './incoming.ts';
import { callbackOf } from './outgoing.ts';
import { BAD_TOKEN, type DiscordSettings, restFor, statusOf } from './settings.ts';

const NAME = 'discord';
/** The interaction has expired, or was answered by an attempt that seemed to fail. */
const TOO_LATE: readonly unknown[] = [10062, 40060];

async function register(settings: DiscordSettings, command: string): Promise<Session> {
  const { applicationId = '', guildId } = settings;
  const route = guildId
    ? Routes.applicationGuildCommands(applicationId, guildId)
    : Routes.applicationCommands(applicationId);
  try {
    await restFor(settings).put(route, { body: [commandOf(command, !guildId)] });
  } catch (error) {
    const status = statusOf(error);
    if (status === 401) throw new Rejected(BAD_TOKEN);
    if (status === 403 || status === 404)
      throw new Rejected(
        'The command could not be registered. Check DISCORD_APPLICATION_ID and DISCORD_GUILD_ID with `interest doctor`.',
      );
    throw error;
  }
  return DONE;
}

export function startDiscord(
  settings: DiscordSettings,
  { handleInteraction, log, command, track }: Host,
  painter: Painter,
): Platform {
  const rest = restFor(settings);

  function answer(payload: APIInteraction, inline?: Send): Promise<void> {
    const post: Send = (callback) =>
      rest.post(Routes.interactionCallback(payload.id, payload.token), { ...callback, auth: false });
    // Over HTTP, files are unreliable in the response itself.
    const send: Send = (callback) => (inline && !callback.files ? inline : post)(callback);

    return track(NAME, InteractionType[payload.type], async () => {
      const interaction = interactionOf(payload);
      if (!interaction) return;
      const reply = await handleInteraction(interaction, personOf(payload));
      const png = reply.type === 'message' && reply.view.chart ? await painter(reply.view.chart) : undefined;
      try {
        await send(callbackOf(reply, userIdOf(payload), png));
      } catch (error) {
        // An interaction takes only one response, so trying again cannot answer twice.
        if (!png || TOO_LATE.includes((error as { code?: unknown }).code)) throw error;
        log.warn({ platform: NAME, error: describeError(error) }, 'sending again without the chart');
        await send(callbackOf(reply, userIdOf(payload)));
      }
    });
  }

  if (settings.token) supervise('discord-command', () => register(settings, command), log);
  else log.warn({ platform: NAME }, 'DISCORD_TOKEN is not set, so the command is not registered');

  if (!settings.publicKey) return supervise(NAME, () => connect(settings, log, answer), log);
  return {
    name: NAME,
    route: interactionsRoute(settings.publicKey, answer),
    accepted: Promise.resolve(true),
    isUp: DONE.isUp,
    stop: DONE.close,
  };
}
