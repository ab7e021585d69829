import type { CalendarDate } from '@internationalized/date';
import type { MonthOrYear } from '../finance/cpi.ts';
import type { Basis } from '../finance/day-count.ts';
import type { Money } from '../finance/money.ts';
import type { Exact } from '../finance/numbers.ts';
import type { QuotedRate } from '../finance/rates.ts';
import type { Frequency, TimeLength } from '../finance/time.ts';

/** A typed value from a sentence, before it belongs to any option. */
export type Value =
  /** An amount, a count, an age or a year. */
  | { type: 'number'; size: Exact; money: Money }
  | { type: 'rate'; rate: QuotedRate; plusInterest?: boolean }
  | { type: 'time'; length: TimeLength }
  | { type: 'frequency'; frequency: Frequency }
  | { type: 'date'; date: CalendarDate }
  | { type: 'month'; month: MonthOrYear }
  | { type: 'basis'; basis: Basis };

/** One entry of a list, by type. A second number in an entry, such as a debt's minimum, is `other`. */
export type Item = { [Type in Value['type']]?: Extract<Value, { type: Type }> } & {
  other?: Extract<Value, { type: 'number' }>;
};
