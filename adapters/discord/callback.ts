import { setTimeout as sleep } from 'node:timers/promises';
import { type APIInteraction, type APIInteractionResponse, DefaultUserAgent, type REST, Routes } from 'discord.js';
import { post } from '../shared/post.ts';

/** An attempt that seemed to fail was in fact accepted. */
const ALREADY_ANSWERED = 40060;

/**
 * The response to an interaction from the gateway. It needs no token and no queue, so the first try is a plain request,
 * which is quicker. Whatever is worth trying again is left to discord.js.
 */
async function deliver(rest: REST, route: `/${string}`, body: APIInteractionResponse): Promise<void> {
  const { api, version, timeout } = rest.options;
  const first = await post(`${api}/v${version}${route}`, body, timeout, { 'user-agent': DefaultUserAgent }).catch(
    () => undefined,
  );
  if (first && first.statusCode < 300) return;
  if (first?.statusCode === 429) await sleep(1000 * (Number(first.headers['retry-after']) || 0));
  else if (first && first.statusCode < 500) {
    const code = Number(/"code": ?(\d+)/.exec(first.body)?.[1] ?? 0);
    throw Object.assign(new Error('Discord refused the response'), { status: first.statusCode, code });
  }
  await rest.post(route, { body, auth: false });
}

export function callBack(rest: REST, { id, token }: APIInteraction, body: APIInteractionResponse): Promise<void> {
  return deliver(rest, Routes.interactionCallback(id, token), body).catch((error: { code?: unknown }) => {
    if (error.code !== ALREADY_ANSWERED) throw error;
  });
}
