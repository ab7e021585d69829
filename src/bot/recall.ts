import { evaluate } from '../calculators/engine/evaluate.ts';
import type { Asker } from '../calculators/engine/outcome.ts';
import { type Question, without } from '../calculators/engine/question.ts';
import { Refusal, tried } from '../values/refusal.ts';
import { questionsOf } from './answer.ts';
import type { Earlier } from './follow-up.ts';
import { calculatorIn, questionFrom, splitKnown } from './option-form.ts';
import { answerVersus } from './versus.ts';

/** A canonical question has its defaults written in. Without them, a follow-up has them assumed afresh. */
function withoutDefaults(question: Question, asker: Asker): Question {
  const canonical = (asked: Question): string | undefined => tried(() => evaluate(asked, asker))?.question;
  const whole = canonical(question);
  return Object.keys(question.values).reduce((least, name) => {
    const fewer = without(least, name);
    return whole && canonical(fewer) === whole ? fewer : least;
  }, question);
}

/** The question before, from its option form. Gives nothing if that is no question for a calculator. */
export function recalled(text: string, asker: Asker, isCanonical = false): Earlier | undefined {
  return tried((): Earlier | undefined => {
    if (text.startsWith('compare ')) {
      const answered = answerVersus(text.slice('compare '.length), asker, () => {
        throw new Refusal('unreadable', 'A remembered question has no plain words.');
      });
      const questions = questionsOf(answered).map((question) => withoutDefaults(question, asker));
      return {
        questions,
        side: 'verdict' in answered && answered.verdict.isTurned ? answered.verdict.side : undefined,
      };
    }
    const form = splitKnown(text);
    const calculator = form.words ? calculatorIn(form) : undefined;
    if (!calculator) return undefined;
    const read = { ...questionFrom(calculator, form, asker), notes: [] };
    const question = isCanonical ? withoutDefaults(read, asker) : read;
    return { questions: [question] };
  });
}
