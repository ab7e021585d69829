import {
  type APIInteraction,
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayDispatchEvents,
  Options,
  Status,
} from 'discord.js';
import { describeError, type Log } from '../../src/bot/log.ts';
import { Rejected, type Session } from '../shared/supervise.ts';
import { BAD_TOKEN, type DiscordSettings, restOptions } from './settings.ts';

/** discord.js shards and resumes by itself; the session is lost only when it gives up. */
export async function connect(
  settings: DiscordSettings,
  log: Log,
  receive: (payload: APIInteraction) => void,
): Promise<Session> {
  const client = new Client({
    intents: [],
    shards: 'auto',
    rest: restOptions(settings),
    // Otherwise every person who ever asked would be kept.
    makeCache: Options.cacheWithLimits({
      UserManager: 0,
      GuildMemberManager: 0,
      MessageManager: 0,
      EntitlementManager: 0,
    } as Parameters<typeof Options.cacheWithLimits>[0]),
  });
  const report = (error: Error): void =>
    log.warn({ platform: 'discord', error: describeError(error) }, 'gateway error');
  client.on(Events.Error, report).on(Events.ShardError, report);
  // The raw payload is what HTTP delivers too, so both share one path.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, receive);
  const lost = new Promise((resolve) => client.once(Events.ShardDisconnect, resolve));

  try {
    await client.login(settings.token);
  } catch (error) {
    const { code, message } = error as { code?: unknown; message?: unknown };
    throw code === DiscordjsErrorCodes.TokenInvalid || message === 'Authentication failed'
      ? new Rejected(BAD_TOKEN)
      : error;
  }
  const connected = [Status.Ready, Status.WaitingForGuilds];
  return {
    lost,
    isUp: () => client.ws.shards.every((shard) => connected.includes(shard.status)),
    close: () => client.destroy(),
  };
}
