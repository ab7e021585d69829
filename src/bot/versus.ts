/** Questions joined by `vs`, each read by itself. Later ones take what they leave out from the first. */
import type { Calculator, Side } from '../calculators/engine/definition.ts';
import { evaluate } from '../calculators/engine/evaluate.ts';
import { choice } from '../calculators/engine/kinds.ts';
import { type Asker, present } from '../calculators/engine/outcome.ts';
import { amountsIn, contextFor, type Question } from '../calculators/engine/question.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import { findSpans, NEUTRAL } from '../language/spans.ts';
import type { ValueContext } from '../values/context.ts';
import type { OptionForm } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { type Answered, answerAll, inheriting, lettered } from './answer.ts';
import { calculatorFor, calculatorsWith, ownKeys, questionFrom, splitKnown } from './option-form.ts';
import { LETTERS } from './verdict.ts';

export const VERSUS = /,? (?:vs\.?|versus|compared (?:to|with))(?: |$)/i;

const SIDES = choice(['saver', 'borrower'], { lender: 'saver', investor: 'saver' });

export function sideIn({ pairs }: OptionForm): Side | undefined {
  const text = pairs.findLast(([key]) => key === 'side')?.[1];
  return text ? SIDES.read(text, NEUTRAL) : undefined;
}

/** Reads a side that has plain words in it. Any but the first is given the first. */
export type ReadWords = (form: OptionForm, shared: ValueContext, first?: Question) => Question;

export function answerVersus(text: string, asker: Asker, readWords: ReadWords, usualSide?: Side): Answered {
  const forms = text.split(VERSUS).map((part) => splitKnown(part.trim()));
  if (forms.length < 2 || forms.some(({ words, pairs }) => !words && !pairs.length))
    throw new Refusal('missing', 'I need two to four questions, joined by `vs`.', { command: 'compare' });
  if (forms.length > LETTERS.length)
    throw new Refusal('limit', 'I compare at most four questions at once.', { command: 'compare' });

  const notes: string[] = [];
  const named = forms.flatMap(({ pairs }) =>
    pairs.flatMap(([key, value]) => (key === 'currency' && value ? [value] : [])),
  );
  const amounts = forms.flatMap((form) => [
    ...amountsIn(calculatorNamed(form.words) ?? calculatorFor(ownKeys(form)), Object.fromEntries(form.pairs)),
    ...(calculatorNamed(form.words)
      ? []
      : findSpans(form.words).spans.flatMap((span) => (/money|amount/.test(span.shape) ? [span.text] : []))),
  ]);
  const shared = contextFor(named, amounts, asker, (note) => notes.push(note));

  const questions: Question[] = [];
  for (const [index, form] of forms.entries()) {
    const [first] = questions;
    const unnamed = (): Calculator => {
      const keys = first ? ownKeys(form) : forms.flatMap(ownKeys);
      return first && calculatorsWith(keys).includes(first.calculator) ? first.calculator : calculatorFor(keys);
    };
    const calculator = form.words ? calculatorNamed(form.words) : unnamed();
    questions.push(
      lettered(index, () =>
        calculator ? questionFrom(calculator, form, asker, shared) : readWords(form, shared, first),
      ),
    );
  }

  const [first, last] = [questions[0], questions.at(-1)] as [Question, Question];
  // "4% vs 5% on 10k for 5 years" gives the shared figures last.
  const alone = attempt(() => evaluate(first, asker));
  const source = alone instanceof Refusal && alone.code === 'missing' ? inheriting(first, last, asker).question : first;
  const whole = questions.map((question, index) => {
    const completed = index ? inheriting(question, source, asker) : { question: source, dropped: [] };
    notes.push(...completed.dropped.map((name) => `${LETTERS[index]} does not take over \`${name}\`.`));
    return completed.question;
  });
  return answerAll(whole, asker, present(forms.map(sideIn)).at(-1) ?? usualSide, notes);
}
