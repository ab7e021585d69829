import { existsSync } from 'node:fs';
import type { RedisSettings } from '../adapters/redis/index.ts';
import type { Finding } from '../adapters/shared/platform.ts';
import { manifest } from '../adapters/slack/manifest.ts';
import { type Action, button } from '../src/bot/buttons.ts';
import { createHandler } from '../src/bot/handler.ts';
import type { HandleInteraction, Reply } from '../src/bot/interaction.ts';
import type { Log } from '../src/bot/log.ts';
import { memoryStore } from '../src/bot/memory-store.ts';
import { nearest } from '../src/values/nearest.ts';
import { type Environment, SETTING_NAMES, type Settings, SettingsError, settingsOf, WHAT_TO_SET } from './settings.ts';

const SAMPLE = 'loan principal:20000 rate:6.5% time:5 years';
const PERSON = { id: 'doctor' };

function fileFindings(file: Environment): Finding[] {
  const slips = Object.keys(file)
    .filter((name) => !SETTING_NAMES.includes(name))
    .flatMap((name): Finding[] => {
      const meant =
        SETTING_NAMES.find((known) => known === name.toUpperCase()) ??
        nearest(
          name,
          SETTING_NAMES.map((known) => known.toLowerCase()),
        )?.toUpperCase();
      return meant ? [{ level: 'warn', text: `${name} in .env is not a setting. Did you mean ${meant}?` }] : [];
    });
  return existsSync('.env.txt') && !existsSync('.env')
    ? [{ level: 'fail', text: 'The settings were saved as .env.txt. Rename the file to .env.' }]
    : slips;
}

async function samplesOf(handleInteraction: HandleInteraction): Promise<Record<string, Reply>> {
  const answer = await handleInteraction({ type: 'ask', text: SAMPLE }, PERSON);
  const click = (action: Action): Promise<Reply> =>
    handleInteraction({ type: 'click', button: button(action).id, question: SAMPLE }, PERSON);
  return { 'an answer with a chart': answer, 'a schedule': await click('schedule'), 'a form': await click('edit') };
}

async function redisFinding(settings: RedisSettings): Promise<Finding> {
  const { connectRedis, WRONG_SECRET } = await import('../adapters/redis/index.ts');
  const ignore = (): void => {};
  const redis = await connectRedis(settings, memoryStore(), { info: ignore, warn: ignore, error: ignore });
  const state = redis.state();
  redis.close();
  if (state === 'up') return { level: 'ok', text: 'Redis answers, and INTEREST_SECRET opens what is there.' };
  return {
    level: 'fail',
    text: state === 'down' ? 'Redis could not be reached. Check REDIS_URL, and the password in it.' : WRONG_SECRET,
  };
}

async function platformFindings({ discord, slack, redis, defaults }: Settings, log: Log): Promise<Finding[]> {
  if (!discord && !slack) return [{ level: 'fail', text: WHAT_TO_SET }];
  return [
    { level: 'ok', text: 'The settings are well formed.' },
    ...(redis ? [await redisFinding(redis)] : []),
    ...(discord ? await (await import('../adapters/discord/doctor.ts')).checkDiscord(discord, defaults.command) : []),
    ...(slack
      ? await (await import('../adapters/slack/doctor.ts')).checkSlack(
          slack,
          await samplesOf(createHandler(defaults, log)),
        )
      : []),
  ];
}

/** Gives the exit code. */
export async function doctor(file: Environment, environment: Environment, log: Log): Promise<number> {
  const findings = fileFindings(file);
  let settings: Settings | undefined;
  try {
    settings = settingsOf(environment);
    findings.push(...(await platformFindings(settings, log)));
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    findings.push(...error.message.split('\n').map((text): Finding => ({ level: 'fail', text })));
  }

  const lines = findings.map(({ level, text }) => `${level.padEnd(4)}  ${text}`);
  const applicationId = settings?.discord?.applicationId;
  if (applicationId)
    lines.push(
      '',
      'Discord invite links',
      ...(await import('../adapters/discord/doctor.ts')).inviteLinks(applicationId),
    );
  if (settings?.slack || !settings?.discord) {
    const isHttp = environment.SLACK_SIGNING_SECRET && !environment.SLACK_APP_TOKEN;
    const mode = environment.SLACK_CLIENT_ID && !environment.SLACK_BOT_TOKEN ? 'oauth' : isHttp ? 'http' : 'socket';
    lines.push(
      '',
      `Slack app manifest (${mode === 'socket' ? 'Socket Mode' : 'HTTP; replace YOUR-HOST'})`,
      manifest(settings?.defaults.command ?? 'interest', mode),
    );
  }
  process.stdout.write(`${lines.join('\n')}\n`);
  return findings.some(({ level }) => level === 'fail') ? 1 : 0;
}
