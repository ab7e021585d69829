/** Runs a definition: checks a question against its schema, answers it, and lays the answer out. */
import * as z from 'zod/mini';
import type { Results } from '../../data.ts';
import { Overflow } from '../../finance/limits.ts';
import { didYouMean } from '../../values/nearest.ts';
import { asCode, attempt, Refusal, type RefusalCode } from '../../values/refusal.ts';
import { type Format, formatFor } from '../../view/format.ts';
import { chartOf } from '../../view/plot.ts';
import type { Answer, Calculator, Option, Request } from './definition.ts';
import { type Asker, MAX_QUESTION, type Outcome, present } from './outcome.ts';
import { optionsIn, type Question, type Values, written } from './question.ts';
import { showResult, writeResult } from './results.ts';

/** A value as it is shown. */
export interface Input {
  name: string;
  option: Option;
  shown: string;
  isAssumed: boolean;
}

export interface Evaluated extends Outcome {
  asked: Question;
  /** With what was assumed filled in. */
  full: Question;
  answer: Answer;
  headline: string;
  /** The result that leads the answer. */
  lead: string | undefined;
  inputs(): Input[];
  show: Format;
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

/** The values, once they have passed the calculator's schema. */
export function checked({ calculator, values, currency }: Question): Values {
  const parsed = schemaOf(calculator).safeParse(values);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const name = String(issue?.path[0]);
  const code: RefusalCode = (issue?.code === 'custom' && issue.params?.code) || 'unreadable';
  const text = calculator.options[name]?.kind.write(values[name], currency);
  throw new Refusal(code, `${asCode(`${name}:${text}`)} ${issue?.message}.`, { fields: [name] });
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

export function inputsOf({ calculator, values, assumed = [] }: Question, show: Format): Input[] {
  return optionsIn(calculator, values).map(([name, option]) => ({
    name,
    option,
    shown: option.kind.show(values[name], show),
    isAssumed: assumed.includes(name),
  }));
}

export function listInputs(inputs: readonly Input[]): string {
  return inputs.map(({ option, shown }) => `${option.label} ${shown}`).join(' · ');
}

/** The key of the result that was asked for, if it is not in the headline already. */
function sought({ find, wants, values }: Question, { results, leads }: Answer): string | undefined {
  if (!find && !wants) return undefined;
  const keys = Object.keys(results).filter((key) => results[key] !== undefined);
  const keyFor = (name: string): string | undefined =>
    keys.find((key) =>
      name === 'time' ? ['years', 'payments'].includes(key) : key.toLowerCase() === name.toLowerCase(),
    );
  const key = find ? keyFor(find) : wants && values[wants] === undefined ? keyFor(wants) : undefined;
  if (find && !key) {
    const hint = didYouMean(find, keys) || `It has ${keys.map((name) => `\`${name}\``).join(', ')}.`;
    throw new Refusal('unreadable', `This answer has no ${asCode(find)} to find. ${hint}`, { fields: ['find'] });
  }
  return key && !leads.includes(key) ? key : undefined;
}

export function evaluate(asked: Question, asker: Asker): Evaluated {
  const evaluated = asker.answered?.get(asked) ?? workedOut(asked, asker);
  asker.answered?.set(asked, evaluated);
  return evaluated;
}

function workedOut(asked: Question, asker: Asker): Evaluated {
  const { calculator, currency } = asked;
  const notes = new Set(asked.notes);
  const show = formatFor(asker.locale, currency);
  const request: Request<Values> = {
    values: checked(asked),
    assumed: new Set(asked.assumed),
    unused: new Set(),
    show,
    today: asker.today,
    note: (text) => void notes.add(text),
  };
  const answer = guarded(() => calculator.answer(request));
  const results: Results = {};
  for (const [key, result] of Object.entries(answer.results))
    if (result !== undefined) results[key] = guarded(() => writeResult(result, show));

  const find = sought(asked, answer);
  const found = find === undefined ? undefined : answer.results[find];
  const headline =
    find && found !== undefined
      ? answer.headlines?.[find] || `${showResult(found, show)} ${calculator.results[find]}`
      : answer.headline;
  const full: Question = { ...asked, find, values: request.values, assumed: [...request.assumed] };
  let shown: Input[] | undefined;
  const inputs = (): Input[] => {
    shown ??= inputsOf(full, show).filter(({ name }) => !request.unused.has(name));
    return shown;
  };
  const assumptions = (): string[] => {
    const assumed = inputs()
      .filter(({ isAssumed }) => isAssumed)
      .map(({ option, shown }) => `${option.label.toLowerCase()} ${shown}`);
    return present([assumed.length > 0 && `Assumed: ${assumed.join(', ')}.`, ...notes]);
  };
  const { schedule } = answer;

  return {
    command: calculator.name,
    question: withinLength(written(full, true)),
    shortQuestion: written({ ...asked, find }),
    asked,
    full,
    results,
    assumptions,
    answer,
    headline,
    lead: find ?? answer.leads[0],
    show,
    inputs,
    view: () => ({
      tone: 'answer',
      title: calculator.title,
      headline,
      intro: present([find && answer.headline, listInputs(inputs().filter(({ isAssumed }) => !isAssumed))]).join('\n'),
      fields: present(answer.fields),
      code: answer.formula,
      body: present(answer.remarks ?? []),
      table: answer.table?.(),
      chart: chartOf(answer.plot, show),
      notes: assumptions(),
    }),
    steps() {
      // A figure on the way can be past the limit although every result is within it.
      const steps = attempt(() => guarded(answer.steps));
      return steps instanceof Refusal ? [answer.formula] : present(steps);
    },
    schedule: schedule && (() => ({ show, schedule: schedule() })),
  };
}
