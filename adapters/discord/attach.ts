/** The edit that adds the chart or the CSV to an answer that has been sent. */
import { randomUUID } from 'node:crypto';
import type { APIEmbed, REST, RESTPatchAPIChannelMessageJSONBody, RequestData } from 'discord.js';
import pRetry from 'p-retry';
import { describeError, type Log } from '../../src/bot/log.ts';
import { altText } from '../../src/view/plot.ts';
import { clip } from '../../src/view/text.ts';
import type { Chart, File, View } from '../../src/view/view.ts';
import type { Painter } from '../chart/painter.ts';
import { packed } from './choices.ts';
import { embedOf } from './embed.ts';
import { LIMITS } from './limits.ts';
import { statusOf } from './settings.ts';

export interface Studio {
  rest: REST;
  painter: Painter;
  log: Log;
}

interface Upload {
  name: string;
  type: string;
  description: string;
  bytes: Uint8Array;
}

const CHART = 'chart.png';

/** What the edit needs of a view. Unlike a view, it does not keep the whole calculation alive while its chart waits. */
export interface Attachment {
  chart: Chart | undefined;
  file: File | undefined;
  embed: APIEmbed;
}

export function attachmentOf(view: View): Attachment | undefined {
  const [chart, file] = [view.chart?.(), view.file];
  return (chart ?? file) && { chart, file, embed: embedOf(view, packed(view).footer) };
}

export function editOf(
  { chart, file, embed }: Attachment,
  picture: Uint8Array | undefined,
): { body: RESTPatchAPIChannelMessageJSONBody; uploads: Upload[] } {
  const uploads: Upload[] = [];
  if (chart && picture)
    uploads.push({ name: CHART, type: 'image/png', description: clip(altText(chart), LIMITS.altText), bytes: picture });
  if (file)
    uploads.push({
      name: file.name,
      type: 'text/csv',
      description: 'The full schedule',
      bytes: Buffer.from(file.content),
    });
  const body = {
    embeds: [picture ? { ...embed, image: { url: `attachment://${CHART}` } } : embed],
    attachments: uploads.map(({ name, description }, id) => ({ id: String(id), filename: name, description })),
    allowed_mentions: { parse: [] },
  };
  return { body, uploads };
}

/** As one buffer. discord.js would send a `FormData` through web streams, which costs as much as a whole answer. */
function multipart(json: object, uploads: readonly Upload[]): RequestData {
  const boundary = randomUUID();
  const part = (names: string, type: string, bytes: Uint8Array): Uint8Array[] => [
    Buffer.from(`--${boundary}\r\nContent-Disposition: form-data; ${names}\r\nContent-Type: ${type}\r\n\r\n`),
    bytes,
    Buffer.from('\r\n'),
  ];
  const body = Buffer.concat([
    ...part('name="payload_json"', 'application/json', Buffer.from(JSON.stringify(json))),
    ...uploads.flatMap(({ name, type, bytes }, id) => part(`name="files[${id}]"; filename="${name}"`, type, bytes)),
    Buffer.from(`--${boundary}--\r\n`),
  ]);
  return { body, passThroughBody: true, headers: { 'Content-Type': `multipart/form-data; boundary=${boundary}` } };
}

/** Gives false if a CSV did not get through. */
export async function attach(
  { rest, painter, log }: Studio,
  attachment: Attachment,
  route: `/${string}`,
  auth: boolean,
): Promise<boolean> {
  const { body, uploads } = editOf(attachment, attachment.chart && (await painter(attachment.chart)));
  if (!uploads.length) return true;
  const request = { ...multipart(body, uploads), auth };
  try {
    // Over HTTP, the edit can overtake the response that makes the message.
    await pRetry(() => rest.patch(route, request), {
      retries: 2,
      minTimeout: 300,
      shouldRetry: ({ error }) => statusOf(error) === 404,
    });
    return true;
  } catch (error) {
    log.warn({ platform: 'discord', error: describeError(error) }, 'file not sent');
    return !attachment.file;
  }
}
