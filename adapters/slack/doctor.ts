import { webApi } from '@slack/bolt';
import type { Reply } from '../../src/bot/interaction.ts';
import type { Finding } from '../shared/platform.ts';
import { BAD_APP_TOKEN, BAD_BOT_TOKEN, clientOptions, failureOf, type SlackSettings } from './api.ts';
import { payloadOf } from './blocks.ts';
import { INSTALL_PATH, OPTIONAL_SCOPES, SCOPES } from './manifest.ts';
import { modalOf } from './modal.ts';

const UNREACHABLE = 'Slack could not be reached. Check the network and SLACK_API_URL.';

function failure(rejected: string): (error: unknown) => Finding {
  return (error) => ({ level: 'fail', text: failureOf(error).data?.error ? rejected : UNREACHABLE });
}

function scopeFindings(granted: readonly string[] | undefined): Finding[] {
  if (!granted) return [{ level: 'warn', text: "Slack did not list the token's scopes." }];
  const absent = Object.entries(SCOPES).filter(([scope]) => !granted.includes(scope));
  const optional = Object.entries(OPTIONAL_SCOPES).filter(([scope]) => !granted.includes(scope));
  if (!absent.length && !optional.length) return [{ level: 'ok', text: 'The token has every scope.' }];
  return [
    ...absent.map(
      ([scope, use]): Finding => ({
        level: 'fail',
        text: `The scope ${scope} is missing, which ${use} needs. Add it and install the app again.`,
      }),
    ),
    ...optional.map(
      ([scope, use]): Finding => ({
        level: 'warn',
        text: `The scope ${scope} would add ${use}. Paste the manifest below, which also has the "Work this out" shortcut, and install the app again.`,
      }),
    ),
  ];
}

async function validate(client: webApi.WebClient, name: string, reply: Reply): Promise<Finding> {
  const sample =
    reply.type === 'message'
      ? { blocks: payloadOf(reply.view, { native: true }).blocks }
      : reply.type === 'form'
        ? { view: modalOf(reply.form, '') }
        : {};
  try {
    await client.blocks.validate(sample);
    return { level: 'ok', text: `Slack accepts the blocks of ${name}.` };
  } catch (error) {
    const { error: reason = 'no reply', errors = [] } = (failureOf(error).data ?? {}) as {
      error?: string;
      errors?: { pointer?: string; message?: string }[];
    };
    const details = errors.map(({ pointer, message }) => ` ${pointer}: ${message}.`).join('');
    return {
      level: 'warn',
      text: `Slack did not accept the blocks of ${name} (${reason}).${details} Rejected charts and tables are sent as plain sections.`,
    };
  }
}

export async function checkSlack(
  settings: SlackSettings,
  samples: Readonly<Record<string, Reply>>,
): Promise<Finding[]> {
  if (settings.oauth)
    return [
      {
        level: 'warn',
        text: `Only Slack can test the client ID and the secrets: open ${INSTALL_PATH} and install the app.`,
      },
    ];
  const client = new webApi.WebClient(settings.botToken, clientOptions(settings));
  const findings: Finding[] = [];
  try {
    const { team, response_metadata } = await client.auth.test();
    findings.push(
      { level: 'ok', text: `Slack accepts SLACK_BOT_TOKEN${team ? `, for ${team}` : ''}.` },
      ...scopeFindings(response_metadata?.scopes),
    );
    for (const [name, reply] of Object.entries(samples)) findings.push(await validate(client, name, reply));
  } catch (error) {
    findings.push(failure(BAD_BOT_TOKEN)(error));
  }

  if (!settings.appToken)
    return [
      ...findings,
      { level: 'warn', text: 'Only Slack can test SLACK_SIGNING_SECRET: it does so when you save the request URL.' },
    ];
  const socket = new webApi.WebClient(settings.appToken, clientOptions(settings)).apps.connections.open();
  return [
    ...findings,
    await socket.then((): Finding => ({ level: 'ok', text: 'Slack accepts SLACK_APP_TOKEN.' }), failure(BAD_APP_TOKEN)),
  ];
}
