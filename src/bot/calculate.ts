import { type Evaluated, evaluate, type Understood } from '../calculators/engine/evaluate.ts';
import type { Asker } from '../calculators/engine/outcome.ts';
import { joinOptions } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { type Parts, readAs, takeApart, understand } from './understand.ts';

/** Answers one question for one calculator, in the option form, plain words or a mix. */
export function calculate(text: string, asker: Asker): Evaluated {
  const parts = takeApart(text);
  const result = attempt(() => answerTo(understand(parts), asker));
  if (!(result instanceof Refusal)) return result;
  const rescued =
    result.code === 'unreadable' && parts.pairs.length ? attempt(() => asSentence(text, parts, asker)) : undefined;
  if (!rescued || rescued instanceof Refusal) throw result;
  return rescued;
}

function answerTo(understood: Understood, asker: Asker): Evaluated {
  const { calculator, typed } = understood;
  const result = attempt(() => evaluate(understood, asker));
  if (result instanceof Refusal)
    throw result.with({ command: calculator.name, draft: joinOptions(calculator.name, typed) });
  return result;
}

/** "principal:5000 at 4% for 10 years" has a key, but reads as a sentence. */
function asSentence(text: string, { pairs, named, isCommand }: Parts, asker: Asker): Evaluated | undefined {
  const sentence = takeApart(text, { words: text, pairs: [] });
  const understood = named && isCommand ? readAs(named, sentence) : understand(sentence);
  const keepsKeys = pairs.every(([key]) => key in understood.typed || key === 'amount');
  return keepsKeys ? evaluate(understood, asker) : undefined;
}
