import type { REST } from 'discord.js';
import pRetry from 'p-retry';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { View } from '../../src/view/view.ts';
import type { Painter } from '../chart/queue.ts';
import { filesOf } from './outgoing.ts';
import { statusOf } from './settings.ts';

export interface Studio {
  rest: REST;
  painter: Painter;
  log: Log;
}

/** Adds the chart or the CSV to an answer that has been sent. Gives false if a CSV did not get through. */
export async function attach(
  { rest, painter, log }: Studio,
  view: View,
  route: `/${string}`,
  auth: boolean,
): Promise<boolean> {
  if (!view.chart && !view.file) return true;
  const upload = filesOf(view, view.chart && (await painter(view.chart)));
  try {
    // Over HTTP, the edit can overtake the response that makes the message.
    if (upload)
      await pRetry(() => rest.patch(route, { ...upload, auth }), {
        retries: 2,
        minTimeout: 300,
        shouldRetry: ({ error }) => statusOf(error) === 404,
      });
    return true;
  } catch (error) {
    log.warn({ platform: 'discord', error: describeError(error) }, 'file not sent');
    return !view.file;
  }
}
