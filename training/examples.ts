/** From labelled lines to what the learner is shown, and the inventory of everything that they teach. */
import { CALCULATORS } from '../src/calculators/registry.ts';
import { type Features, featuresOf, type Previous } from '../src/language/features.ts';
import { type Inventory, type Mode, NONE, UNUSED } from '../src/language/model.ts';
import { findSpans, previousOf, type Sentence } from '../src/language/spans.ts';
import { type Alignment, align } from './align.ts';
import { calculatorOf, DERIVED, type Line } from './corpus.ts';
import type { Random } from './random.ts';
import { clauseAdded, varied } from './vary.ts';

export interface Example extends Alignment {
  sentence: Sentence;
  features: Features;
  previous: Previous | undefined;
  /** Left out for a question that is refused. */
  mode: Mode | undefined;
  calculator: string;
  /** Its batch never says which figure is asked for, so it teaches nothing about that. */
  isSilentOnFind: boolean;
}

/** Fewer examples than this teach a role or a class nothing but noise. */
const LEAST_SEEN = 3;

export function exampleOf(
  { label, previous: earlier, batch }: Line,
  message: string,
  unrelated?: Line,
): Example | undefined {
  const sentence = findSpans(message);
  const alignment = align(sentence, label);
  const before = earlier ?? unrelated?.label.sides[0];
  const previous = before && previousOf(before.calculator, before.typed);
  return (
    alignment && {
      ...alignment,
      sentence,
      previous,
      features: featuresOf(sentence, previous),
      mode: label.mode,
      calculator: calculatorOf(label.sides),
      isSilentOnFind: batch === 'starter.txt' || batch === 'tidy.txt',
    }
  );
}

/** A line in other words, or in another setting: after an unrelated question, or with its own forgotten. */
export function variantOf(line: Line, questions: readonly Line[], random: Random): Example | undefined {
  const message = varied(line, random);
  const withClause =
    !line.previous && line.label.mode === 'ask' && random.chance(0.2) && clauseAdded({ ...line, message }, random);
  if (withClause) return exampleOf(withClause, withClause.message);
  if (line.previous && random.chance(0.15))
    return exampleOf({ ...line, previous: undefined, label: { mode: 'orphan', sides: [], classes: {} } }, message);
  return exampleOf(line, message, random.chance(0.25) ? random.pick(questions) : undefined);
}

/** One value alone, as the reply to a question that lacked it or as the correction of another's value. */
export function replyTo(line: Line, questions: readonly Line[], random: Random): Example | undefined {
  const [side] = line.label.sides;
  const [option, text] =
    random.pick(
      Object.entries(side?.typed ?? {}).filter(([name]) =>
        /^(?:rate|time|principal|balance|price|income|amount)$/.test(name),
      ),
    ) ?? [];
  if (!side || !option || !text) return undefined;
  const { [option]: _, ...rest } = side.typed;
  const other = random.pick(questions)?.label.sides[0];
  const corrected = /rate|time/.test(option) && other?.calculator === side.calculator && other.typed[option] && other;
  const label = { mode: 'set' as const, classes: {}, sides: [{ ...side, typed: { [option]: text } }] };
  const isClear = !corrected || /\./.test(text);
  return exampleOf(
    { ...line, label, previous: corrected || { ...side, typed: rest } },
    isClear && random.chance(0.4) ? text.replace(/%$| years$/, '') : text,
  );
}

export function inventoryOf(examples: readonly Example[]): Inventory {
  const common = (pairs: (readonly [string, string])[], least: number): Record<string, string[]> => {
    const counts = new Map<string, number>();
    for (const pair of pairs) counts.set(pair.join('\n'), (counts.get(pair.join('\n')) ?? 0) + 1);
    const found: Record<string, string[]> = {};
    for (const [pair, count] of [...counts].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const [key = '', value = ''] = pair.split('\n');
      if (count >= least) found[key] = [...(found[key] ?? []), value];
    }
    return found;
  };
  const assigned = examples.flatMap(({ ways }) => ways[0] ?? []).filter(({ role }) => role !== UNUSED);
  const meanings = common(
    assigned.map(({ role, meaning }) => [role, meaning]),
    LEAST_SEEN - 1,
  );
  const classes = common(
    examples.flatMap((example) => Object.entries(example.classes)),
    LEAST_SEEN,
  );
  const roles = CALCULATORS.map(({ name, options }) => [
    name,
    Object.keys(meanings).filter((role) => {
      const [option = ''] = role.split('.');
      return (DERIVED[option] ?? option) in options;
    }),
  ]);
  return {
    roles: Object.fromEntries(roles),
    meanings,
    classes: Object.fromEntries(Object.entries(classes).map(([key, values]) => [key, [NONE, ...values]])),
  };
}
