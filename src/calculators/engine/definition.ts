import type { CalendarDate } from '@internationalized/date';
import type { Money } from '../../finance/money.ts';
import type { Exact } from '../../finance/numbers.ts';
import type { Cues } from '../../language/cues.ts';
import type { Format } from '../../view/format.ts';
import type { Plot } from '../../view/plot.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Field, Table, Text } from '../../view/view.ts';
import type { Kind } from './kinds.ts';

export interface Option<T = unknown> {
  kind: Kind<T>;
  label: string;
  /** At most 100 characters, and all of them together must fit Discord's 8,000. */
  hint: string;
  example: string;
}

export type Options = Readonly<Record<string, Option>>;
export type ValuesOf<O extends Options> = { -readonly [Name in keyof O]: O[Name] extends Option<infer T> ? T : never };

/** A question on its way to an answer. */
export interface Request<V> {
  /** What was given, and then what was assumed: together, the canonical question. */
  values: Partial<V>;
  assumed: Set<string>;
  show: Format;
  today: CalendarDate;
  /** States a convention, or how something was read. */
  note(text: Text): void;
}

/** Money, a count, a date, or else a rate as a share (years, under the key `years`). */
export type Result = Money | number | CalendarDate | Exact | undefined;

/** What a comparison ranks answers by. */
export interface Merit {
  /** Finishes "… is $5 lower", so "total interest". */
  of: string;
  value: Money | Exact;
  unit?: 'years';
  better: 'higher' | 'lower';
}

export interface Answer {
  results: Readonly<Record<string, Result>>;
  /** Leads with the number that was asked for. */
  headline: string;
  fields: readonly (Field | false | undefined)[];
  /** With the asker's numbers in it. */
  formula: string;
  remarks?: readonly (Text | false | undefined)[];
  table?: () => Table;
  steps(): readonly (Text | false | undefined)[];
  merit: Merit;
  plot?: Plot | undefined;
  schedule?: (() => Schedule) | undefined;
}

/** The parts of an answer that depend on which value was solved for. */
export type Conclusion = Pick<Answer, 'headline' | 'formula' | 'merit'>;

export interface Calculator<O extends Options = Options> {
  name: string;
  title: string;
  summary: string;
  /** In the order of the canonical question. */
  options: O;
  /** The four that a form shows by name. */
  main: readonly string[];
  /** The keys that `--json` may give. Like the option names, they are public. */
  results: readonly string[];
  /** The first is in the option form. Tests run them all. */
  examples: readonly [string, ...string[]];
  cues: Cues;
  answer(request: Request<ValuesOf<O>>): Answer;
}

export function calculator<O extends Options>(definition: Calculator<O>): Calculator {
  return definition as unknown as Calculator;
}

export function option<T>(kind: Kind<T>, label: string, hint: string, example: string): Option<T> {
  return { kind, label, hint, example };
}
