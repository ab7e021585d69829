/** Other questions to offer, built from the asker's own figures. Each shows its answer, so a wrong guess costs one tap. */
import type { Evaluated } from '../calculators/engine/evaluate.ts';
import { type Asker, present } from '../calculators/engine/outcome.ts';
import { movedTo, type Question, readValues, without } from '../calculators/engine/question.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import type { QuotedRate } from '../finance/rates.ts';
import { inYears, type TimeLength } from '../finance/time.ts';
import { type Choice, type Refusal, tried } from '../values/refusal.ts';
import { capital, clip } from '../view/text.ts';
import { type Answered, answerAll, answerOne } from './answer.ts';
import { brief, isSameInput } from './compare.ts';
import type { Earlier } from './follow-up.ts';

export const MAX_CHOICES = 3;
/** What a Slack button holds. */
const LONGEST_LABEL = 75;

/** Two answers with this in common give the asker the same figures. */
export function figuresOf({ results, answers }: Answered): string {
  const { principal, total, interest, rate, payment } = results;
  return JSON.stringify(
    total && interest && rate
      ? [principal, total, interest, rate, payment, results.balance, results.realTotal]
      : [results, answers],
  );
}

const shortOf = (answered: Answered): string =>
  ('answer' in answered && !answered.full.find && answered.answer.short) || answered.headline;

/** What sets an answer apart from the others: its calculator, or else the values that they do not have. */
function distinction(own: Answered, others: readonly Answered[]): string {
  if (!('asked' in own)) return '';
  const peers = others.filter((other): other is Evaluated => other !== own && 'asked' in other);
  if (!peers.length || peers.some(({ command }) => command !== own.command)) return own.asked.calculator.title;
  const inputs = own.inputs().filter(({ isAssumed }) => !isAssumed);
  const differing = inputs.filter(
    (input) => !peers.every((peer) => peer.inputs().some((other) => isSameInput(input, other))),
  );
  const absent =
    peers[0]?.inputs().filter(({ name, isAssumed }) => !isAssumed && !inputs.some((input) => input.name === name)) ??
    [];
  const parts = differing.length
    ? differing.map(brief)
    : absent.map(({ option }) => `no ${option.label.toLowerCase()}`);
  return clip(capital(parts.filter((part) => !shortOf(own).includes(part)).join(', ')), 34);
}

/** The first few with figures of their own. `shown` is the answer that they stand beside, if there is one. */
export function choicesOf(answers: readonly Answered[], shown?: Answered): Choice[] {
  if (!answers.length) return [];
  const seen = new Set(shown ? [figuresOf(shown)] : []);
  const distinct = answers
    .filter((answer) => !seen.has(figuresOf(answer)) && seen.add(figuresOf(answer)))
    .slice(0, MAX_CHOICES);
  return distinct.map((answer) => ({
    label: clip(present([distinction(answer, shown ? [shown] : distinct), shortOf(answer)]).join(': '), LONGEST_LABEL),
    question: answer.question,
    shortQuestion: answer.shortQuestion,
  }));
}

/** Nothing after a comparison, or after a question that had no answer. */
export function answerBefore(earlier: Earlier | undefined, asker: Asker): Evaluated | undefined {
  const [question, other] = earlier?.questions ?? [];
  return question && !other ? tried(() => answerOne(question, asker)) : undefined;
}

/** The same figures in the twin calculator, as simple for compound. */
export function twinOf(question: Question, asker: Asker): Evaluated | undefined {
  const twin = calculatorNamed(question.calculator.twin ?? '');
  const moved = twin && movedTo(twin, question);
  return moved && tried(() => answerOne(moved, asker));
}

/** What the figures leave open however they were worded: whose APR it is, and which side of the deal the asker is on. */
export function openPoints(answered: Answered, asker: Asker): Answered[] {
  if ('sides' in answered) {
    const { side } = answered.verdict;
    const questions = answered.sides.map(({ asked }) => asked);
    const isEitherWay =
      side && questions.every(({ calculator, values }) => calculator.twin && values.deposit === undefined);
    return isEitherWay
      ? present([tried(() => answerAll(questions, asker, side === 'saver' ? 'borrower' : 'saver'))])
      : [];
  }
  const { asked } = answered;
  const rate = asked.values.rate as QuotedRate | undefined;
  if (!rate?.isApr || !['GBP', 'EUR'].includes(asked.currency.code)) return [];
  return present([
    tried(() => answerOne({ ...asked, values: { ...asked.values, rate: { ...rate, effective: true } } }, asker)),
  ]);
}

/** Answers to the question once it is mended: with a likely value for what is missing, or without what contradicts. */
export function mended(
  question: Question,
  { code, details: { fields = [], fix } }: Refusal,
  asker: Asker,
): Evaluated[] {
  const { calculator, currency } = question;
  const withText = (typed: Readonly<Record<string, string>>): Evaluated | undefined =>
    tried(() => {
      const values = { ...question.values, ...readValues(calculator, typed, { ...asker, currency, note: () => {} }) };
      const guess = { ...question, values, wants: undefined };
      // Interest for a month is simple, however the rest would grow.
      const isBrief = typed.time && calculator.twin === 'simple' && inYears(values.time as TimeLength).lte(1);
      return (isBrief && twinOf(guess, asker)) || answerOne(guess, asker);
    });
  if (fix) return present([withText(fix)]);
  if (code === 'conflict')
    return present(
      fields
        .filter((name) => name in question.values)
        .map((name) => tried(() => answerOne(without(question, name), asker))),
    );
  if (code !== 'missing') return [];
  const guesses = fields.flatMap((name) => calculator.options[name]?.guesses?.map((text) => ({ [name]: text })) ?? []);
  return present(guesses.slice(0, MAX_CHOICES).map(withText));
}
