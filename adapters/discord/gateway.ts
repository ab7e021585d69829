import {
  type APIInteraction,
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayDispatchEvents,
  GatewayIntentBits,
  Options,
  SimpleShardingStrategy,
  Status,
} from 'discord.js';
import { describeError, type Log } from '../../src/bot/log.ts';
import { Rejected, type Session } from '../shared/supervise.ts';
import type { Said } from './messages.ts';
import { BAD_TOKEN, type DiscordSettings, restOptions } from './settings.ts';

/** discord.js shards and resumes by itself; the session is lost only when it gives up. */
export async function connect(
  settings: DiscordSettings,
  log: Log,
  receive: (payload: APIInteraction) => void,
  hear: (said: Said, botId: string) => void,
): Promise<Session> {
  let isAbandoned = false;
  const client = new Client({
    // Neither is privileged. Discord sends a message's text only if it mentions the bot or is a direct one.
    intents: [GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    ws: {
      // A shard goes on reconnecting after `destroy`. It asks for its session before each attempt, so it is stopped there.
      buildStrategy(manager) {
        const { retrieveSessionInfo } = manager.options;
        manager.options.retrieveSessionInfo = (shard) =>
          isAbandoned ? new Promise(() => {}) : retrieveSessionInfo(shard);
        return new SimpleShardingStrategy(manager);
      },
    },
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
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (payload: APIInteraction) => receive(payload));
  client.ws.on(GatewayDispatchEvents.MessageCreate, (said: Said) => hear(said, client.user?.id ?? ''));
  const lost = new Promise((resolve) => client.once(Events.ShardDisconnect, resolve));

  try {
    await client.login(settings.token);
  } catch (error) {
    isAbandoned = true;
    const { code, message } = error as { code?: unknown; message?: unknown };
    throw code === DiscordjsErrorCodes.TokenInvalid || message === 'Authentication failed'
      ? new Rejected(BAD_TOKEN)
      : error;
  }
  const connected = [Status.Ready, Status.WaitingForGuilds];
  return {
    lost,
    isUp: () => client.ws.shards.every((shard) => connected.includes(shard.status)),
    close() {
      isAbandoned = true;
      return client.destroy();
    },
  };
}
