import type { CalendarDate } from '@internationalized/date';
import type { Currency } from '../finance/money.ts';

/** What a reader knows besides the text. */
export interface ValueContext {
  locale: string | undefined;
  currency: Currency;
  today: CalendarDate;
  /** Tells the asker how something was read. */
  note(text: string): void;
}
