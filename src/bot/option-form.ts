/** Reads `command option:value …`. This never goes through the model, so its meaning cannot drift. */
import type { Calculator } from '../calculators/engine/definition.ts';
import { type Asker, present } from '../calculators/engine/outcome.ts';
import { amountsIn, contextFor, isNone, type Question, readValues } from '../calculators/engine/question.ts';
import { CALCULATORS, calculatorNamed } from '../calculators/registry.ts';
import type { ValueContext } from '../values/context.ts';
import { didYouMean } from '../values/nearest.ts';
import { joinOptions, type OptionForm, setOption, splitOptions, type Typed } from '../values/option-form.ts';
import { asCode, attempt, Refusal } from '../values/refusal.ts';

/** Every calculator takes these, beside its own. */
export const COMMON_KEYS: readonly string[] = ['currency', 'find', 'side'];
const KEYS = new Set([...COMMON_KEYS, ...CALCULATORS.flatMap(({ options }) => Object.keys(options))]);

export function splitKnown(text: string): OptionForm {
  return splitOptions(text, (key) => KEYS.has(key));
}

export function ownKeys({ pairs }: OptionForm): string[] {
  return pairs.map(([key]) => key).filter((key) => !COMMON_KEYS.includes(key));
}

export function calculatorsWith(keys: readonly string[]): Calculator[] {
  return CALCULATORS.filter(({ options }) => keys.every((key) => Object.hasOwn(options, key)));
}

/** For options with no command before them. Where several calculators have them all, this order is the released one. */
export function calculatorFor(keys: readonly string[]): Calculator {
  const has = (key: string): boolean => keys.includes(key);
  const order = present([
    has('interest') && !has('rate') && !has('compounding') && 'rate',
    'compound',
    (has('fees') || has('from')) && 'apr',
    has('price') ? 'mortgage' : 'loan',
  ]);
  const fitting = calculatorsWith(keys);
  const preferred = present(order.map((name) => fitting.find((calculator) => calculator.name === name)));
  const sharing = (calculator: Calculator): number => keys.filter((key) => key in calculator.options).length;
  return (
    preferred[0] ?? fitting[0] ?? CALCULATORS.reduce((most, other) => (sharing(other) > sharing(most) ? other : most))
  );
}

/** A key, inside a value, that no calculator has. */
export function strayKeyIn(value: string): string | undefined {
  return /(?:^| )([a-z][\w-]*) ?[:=]/i.exec(value)?.[1];
}

/** The text of each option, if the calculator has them all. */
export function typedFor({ name, options }: Calculator, { pairs }: OptionForm): Typed {
  const typed: Typed = {};
  for (const [key, value] of pairs) {
    const isList = Boolean(options[key]?.kind.fromItems) && /^[a-z]+: /i.test(value);
    const stray = [key, isList ? undefined : strayKeyIn(value)].find(
      (word) => word && !COMMON_KEYS.includes(word) && !Object.hasOwn(options, word),
    );
    if (stray) {
      const hint = didYouMean(stray, Object.keys(options));
      throw new Refusal('unreadable', `${asCode(stray)} is not an option of \`${name}\`. ${hint}`.trim(), {
        command: name,
      });
    }
    if (value && value !== '?') setOption(typed, key, value);
  }
  return typed;
}

/** `shared` is the context of a whole comparison, whose sides have one currency. */
export function questionFrom(calculator: Calculator, form: OptionForm, asker: Asker, shared?: ValueContext): Question {
  const typed = typedFor(calculator, form);
  const lacks = Object.keys(typed).filter((name) => isNone(typed[name] ?? ''));
  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const question = attempt((): Question => {
    const context = shared
      ? { ...shared, note }
      : contextFor(present([typed.currency]), amountsIn(calculator, typed), asker, note);
    return {
      calculator,
      values: readValues(calculator, typed, context),
      currency: context.currency,
      find: typed.find,
      lacks,
      notes,
    };
  });
  if (question instanceof Refusal)
    throw question.with({ command: calculator.name, draft: joinOptions(calculator.name, typed) });
  return question;
}

/** The calculator, if the text is wholly in the option form. */
export function calculatorIn(form: OptionForm): Calculator | undefined {
  const keys = ownKeys(form);
  return form.words ? calculatorNamed(form.words) : keys.length ? calculatorFor(keys) : undefined;
}
