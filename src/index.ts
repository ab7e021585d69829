/** The library. It loads no platform SDK, reads no settings and keeps nothing between calls. */
import { createHandler } from './bot/handler.ts';
import { messageOf } from './bot/interaction.ts';
import type { Data } from './data.ts';
import { isCurrencyCode } from './values/currency.ts';

export type { Data, Offer, Refused, Results, Solved } from './data.ts';

export interface AskOptions {
  /** How figures are read and written, such as `en-GB`. */
  locale?: string | undefined;
  /** For amounts with no sign, as an ISO code. The default is USD. */
  currency?: string | undefined;
  /** Where `today` is, such as `Europe/Berlin`. The default is UTC. */
  timeZone?: string | undefined;
}

const ignore = (): void => {};

/**
 * Answers a question in plain words or the option form, with what `interest --json` prints.
 * A question that cannot be answered gives `ok: false`. Only a bad option rejects, with a `RangeError`.
 */
export async function ask(question: string, { locale, currency = 'USD', timeZone }: AskOptions = {}): Promise<Data> {
  if (!isCurrencyCode(currency)) throw new RangeError('currency must be an ISO code such as EUR');
  if (locale || timeZone) new Intl.DateTimeFormat(locale, { timeZone });
  const handle = createHandler(
    { currency: currency.toUpperCase(), command: 'interest' },
    { info: ignore, warn: ignore, error: ignore },
  );
  const { data } = messageOf(await handle({ type: 'ask', text: question }, { id: 'library', locale, zone: timeZone }));
  // By way of JSON, so that a key which does not apply is absent here too.
  return JSON.parse(JSON.stringify(data?.()));
}
