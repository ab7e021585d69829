/** One Socket Mode session. Bolt's own reconnection ends an outage in an unhandled rejection, so `supervise` does that. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '@slack/bolt';
import { SocketModeReceiver } from '@slack/bolt';
import { describeError, type Log } from '../../src/bot/log.ts';
import { Rejected, type Session } from '../shared/supervise.ts';
import { BAD_APP_TOKEN, clientOptions, isBadCredential, type SlackSettings, silent } from './api.ts';

const HELLO_TIMEOUT_MS = 15_000;

export function rejecting(message: string): (error: unknown) => never {
  return (error) => {
    throw isBadCredential(error) ? new Rejected(message) : error;
  };
}

/** Slack warns before it closes a socket. The next is opened beside it, so that no command falls in a gap. */
function overlapRefreshes({ client }: SocketModeReceiver, log: Log): void {
  const [usual] = client.listeners('ws_message');
  const warned = new WeakSet<object>();
  client
    .removeAllListeners('ws_message')
    .on('ws_message', (data: string, isBinary: boolean, socket: { disconnect(): void }) => {
      if (!/^\{[^{]*"type": ?"disconnect"/.test(String(data))) return usual?.(data, isBinary, socket);
      if (warned.has(socket)) return;
      warned.add(socket);
      // If this fails, the old socket serves until Slack closes it, and the session is then lost as usual.
      client
        .start()
        .catch((error: unknown) => log.warn({ platform: 'slack', error: describeError(error) }, 'could not refresh'));
    });
}

export async function openSocket(app: App, appToken: string, settings: SlackSettings, log: Log): Promise<Session> {
  const receiver = new SocketModeReceiver({
    appToken,
    logger: silent,
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(settings) },
  });
  const { client } = receiver;
  receiver.init(app);
  overlapRefreshes(receiver, log);

  const timeout = sleep(HELLO_TIMEOUT_MS, false, { ref: false });
  if (!(await Promise.race([client.start().then(() => true, rejecting(BAD_APP_TOKEN)), timeout]))) {
    void client.disconnect();
    throw new Error('Slack never said hello');
  }
  let isUp = true;
  const lost = new Promise((resolve) => client.once('disconnected', resolve)).then(() => {
    isUp = false;
  });
  return {
    lost,
    isUp: () => isUp,
    async close() {
      // This also stops a refresh that is under way.
      const closed = client.disconnect();
      if (isUp) await closed;
    },
  };
}
