/** Step 3: builds typed questions from a reading. A reading that makes no sense is refused here, and loses to the next. */
import type { Calculator } from '../calculators/engine/definition.ts';
import type { Surroundings } from '../calculators/engine/kind.ts';
import { type Asker, present } from '../calculators/engine/outcome.ts';
import {
  amountsIn,
  contextFor,
  type Question,
  readValues,
  takePeriods,
  type Values,
} from '../calculators/engine/question.ts';
import { conflict, missing } from '../calculators/engine/request.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import { type Money, unitOf } from '../finance/money.ts';
import { type Exact, exact, portion } from '../finance/numbers.ts';
import { addTimes, type TimeLength } from '../finance/time.ts';
import { classify, readingScores } from '../language/classify.ts';
import { NONE, UNUSED } from '../language/model.ts';
import type { Reading, Scorer } from '../language/readings.ts';
import { entriesOf, type Placed, sidesOf } from '../language/sides.ts';
import type { Sentence, Span } from '../language/spans.ts';
import type { ValueContext } from '../values/context.ts';
import { readPeriod } from '../values/frequency.ts';
import type { Typed } from '../values/option-form.ts';
import { asCode, Refusal, unreadable } from '../values/refusal.ts';
import type { Item, Value } from '../values/value.ts';

/** What stands beside the words. */
export interface Beside {
  asker: Asker;
  /** Options that were given by name. */
  typed: Readonly<Typed>;
  /** The context of a whole comparison. */
  shared?: ValueContext | undefined;
  /** The words only change another question, and need not be a whole one. */
  isChange?: boolean;
  /** Of the question that this one follows. */
  every?: number | undefined;
  principal?: Money | undefined;
}

/** An option that no value stands for has a default, which is safer than a guess. */
const LEAST_IMPLIED = 0.65;

const perOf = (value: Value | undefined): number | undefined =>
  value?.type === 'frequency' && value.frequency !== 'continuous' ? value.frequency : undefined;

/** "5,000 and 3,000 more", "2 years and then 3". */
function plus(value: Value, more: Value): Value {
  if (value.type === 'number' && more.type === 'number')
    return { type: 'number', size: value.size.add(more.size), money: value.money + more.money };
  return value.type === 'time' && more.type === 'time'
    ? { type: 'time', length: addTimes(value.length, more.length) }
    : value;
}

/** The typed value of each option that has spans. */
function valuesFrom(
  sentence: Sentence,
  calculator: Calculator,
  placed: readonly Placed[],
  around: Surroundings,
): Values {
  const values: Values = {};
  const periods = new Map<string, number>();
  for (const [name, { kind }] of Object.entries(calculator.options)) {
    const parts = placed.filter(({ option, part }) => option === name && part !== 'rest');
    const main = kind.fromItems ? parts[0] : parts.find(({ part }) => !part);
    if (!main) continue;
    if (kind.fromItems) {
      const items = entriesOf(sentence, parts).map((entry): Item => {
        if (new Set(entry.map(({ part }) => part)).size < entry.length)
          throw conflict(`I can't tell the entries of \`${name}\` apart.`, name);
        return Object.fromEntries(entry.map(({ part, meaning }) => [part, meaning(around)]));
      });
      values[name] = kind.fromItems(items, around);
    } else {
      const meant = (wanted: string): Value[] =>
        parts.filter(({ part }) => part === wanted).map(({ meaning }) => meaning(around));
      const value = meant('plus').reduce(plus, main.meaning(around));
      // "4% monthly" may say how often it is paid, but "4% a month" can only be the rate's own period.
      const isOwnPeriod =
        main.period &&
        (value.type === 'number' ||
          (main.period.shape === 'period' && name === 'rate' && !placed.some(({ span }) => span === main.period)));
      const per = perOf(meant('per')[0]) ?? (isOwnPeriod && main.period ? readPeriod(main.period.text) : undefined);
      if (per) periods.set(name, per);
      values[name] = kind.fromValue?.(value, { ...around, per });
    }
    if (values[name] === undefined) throw unreadable(main.span.text, `\`${name}\``).with({ fields: [name] });
  }
  takePeriods(calculator, values, periods, around.currency, around.every);
  return values;
}

/** Ages, calendar years and multiples are no options, but come to a time or a total. */
function derive({ options }: Calculator, values: Values, placed: readonly Placed[], context: ValueContext): void {
  const meant = (role: string, rolePart?: string): Value | undefined =>
    placed.find(({ option, part }) => option === role && part === rolePart)?.meaning(context);
  const numberOf = (role: string): Exact | undefined => {
    const value = meant(role);
    return value?.type === 'number' ? value.size : value?.type === 'month' ? exact(value.month.year) : undefined;
  };
  const [age, untilAge, year, untilYear] = ['age', 'until-age', 'year', 'until-year'].map(numberOf);
  const now = exact(context.today.year);
  const [from, to] = age || untilAge ? [age, untilAge] : year || untilYear ? [year ?? now, untilYear ?? now] : [];
  if ((from || to) && values.time) throw conflict('The time is given twice.', 'time');
  if (Boolean(age) !== Boolean(untilAge))
    throw new Refusal('missing', "I can't tell the time from one age. Give both ages, or the number of years.", {
      fields: ['time'],
    });
  if (from && to) {
    if (to.lte(from)) throw conflict(`${to} is not after ${from}.`, 'time');
    values.time = { year: to.sub(from) };
    context.note(`From ${age ? 'age ' : ''}${from} to ${to} is ${to.sub(from)} years.`);
  }

  const rest = meant('time', 'rest');
  const change = (values.then as { after: TimeLength }[] | undefined)?.at(-1);
  if (rest?.type === 'time') values.time = change ? addTimes(change.after, rest.length) : rest.length;
  if (values.from && !values.to && !values.time && options.to?.kind.name === 'date') {
    values.to = context.today;
    context.note(`The end is today, ${context.today}.`);
  }

  const multiple = numberOf('multiple');
  if (!multiple) return;
  if (values.total !== undefined) throw conflict('The goal is given twice.', 'total');
  if (values.deposit && values.principal === undefined) throw missing('principal');
  if (values.principal === undefined)
    context.note('No amount was given, so 100 stands for it. Any other gives the same rate and time.');
  values.principal ??= 100n * unitOf(context.currency);
  values.total = portion(values.principal as Money, multiple);
}

function contextOf(
  { currencies }: Sentence,
  calculator: Calculator,
  placed: readonly Placed[],
  { asker, typed, shared }: Beside,
  note: ValueContext['note'],
): ValueContext {
  if (shared) return { ...shared, note };
  const amounts = placed.filter(({ option }) => calculator.options[option]?.kind.isMoney).map(({ span }) => span.text);
  return contextFor(
    present([typed.currency, ...currencies]),
    [...amounts, ...amountsIn(calculator, typed)],
    asker,
    note,
  );
}

/** The numbers that a reading passes over, unless they only repeat one that it uses. */
export function unusedIn({ spans }: Sentence, { uses }: Reading): Span[] {
  const used = spans.filter((_, index) => uses[index]?.role !== UNUSED);
  return spans.filter((span) => /\d/.test(span.text) && !used.some(({ size }) => size === span.size));
}

/** With the rest of a name that it is part of, such as "f150". */
export function asTyped({ text }: Sentence, { start, end }: Span): string {
  return `${/[a-z]*$/i.exec(text.slice(Math.max(0, start - 12), start))?.[0]}${text.slice(start, end)}${/^[a-z]*/i.exec(text.slice(end))?.[0]}`;
}

/** In "5% for 2 years, then 3% for 3 years", the second time is what is left, and not the whole. */
function withRest({ words }: Sentence, placed: readonly Placed[]): Placed[] {
  const last = placed.findLast(({ option, span }) => option === 'then' && span.shape === 'rate')?.span.at ?? Number.NaN;
  const isRest = ({ option, part, span }: Placed): boolean =>
    option === 'time' && !part && span.at === last + 2 && words[last + 1] === 'for';
  return placed.map((each) => (isRest(each) ? { ...each, part: 'rest' } : each));
}

/** One question, or one for each side of a comparison. For a follow-up, it holds only what changes. */
export function questionsFrom(scorer: Scorer, reading: Reading, beside: Beside): Question[] {
  const { sentence, model } = scorer;
  const read = calculatorNamed(reading.intent.calculator) as Calculator;
  const sides = sidesOf(sentence, reading).map((placed) => withRest(sentence, placed));
  const scores = readingScores(scorer, reading);
  const implied = (key: string, side: number): string => {
    const isAllowed = (value: string): boolean => !value.includes('|') || value.split('|').length === sides.length;
    const [{ value = NONE, probability = 0 } = {}] = classify(scorer, scores, key, isAllowed);
    const bySide = (
      value && (probability > LEAST_IMPLIED || key === 'find' || key === 'calculators') ? value : NONE
    ).split('|');
    return bySide[bySide.length > 1 ? side : 0] ?? NONE;
  };
  const unused = unusedIn(sentence, reading).map((span) => asCode(asTyped(sentence, span)));
  const common = unused.length
    ? [`Not used: ${[...new Set(unused)].slice(0, 8).join(', ')}${unused.length > 8 ? ' and more' : ''}.`]
    : [];
  const whole = contextOf(sentence, read, sides.flat(), beside, (text) => common.push(text));

  return sides.map((placed, side) => {
    const calculator = (sides.length > 1 && calculatorNamed(implied('calculators', side))) || read;
    const notes = [...common];
    const context = { ...whole, note: (text: string): void => void notes.push(text) };
    const extra = placed.find(({ option }) => option === 'extra');
    // The period of an extra is never that of the loan's own payments.
    const own = placed.filter(({ option, span }) => option !== 'every' || span !== extra?.period);
    const isAccelerated = 'method' in calculator.options && implied('method', side) === 'accelerated';
    const every =
      perOf(own.find(({ option }) => option === 'every')?.meaning(context)) ??
      beside.every ??
      (isAccelerated ? 26 : 12);
    const stranger = placed.find(
      ({ option }) => option in read.options && !(option in calculator.options) && option !== 'compounding',
    );
    if (stranger)
      throw new Refusal('conflict', `${asCode(stranger.span.text)} has no place in \`${calculator.name}\`.`);

    const values = {
      ...valuesFrom(sentence, calculator, own, { ...context, every }),
      ...readValues(calculator, beside.typed, context),
    };
    const wants = sides.length > 1 ? undefined : implied('find', side) || undefined;
    if (beside.isChange && placed.some(({ option }) => option === 'multiple')) {
      if (!beside.principal || (wants !== 'time' && wants !== 'rate'))
        throw new Refusal('ambiguous', "I can't tell what to multiply. Give the new figure itself.");
      values.principal ??= beside.principal;
    }
    derive(calculator, values, placed, context);
    const texts = Object.keys(calculator.options).flatMap((name) => {
      const text = values[name] === undefined && name in model.inventory.classes ? implied(name, side) : NONE;
      return text ? [[name, text]] : [];
    });
    Object.assign(values, readValues(calculator, Object.fromEntries(texts), context));
    return {
      calculator,
      values: beside.isChange ? values : (calculator.fromWords?.(values, wants) ?? values),
      notes,
      wants,
      find: beside.typed.find,
      currency: context.currency,
    };
  });
}
