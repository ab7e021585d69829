import * as z from 'zod/mini';
import { MAX_ITEMS } from '../../finance/limits.ts';
import type { Currency } from '../../finance/money.ts';
import type { ValueContext } from '../../values/context.ts';
import type { RefusalCode } from '../../values/refusal.ts';
import type { Item, Value } from '../../values/value.ts';
import type { Format } from '../../view/format.ts';

/** What a sentence says around a value. */
export interface Surroundings extends ValueContext {
  /** The period that it was given for, as in "7,000 a month". */
  per?: number | undefined;
  /** The question's payments a year. */
  every: number;
}

/** One sort of value, the same in options, forms, plain words and autocomplete. */
export interface Kind<T> {
  /** For the reference. */
  name: string;
  read(text: string, context: ValueContext): T;
  /** From plain words. Gives nothing for a value of another sort. */
  fromValue?(value: Value, around: Surroundings): T | undefined;
  /** The same, for a list. */
  fromItems?(items: readonly Item[], around: Surroundings): T | undefined;
  /** Which of the values that can be read are allowed. */
  schema: z.ZodMiniType<T>;
  /** Locale-free, and reads back the same. */
  write(value: T, currency: Currency): string;
  /** For a question with no defaults written in, where `write` would lose what one of them rests on. */
  writeAsSaid?(value: T): string;
  show(value: T, show: Format): string;
  /** Texts to offer while `typed` is being typed; if not given, just that text. */
  complete?(typed: string): readonly string[];
  /** Its text may carry a currency mark. */
  isMoney?: boolean;
  /** Shown with no label where room is short, since its unit says what it is. */
  isSelfEvident?: boolean;
  /** Whether its period, as in "250 a month", sets the command's `every`, or has to agree with it. */
  every?: 'sets' | 'follows';
}

type Rule<T> = [holds: (value: T) => boolean, code: RefusalCode, otherwise: string];

export function allowing<T>(...rules: Rule<T>[]): z.ZodMiniType<T> {
  return z
    .custom<T>()
    .check(...rules.map(([holds, code, error]) => z.refine<T>(holds, { error, params: { code }, abort: true })));
}

/** For a list, with rules for each of its items. */
export function allowingEach<T>(...rules: Rule<T>[]): z.ZodMiniType<T[]> {
  return allowing<T[]>(
    [(items) => items.length <= MAX_ITEMS, 'limit', `has over ${MAX_ITEMS} items`],
    ...rules.map(([holds, ...rest]): Rule<T[]> => [(items) => items.every(holds), ...rest]),
  );
}

/** Every item converted, or nothing if one of them cannot be. */
export function eachOf<T>(items: readonly Item[], convert: (item: Item) => T | undefined): T[] | undefined {
  const converted = items.flatMap((item) => convert(item) ?? []);
  return converted.length === items.length ? converted : undefined;
}
