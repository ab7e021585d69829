import type { CalendarDate } from '@internationalized/date';
import type { Currency } from '../finance/money.ts';

/** What a reader knows besides the text. */
export interface ValueContext {
  locale: string | undefined;
  currency: Currency;
  today: CalendarDate;
  /** The time zone of `today`, if not UTC. */
  zone?: string | undefined;
  /** Tells the asker how something was read. */
  note(text: string): void;
}
