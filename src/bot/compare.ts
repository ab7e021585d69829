import type { Merit } from '../calculators/engine/definition.ts';
import { contextFor, type Evaluated, evaluate, type Understood, withinLength } from '../calculators/engine/evaluate.ts';
import { type Asker, type Outcome, present } from '../calculators/engine/outcome.ts';
import { conflict } from '../calculators/engine/request.ts';
import { type Exact, exact, fixed } from '../finance/numbers.ts';
import type { Typed } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import type { Format } from '../view/format.ts';
import { chartOf, type Plot } from '../view/plot.ts';
import { listed } from '../view/text.ts';
import type { Field } from '../view/view.ts';
import { candidatesFor, firstFit, readAs, takeApart, understand } from './understand.ts';

export const VERSUS = /,? (?:vs\.?|versus|compared (?:to|with))(?: |$)/i;
const LETTERS = ['A', 'B', 'C', 'D'];

function split(text: string): string[] {
  const texts = text.split(VERSUS.test(text) ? VERSUS : /,? or /i).map((part) => part.trim());
  if (texts.length < 2 || texts.includes(''))
    throw new Refusal('missing', 'I need two to four questions, joined by `vs`.');
  if (texts.length > LETTERS.length) throw new Refusal('limit', 'I compare at most four questions at once.');
  // In "15 vs 30 years", the unit is said once.
  return texts.map((part, index) => {
    const unit = /^[\d.]+( ?%|[ -](?:years?|months?)\b)/i.exec(texts[index + 1] ?? '')?.[1];
    return unit && /(?:^|[a-z] )\d{1,3}(?:\.\d+)?$/i.test(part) ? part + unit : part;
  });
}

/** As one calculator's questions if they all fit one, else each for itself. */
function understandAll(texts: readonly string[]): Understood[] {
  const parts = texts.map((text) => takeApart(text));
  const names = new Set(
    parts.flatMap(({ named, isCommand }) => (named && (isCommand || named.name !== 'rate') ? [named] : [])),
  );
  const common =
    names.size < 2 && firstFit(candidatesFor(parts), (calculator) => parts.map((part) => readAs(calculator, part)));
  if (Array.isArray(common) && parts.every(({ named, isCommand }) => !isCommand || named === common[0]?.calculator))
    return common;

  const understood: Understood[] = [];
  for (const part of parts) understood.push(understand(part, understood[0]?.calculator));
  return understood;
}

/** Takes from `source` whatever a question leaves out, except what then contradicts it. */
function inheriting(
  question: Understood,
  source: Understood,
  asker: Asker,
  note: (dropped: string) => void,
): Evaluated {
  const { calculator } = question;
  // Between calculators only the figures carry over; their conventions differ.
  const carries = (name: string): boolean =>
    name in calculator.options &&
    (calculator === source.calculator || !['compounding', 'every', 'timing'].includes(name));
  const inherited: Typed = Object.fromEntries(
    Object.entries(source.typed).filter(([name]) => carries(name) && !(name in question.typed)),
  );
  for (;;) {
    const result = attempt(() => evaluate({ ...question, typed: { ...inherited, ...question.typed } }, asker));
    if (!(result instanceof Refusal)) return result;
    const clash = result.code === 'conflict' && result.details.fields?.find((name) => name in inherited);
    if (!clash) throw result;
    delete inherited[clash];
    note(clash);
  }
}

function evaluateAll(understood: readonly Understood[], asker: Asker, notes: string[]): Evaluated[] {
  const { currency } = contextFor(understood, asker, (note) => notes.push(note));
  const questions = understood.map((question) => ({
    ...question,
    typed: { ...question.typed, currency: currency.code },
  }));
  const [first, last] = [questions[0], questions.at(-1)] as [Understood, Understood];
  // "4% vs 5% on 10k for 5 years" gives the shared figures last.
  const alone = attempt(() => evaluate(first, asker));
  const source =
    alone instanceof Refusal && alone.code === 'missing'
      ? { ...first, typed: { ...last.typed, ...first.typed } }
      : first;

  return questions.map((question, index) => {
    const letter = LETTERS[index];
    const result =
      index || source !== first
        ? attempt(() =>
            inheriting(question, source, asker, (name) => notes.push(`${letter} does not take over \`${name}\`.`)),
          )
        : alone;
    if (result instanceof Refusal) throw new Refusal(result.code, `${letter}: ${result.message}`);
    return result;
  });
}

function verdict(merits: readonly Merit[], show: Format): { headline: string; best: string; difference: string } {
  const [{ of, better, unit, value }] = merits as [Merit];
  if (merits.some((merit) => merit.of !== of)) {
    throw conflict(
      `Those questions ask for different things (${listed([...new Set(merits.map((merit) => merit.of))])}), so neither can come out ahead.`,
    );
  }
  const ranked = merits
    .map((merit, index) => ({
      letter: LETTERS[index] ?? '',
      score: typeof merit.value === 'bigint' ? exact(merit.value) : merit.value,
    }))
    .sort((a, b) => a.score.compare(b.score) * (better === 'higher' ? -1 : 1));
  const [winner, second] = ranked as [(typeof ranked)[0], (typeof ranked)[0]];
  const gap: Exact = winner.score.sub(second.score).abs();
  const [shown, difference] =
    typeof value === 'bigint'
      ? [show.money(gap.n), show.decimal(gap.n)]
      : unit
        ? [show.count(gap, 'year'), fixed(gap, 8)]
        : [show.count(gap.mul(100), 'percentage point', 4), fixed(gap.mul(100), 8)];

  const level = ranked.filter(({ score }) => score.equals(winner.score)).map(({ letter }) => letter);
  const headline = gap.n
    ? `${winner.letter} comes out ahead${merits.length > 2 ? ` of ${second.letter}` : ''}: ${of} is ${shown} ${better}`
    : `${listed(level)} come out level on ${of}`;
  return { headline, best: level.join(','), difference };
}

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

/** A rate, a time and a frequency need no label. */
function brief([label, value]: Field): string {
  return ['Rate', 'Time', 'Compounded'].includes(label)
    ? value.replace(/ a year$/, '')
    : `${label.toLowerCase()} ${value}`;
}

export function compare(text: string, asker: Asker): Outcome {
  const notes: string[] = [];
  const answers = evaluateAll(understandAll(split(text)), asker, notes);
  if (new Set(answers.map(({ question }) => question)).size < answers.length) {
    throw conflict(
      'Two of those come to the same question, because each takes what it leaves out from the first. Give the difference a value, such as `deposit:0`.',
    );
  }
  const { show, inputs } = answers[0] as Evaluated;
  const { headline, ...results } = verdict(
    answers.map(({ answer }) => answer.merit),
    show,
  );

  const isShared = (field: Field): boolean =>
    answers.every((other) => other.inputs.some((input) => input.join() === field.join()));
  const mixed = answers.some(({ command }) => command !== answers[0]?.command);
  const names = answers.map(({ inputs, command }, index) => {
    const differences = present([mixed && command, ...inputs.filter((field) => !isShared(field)).map(brief)]);
    return present([LETTERS[index], differences.join(', ')]).join(': ');
  });
  const plot = sharedPlot(answers, names);
  const everywhere = (note: string): boolean => answers.every(({ assumptions }) => assumptions.includes(note));
  const assumptions = [
    ...new Set([
      ...notes,
      ...answers.flatMap(({ assumptions }, index) =>
        assumptions.map((note) => (everywhere(note) ? note : `${LETTERS[index]}: ${note}`)),
      ),
    ]),
  ];

  return {
    command: 'compare',
    question: withinLength(`compare ${answers.map(({ question }) => question).join(' vs ')}`),
    results,
    answers: answers.map((answer) => answer.results),
    assumptions,
    view: () => ({
      tone: 'answer',
      title: 'Comparison',
      headline,
      intro: inputs
        .filter(isShared)
        .map((field) => field.join(' '))
        .join(' · '),
      fields: answers.map(({ answer }, index) => {
        const figures = present(answer.fields).filter(([label]) =>
          /^(?:Total interest|Interest|Finance charge|Effective)/.test(label),
        );
        return [names[index] ?? '', [answer.headline, ...figures.map((field) => field.join(' '))].join('\n')];
      }),
      chart: plot && chartOf(plot, show),
      notes: assumptions,
    }),
    steps: () => answers.flatMap(({ steps }, index) => (steps?.() ?? []).map((step) => `${LETTERS[index]}: ${step}`)),
  };
}
