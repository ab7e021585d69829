/** Applies a follow-up to the question before it, and says what changed. */
import type { Side } from '../calculators/engine/definition.ts';
import type { Evaluated, Input } from '../calculators/engine/evaluate.ts';
import { type Asker, present } from '../calculators/engine/outcome.ts';
import { type Question, without } from '../calculators/engine/question.ts';
import { conflict } from '../calculators/engine/request.ts';
import { gapBetween } from '../calculators/engine/results.ts';
import type { Exact } from '../finance/numbers.ts';
import type { QuotedRate } from '../finance/rates.ts';
import { addTimes, type Rhythm, type TimeLength } from '../finance/time.ts';
import type { Mode } from '../language/model.ts';
import { tried } from '../values/refusal.ts';
import { capital, listed } from '../view/text.ts';
import { answerOne, inheriting } from './answer.ts';
import { isSameInput, tellingKeys } from './compare.ts';

/** The question before: one, or the sides of a comparison. */
export interface Earlier {
  questions: readonly Question[];
  side?: Side | undefined;
}

/** "5 more years", "1% lower". */
function shifted(before: unknown, by: unknown, sign: 1 | -1, rhythm: Rhythm): unknown {
  if (typeof by === 'bigint' && typeof (before ?? 0n) === 'bigint') {
    const amount = (before ?? 0n) as bigint;
    // More of a withdrawal is further below zero.
    return amount + BigInt(sign) * (amount < 0n && by > 0n ? -by : by);
  }
  const has = (key: string): boolean =>
    [before, by].every((value) => typeof value === 'object' && value !== null && key in value);
  if (has('yearly'))
    return {
      ...(before as QuotedRate),
      yearly: (before as QuotedRate).yearly.add((by as QuotedRate).yearly.mul(sign)),
    };
  if (has('n')) return (before as Exact).add((by as Exact).mul(sign));
  const isTime = (value: unknown): value is TimeLength =>
    typeof value === 'object' &&
    Object.keys(value ?? {}).some((unit) => /^(?:year|month|week|day|payment)$/.test(unit));
  if (isTime(before) && isTime(by)) return addTimes(before, by, sign, rhythm);
  if (typeof by === 'number') return by;
  throw conflict("I can't change that by an amount. Give its new value.");
}

function changed(earlier: Question, change: Question, mode: Mode, asker: Asker): Question {
  if (change.currency.digits !== earlier.currency.digits)
    throw conflict(`That question was in ${earlier.currency.code}. Ask it afresh in ${change.currency.code}.`);
  const sign = mode === 'more' ? 1 : mode === 'less' ? -1 : 0;
  const values = Object.entries(change.values).map(([name, value]) => {
    const before = earlier.values[name];
    const isStillWithdrawn =
      !sign && typeof before === 'bigint' && before < 0n && typeof value === 'bigint' && value > 0n;
    return [name, sign ? shifted(before, value, sign, earlier.values) : isStillWithdrawn ? -value : value];
  });
  // To ask for a value that was given is to have it worked out instead.
  const freed = values.length && change.wants && !(change.wants in change.values) ? [change.wants] : [];
  const own = { ...change, values: Object.fromEntries(values), wants: change.wants ?? change.find ?? earlier.find };
  const calculator =
    change.calculator.name === earlier.calculator.name || !values.length ? change.calculator : earlier.calculator;
  // A new value can change what an old one is, as a down payment makes the loan a price.
  const both = { ...earlier.values, ...own.values };
  const recast = calculator === earlier.calculator && calculator.fromWords?.(both, undefined);
  if (recast && Object.keys(recast).some((name) => !(name in both))) return { ...own, calculator, values: recast };
  const over = (source: Question): Question => inheriting({ ...own, calculator }, source, asker).question;
  const solving = freed.some((name) => name in earlier.values) && over(without(earlier, ...freed));
  return solving && tried(() => answerOne(solving, asker)) ? solving : over(earlier);
}

export function followed({ questions }: Earlier, change: Question, mode: Mode, asker: Asker): Question[] {
  const last = questions.at(-1) as Question;
  if (mode === 'vs')
    return [...questions, changed(last, change, mode, asker)].map((question) => ({
      ...question,
      find: undefined,
      wants: undefined,
    }));
  const whole = questions.map((earlier) =>
    changed(earlier, { ...change, calculator: mode === 'as' ? change.calculator : earlier.calculator }, mode, asker),
  );
  // A new value for the very thing that was compared is one more side.
  const isAllAlike = questions.length > 1 && Object.keys(change.values).some((name) => differs(questions, name));
  return isAllAlike && mode === 'set' ? followed({ questions }, change, 'vs', asker) : whole;
}

function differs(questions: readonly Question[], name: string): boolean {
  const texts = questions.map(({ calculator, values, currency }) =>
    name in values ? calculator.options[name]?.kind.write(values[name], currency) : '',
  );
  return new Set(texts).size > 1;
}

/** "Rate 4% a year → 5% a year: total up $743.25." */
export function whatChanged(before: Evaluated, after: Evaluated): string {
  const givenIn = (answer: Evaluated): Input[] => answer.inputs().filter(({ isAssumed }) => !isAssumed);
  const [old, now] = [givenIn(before), givenIn(after)];
  const changes = [
    ...(before.command === after.command
      ? []
      : [`${before.asked.calculator.title} → ${after.asked.calculator.title.toLowerCase()}`]),
    ...now
      .filter((input) => !old.some((other) => isSameInput(input, other)))
      // How often a new deposit is made is in the inputs line, and is no change of its own.
      .filter(({ name }, _, all) => name !== 'every' || all.length === 1 || old.some((other) => other.name === name))
      .map(({ name, option, shown }) => {
        const was = old.find((other) => other.name === name);
        return was
          ? `${option.label.toLowerCase()} ${was.shown} → ${shown}`
          : `with ${option.label.toLowerCase()} ${shown}`;
      }),
    ...old
      .filter(({ name }) => !now.some((other) => other.name === name))
      .map(({ option }) => `without ${option.label.toLowerCase()}`),
  ];
  const gaps = new Set<string>();
  const effects = present([after.lead, ...tellingKeys(after)]).flatMap((key) => {
    const [was, is] = [before.answer.results[key], after.answer.results[key]];
    const gap = was !== undefined && is !== undefined ? gapBetween(is, was, after.show) : undefined;
    if (!gap?.sign || gaps.has(gap.shown)) return [];
    gaps.add(gap.shown);
    return [`${after.asked.calculator.results[key]} ${gap.sign > 0 ? 'up' : 'down'} ${gap.shown}`];
  });
  if (!changes.length) return before.question === after.question ? 'As I read it, that changes nothing.' : '';
  return `${capital(changes.join(', '))}${effects.length ? `: ${listed(effects.slice(0, 2))}` : ''}.`;
}
