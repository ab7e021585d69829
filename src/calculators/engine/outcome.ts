import type { CalendarDate } from '@internationalized/date';
import type { Format } from '../../view/format.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Text, View } from '../../view/view.ts';

export const MAX_QUESTION = 1000;

/** Who is asking, and the defaults of the bot that they ask. */
export interface Asker {
  locale: string | undefined;
  currency: string;
  today: CalendarDate;
}

export type Results = Record<string, string>;

/** What any command gives. The costly parts are worked out only when they are shown. */
export interface Outcome {
  command: string;
  /** The canonical question. */
  question: string;
  results: Results;
  answers?: Results[];
  assumptions: readonly Text[];
  view(): View;
  steps?: (() => Text[]) | undefined;
  schedule?: (() => { schedule: Schedule; show: Format }) | undefined;
}

export function present<T>(items: readonly (T | false | undefined)[]): T[] {
  return items.filter((item): item is T => Boolean(item));
}

/** The outcome of a command that only has something to say. */
export function page(command: string, options: string, view: View): Outcome {
  return { command, question: `${command} ${options}`.trim(), results: {}, assumptions: [], view: () => view };
}
