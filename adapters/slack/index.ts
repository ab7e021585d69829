import { App, HTTPReceiver, webApi } from '@slack/bolt';
import { describeError } from '../../src/bot/log.ts';
import { type Host, MAX_BODY_BYTES, type Platform } from '../shared/platform.ts';
import { DONE, type Session, supervise } from '../shared/supervise.ts';
import { BAD_BOT_TOKEN, clientOptions, isBadCredential, type SlackSettings, silent } from './api.ts';
import { deskFor } from './desk.ts';
import { listenToEvents } from './events.ts';
import { listen } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';
import { openSocket, rejecting } from './socket.ts';
import { anyWorkspace, oneWorkspace } from './workspaces.ts';

const NAME = 'slack';

export function startSlack(settings: SlackSettings, host: Host): Platform {
  const { botToken, oauth, appToken, signingSecret = '' } = settings;
  const { log, vault } = host;
  // In Socket Mode this receiver has no route, and each session brings its own.
  const receiver = new HTTPReceiver({
    signingSecret,
    signatureVerification: !appToken,
    logger: silent,
    endpoints: EVENTS_PATH,
    bodyLimit: MAX_BODY_BYTES,
  });
  // Bolt would find and test a token before a command, which needs none.
  const app = new App({
    receiver,
    authorize: async () => ({}),
    logger: silent,
    clientOptions: clientOptions(settings),
    convoStore: false,
    ignoreSelf: false,
  });
  app.error(async (error) => log.error({ platform: NAME, error: describeError(error) }, 'unhandled payload'));
  const client = new webApi.WebClient(botToken, clientOptions(settings));
  const workspaces = oauth && vault ? anyWorkspace(settings, oauth, vault, log) : oneWorkspace(client);

  let isRevoked = false;
  // Of many workspaces, one that revokes its token says nothing about the health of the rest.
  const failed = (error: unknown): void => {
    if (oauth || !isBadCredential(error)) return;
    isRevoked = true;
    log.error({ platform: NAME }, BAD_BOT_TOKEN);
  };
  const desk = deskFor(host, workspaces, failed);
  listen(app, host, desk);
  listenToEvents(app, host, desk, workspaces);

  const connect = async (): Promise<Session> => {
    if (botToken) await client.auth.test().catch(rejecting(BAD_BOT_TOKEN));
    isRevoked = false;
    return appToken ? openSocket(app, appToken, settings, log) : DONE;
  };
  const platform = supervise(NAME, connect, log);
  return {
    ...platform,
    isUp: () => platform.isUp() && !isRevoked,
    routes: appToken
      ? []
      : [{ method: 'POST', path: EVENTS_PATH, handle: receiver.requestListener }, ...workspaces.routes],
  };
}
