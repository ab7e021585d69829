import type { QuotedRate } from '../../finance/rates.ts';
import type { TimeLength } from '../../finance/time.ts';
import { unreadable } from '../../values/refusal.ts';
import { type Option, option } from '../engine/definition.ts';
import { allowing, eachOf } from '../engine/kind.ts';
import { isAllowedRate, rate, time } from '../engine/kinds.ts';

export interface RateChange {
  rate: QuotedRate;
  after: TimeLength;
}

/** A comma inside a number or a time, as in "5,5% after 2 years, 6 months", does not start a new change. */
const SEPARATOR = /(?<=[a-z\d])(?:[,;]? (?:and |then )+|;|,(?= )|(?<=[a-z]),) ?(?=[^,;]*(?:,\d[^,;]*)? after )/i;

export const rateChanges: Option<RateChange[]> = option(
  {
    name: 'rate changes',
    fromItems: (items) =>
      eachOf(items, (item) => item.rate && item.time && { rate: item.rate.rate, after: item.time.length }),
    read: (text, context) =>
      text.split(SEPARATOR).map((change) => {
        const [quoted, after, ...rest] = change.split(/ after /i);
        if (!quoted || !after || rest.length)
          throw unreadable(change, 'a rate change', 'Write it as `6% after 2 years`.');
        return { rate: rate.read(quoted, context), after: time.read(after, context) };
      }),
    schema: allowing([
      (changes) => changes.every((change) => isAllowedRate(change.rate)),
      'limit',
      'has a rate at or below -100% or over 10,000%',
    ]),
    write: (changes, currency) =>
      changes
        .map((change) => `${rate.write(change.rate, currency)} after ${time.write(change.after, currency)}`)
        .join(', '),
    show: (changes, show) =>
      changes.map((change) => `${rate.show(change.rate, show)} after ${show.time(change.after)}`).join(', '),
  },
  'Then',
  'Rate changes: 6% after 2 years',
  '6% after 2 years',
);
