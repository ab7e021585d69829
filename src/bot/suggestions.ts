/** Shows how a value is being read while it is typed. */
import type { Calculator } from '../calculators/engine/definition.ts';
import { checked } from '../calculators/engine/evaluate.ts';
import { type Asker, MAX_QUESTION } from '../calculators/engine/outcome.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import { isCurrencyCode } from '../values/currency.ts';
import { splitPeriod } from '../values/frequency.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { tidy } from '../values/tidy.ts';
import { formatFor } from '../view/format.ts';
import { unstyled } from '../view/text.ts';
import type { Suggestion } from '../view/view.ts';
import { CATALOGUE } from './catalogue.ts';
import { FIRST_QUESTIONS } from './help.ts';
import { questionFrom, splitKnown } from './option-form.ts';
import { READS_AS, withoutPreview } from './question.ts';
import { run } from './route.ts';

type Values = Readonly<Record<string, string>>;

const COMMON_CURRENCIES = ['USD', 'EUR', 'GBP', 'INR', 'CAD', 'AUD', 'JPY', 'CHF', 'BRL'];

const asItIs = (value: string): Suggestion => ({ label: value, value });

function labelled(value: string, describe: () => string): Suggestion {
  const described = attempt(describe);
  const preview = described instanceof Refusal ? unstyled(described.message) : described;
  return preview === value ? asItIs(value) : { value, label: value + READS_AS + preview };
}

export function suggestionsFor(command: string, option: string, values: Values, asker: Asker): Suggestion[] {
  const raw = withoutPreview(values[option] ?? '');
  if (raw.length > MAX_QUESTION) return [];
  const typed = tidy(raw);
  if (option === 'currency')
    return (
      isCurrencyCode(typed)
        ? [typed.toUpperCase()]
        : COMMON_CURRENCIES.filter((code) => code.startsWith(typed.toUpperCase()))
    ).map(asItIs);
  const listing = CATALOGUE.find(({ name }) => name === command);
  const choices = listing?.options.find(({ name }) => name === option)?.choices;
  if (choices) return choices.filter((name) => name.includes(typed.toLowerCase())).map(asItIs);
  const calculator = calculatorNamed(command);
  if (calculator)
    return option === 'more'
      ? moreOptions(calculator, typed)
      : readings(calculator, option, typed, values.currency, asker);

  const examples = command === 'ask' ? FIRST_QUESTIONS : (listing?.examples ?? []);
  if (!typed) return examples.map((example) => asItIs(example.replace(/^compare /, '')));
  const question = [command === 'compare' && 'compare', typed, values.currency && `currency:${values.currency}`]
    .filter(Boolean)
    .join(' ');
  // The question may be a follow-up, which only makes sense once it is sent.
  const answer = attempt(() => run(question, asker));
  return [answer instanceof Refusal ? asItIs(typed) : labelled(typed, () => answer.headline)];
}

/** Completes the name of the option that is being typed. */
function moreOptions({ options, results }: Calculator, typed: string): Suggestion[] {
  const [, before = '', start = ''] = /^(.*?)((?<![^ ])[a-z-]*(?::[a-z]*)?)$/i.exec(typed) ?? [];
  const offers = [
    ...Object.entries(options).flatMap(([name, { isRare, example, hint }]) =>
      isRare ? [[`${name}:${example}`, hint]] : [],
    ),
    ...Object.entries(results).map(([key, label]) => [`find:${key}`, `Lead with the ${label}`]),
  ];
  const completions = offers
    .filter(([pair = '']) => (start || !typed) && pair.startsWith(start))
    .map(([pair, hint = '']) => labelled(before + pair, () => hint));
  return splitKnown(typed).pairs.length && !completions.some(({ value }) => value === typed)
    ? [asItIs(typed), ...completions]
    : completions;
}

function readings(
  calculator: Calculator,
  option: string,
  typed: string,
  currency: string | undefined,
  asker: Asker,
): Suggestion[] {
  const { kind, example = '' } = calculator.options[option] ?? {};
  if (!kind) return [];
  const texts = (kind.complete?.(typed) ?? [typed]).map((text) => text || example);
  return texts.map((text) =>
    labelled(text, () => {
      const [figure, period] = kind.every ? splitPeriod(text) : [text];
      const question = questionFrom(
        calculator,
        {
          words: '',
          pairs: [
            [option, figure],
            ['currency', currency ?? ''],
          ],
        },
        asker,
      );
      const value = checked(question)[option];
      const shown = value === undefined ? text : kind.show(value, formatFor(asker.locale, question.currency));
      return period ? `${shown} ${period}` : shown;
    }),
  );
}
