/** Lays two to four answers side by side. */
import type { Side } from '../calculators/engine/definition.ts';
import { type Evaluated, type Input, listInputs, withinLength } from '../calculators/engine/evaluate.ts';
import { type Outcome, present } from '../calculators/engine/outcome.ts';
import { canInherit } from '../calculators/engine/question.ts';
import { conflict } from '../calculators/engine/request.ts';
import { showResult } from '../calculators/engine/results.ts';
import type { Exact } from '../finance/numbers.ts';
import { Refusal } from '../values/refusal.ts';
import { chartOf, type Plot } from '../view/plot.ts';
import { sideBySide } from '../view/schedule.ts';
import { capital, clip } from '../view/text.ts';
import { LETTERS, type Verdict, verdictOn } from './verdict.ts';

export interface Compared extends Outcome {
  sides: readonly Evaluated[];
  verdict: Verdict;
}

const LONGEST_NAME = 120;

function sharedPlot(answers: readonly Evaluated[], names: readonly string[]): Plot | undefined {
  const plots = present(answers.map(({ answer }) => answer.plot));
  if (plots.length < answers.length) return undefined;
  const longest = plots.reduce((long, plot) => (plot.years.gt(long.years) ? plot : long));
  const curves = plots.map(({ years, curves: [curve] }, index) => ({
    name: names[index] ?? '',
    at: (time: Exact) => curve?.at(time.lt(years) ? time : years) ?? 0n,
  }));
  return { ...longest, curves, ends: plots.map(({ years }) => years).filter((years) => years.lt(longest.years)) };
}

export function brief({ option, shown }: Input): string {
  return option.kind.isSelfEvident ? shown.replace(/ a year$/, '') : `${option.label.toLowerCase()} ${shown}`;
}

export const isSameInput = (a: Input, b: Input): boolean => a.name === b.name && a.shown === b.shown;

/** The results that are worth a line beside the headline. */
export function tellingKeys({ asked, answer, lead }: Evaluated): string[] {
  return (asked.calculator.telling ?? []).filter((key) => key !== lead && answer.results[key] !== undefined);
}

function figuresOf(side: Evaluated): string {
  const { asked, answer, show } = side;
  const lines = tellingKeys(side).map(
    (key) => `${capital(asked.calculator.results[key] ?? key)} ${showResult(answer.results[key] ?? 0, show)}`,
  );
  return [side.headline, ...lines].join('\n');
}

export function compare(sides: readonly Evaluated[], side: Side | undefined, notes: readonly string[]): Compared {
  if (sides.length > LETTERS.length) throw new Refusal('limit', 'I compare at most four questions at once.');
  if (new Set(sides.map(({ question }) => question)).size < sides.length) {
    throw conflict(
      'Two of those come to the same question, because each takes what it leaves out from the first. Give the difference a value, such as `deposit:0`.',
    );
  }
  const { show } = sides[0] as Evaluated;
  const verdict = verdictOn(sides, side, show);
  const { headline, best, difference } = verdict;
  const question = withinLength(
    `compare ${withNothingInherited(sides).join(' vs ')}${verdict.isTurned ? ` side:${side}` : ''}`,
  );
  const assumptions = (): string[] => {
    const each = sides.map((answer) => answer.assumptions());
    const labelled = each.flatMap((own, index) =>
      own.map((note) => (each.every((other) => other.includes(note)) ? note : `${LETTERS[index]}: ${note}`)),
    );
    const forWhom =
      verdict.side === 'saver' &&
      !side &&
      sides.every(({ asked }) => !asked.values.deposit) &&
      'Ranked for a saver. Add `side:borrower` if you are the one who pays.';
    return [...new Set(present([...notes, forWhom, ...labelled]))];
  };
  const schedules = present(sides.map(({ schedule }) => schedule));

  return {
    command: 'compare',
    question,
    shortQuestion: question,
    headline,
    sides,
    verdict,
    results: { best, difference },
    answers: sides.map((answer) => answer.results),
    assumptions,
    view() {
      const inputs = sides.map((answer) => answer.inputs());
      const isShared = (input: Input): boolean => inputs.every((own) => own.some((other) => isSameInput(input, other)));
      const isMixed = sides.some(({ command }) => command !== sides[0]?.command);
      const names = sides.map(({ command }, index) => {
        const differences = (inputs[index] ?? []).filter((input) => !isShared(input) && !input.isAssumed).map(brief);
        return clip(
          present([LETTERS[index], present([isMixed && command, ...differences]).join(', ')]).join(': '),
          LONGEST_NAME,
        );
      });
      return {
        tone: 'answer',
        title: 'Comparison',
        headline,
        intro: listInputs((inputs[0] ?? []).filter((input) => isShared(input) && !input.isAssumed)),
        fields: sides.map((answer, index) => [names[index] ?? '', figuresOf(answer)]),
        chart: chartOf(sharedPlot(sides, names), show),
        notes: assumptions(),
      };
    },
    steps: () => sides.flatMap(({ steps }, index) => (steps?.() ?? []).map((step) => `${LETTERS[index]}: ${step}`)),
    schedule:
      schedules.length === sides.length
        ? () => ({
            show,
            schedule: sideBySide(Object.fromEntries(schedules.map((own, index) => [LETTERS[index], own().schedule]))),
          })
        : undefined,
  };
}

/** A later side takes what it leaves out from the first, so what it does without must be written as `none`. */
function withNothingInherited(sides: readonly Evaluated[]): string[] {
  const first = Object.keys(sides[0]?.full.values ?? {});
  return sides.map(({ question, full }) => {
    const absent = Object.keys(full.calculator.options).filter(
      (name) => first.includes(name) && canInherit(name, { ...full, lacks: [] }, sides[0]?.full ?? full),
    );
    return [question, ...absent.map((name) => `${name}:none`)].join(' ');
  });
}
