import {
  type APIApplication,
  type APIApplicationCommand,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type REST,
  Routes,
} from 'discord.js';
import { DONE, Rejected, type Session } from '../shared/supervise.ts';
import { commandsOf } from './command.ts';
import { BAD_TOKEN, type DiscordSettings, restFor, statusOf } from './settings.ts';

export function commandsRoute({ applicationId = '', guildId }: DiscordSettings): `/${string}` {
  return guildId ? Routes.applicationGuildCommands(applicationId, guildId) : Routes.applicationCommands(applicationId);
}

/** A new app can be installed in servers only, and Discord refuses a command that claims more. */
async function installsOf(rest: REST): Promise<ApplicationIntegrationType[]> {
  const { integration_types_config: supported = {} } = (await rest.get(Routes.currentApplication())) as APIApplication;
  const installs = Object.keys(supported).map(Number);
  return installs.length ? installs : [ApplicationIntegrationType.GuildInstall];
}

export async function register(settings: DiscordSettings, command: string): Promise<Session> {
  const rest = restFor(settings);
  const route = commandsRoute(settings);
  try {
    const ours = commandsOf(command, settings.guildId ? undefined : await installsOf(rest));
    // The list replaces all commands, and Discord refuses one that would remove an Entry Point.
    const kept = ((await rest.get(route)) as APIApplicationCommand[]).filter(
      ({ type }) => type === ApplicationCommandType.PrimaryEntryPoint,
    );
    await rest.put(route, { body: [...ours, ...kept] });
  } catch (error) {
    const status = statusOf(error) ?? 0;
    if (status === 401) throw new Rejected(BAD_TOKEN);
    if (status < 400 || status >= 500) throw error;
    const remedy =
      status === 400
        ? "Under Installation in the developer portal, turn on Guild Install. Then look at the app's other commands."
        : 'Check DISCORD_APPLICATION_ID and DISCORD_GUILD_ID with `interest doctor`.';
    throw new Rejected(
      `The command could not be registered (code ${Number((error as { code?: unknown }).code)}). ${remedy}`,
    );
  }
  return DONE;
}
