/** Finds which span of a message each value of its label came from. Where several could be, all are kept. */
import { calculatorNamed } from '../src/calculators/registry.ts';
import { exact } from '../src/finance/numbers.ts';
import { type Meaning, sizeOf } from '../src/language/meanings.ts';
import { NONE, UNUSED } from '../src/language/model.ts';
import { findSpans, NEUTRAL, type Sentence } from '../src/language/spans.ts';
import type { Typed } from '../src/values/option-form.ts';
import { attempt, Refusal } from '../src/values/refusal.ts';
import type { Value } from '../src/values/value.ts';
import { calculatorOf, DERIVED, type Label } from './corpus.ts';

export interface Assigned {
  role: string;
  meaning: string;
  isOwn: boolean;
}

export interface Alignment {
  /** Each is one way to assign every span. */
  ways: Assigned[][];
  classes: Typed;
}

interface Wanted {
  role: string;
  value: Value;
}
/** Spans that would together supply one value of the label. */
type Supply = { index: number; role: string; meaning: string }[];

const MAX_WAYS = 12;
/** A value like these can be implied by words, as "SIP" implies monthly deposits. */
const IMPLIABLE = /^(?:[a-z][a-zA-Z/\d -]*|0%?|30\/360|1% \+ interest)$/;

function neutralValue(meaning: Meaning | undefined): Value | undefined {
  const value = meaning && attempt(() => meaning(NEUTRAL));
  return value instanceof Refusal ? undefined : value;
}

function isSame(a: Value, b: Value): boolean {
  if (
    a.type !== b.type ||
    Math.abs(sizeOf(a) - sizeOf(b)) > (a.type === 'number' ? 1e-3 : 6e-3 * Math.min(1, Math.abs(sizeOf(a))))
  )
    return false;
  return a.type !== 'rate' || b.type !== 'rate' || a.rate.effective === b.rate.effective;
}

/** The values in one option's text, each with its role. */
function wantedIn(calculator: string, option: string, text: string): Wanted[] {
  const isList = Boolean(calculatorNamed(calculator)?.options[option]?.kind.fromItems);
  const [, payments] = /^(\d+) (?:payments?|instal\w*|emis?)$/.exec(text) ?? [];
  if (payments) return [{ role: option, value: { type: 'time', length: { payment: exact(Number(payments)) } } }];
  return text.split(isList ? /;|,(?= \d)/ : /$^/).flatMap((entry) => {
    const values = findSpans(entry.trim().replace(/ x(?=\d)/, ' x ')).spans.flatMap(
      ({ meanings }) => neutralValue(Object.values(meanings)[0]) ?? [],
    );
    return values.map((value, place) => {
      const isSecond = values.slice(0, place).some(({ type }) => type === value.type);
      if (isList) return { value, role: `${option}.${isSecond ? 'other' : value.type}` };
      return { value, role: place ? `${option}.${isSecond ? 'plus' : 'per'}` : option };
    });
  });
}

class Spans {
  readonly #values: { index: number; meaning: string; value: Value }[];

  constructor({ spans }: Sentence) {
    this.#values = spans.flatMap(({ meanings }, index) =>
      Object.entries(meanings).flatMap(([meaning, read]) => {
        const value = neutralValue(read);
        return value ? [{ index, meaning, value }] : [];
      }),
    );
  }

  matching({ role, value }: Wanted): Supply[] {
    const found = this.#values.filter((other) => isSame(other.value, value));
    const isPayments = value.type === 'time' && Boolean(value.length.payment);
    // One meaning a span: the plainest, but a count of payments as the label has it.
    const firsts = found.filter(({ index }, place) => found.findIndex((other) => other.index === index) === place);
    return firsts.map(({ index, meaning }) => [
      { index, role, meaning: isPayments && meaning === 'months' ? 'payments' : meaning },
    ]);
  }

  /** For a label that did a sum: two ages, two years, two amounts, or a time after a change of rate. */
  combining({ role, value }: Wanted, changeAt: number): Supply[] {
    const size = sizeOf(value);
    const plain = this.#values.filter(({ meaning }) => ['amount', 'count', 'time'].includes(meaning));
    const rests = plain.filter(
      (rest) => role === 'time' && rest.value.type === 'time' && sizeOf(rest.value) + changeAt === size,
    );
    if (changeAt && rests.length) return rests.map(({ index, meaning }) => [{ index, meaning, role: 'time.rest' }]);
    return plain.flatMap((first) =>
      plain.flatMap((second): Supply[] => {
        const [a, b] = [sizeOf(first.value), sizeOf(second.value)];
        const pair = (one: string, other: string): Supply[] => [
          [
            { ...first, role: one },
            { ...second, role: other },
          ],
        ];
        if (first.value.type !== second.value.type || first.index === second.index) return [];
        if (role === 'time' && first.value.type === 'number' && b - a === size && b < 2200)
          return a > 1800 ? pair('year', 'until-year') : b < 110 ? pair('age', 'until-age') : [];
        const isSum =
          first.value.type === value.type && a + b === size && first.index < second.index && !role.includes('.');
        return isSum && value.type !== 'rate' ? pair(role, `${role}.plus`) : [];
      }),
    );
  }
}

/** Gives nothing if some value of the label is not in the message. */
export function align(sentence: Sentence, { sides, classes: given }: Label): Alignment | undefined {
  const spans = new Spans(sentence);
  const classes: Typed = { ...given };
  const needs: { supplies: Supply[]; isOwn: boolean }[] = [];
  const calculators = sides.map(({ calculator }) => calculator);
  const calculator = calculatorOf(sides);
  if (new Set(calculators).size > 1) classes.calculators = calculators.join('|');

  for (const option of new Set(sides.flatMap(({ typed }) => Object.keys(typed)))) {
    if (option !== 'find' && !calculatorNamed(calculator)?.options[DERIVED[option] ?? option] && option !== 'multiple')
      return undefined;
    const texts = sides.map(({ typed }) => typed[option] ?? NONE);
    const isOwn = new Set(texts).size > 1;
    const implied = (isOwn ? texts : texts.slice(0, 1)).map((text, side) => {
      const change = wantedIn(calculator, 'then', sides[side]?.typed.then ?? '').at(-1);
      const supplied = wantedIn(calculator, option, option === 'find' ? '' : text).map((wanted) => {
        const direct = spans.matching(wanted);
        return direct.length ? direct : spans.combining(wanted, change ? sizeOf(change.value) : 0);
      });
      if (!supplied.length || (IMPLIABLE.test(text) && supplied.some((supplies) => !supplies.length))) return text;
      needs.push(...supplied.map((supplies) => ({ supplies, isOwn })));
      return NONE;
    });
    if (implied.some(Boolean)) classes[option] = implied.join('|');
  }

  const ways: Assigned[][] = [];
  let steps = 0;
  const extend = (way: Assigned[], next: number): void => {
    const need = needs[next];
    if (!need) {
      if (!ways.some((other) => JSON.stringify(other) === JSON.stringify(way))) ways.push(way);
      return;
    }
    for (const supply of need.supplies) {
      if (ways.length >= MAX_WAYS || ++steps > 2000) return;
      if (supply.every(({ index }) => way[index]?.role === UNUSED))
        extend(
          supply.reduce(
            (longer, { index, role, meaning }) => longer.with(index, { role, meaning, isOwn: need.isOwn }),
            way,
          ),
          next + 1,
        );
    }
  };
  extend(
    sentence.spans.map(() => ({ role: UNUSED, meaning: NONE, isOwn: false })),
    0,
  );
  if (sides.length > 1) for (const way of ways) repeatShared(way, sides.length, sentence);
  return ways.length ? { ways, classes } : undefined;
}

/** A value that every side has may be said once for each, and is then each side's own. */
function repeatShared(way: Assigned[], sides: number, { spans }: Sentence): void {
  for (const [index, assigned] of way.entries()) {
    const span = spans[index];
    if (!span || assigned.role === UNUSED || assigned.isOwn || assigned.role.includes('.')) continue;
    const twins = [...spans.keys()].filter(
      (other) => way[other]?.role === UNUSED && spans[other]?.size === span.size && spans[other]?.shape === span.shape,
    );
    if (twins.length === sides - 1) for (const place of [index, ...twins]) way[place] = { ...assigned, isOwn: true };
  }
}
