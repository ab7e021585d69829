import { readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import type { DiscordSettings } from '../adapters/discord/settings.ts';
import type { RedisSettings } from '../adapters/redis/index.ts';
import type { SlackSettings } from '../adapters/slack/api.ts';
import { encodingOf } from '../adapters/terminal/decode.ts';
import type { Defaults } from '../src/bot/asker.ts';
import { isCurrencyCode } from '../src/values/currency.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Settings {
  defaults: Defaults;
  discord: DiscordSettings | undefined;
  slack: SlackSettings | undefined;
  redis: RedisSettings | undefined;
  /** Set if anything needs the listener, or if `PORT` asks for it. */
  listen: { port: number; host: string | undefined } | undefined;
  logLevel: string;
}

/** Its message names each variable at fault, and never quotes a value. */
export class SettingsError extends Error {}

export const WHAT_TO_SET = `No platform is configured. Copy .env.example to .env, and set
  for Discord: DISCORD_TOKEN and DISCORD_APPLICATION_ID
  for Slack:   SLACK_BOT_TOKEN, and SLACK_APP_TOKEN or SLACK_SIGNING_SECRET`;

const DEFAULT_PORT = 3000;

export function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function setting(
  test: RegExp | ((value: string) => boolean),
  error: string,
): z.ZodMiniOptional<z.ZodMiniString<string>> {
  return z.optional(
    z.string().check(z.refine((value) => (test instanceof RegExp ? test.test(value) : test(value)), { error })),
  );
}

const secret = setting(/^[!#-&(-~]+$/, 'must be the value alone, with no spaces or quotation marks in it');
const snowflake = setting(/^\d+$/, 'must be digits only; copy it from the developer portal');
const url = setting((value) => /^https?:/.test(value) && URL.canParse(value), 'must be an http or https URL');

const defaultsSchema = z.object({
  INTEREST_LOCALE: setting(isLocale, 'must be a locale such as en-GB'),
  INTEREST_CURRENCY: setting(isCurrencyCode, 'must be an ISO currency code such as EUR'),
  INTEREST_COMMAND: setting(/^\/?[a-z\d_-]{1,32}$/, 'must be 1 to 32 lower-case letters, digits, - or _'),
});

const schema = z.extend(defaultsSchema, {
  DISCORD_TOKEN: setting(/^(?:Bot )?[!#-&(-~]+$/, 'must be the token alone, with no spaces or quotation marks in it'),
  DISCORD_APPLICATION_ID: snowflake,
  DISCORD_GUILD_ID: snowflake,
  DISCORD_PUBLIC_KEY: setting(/^[\da-f]{64}$/i, 'must be 64 hexadecimal digits; copy it from General Information'),
  DISCORD_API_URL: url,
  SLACK_BOT_TOKEN: setting(
    /^xoxb-[\w.-]+$/,
    'must be the Bot User OAuth Token, which starts with xoxb-. One that starts with xoxe. expires in 12 hours, and only an app installed with SLACK_CLIENT_ID can refresh it',
  ),
  SLACK_APP_TOKEN: setting(/^xapp-[\w.-]+$/, 'must be an app-level token, which starts with xapp-'),
  SLACK_SIGNING_SECRET: secret,
  SLACK_CLIENT_ID: setting(/^\d+\.\d+$/, 'must be two numbers with a point between; copy it from Basic Information'),
  SLACK_CLIENT_SECRET: secret,
  SLACK_API_URL: url,
  REDIS_URL: setting((value) => /^rediss?:/.test(value) && URL.canParse(value), 'must be a redis:// or rediss:// URL'),
  INTEREST_SECRET: setting(/^[\da-f]{64}$/i, 'must be 64 hexadecimal digits, as `openssl rand -hex 32` gives'),
  PORT: setting((value) => /^\d+$/.test(value) && Number(value) < 65_536, 'must be a number from 0 to 65535'),
  HOST: setting(/^[\w.:%-]+$/, 'must be a host name or an address'),
  LOG_LEVEL: setting(/^(?:trace|debug|info|warn|error|fatal|silent)$/i, 'must be debug, info, warn, error or silent'),
});

export const SETTING_NAMES: readonly string[] = Object.keys(schema.shape);

/** The variables in `.env`, however Windows saved it. */
export async function readEnvFile(path = '.env'): Promise<Record<string, string>> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A folder of that name is a Python environment.
    if (code === 'ENOENT' || code === 'EISDIR') return {};
    throw new SettingsError(`${path} cannot be read (${code}).`);
  }
  const { default: dotenv } = await import('dotenv');
  return dotenv.parse(
    new TextDecoder(encodingOf(bytes))
      .decode(bytes)
      .replace(/[“”]/g, '"')
      .replace(/[‘’]/g, "'")
      .replace(/[\u200b\ufeff]/g, ''),
  );
}

/** A real variable wins over the file. An empty one counts as not set. */
export function merge(file: Environment, real: Environment): Environment {
  return Object.fromEntries(SETTING_NAMES.map((name) => [name, real[name]?.trim() || file[name]?.trim() || undefined]));
}

function checked<T>(shape: z.ZodMiniType<T>, environment: Environment): T {
  const result = shape.safeParse(environment);
  if (result.success) return result.data;
  throw new SettingsError(result.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`).join('\n'));
}

/** All that the terminal needs, so that a bad token cannot stop a question there. */
export function defaultsOf(environment: Environment): Defaults {
  const {
    INTEREST_LOCALE,
    INTEREST_CURRENCY = 'USD',
    INTEREST_COMMAND = 'interest',
  } = checked(defaultsSchema, environment);
  return {
    locale: INTEREST_LOCALE,
    currency: INTEREST_CURRENCY.toUpperCase(),
    command: INTEREST_COMMAND.replace('/', ''),
  };
}

export function settingsOf(environment: Environment): Settings {
  const env = checked(schema, environment);
  const { DISCORD_TOKEN: token, DISCORD_APPLICATION_ID: applicationId, DISCORD_PUBLIC_KEY: publicKey } = env;
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = env;
  const {
    SLACK_CLIENT_ID: clientId,
    SLACK_CLIENT_SECRET: clientSecret,
    REDIS_URL: redisUrl,
    INTEREST_SECRET: ownSecret,
  } = env;
  const forOauth = {
    SLACK_CLIENT_ID: clientId,
    SLACK_CLIENT_SECRET: clientSecret,
    SLACK_SIGNING_SECRET: signingSecret,
    REDIS_URL: redisUrl,
  };
  // Beside a bot token, they are only another program's variables.
  const isOauth = !botToken && Boolean(clientId || clientSecret);
  const gaps = [
    redisUrl && !ownSecret && 'INTEREST_SECRET is needed beside REDIS_URL. Make one with `openssl rand -hex 32`.',
    ...Object.entries(isOauth ? forOauth : {}).map(
      ([name, value]) => !value && `${name} is needed to install into any workspace.`,
    ),
    isOauth && appToken && 'SLACK_APP_TOKEN cannot be used with SLACK_CLIENT_ID, which works over HTTP.',
    token && !applicationId && 'DISCORD_APPLICATION_ID is needed beside DISCORD_TOKEN.',
    applicationId && !token && !publicKey && 'DISCORD_TOKEN is needed beside DISCORD_APPLICATION_ID.',
    botToken &&
      !appToken &&
      !signingSecret &&
      'SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) is needed beside SLACK_BOT_TOKEN.',
    !botToken &&
      !isOauth &&
      (appToken || signingSecret) &&
      `SLACK_BOT_TOKEN is needed beside ${appToken ? 'SLACK_APP_TOKEN' : 'SLACK_SIGNING_SECRET'}.`,
  ].filter(Boolean);
  if (gaps.length) throw new SettingsError(gaps.join('\n'));

  const listens = env.PORT || publicKey || isOauth || (botToken && !appToken);
  const oauth =
    isOauth && clientId && clientSecret && ownSecret ? { clientId, clientSecret, secret: ownSecret } : undefined;
  return {
    defaults: { ...defaultsOf(environment), followsRegion: !env.INTEREST_CURRENCY },
    discord:
      token || publicKey
        ? {
            token: token?.replace(/^Bot /, ''),
            applicationId,
            publicKey,
            guildId: env.DISCORD_GUILD_ID,
            apiUrl: env.DISCORD_API_URL,
          }
        : undefined,
    slack: botToken || oauth ? { botToken, oauth, appToken, signingSecret, apiUrl: env.SLACK_API_URL } : undefined,
    redis: redisUrl && ownSecret ? { url: redisUrl, secret: ownSecret } : undefined,
    listen: listens ? { port: Number(env.PORT ?? DEFAULT_PORT), host: env.HOST } : undefined,
    logLevel: env.LOG_LEVEL?.toLowerCase() ?? 'info',
  };
}
