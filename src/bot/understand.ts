import type { Calculator } from '../calculators/engine/definition.ts';
import type { Understood } from '../calculators/engine/evaluate.ts';
import { CALCULATORS, calculatorNamed, DEFAULT_CALCULATOR } from '../calculators/registry.ts';
import type { Slot } from '../language/cues.ts';
import { readWords } from '../language/read.ts';
import { scan } from '../language/scan.ts';
import { settle } from '../language/settle.ts';
import type { Token } from '../language/token.ts';
import { outline, vocabularyOf } from '../language/vocabulary.ts';
import { readPeriod, splitPeriod } from '../values/frequency.ts';
import { didYouMean } from '../values/nearest.ts';
import { joinOptions, type OptionForm, setOption, splitOptions, type Typed } from '../values/option-form.ts';
import { anyOf } from '../values/patterns.ts';
import { asCode, attempt, Refusal } from '../values/refusal.ts';

const KEYS = new Set(['currency', ...CALCULATORS.flatMap(({ options }) => Object.keys(options))]);
const NAMED_FIRST = 1000;
const PREFERRED = 3;

/** A question taken apart, before a calculator is chosen for it. */
export interface Parts extends OptionForm {
  /** The calculator whose name it starts with. */
  named: Calculator | undefined;
  /** Whether that name is a command, and not just the first word of a sentence. */
  isCommand: boolean;
  tokens: Token[];
  notes: string[];
}

export function splitKnown(text: string): OptionForm {
  return splitOptions(text, (key) => KEYS.has(key));
}

export function takeApart(text: string, { words, pairs }: OptionForm = splitKnown(text)): Parts {
  const [first = '', ...rest] = words.split(' ');
  const named = calculatorNamed(first);
  const isCommand =
    named !== undefined && (!rest.length || (named.name !== 'rate' && pairs.some(([key]) => key !== 'currency')));
  const notes: string[] = [];
  const tokens = isCommand && !rest.length ? [] : settle(scan(words), (note) => notes.push(note));
  return { words, pairs, named, isCommand, tokens, notes };
}

/** The calculators that a question calls for, the likeliest first. */
export function candidatesFor(parts: readonly Parts[], preferred: Calculator = DEFAULT_CALCULATOR): Calculator[] {
  const [first] = parts;
  if (first?.named && first.isCommand) return [first.named];
  const keys = parts.flatMap(({ pairs }) => pairs.map(([key]) => key)).filter((key) => key !== 'currency');
  const says = outline([
    ...parts.flatMap(({ tokens }) => tokens),
    ...keys.flatMap((text): Token[] => [
      { shape: 'word', text },
      { shape: 'amount', text: '' },
    ]),
  ]);

  const weigh = (calculator: Calculator): number => {
    const picks = Object.entries(calculator.cues.picks).map(([weight, phrases]) =>
      says(phrases) ? Number(weight) : 0,
    );
    const isPreferred = calculator === preferred;
    return Math.max(
      ...picks,
      calculator === first?.named ? NAMED_FIRST : 0,
      isPreferred ? (preferred === DEFAULT_CALCULATOR ? 1 : PREFERRED) : keys.length ? 0.5 : 0,
    );
  };
  const weighed = CALCULATORS.map((calculator) => ({ calculator, weight: weigh(calculator) })).filter(
    ({ weight }) => weight,
  );
  return weighed.sort((a, b) => b.weight - a.weight).map(({ calculator }) => calculator);
}

/** Reads a question as one calculator's, using every part of it. */
export function readAs(calculator: Calculator, { pairs, tokens, notes: earlier }: Parts): Understood {
  const { name, options, cues } = calculator;
  const notes = [...earlier];
  let typed: Typed = {};
  for (const [key, value] of pairs) {
    const stray = [key, /(?:^| )([a-z][\w-]*) ?[:=]/i.exec(value)?.[1]].find(
      (word) => word && word !== 'currency' && !Object.hasOwn(options, word),
    );
    if (stray)
      throw new Refusal(
        'unreadable',
        `${asCode(stray)} is not an option of \`${name}\`. ${didYouMean(stray, Object.keys(options))}`.trim(),
        { command: name },
      );
    if (value && value !== '?') setOption(typed, key, value);
  }
  if (tokens.length) {
    const slots: Record<string, Slot> = { currency: { takes: ['currency'] } };
    for (const [option, { kind }] of Object.entries(options)) slots[option] = kind;
    typed = readWords(tokens, cues, slots, typed, (note) => notes.push(note));
  }

  takePeriods(calculator, typed);
  return { calculator, typed, notes };
}

/** Moves the "a month" of "250 a month" into `every`. */
function takePeriods({ options }: Calculator, typed: Typed): void {
  for (const [option, { kind }] of Object.entries(options)) {
    const [figure, period] = kind.every ? splitPeriod(typed[option] ?? '') : [];
    if (!figure || !period) continue;
    const every = typed.every ?? (kind.every === 'sets' ? period : 'monthly');
    if (readPeriod(every) !== readPeriod(period)) {
      const message = `${asCode(`${option}:${figure} ${period}`)} does not match payments made ${asCode(every)}. Give the amount for one payment.`;
      throw new Refusal('conflict', message, { fields: [option] });
    }
    typed[option] = figure;
    if (kind.every === 'sets') typed.every = every;
  }
}

/** The first calculator that can use all of a question. If one fits but finds it ambiguous or short, no other is tried. */
export function firstFit<T>(candidates: readonly Calculator[], read: (calculator: Calculator) => T): T | Refusal {
  const refusals: Refusal[] = [];
  for (const calculator of candidates) {
    const result = attempt(() => read(calculator));
    if (!(result instanceof Refusal)) return result;
    const refusal = result.with({ command: calculator.name });
    if (refusal.code !== 'unreadable' && refusal.code !== 'conflict') return refusal;
    refusals.push(refusal);
  }
  // A word that another candidate knows, or a value with no place, says only that this was the wrong calculator.
  const isCause = ({ details: { isMisfit, word = '' } }: Refusal): boolean =>
    !isMisfit && !candidates.some(({ cues }) => vocabularyOf(cues).words.has(word));
  return refusals.find(({ details }) => details.meant) ?? refusals.find(isCause) ?? (refusals[0] as Refusal);
}

export function understand(parts: Parts, preferred?: Calculator): Understood {
  const result = firstFit(candidatesFor([parts], preferred), (calculator) => readAs(calculator, parts));
  if (!(result instanceof Refusal)) return result;
  const { word = '', meant } = result.details;
  const respelt = meant && parts.words.replace(new RegExp(`\\b${anyOf([word])}`, 'i'), meant);
  throw respelt ? result.with({ example: joinOptions(respelt, Object.fromEntries(parts.pairs)) }) : result;
}
