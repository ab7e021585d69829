import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { SETTING_NAMES } from '../../bin/settings.ts';
import { Discord } from '../stand-ins/discord.ts';
import { RELEASED_SCOPES, Slack } from '../stand-ins/slack.ts';
import { run, savedOnWindows } from './run.ts';

let discord: Discord;
let slack: Slack;
beforeEach(async () => {
  [discord, slack] = [await new Discord().start(), await new Slack().start()];
});
afterEach(() => Promise.all([discord.stop(), slack.stop()]));

const urls = () => ({ DISCORD_API_URL: discord.env.DISCORD_API_URL, SLACK_API_URL: slack.env.SLACK_API_URL });
const doctor = (changes = {}) => run(['doctor'], { env: { ...discord.env, ...slack.env, ...changes } });
const manifestIn = (out: string) => JSON.parse(out.slice(out.indexOf('{')));

test('passes good settings, and prints the invite link and the manifest but no secret', async () => {
  discord.commands = [{ name: 'interest' }, { name: 'Work this out' }];
  const { code, out } = await doctor();
  expect([code, out.match(/^(?:warn|fail)/gm), slack.violations]).toEqual([0, null, []]);
  expect(out).toContain(`client_id=${discord.env.DISCORD_APPLICATION_ID}`);
  expect(out.match(/accepts the blocks/g)).toHaveLength(3);
  expect(out).not.toContain('stand-in');
  expect(manifestIn(out).settings.socket_mode_enabled).toBe(true);
  expect(manifestIn((await doctor(slack.httpEnv)).out).settings.interactivity.request_url).toMatch(/\/slack\/events$/);
});

test.each([
  [{ DISCORD_TOKEN: 'wrong' }, 'rejected DISCORD_TOKEN'],
  [{ DISCORD_APPLICATION_ID: '5' }, 'DISCORD_APPLICATION_ID is not'],
  [{ DISCORD_APPLICATION_ID: '' }, 'DISCORD_APPLICATION_ID is needed'],
  [{ DISCORD_PUBLIC_KEY: 'a'.repeat(64) }, 'DISCORD_PUBLIC_KEY is not'],
  [{ SLACK_BOT_TOKEN: 'xoxb-wrong' }, 'rejected SLACK_BOT_TOKEN'],
  [{ SLACK_BOT_TOKEN: 'xapp-swapped' }, 'SLACK_BOT_TOKEN must be'],
  [{ SLACK_APP_TOKEN: 'xapp-wrong' }, 'rejected SLACK_APP_TOKEN'],
  [{ SLACK_BOT_TOKEN: 'xoxe.xoxb-1-rotating' }, 'expires in 12 hours'],
  [{ REDIS_URL: 'redis://127.0.0.1:1' }, 'INTEREST_SECRET is needed'],
  [{ INTEREST_SECRET: 'short' }, '64 hexadecimal digits'],
  [{ SLACK_BOT_TOKEN: '', SLACK_CLIENT_ID: '1.2' }, 'REDIS_URL is needed'],
  [{ PORT: 'eighty' }, 'PORT must be'],
])('fails %o', async (changes, advice) => {
  expect(await doctor(changes)).toMatchObject({ code: 1, out: expect.stringContaining(advice) });
});

test('finds a missing scope, rejected blocks, and an endpoint that silences the gateway', async () => {
  slack.scopes = slack.scopes.filter((scope) => scope !== 'files:write');
  slack.takesNative = false;
  discord.application = { interactions_endpoint_url: 'https://a.test' };
  expect((await doctor()).out).toMatch(/fail.*Endpoint URL.*fail.*files:write.*warn.*did not accept/s);
});

test('passes an app from the released manifest, and says what the new scopes would add', async () => {
  slack.scopes = RELEASED_SCOPES;
  expect(await doctor()).toMatchObject({
    code: 0,
    out: expect.stringMatching(
      /im:history would add questions in direct.*users:read would add.*bot scope adds mentions/s,
    ),
  });
});

test('reads a .env however Windows saved it, with quotes and stray spaces', async () => {
  const text = Object.entries({ ...discord.env, ...slack.env })
    .map(([name, value], at) => ` ${name} = ${[`"${value} "`, `'${value}'`, `“${value}”`][at % 3]}  `)
    .join('\n');
  for (const [encoding, bytes] of savedOnWindows(text)) {
    expect((await run(['doctor'], { env: urls(), files: { '.env': bytes } })).out, encoding).toMatch(
      /accepts DISCORD_TOKEN.*accepts SLACK_APP_TOKEN/s,
    );
  }
});

test('names a misspelt variable and a misnamed file', async () => {
  expect((await run(['doctor'], { files: { '.env': 'DISCORD_TOKN=x' } })).out).toContain('Did you mean DISCORD_TOKEN?');
  expect((await run(['doctor'], { files: { '.env.txt': '' } })).out).toContain('Rename');
});

test('.env.example lists every setting, and is harmless as it stands', async () => {
  const example = readFileSync('.env.example', 'utf8');
  expect(example.match(/^\w+(?==)/gm).sort()).toEqual([...SETTING_NAMES].sort());
  expect((await run(['start'], { files: { '.env': example } })).code).toBe(0);
});
