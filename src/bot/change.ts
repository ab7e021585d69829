/** From the reading of a follow-up's words to the whole questions that it makes. */
import { type Question, without, written } from '../calculators/engine/question.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import type { Money } from '../finance/money.ts';
import { classify, readingScores } from '../language/classify.ts';
import type { Reading, Scorer } from '../language/readings.ts';
import { Refusal } from '../values/refusal.ts';
import { type Earlier, followed } from './follow-up.ts';
import { type Beside, questionsFrom } from './sense.ts';

const WHAT_TO_CHANGE = "I can't tell what to change. Name it, as in `rate:5%` or `extra:none`.";

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);

export function questionsAfter(earlier: Earlier, scorer: Scorer, reading: Reading, beside: Beside): Question[] {
  const { asker } = beside;
  const { mode } = reading.intent;
  const last = earlier.questions.at(-1) as Question;
  const inSameTerms = {
    ...beside,
    asker: { ...asker, currency: last.currency.code, isRegional: false },
    isChange: true,
    every: last.values.every as number | undefined,
    principal: last.values.principal as Money | undefined,
  };
  const [change] = questionsFrom(scorer, reading, inSameTerms) as [Question];
  const list = Object.keys(change.values).find(
    (name) => lengthOf(change.values[name]) === 1 && lengthOf(last.values[name]) > 1,
  );
  if (list)
    throw new Refusal('ambiguous', `I can't change one entry of a list. Give the whole of \`${list}:\` again.`, {
      draft: written(last),
    });
  if (mode !== 'drop' && mode !== 'as') {
    const isEmpty = !Object.keys(change.values).length && !change.wants && !change.find;
    if (isEmpty && change.currency === last.currency) throw new Refusal('unreadable', WHAT_TO_CHANGE);
    return followed(earlier, change, mode, asker);
  }

  const isAllowed = (value: string): boolean =>
    mode === 'as' ? value !== change.calculator.name : value in (scorer.setting.previous?.sizes ?? {});
  const [{ value = '', probability = 0 } = {}] = classify(
    scorer,
    readingScores(scorer, reading),
    mode,
    (name) => !name || isAllowed(name),
  );
  const calculator = mode === 'as' ? calculatorNamed(value) : change.calculator;
  if (!value || !calculator || probability < 0.4) throw new Refusal('unreadable', WHAT_TO_CHANGE);
  if (mode === 'as') return followed(earlier, { ...change, calculator, values: {} }, mode, asker);
  // An option takes with it those that only qualify it, as `lump` does `lump-at`.
  return earlier.questions.map((question) =>
    without(question, ...Object.keys(question.values).filter((name) => name === value || name.startsWith(`${value}-`))),
  );
}
