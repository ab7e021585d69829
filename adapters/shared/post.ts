import { request as httpRequest, type IncomingHttpHeaders } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';

export interface Posted {
  statusCode: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** One JSON request, with no retry. It rejects only if there is no response. */
export function post(
  url: string,
  json: object,
  timeout: number,
  headers: Record<string, string> = {},
): Promise<Posted> {
  const request = url.startsWith('https:') ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    const sent = request(
      url,
      { method: 'POST', headers: { 'content-type': 'application/json', ...headers } },
      (reply) =>
        text(reply).then(
          (body) => resolve({ statusCode: reply.statusCode ?? 0, headers: reply.headers, body }),
          reject,
        ),
    );
    sent.setTimeout(timeout, () => sent.destroy(Object.assign(new Error('No response'), { code: 'ETIMEDOUT' })));
    sent.on('error', reject).end(JSON.stringify(json));
  });
}
