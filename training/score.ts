/**
 * `npm run score -- FOLDER` asks the bot every labelled question there, and sets its figures against those of the label,
 * asked in the option form. `--list` prints each miss, and `--sweep` tries other thresholds.
 */
import { CalendarDate } from '@internationalized/date';
import { THRESHOLDS } from '../src/bot/decide.ts';
import { followed } from '../src/bot/follow-up.ts';
import { recalled } from '../src/bot/recall.ts';
import { run } from '../src/bot/route.ts';
import type { Outcome } from '../src/calculators/engine/outcome.ts';
import { written } from '../src/calculators/engine/question.ts';
import { joinOptions } from '../src/values/option-form.ts';
import { attempt, Refusal } from '../src/values/refusal.ts';
import { type Label, type Line, labelOf, linesIn, type Side } from './corpus.ts';

const ASKER = { locale: undefined, currency: 'USD', today: new CalendarDate(2026, 1, 1) };
const ask = (text: string): Outcome | Refusal => attempt(() => run(text, ASKER));

/** With ages, years and multiples worked out. */
function optionForm({ calculator, typed }: Side): string {
  const { age, 'until-age': untilAge, year, 'until-year': untilYear, multiple, find: _, ...options } = typed;
  const [from, to] = age || untilAge ? [age, untilAge] : [year ?? '2026', untilYear ?? '2026'];
  if (Number(to) > Number(from)) options.time = `${Number(to) - Number(from)} years`;
  if (multiple) options.principal ??= '100';
  if (multiple) options.total = `(${options.principal})*${multiple}`;
  for (const name of ['lump-at', 'extra-from', 'extra-to']) {
    const [count, unit] = options[name]?.split(' ') ?? [];
    if (unit)
      options[name] = String(Number(count) * (unit.startsWith('year') ? 12 : 1) + (name === 'extra-from' ? 1 : 0));
  }
  return joinOptions(calculator, options);
}

/** The figure that the label asks for, or else leads with, for each side. Nothing if the label has no answer. */
function expected({ label: { sides } }: Line): string[][] | undefined {
  const figures = sides.map((side) => {
    const found = ask(`${optionForm(side)} find:${side.typed.find ?? ''}`);
    const answer = found instanceof Refusal ? ask(optionForm(side)) : found;
    if (answer instanceof Refusal || !('lead' in answer)) return [];
    const isTelling = (key: string): boolean =>
      key === answer.lead || (key === 'interest' && answer.lead === 'payments');
    return Object.entries(answer.results).flatMap(([key, figure]) => (isTelling(key) ? [figure] : []));
  });
  return figures.length && figures.every((own) => own.length) ? figures : undefined;
}

function holds(reply: Outcome | Refusal, wanted: readonly string[][]): boolean {
  if (reply instanceof Refusal) return false;
  const figures = (reply.answers ?? [reply.results]).flatMap((results) =>
    Object.entries(results).flatMap(([key, figure]) => (key === 'simpleInterest' ? [] : [Number(figure)])),
  );
  return wanted.flat().every((figure) => figures.some((other) => Object.is(other, Number(figure))));
}

type Verdict = 'right' | 'one tap' | 'dead end' | 'misleading' | 'refused' | 'answered';

function judge(line: Line, wanted: string[][] | undefined): [Verdict, Outcome | Refusal] {
  const earlier = line.previous && recalled(optionForm(line.previous), ASKER);
  const reply = attempt(() => run(line.message, ASKER, earlier));
  if (!wanted) return [reply instanceof Refusal || !Object.keys(reply.results).length ? 'refused' : 'answered', reply];
  if (holds(reply, wanted)) return ['right', reply];
  const offered = (reply instanceof Refusal ? reply.details.choices : reply.alternatives) ?? [];
  if (offered.some(({ question }) => holds(ask(question), wanted))) return ['one tap', reply];
  return [reply instanceof Refusal ? 'dead end' : 'misleading', reply];
}

/** The whole question that a follow-up makes. One that shifts a value is put in the option form by the bot's own sums. */
function sidesAfter(previous: Side, { mode, sides: [change], classes }: Label): Side[] | undefined {
  const { find: _, ...before } = previous.typed;
  const changed = { ...previous, typed: { ...before, ...change?.typed } };
  if (mode === 'set') return [changed];
  if (mode === 'vs') return [{ ...previous, typed: before }, changed];
  if (mode === 'as') return [{ calculator: classes.as ?? '', typed: before }];
  if (mode === 'drop') {
    const kept = Object.entries(before).filter(([name]) => !`${name}-`.startsWith(`${classes.drop}-`));
    return [{ ...previous, typed: Object.fromEntries(kept) }];
  }
  const [earlier, by] = [previous, change].map((side) => side && recalled(optionForm(side), ASKER));
  if ((mode !== 'more' && mode !== 'less') || !earlier || !by?.questions[0]) return undefined;
  const shift = by.questions[0];
  const text = attempt(() => followed(earlier, shift, mode, ASKER).map((question) => written(question)));
  return text instanceof Refusal ? undefined : labelOf(text.join()).sides;
}

function scorable(line: Line): { line: Line; wanted: string[][] | undefined }[] {
  const { previous, label } = line;
  if (label.classes.refused) return [{ line, wanted: undefined }];
  const sides = previous ? sidesAfter(previous, label) : label.sides;
  const wanted = sides && expected({ ...line, label: { ...label, sides } });
  return wanted ? [{ line, wanted }] : [];
}

const flags = process.argv.slice(2);
const cases = linesIn(flags.find((flag) => !flag.startsWith('--')) ?? 'training/tuning').flatMap(scorable);

function report(): void {
  for (const batch of new Set(cases.map(({ line }) => line.batch))) {
    const counts: Record<Verdict, number> = {
      right: 0,
      'one tap': 0,
      'dead end': 0,
      misleading: 0,
      refused: 0,
      answered: 0,
    };
    for (const { line, wanted } of cases.filter((other) => other.line.batch === batch)) {
      const [verdict, reply] = judge(line, wanted);
      counts[verdict]++;
      if (flags.includes('--list') && verdict !== 'right' && verdict !== 'refused')
        console.log(
          `${verdict}: ${line.source}\n    ${reply instanceof Refusal ? `${reply.message} ${reply.details.draft ?? reply.details.choices?.[0]?.shortQuestion ?? ''}` : reply.shortQuestion}`,
        );
    }
    const unsafe = counts.refused + counts.answered;
    const total = counts.right + counts['one tap'] + counts['dead end'] + counts.misleading;
    const share = (count: number): string => `${((100 * count) / total).toFixed(1)}%`;
    console.log(
      `${batch}: of ${total}, ${share(counts.right)} right, ${share(counts.right + counts['one tap'])} within one tap, ${share(counts.misleading)} misleading; ${counts.refused} of ${unsafe} with no safe answer refused`,
    );
  }
}

report();
if (flags.includes('--sweep')) {
  for (const [name, values] of [
    ['sure', [0.35, 0.45, 0.55, 0.7]],
    ['unsafe', [0.05, 0.1, 0.15, 0.25, 0.4]],
  ] as const) {
    const fitted = THRESHOLDS[name];
    for (const value of values) {
      THRESHOLDS[name] = value;
      console.log(`\n${name} = ${value}`);
      report();
    }
    THRESHOLDS[name] = fitted;
  }
}
