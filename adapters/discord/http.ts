import { createPublicKey, type KeyObject, verify } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type APIInteraction, type APIInteractionResponse, InteractionResponseType, InteractionType } from 'discord.js';
import getRawBody from 'raw-body';
import { MAX_BODY_BYTES, type Route } from '../shared/platform.ts';
import { statusOf } from './settings.ts';

export type Send = (callback: APIInteractionResponse) => Promise<unknown>;

const MAX_AGE_SECONDS = 300;

function isSigned({ headers }: IncomingMessage, body: Buffer, key: KeyObject): boolean {
  const [signature, timestamp] = [String(headers['x-signature-ed25519']), String(headers['x-signature-timestamp'])];
  const isFresh = Math.abs(Date.now() / 1000 - Number(timestamp)) <= MAX_AGE_SECONDS;
  return (
    isFresh &&
    /^[\da-f]{128}$/i.test(signature) &&
    verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, Buffer.from(signature, 'hex'))
  );
}

/** `answer` is given a way to reply in the HTTP response. If it has no reply, the response is a 202. */
export function interactionsRoute(
  publicKey: string,
  answer: (payload: APIInteraction, inline: Send) => Promise<void>,
): Route {
  const key = createPublicKey({
    format: 'jwk',
    key: { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(publicKey, 'hex').toString('base64url') },
  });

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<number> {
    const body = await getRawBody(request, { limit: MAX_BODY_BYTES, length: request.headers['content-length'] });
    if (!isSigned(request, body, key)) return 401;
    const payload: APIInteraction = JSON.parse(body.toString());
    const inline: Send = async (callback) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(callback));
    await (payload.type === InteractionType.Ping
      ? inline({ type: InteractionResponseType.Pong })
      : answer(payload, inline));
    return 202;
  }

  return {
    method: 'POST',
    path: '/discord/interactions',
    handle: (request, response) =>
      void handle(request, response)
        .catch((error: unknown) => (statusOf(error) === 413 ? 413 : 400))
        .then((status) => response.headersSent || response.writeHead(status).end()),
  };
}
