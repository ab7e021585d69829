import * as z from 'zod/mini';
import { Overflow } from '../../finance/limits.ts';
import { fixed } from '../../finance/numbers.ts';
import type { ValueContext } from '../../values/context.ts';
import { settleCurrency } from '../../values/currency.ts';
import { joinOptions, type Typed } from '../../values/option-form.ts';
import { asCode, attempt, Refusal, type RefusalCode } from '../../values/refusal.ts';
import { type Format, formatFor } from '../../view/format.ts';
import { chartOf } from '../../view/plot.ts';
import type { Field } from '../../view/view.ts';
import type { Answer, Calculator, Option, Request, Result } from './definition.ts';
import { type Asker, MAX_QUESTION, type Outcome, present, type Results } from './outcome.ts';

/** A calculator and the text for each of its options, however the question was put. */
export interface Understood {
  calculator: Calculator;
  typed: Typed;
  notes: readonly string[];
}

export interface Evaluated extends Outcome {
  answer: Answer;
  /** Every value, given or assumed, as it is shown. */
  inputs: Field[];
  show: Format;
}

type Values = Record<string, unknown>;

export function contextFor(questions: readonly Understood[], asker: Asker, note: ValueContext['note']): ValueContext {
  const named = present(questions.map(({ typed }) => typed.currency));
  const amounts = questions.flatMap(({ calculator, typed }) =>
    Object.entries(typed).flatMap(([name, text]) => (calculator.options[name]?.kind.isMoney ? [text] : [])),
  );
  return {
    locale: asker.locale,
    today: asker.today,
    currency: settleCurrency(named, amounts, asker.currency, note),
    note,
  };
}

const schemas = new WeakMap<Calculator, z.ZodMiniType<Values>>();

function schemaOf(calculator: Calculator): z.ZodMiniType<Values> {
  const schema =
    schemas.get(calculator) ??
    z.strictObject(
      Object.fromEntries(Object.entries(calculator.options).map(([name, { kind }]) => [name, z.optional(kind.schema)])),
    );
  schemas.set(calculator, schema);
  return schema;
}

/** Reads each option's text, then checks the whole request against the calculator's schema. */
export function parseRequest({ calculator, typed }: Understood, context: ValueContext): Values {
  const values: Values = {};
  for (const [name, { kind }] of Object.entries(calculator.options)) {
    const text = typed[name];
    try {
      if (text !== undefined) values[name] = kind.read(text, context);
    } catch (error) {
      throw error instanceof Refusal ? error.with({ fields: [name] }) : error;
    }
  }

  const parsed = schemaOf(calculator).safeParse(values);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const name = String(issue?.path[0]);
  const code: RefusalCode = (issue?.code === 'custom' && issue.params?.code) || 'unreadable';
  throw new Refusal(code, `${asCode(`${name}:${typed[name]}`)} ${issue?.message}.`, { fields: [name] });
}

function written(key: string, result: NonNullable<Result>, show: Format): string {
  if (typeof result === 'bigint') return show.decimal(result);
  if (typeof result === 'number' || 'calendar' in result) return String(result);
  return fixed(key === 'years' ? result : result.mul(100), 8);
}

export function withinLength(question: string): string {
  if (question.length > MAX_QUESTION)
    throw new Refusal('limit', 'Written out in full, that question is over 1,000 characters.');
  return question;
}

/** Turns a result over 10^30, wherever it comes up, into a refusal. */
export function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Overflow ? new Refusal('limit', 'A figure in that answer would be over 10^30.') : error;
  }
}

export function evaluate(understood: Understood, asker: Asker): Evaluated {
  const { calculator } = understood;
  const notes = new Set(understood.notes);
  const note = (text: string): void => void notes.add(text);
  const context = contextFor([understood], asker, note);
  const { currency } = context;
  const show = formatFor(asker.locale, currency);
  const request: Request<Values> = {
    values: parseRequest(understood, context),
    assumed: new Set(),
    show,
    today: asker.today,
    note,
  };
  const answer = guarded(() => calculator.answer(request));

  const { schedule } = answer;
  const used = Object.entries(calculator.options).filter(([name]) => request.values[name] !== undefined);
  const canonical = Object.fromEntries(
    used.map(([name, { kind }]) => [name, kind.write(request.values[name], currency)]),
  );
  const input = ([name, { label, kind }]: [string, Option]): Field => [label, kind.show(request.values[name], show)];
  const [assumed = [], given = []] = [true, false].map((wanted) =>
    used.filter(([name]) => request.assumed.has(name) === wanted).map(input),
  );
  const assumptions = present([
    assumed.length > 0 && `Assumed: ${assumed.map(([label, value]) => `${label.toLowerCase()} ${value}`).join(', ')}.`,
    ...notes,
  ]);
  const results: Results = {};
  for (const [key, result] of Object.entries(answer.results))
    if (result !== undefined) results[key] = guarded(() => written(key, result, show));

  return {
    command: calculator.name,
    question: withinLength(joinOptions(calculator.name, { ...canonical, currency: currency.code })),
    results,
    assumptions,
    answer,
    show,
    inputs: [...given, ...assumed],
    view: () => ({
      tone: 'answer',
      title: calculator.title,
      headline: answer.headline,
      intro: given.map((field) => field.join(' ')).join(' · '),
      fields: present(answer.fields),
      code: answer.formula,
      body: present(answer.remarks ?? []),
      table: answer.table?.(),
      chart: answer.plot && chartOf(answer.plot, show),
      notes: assumptions,
    }),
    steps() {
      // A figure on the way can be past the limit although every result is within it.
      const steps = attempt(() => guarded(answer.steps));
      return steps instanceof Refusal ? [answer.formula] : present(steps);
    },
    schedule: schedule && (() => ({ show, schedule: schedule() })),
  };
}
