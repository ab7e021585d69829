import type { CalendarDate } from '@internationalized/date';
import type { Results } from '../../data.ts';
import type { Choice } from '../../values/refusal.ts';
import type { Format } from '../../view/format.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Text, View } from '../../view/view.ts';
import type { Evaluated } from './evaluate.ts';
import type { Question } from './question.ts';

export const MAX_QUESTION = 1000;

/** Who is asking, and the defaults of the bot that they ask. */
export interface Asker {
  locale: string | undefined;
  currency: string;
  /** The currency is that of the asker's region, which an answer must then say. */
  isRegional?: boolean | undefined;
  today: CalendarDate;
  zone?: string | undefined;
  /** For one request, in which a comparison or a follow-up tries a question out before it answers it. */
  answered?: Map<Question, Evaluated>;
}

/** What any command gives. The costly parts are worked out only when they are shown. */
export interface Outcome {
  command: string;
  /** The canonical question. */
  question: string;
  /** The same without its defaults, for where room is short. */
  shortQuestion: string;
  headline: string;
  results: Results;
  answers?: Results[];
  /** Other readings of the same words. */
  alternatives?: readonly Choice[];
  assumptions(): readonly Text[];
  view(): View;
  steps?: (() => Text[]) | undefined;
  schedule?: (() => { schedule: Schedule; show: Format }) | undefined;
}

export function present<T>(items: readonly (T | false | undefined)[]): T[] {
  return items.filter((item): item is T => Boolean(item));
}

/** The outcome of a command that only has something to say. */
export function page(command: string, options: string, view: View): Outcome {
  const question = `${command} ${options}`.trim();
  const headline = view.headline ?? view.title;
  return { command, question, shortQuestion: question, headline, results: {}, assumptions: () => [], view: () => view };
}
