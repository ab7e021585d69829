/** A calculator with typed values: what the option form, plain words and follow-ups all come to. */
import type { Currency } from '../../finance/money.ts';
import type { ValueContext } from '../../values/context.ts';
import { settleCurrency } from '../../values/currency.ts';
import { periodOf, readPeriod, splitPeriod } from '../../values/frequency.ts';
import type { Typed } from '../../values/option-form.ts';
import { asCode, attempt, Refusal } from '../../values/refusal.ts';
import type { Calculator, Option } from './definition.ts';
import type { Asker } from './outcome.ts';

export type Values = Record<string, unknown>;

export interface Question {
  calculator: Calculator;
  values: Values;
  currency: Currency;
  /** The result that should lead the answer. */
  find?: string | undefined;
  /** The same, from plain words, and so passed over if the answer has no such result. */
  wants?: string | undefined;
  /** Options that the words implied, and did not give. */
  assumed?: readonly string[];
  /** Options typed as `none`, which are not taken over from another question. */
  lacks?: readonly string[];
  notes: readonly string[];
}

/** The options that have a value, in the calculator's order. */
export function optionsIn({ options }: Calculator, values: Readonly<Values>): [string, Option][] {
  const given = Object.keys(options).filter((name) => values[name] !== undefined);
  return given.map((name) => [name, options[name] as Option]);
}

/** The texts in which a currency may be marked. */
export function amountsIn({ options }: Calculator, typed: Readonly<Typed>): string[] {
  return Object.entries(typed)
    .filter(([name]) => options[name]?.kind.isMoney)
    .map(([, text]) => text);
}

/** Settles the currency, which must be known before any amount can be read. */
export function contextFor(
  named: readonly string[],
  amounts: readonly string[],
  { locale, today, zone, currency, isRegional }: Asker,
  note: ValueContext['note'],
): ValueContext {
  return { locale, today, zone, note, currency: settleCurrency(named, amounts, { code: currency, isRegional }, note) };
}

export const isNone = (text: string): boolean => text.toLowerCase() === 'none';

/** Reads each option's text. */
export function readValues(calculator: Calculator, typed: Readonly<Typed>, context: ValueContext): Values {
  const values: Values = {};
  const periods = new Map<string, number>();
  for (const [name, { kind }] of optionsIn(calculator, typed)) {
    const text = typed[name] ?? '';
    if (isNone(text)) continue;
    const refusal = attempt(() => {
      const [figure, period] = kind.every ? splitPeriod(text) : [text];
      values[name] = kind.read(figure, context);
      if (period) periods.set(name, readPeriod(period));
    });
    if (refusal) throw refusal.with({ fields: [name] });
  }
  takePeriods(calculator, values, periods, context.currency);
  return values;
}

/** Moves the "a month" of "250 a month" into `every`. */
export function takePeriods(
  { options }: Calculator,
  values: Values,
  periods: ReadonlyMap<string, number>,
  currency: Currency,
  usual = 12,
): void {
  for (const [name, per] of periods) {
    const kind = options[name]?.kind;
    if (!kind?.every) continue;
    if (kind.every === 'sets') values.every ??= per;
    const every = Number(values.every ?? usual);
    if (every === per) continue;
    const said = asCode(`${name}:${kind.write(values[name], currency)} ${periodOf(per)}`);
    throw new Refusal(
      'conflict',
      `${said} does not match one payment ${periodOf(every)}. Give the amount for one payment.`,
      {
        fields: [name],
      },
    );
  }
}

/** In the option form. Only a canonical question has every default in it. */
export function written({ calculator, values, currency, find }: Omit<Question, 'notes'>, isCanonical = false): string {
  let text = calculator.name;
  for (const [name, { kind }] of optionsIn(calculator, values))
    text += ` ${name}:${(isCanonical ? undefined : kind.writeAsSaid?.(values[name])) ?? kind.write(values[name], currency)}`;
  return `${text}${find ? ` find:${find}` : ''} currency:${currency.code}`;
}

export function without(question: Question, ...names: readonly string[]): Question {
  const values = Object.fromEntries(Object.entries(question.values).filter(([name]) => !names.includes(name)));
  return { ...question, values };
}

/** A name alone does not say so: `from` is a date for a loan, and a year for inflation. */
function fits(name: string, calculator: Calculator, source: Question): boolean {
  return calculator.options[name]?.kind.name === source.calculator.options[name]?.kind.name;
}

/** The same figures, for another calculator. Gives nothing if that one has no place for some of them. */
export function movedTo(calculator: Calculator, question: Question): Question | undefined {
  return Object.keys(question.values).every((name) => fits(name, calculator, question))
    ? { ...question, calculator }
    : undefined;
}

/** Between calculators only the figures carry over; their conventions differ. */
export function canInherit(name: string, { calculator, values, lacks = [] }: Question, source: Question): boolean {
  const isOpen =
    name in calculator.options && fits(name, calculator, source) && !(name in values) && !lacks.includes(name);
  return isOpen && (calculator === source.calculator || !['compounding', 'every', 'timing'].includes(name));
}
