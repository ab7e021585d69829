import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, LogLevel, type webApi } from '@slack/bolt';
import { post } from '../shared/post.ts';

export interface SlackSettings {
  /** For one workspace. */
  botToken?: string | undefined;
  /** In its place, for any workspace that installs the app. */
  oauth?: { clientId: string; clientSecret: string; secret: string } | undefined;
  /** Set for Socket Mode. */
  appToken?: string | undefined;
  signingSecret?: string | undefined;
  apiUrl?: string | undefined;
}

const TIMEOUT_MS = 5000;
const MAX_RETRIES = 2;
const MAX_WAIT_SECONDS = 30;
const BAD_CREDENTIALS: readonly unknown[] = [
  'invalid_auth',
  'not_authed',
  'token_revoked',
  'token_expired',
  'account_inactive',
  'not_allowed_token_type',
];

export const BAD_BOT_TOKEN =
  'Slack rejected SLACK_BOT_TOKEN. Install the app again, and copy the Bot User OAuth Token.';
export const BAD_APP_TOKEN =
  'Slack rejected SLACK_APP_TOKEN. Under Basic Information, make an app-level token with connections:write.';

const ignore = (): void => {};

/** The libraries' own lines quote payloads and URLs. Whatever matters reaches us as an error anyway. */
export const silent: Logger = {
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.ERROR,
};

/** With no retries of its own: a post that timed out may still have arrived. */
export function clientOptions({ apiUrl }: SlackSettings): webApi.WebClientOptions {
  return {
    logger: silent,
    timeout: TIMEOUT_MS,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    ...(apiUrl && { slackApiUrl: apiUrl }),
  };
}

/** The fields that the Web API's errors have, so that one policy covers both. */
interface Failure {
  statusCode?: number;
  retryAfter?: number;
  data?: { error?: string };
}

export function failureOf(error: unknown): Failure {
  return error ?? {};
}

/** Slack answered, and so did not post. After a timeout or a gateway error, it may have. */
export function wasRefused(error: unknown): boolean {
  const { statusCode = 0, retryAfter, data } = failureOf(error);
  return Boolean(data?.error || retryAfter) || (statusCode >= 400 && statusCode <= 500) || statusCode === 503;
}

export function isBadCredential(error: unknown): boolean {
  return BAD_CREDENTIALS.includes(failureOf(error).data?.error);
}

/** Tries again only where Slack has said that it did nothing. */
export async function patiently<T>(call: () => Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const { retryAfter, statusCode } = failureOf(error);
      const wait = retryAfter ?? (statusCode === 429 || statusCode === 503 ? 1 : undefined);
      if (wait === undefined || wait > MAX_WAIT_SECONDS || tries === MAX_RETRIES) throw error;
      await sleep(wait * 1000);
    }
  }
}

/** In place of Bolt's `respond`, which has no timeout and takes any 200 for success. */
export async function respond(url: string, message: object): Promise<void> {
  const { statusCode, headers, body } = await post(url, message, TIMEOUT_MS);
  const error = /"error"\s*:\s*"(\w+)"/.exec(body)?.[1] ?? /^[a-z]+(?:_[a-z]+)+$/.exec(body.trim())?.[0];
  if (statusCode < 300 && !error) return;
  const retryAfter = statusCode === 429 ? Number(headers['retry-after']) || 1 : undefined;
  throw Object.assign(new Error('The response URL refused the message'), {
    statusCode,
    retryAfter,
    data: { error },
  } satisfies Failure);
}
