import { type APIApplication, type APIApplicationCommand, PermissionsBitField, Routes } from 'discord.js';
import type { Finding } from '../shared/platform.ts';
import { MESSAGE_COMMAND } from './command.ts';
import { commandsRoute } from './register.ts';
import { BAD_TOKEN, type DiscordSettings, restFor, statusOf } from './settings.ts';

const PERMISSIONS = new PermissionsBitField([
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
]).bitfield;

export function inviteLinks(applicationId: string): string[] {
  const link = `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=applications.commands`;
  return [
    `Add to a server:     ${link}+bot&permissions=${PERMISSIONS}&integration_type=0`,
    `Add to your account: ${link}&integration_type=1`,
    'In a server that has only applications.commands, the commands work. The bot scope adds mentions and replies.',
  ];
}

function compare({ applicationId, publicKey }: DiscordSettings, application: APIApplication): Finding[] {
  const check = (isRight: boolean, right: string, wrong: string): Finding =>
    isRight ? { level: 'ok', text: right } : { level: 'fail', text: wrong };
  const endpoint = application.interactions_endpoint_url;
  const findings = [
    check(
      application.id === applicationId,
      'DISCORD_APPLICATION_ID matches the token.',
      `DISCORD_APPLICATION_ID is not this token's application. Set it to ${application.id}.`,
    ),
  ];
  if (publicKey) {
    findings.push(
      check(
        application.verify_key === publicKey.toLowerCase(),
        'DISCORD_PUBLIC_KEY matches.',
        "DISCORD_PUBLIC_KEY is not this application's. Copy it from General Information.",
      ),
    );
    if (!endpoint)
      findings.push({
        level: 'warn',
        text: 'Once the bot is running, set the Interactions Endpoint URL to https://YOUR-HOST/discord/interactions.',
      });
  } else if (endpoint) {
    findings.push({
      level: 'fail',
      text: 'An Interactions Endpoint URL is set, so nothing comes over the gateway. Clear it, or set DISCORD_PUBLIC_KEY.',
    });
  }
  const installs = application.integration_types_config;
  if (installs && !installs[1])
    findings.push({
      level: 'warn',
      text: 'Turn on User Install, under Installation, so that people can add the app to their own account.',
    });
  return findings;
}

export async function checkDiscord(settings: DiscordSettings, command: string): Promise<Finding[]> {
  const { token, guildId } = settings;
  if (!token)
    return [
      {
        level: 'warn',
        text: 'DISCORD_TOKEN is not set, so the command cannot be registered and nothing can be checked.',
      },
    ];
  const rest = restFor(settings);
  try {
    await rest.get(Routes.gatewayBot());
  } catch (error) {
    return [
      {
        level: 'fail',
        text:
          statusOf(error) === 401 ? BAD_TOKEN : 'Discord could not be reached. Check the network and DISCORD_API_URL.',
      },
    ];
  }

  const findings: Finding[] = [{ level: 'ok', text: 'Discord accepts DISCORD_TOKEN.' }];
  const application = (await rest.get(Routes.currentApplication()).catch(() => undefined)) as
    | APIApplication
    | undefined;
  findings.push(
    ...(application
      ? compare(settings, application)
      : [{ level: 'warn', text: "The application's details could not be read." } as const]),
  );
  const registered = (await rest.get(commandsRoute(settings)).catch(() => undefined)) as
    | APIApplicationCommand[]
    | undefined;
  if (guildId) {
    findings.push(
      registered
        ? { level: 'ok', text: 'The app is in the DISCORD_GUILD_ID server.' }
        : { level: 'fail', text: 'The app is not in the DISCORD_GUILD_ID server. Add it with the link below.' },
    );
  }
  const absent = [command, MESSAGE_COMMAND].filter((name) => !registered?.some((other) => other.name === name));
  findings.push(
    absent.length
      ? {
          level: 'warn',
          text: `Not registered: ${absent.join(', ')}. The bot registers its commands when it starts. If it has been started, look in its log for "could not be registered", which says what to change.`,
        }
      : { level: 'ok', text: 'The commands are registered.' },
  );
  return findings;
}
