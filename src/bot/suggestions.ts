import type { Calculator } from '../calculators/engine/definition.ts';
import { contextFor, parseRequest } from '../calculators/engine/evaluate.ts';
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
import { run } from './route.ts';

type Values = Readonly<Record<string, string>>;

const COMMON_CURRENCIES = ['USD', 'EUR', 'GBP', 'INR', 'CAD', 'AUD', 'JPY', 'CHF', 'BRL'];

function labelled(value: string, describe: () => string): Suggestion {
  const label = attempt(describe);
  return { value, label: label instanceof Refusal ? unstyled(label.message) : label };
}

/** Shows how a value is being read while it is typed. Picking one submits text that reads the same way. */
export function suggestionsFor(command: string, option: string, values: Values, asker: Asker): Suggestion[] {
  const raw = values[option] ?? '';
  if (raw.length > MAX_QUESTION) return [];
  const typed = tidy(raw);
  if (option === 'currency') {
    const codes = isCurrencyCode(typed)
      ? [typed.toUpperCase()]
      : COMMON_CURRENCIES.filter((code) => code.startsWith(typed.toUpperCase()));
    return codes.map((code) => ({ label: code, value: code }));
  }
  const calculator = calculatorNamed(command);
  if (calculator) return readings(calculator, option, typed, values.currency, asker);

  const examples =
    command === 'ask' ? FIRST_QUESTIONS : (CATALOGUE.find(({ name }) => name === command)?.examples ?? []);
  if (!typed)
    return examples.map((example) => example.replace(/^compare /, '')).map((value) => ({ label: value, value }));
  const question = [command === 'compare' && 'compare', typed, values.currency && `currency:${values.currency}`]
    .filter(Boolean)
    .join(' ');
  return [labelled(typed, () => run(question, asker).view().headline ?? typed)];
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
      const question = { calculator, notes: [], typed: { [option]: figure, ...(currency && { currency }) } };
      const context = contextFor([question], asker, () => {});
      const shown = kind.show(parseRequest(question, context)[option], formatFor(asker.locale, context.currency));
      return period ? `${shown} ${period}` : shown;
    }),
  );
}
