/** Reads the labelled questions. labels.md describes the format. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALCULATORS, calculatorNamed } from '../src/calculators/registry.ts';
import { FOLLOW_UPS, type Mode, REMARKS } from '../src/language/model.ts';
import { splitOptions, type Typed } from '../src/values/option-form.ts';
import { tidy } from '../src/values/tidy.ts';

export interface Side {
  calculator: string;
  typed: Typed;
}

export interface Label {
  /** Left out for a question that is refused. */
  mode?: Mode;
  sides: Side[];
  /** What has no span: the topic, the reason for a refusal, the option that a follow-up drops. */
  classes: Typed;
}

export interface Line {
  batch: string;
  message: string;
  label: Label;
  /** For a follow-up. */
  previous?: Side | undefined;
  /** As it stands in the file. */
  source: string;
}

/** Roles that are no option, by the option that they come to. */
export const DERIVED: Readonly<Record<string, string>> = {
  age: 'time',
  'until-age': 'time',
  year: 'time',
  'until-year': 'time',
  multiple: 'total',
};

const KEYS = new Set([
  'find',
  'currency',
  ...Object.keys(DERIVED),
  ...CALCULATORS.flatMap(({ options }) => Object.keys(options)),
]);

function sideOf(text: string): Side {
  const { words, pairs } = splitOptions(text, (key) => KEYS.has(key));
  const { currency: _, ...typed } = Object.fromEntries(pairs);
  if (/^36[05]$/.test(typed.basis ?? '')) typed.basis = `act/${typed.basis}`;
  if (typed.every === 'monthly' && calculatorNamed(words) && !calculatorNamed(words)?.options.every) delete typed.every;
  // Only `loan` can be paid at another frequency, or be known by its payment.
  return { typed, calculator: words === 'mortgage' && (typed.every || typed.payment) ? 'loan' : words };
}

export function labelOf(text: string, previous?: Side): Label {
  const [first = '', second = ''] = text.split(' ');
  const mode = [...(previous ? FOLLOW_UPS : []), ...REMARKS].find((name) => name === first);
  if (first === 'refuse') return { sides: [], classes: { refused: second } };
  if (mode === 'explain') return { mode, sides: [], classes: { topic: second } };
  if (mode && previous) {
    const { calculator } = previous;
    if (mode === 'drop' || mode === 'as')
      return { mode, sides: [{ calculator, typed: {} }], classes: { [mode]: second } };
    return { mode, sides: [{ calculator, typed: sideOf(text).typed }], classes: {} };
  }
  if (mode) return { mode, sides: [], classes: {} };

  const sides = text
    .replace(/^compare /, '')
    .split(' vs ')
    .map(sideOf);
  const unknown = sides.find(({ calculator }) => !calculatorNamed(calculator));
  if (unknown) throw new Error(`There is no calculator "${unknown.calculator}", in: ${text}`);
  return { mode: sides.length > 1 ? 'compare' : 'ask', sides, classes: {} };
}

export function linesIn(folder: string): Line[] {
  const batches = readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .sort();
  return batches.flatMap((batch) =>
    readFileSync(join(folder, batch), 'utf8')
      .split('\n')
      .filter((source) => source.trim() && !source.startsWith('#'))
      .map((source) => {
        const [question = '', label = ''] = source.split(' ||| ');
        const [message = '', earlier] = question.split(' >>> ').reverse();
        const previous = earlier ? labelOf(earlier).sides[0] : undefined;
        return { batch, source, previous, message: tidy(message), label: labelOf(label.trim(), previous) };
      }),
  );
}

/** Sides with different calculators are read as the one with more options, as "simple vs compound" is. */
export function calculatorOf(sides: readonly Side[]): string {
  const optionsOf = (name: string): number => Object.keys(calculatorNamed(name)?.options ?? {}).length;
  return sides.map(({ calculator }) => calculator).sort((a, b) => optionsOf(b) - optionsOf(a))[0] ?? '';
}
