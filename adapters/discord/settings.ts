import { REST, type RESTOptions } from 'discord.js';

export interface DiscordSettings {
  token?: string | undefined;
  applicationId?: string | undefined;
  guildId?: string | undefined;
  /** Set for HTTP in place of the gateway. */
  publicKey?: string | undefined;
  apiUrl?: string | undefined;
}

export function restOptions({ apiUrl }: DiscordSettings): Partial<RESTOptions> {
  return { timeout: 10_000, ...(apiUrl && { api: apiUrl.replace(/\/$/, '') }) };
}

export function restFor(settings: DiscordSettings, options: Partial<RESTOptions> = {}): REST {
  const rest = new REST({ ...restOptions(settings), ...options });
  return settings.token ? rest.setToken(settings.token) : rest;
}

export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status;
}

export const BAD_TOKEN =
  'Discord rejected DISCORD_TOKEN. Reset it under Bot in the developer portal, and copy the new one.';
