/** Answers typed questions: one alone, or several side by side. */
import type { Side } from '../calculators/engine/definition.ts';
import { type Evaluated, evaluate, guarded, inputsOf, listInputs } from '../calculators/engine/evaluate.ts';
import type { Asker } from '../calculators/engine/outcome.ts';
import { canInherit, type Question, without, written } from '../calculators/engine/question.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { formatFor } from '../view/format.ts';
import { type Compared, compare } from './compare.ts';

export type Answered = Evaluated | Compared;

/** A refusal carries the question as far as it was understood. */
export function answerOne(question: Question, asker: Asker): Evaluated {
  const result = attempt(() => evaluate(question, asker));
  if (!(result instanceof Refusal)) return result;
  const details = attempt(() =>
    guarded(() => ({
      draft: written(question),
      understood: listInputs(inputsOf(question, formatFor(asker.locale, question.currency))),
    })),
  );
  throw result.with({ command: question.calculator.name, ...(details instanceof Refusal ? {} : details) });
}

export function answerAll(
  questions: readonly Question[],
  asker: Asker,
  side?: Side,
  notes: readonly string[] = [],
): Answered {
  const [first] = questions;
  if (first && questions.length === 1) return answerOne(first, asker);
  return compare(
    questions.map((question, index) => lettered(index, () => evaluate(question, asker))),
    side,
    notes,
  );
}

export function lettered<T>(index: number, work: () => T): T {
  const result = attempt(work);
  if (result instanceof Refusal)
    throw new Refusal(result.code, `${'ABCD'[index] ?? 'E'}: ${result.message}`, { command: 'compare' });
  return result;
}

/** A question with whatever it leaves out taken from `source`, except what then contradicts it. */
export function inheriting(
  question: Question,
  source: Question,
  asker: Asker,
): { question: Question; dropped: string[] } {
  const carries = (name: string): boolean => canInherit(name, question, source);
  const inherited = Object.entries(source.values).filter(([name]) => carries(name));
  let whole: Question = {
    ...question,
    values: { ...Object.fromEntries(inherited), ...question.values },
    assumed: source.assumed?.filter(carries) ?? [],
  };
  const dropped: string[] = [];
  for (;;) {
    const result = attempt(() => evaluate(whole, asker));
    const isConflict = result instanceof Refusal && result.code === 'conflict';
    const clash = isConflict && result.details.fields?.find((name) => carries(name) && name in whole.values);
    if (!clash) return { question: whole, dropped };
    whole = without(whole, clash);
    dropped.push(clash);
  }
}

export function questionsOf(answered: Answered): Question[] {
  return 'sides' in answered ? answered.sides.map(({ asked }) => asked) : [answered.asked];
}
