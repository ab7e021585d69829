import { setTimeout as sleep } from 'node:timers/promises';
import { App, HTTPReceiver, SocketModeReceiver, webApi } from '@slack/bolt';
import { describeError } from '../../src/bot/log.ts';
import { type Host, MAX_BODY_BYTES, type Platform } from '../shared/platform.ts';
import { DONE, Rejected, type Session, supervise } from '../shared/supervise.ts';
import { BAD_APP_TOKEN, BAD_BOT_TOKEN, clientOptions, isBadCredential, type SlackSettings, silent } from './api.ts';
import { listen } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';

const NAME = 'slack';
const HELLO_TIMEOUT_MS = 15_000;

function rejecting(message: string): (error: unknown) => never {
  return (error) => {
    throw isBadCredential(error) ? new Rejected(message) : error;
  };
}

async function openSocket({ client }: SocketModeReceiver): Promise<Session> {
  const timeout = sleep(HELLO_TIMEOUT_MS, false, { ref: false });
  if (!(await Promise.race([client.start().then(() => true, rejecting(BAD_APP_TOKEN)), timeout]))) {
    void client.disconnect();
    throw new Error('Slack never said hello');
  }
  let isUp = true;
  const lost = new Promise((resolve) => client.once('disconnected', resolve)).then(() => {
    isUp = false;
  });
  return { lost, isUp: () => isUp, close: async () => (isUp ? client.disconnect() : undefined) };
}

export function startSlack(settings: SlackSettings, host: Host): Platform {
  const { botToken, appToken, signingSecret = '' } = settings;
  const { log } = host;
  // Bolt's own reconnection turns a long outage or a revoked token into an unhandled rejection, so `supervise` does it.
  const receiver = appToken
    ? new SocketModeReceiver({
        appToken,
        logger: silent,
        autoReconnectEnabled: false,
        installerOptions: { clientOptions: clientOptions(settings) },
      })
    : new HTTPReceiver({ signingSecret, logger: silent, endpoints: EVENTS_PATH, bodyLimit: MAX_BODY_BYTES });
  // Given the token itself, Bolt would test it before a command, which needs none. It is tested below instead.
  const app = new App({
    receiver,
    authorize: async () => ({ botToken }),
    logger: silent,
    clientOptions: clientOptions(settings),
    convoStore: false,
    ignoreSelf: false,
  });
  const client = new webApi.WebClient(botToken, clientOptions(settings));
  app.error(async (error) => log.error({ platform: NAME, error: describeError(error) }, 'unhandled payload'));

  let isRevoked = false;
  const failed = (error: unknown): void => {
    if (!isBadCredential(error)) return;
    isRevoked = true;
    log.error({ platform: NAME }, BAD_BOT_TOKEN);
  };
  listen(app, host, { client, log, failed });

  const connect = async (): Promise<Session> => {
    await client.auth.test().catch(rejecting(BAD_BOT_TOKEN));
    isRevoked = false;
    return receiver instanceof SocketModeReceiver ? openSocket(receiver) : DONE;
  };
  const platform = supervise(NAME, connect, log);
  return {
    ...platform,
    isUp: () => platform.isUp() && !isRevoked,
    route: receiver instanceof HTTPReceiver ? { path: EVENTS_PATH, handle: receiver.requestListener } : undefined,
  };
}
