/** What a calculator is. Menus, forms, help, plain words, `compare` and the reference all derive from this. */
import type { CalendarDate } from '@internationalized/date';
import type { Results } from '../../data.ts';
import type { Money } from '../../finance/money.ts';
import type { Exact } from '../../finance/numbers.ts';
import type { Format } from '../../view/format.ts';
import type { Plot } from '../../view/plot.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Field, Table, Text } from '../../view/view.ts';
import type { Kind } from './kind.ts';

export interface Option<T = unknown> {
  kind: Kind<T>;
  label: string;
  /** At most 100 characters, and all of them together must fit Discord's 8,000. */
  hint: string;
  example: string;
  /** Not shown by name in a menu, where it is typed under `more`. */
  isRare?: boolean;
  /** Values to offer, each with its answer, when this one is missing. */
  guesses?: readonly string[];
}

export type Options = Readonly<Record<string, Option>>;
export type ValuesOf<O extends Options> = { -readonly [Name in keyof O]: O[Name] extends Option<infer T> ? T : never };
export type Maybe<T> = T | false | undefined;

/** A question on its way to an answer. */
export interface Request<V> {
  /** What was given, and then what was assumed: together, the canonical question. */
  values: Partial<V>;
  assumed: Set<string>;
  /** Given, but of no effect here, and so not listed among the inputs. */
  unused: Set<string>;
  show: Format;
  today: CalendarDate;
  /** States a convention, or how something was read. */
  note(text: Text): void;
}

/** Money, a count, a date, a rate as a share, or a time. */
export type Result = Money | number | CalendarDate | Exact | { years: Exact };

export type Side = 'saver' | 'borrower';

/** Something that a comparison can rank answers by. */
export interface Merit {
  /** Finishes "… is $5 lower", so "total interest". */
  of: string;
  /** Merits with other wording but the same measure can be compared, under this name. */
  measure?: string;
  value: Money | Exact | { years: Exact };
  better: 'higher' | 'lower';
  /** Whom it is better for. The other side of the deal wants the opposite. */
  side?: Side;
  /** A cost that goes on every month, whether the loan has ended or not. */
  monthly?: Money;
}

/** What an option asks of someone. Options that differ in these are not like for like. */
export interface Stakes {
  paidIn?: Money | undefined;
  borrowed?: Money | undefined;
  monthly?: Money | undefined;
  years?: Exact | undefined;
}

export interface Answer<Key extends string = string> {
  results: { readonly [K in Key]?: Result | undefined };
  headline: string;
  /** For a choice's button, which a phone cuts short: the headline without the amount that was put in. */
  short?: string | undefined;
  /** The results that the headline gives, the main one first. */
  leads: readonly Key[];
  /** For `find`, where a result wants more words than its label. */
  headlines?: { readonly [K in Key]?: Maybe<string> };
  fields: readonly Maybe<Field>[];
  /** With the asker's numbers in it. */
  formula: string;
  remarks?: readonly Maybe<Text>[];
  table?: () => Table;
  steps(): readonly Maybe<Text>[];
  /** The most telling first. A comparison takes the first that every answer has. */
  merits: readonly Merit[];
  stakes?: Stakes;
  plot?: Plot | undefined;
  schedule?: (() => Schedule) | undefined;
}

/** The parts of an answer that depend on which value was solved for. */
export type Conclusion<Key extends string> = Pick<Answer<Key>, 'headline' | 'short' | 'leads' | 'formula' | 'merits'>;

/** Terms that go without saying for a product named in plain words. The answer states them as assumed. */
export interface Convention<Name extends string = string> {
  named: RegExp;
  assumes: { readonly [N in Name]?: string };
  /** Only if the question is otherwise short of a value. */
  isLastResort?: boolean;
}

export interface Calculator<O extends Options = Options, Key extends string = string> {
  name: string;
  title: string;
  summary: string;
  /** In the order of the canonical question. */
  options: O;
  /** The four that a form shows by name. */
  main: readonly (keyof O & string)[];
  /** The keys that `--json` may give and `find` may name, with their labels. Like the option names, they are public. */
  results: Readonly<Record<Key, string>>;
  /** The results that a comparison or a follow-up reports beside the headline. */
  telling?: readonly NoInfer<Key>[];
  /** The first is in the option form. Tests run them all. */
  examples: readonly [string, ...string[]];
  /** The calculator that the same words can as well mean, unless they name one of the two. */
  twin?: string;
  conventions?: readonly Convention<NoInfer<keyof O & string>>[];
  /** Puts values from plain words as the options need them. `wants` is the result that the words ask for. */
  fromWords?(values: Partial<ValuesOf<O>>, wants: string | undefined): Partial<ValuesOf<O>>;
  /** For plain words: what is left of a reading's weight, from 0 to 1, now that its results are known. */
  plausibility?(values: Partial<ValuesOf<O>>, results: Results): number;
  answer(request: Request<ValuesOf<O>>): Answer<NoInfer<Key>>;
}

export function calculator<O extends Options, Key extends string>(definition: Calculator<O, Key>): Calculator {
  return definition as unknown as Calculator;
}

export function option<T>(kind: Kind<T>, label: string, hint: string, example: string): Option<T> {
  return { kind, label, hint, example };
}

export function rare<T>(common: Option<T>): Option<T> {
  return { ...common, isRare: true };
}
