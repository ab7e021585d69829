/** Tries the best few readings of a sentence, and weighs each by how likely it was and how much sense it made. */
import type { Side } from '../calculators/engine/definition.ts';
import { guarded } from '../calculators/engine/evaluate.ts';
import { type Question, readValues, written } from '../calculators/engine/question.ts';
import { UNUSED } from '../language/model.ts';
import { probabilities, type Reading, type Scorer } from '../language/readings.ts';
import { attempt, Refusal, type RefusalCode } from '../values/refusal.ts';
import { type Answered, answerAll } from './answer.ts';
import { questionsAfter } from './change.ts';
import { figuresOf, twinOf } from './choices.ts';
import type { Earlier } from './follow-up.ts';
import { asRemark, coherence, plausibility } from './plausibility.ts';
import { type Beside, questionsFrom } from './sense.ts';

export interface Candidate {
  reading: Reading;
  /** Of all the candidates together, 1. */
  weight: number;
  questions: Question[];
  /** Nothing for small talk or a question about a concept. */
  result: Answered | Refusal | undefined;
}

export interface Circumstances extends Beside {
  earlier?: Earlier | undefined;
  side?: Side | undefined;
}

const MOST_TRIED = 5;
/** A reading this much less likely than the best so far is not worth working out. */
const NEGLIGIBLE = 0.035;

/** What is left of a reading's weight if it fails. People often leave a value out, and seldom contradict themselves. */
const IF_REFUSED: Readonly<Record<RefusalCode, number>> = {
  missing: 0.35,
  'no-solution': 0.15,
  limit: 0.15,
  ambiguous: 1,
  conflict: 0.04,
  unreadable: 0.04,
};

/** The terms that go with a product that the words name, such as an Indian recurring deposit. */
function withConventions(question: Question, text: string, { asker }: Beside, isShort: boolean): Question {
  const { calculator, currency, values } = question;
  const typed = (calculator.conventions ?? [])
    .filter(({ named, isLastResort }) => named.test(text) && (isShort || !isLastResort))
    .flatMap(({ assumes }) => Object.entries(assumes).filter(([name]) => values[name] === undefined));
  if (!typed.length) return question;
  const notes = [...question.notes];
  const assumed = readValues(calculator, Object.fromEntries(typed) as Record<string, string>, {
    ...asker,
    currency,
    note: (note) => notes.push(note),
  });
  return {
    ...question,
    notes,
    values: { ...values, ...assumed },
    assumed: [...(question.assumed ?? []), ...Object.keys(assumed)],
  };
}

function questionsOf(scorer: Scorer, reading: Reading, circumstances: Circumstances): Question[] {
  const { earlier } = circumstances;
  const { mode } = reading.intent;
  if (earlier && mode !== 'ask' && mode !== 'compare') return questionsAfter(earlier, scorer, reading, circumstances);
  return questionsFrom(scorer, reading, circumstances).map((question) =>
    withConventions(question, scorer.sentence.text, circumstances, false),
  );
}

/** Mends what a reading gets harmlessly wrong: an APY taken for a simple rate, or simple and compound for one kind. */
function answered(
  questions: Question[],
  text: string,
  circumstances: Circumstances,
): Pick<Candidate, 'questions' | 'result'> {
  const { asker, side, earlier } = circumstances;
  const answerTo = (asked: Question[]): Answered | Refusal =>
    attempt(() => guarded(() => answerAll(asked, asker, side ?? earlier?.side)));
  const result = answerTo(questions);
  if (!(result instanceof Refusal)) return { questions, result };
  const [only, other] = questions;
  if (result.code === 'conflict' && only && questions.length === 1 && result.details.fields?.[0] === 'rate') {
    const twin = twinOf({ ...only, wants: only.wants ?? 'interest' }, asker);
    if (twin) return { questions: [twin.asked], result: twin };
  }
  const isSameTwice = only && other && questions.length === 2 && written(only) === written(other);
  const twinned = isSameTwice && /simple/i.test(text) && twinOf(only, asker)?.asked;
  if (only && twinned) return { questions: [only, twinned], result: answerTo([only, twinned]) };
  if (result.code !== 'missing') return { questions, result };
  const completed = questions.map((question) => withConventions(question, text, circumstances, true));
  const second = completed.some((question, index) => question !== questions[index]) ? answerTo(completed) : result;
  return second instanceof Refusal ? { questions, result } : { questions: completed, result: second };
}

/** "A loan at 1% monthly" is said both of a yearly rate and of one for each month, so it is always asked about. */
function rivalOf({ sentence: { spans, words } }: Scorer, reading: Reading): Reading | undefined {
  const { uses, intent } = reading;
  const index = uses.findIndex(({ role }) => role === 'rate') + 1;
  const [rate, adverb] = [spans[index - 1], spans[index]];
  const isBeside = rate && adverb?.shape === 'adverb' && adverb.at === rate.at + 1 && adverb.size > 1;
  if (intent.calculator !== 'loan' || !isBeside || rate.size > 2 || !/^(?:for|over|)$/.test(words[adverb.at + 1] ?? ''))
    return undefined;
  const other = intent.uses.find(({ role }) => role === (uses[index]?.role === 'rate.per' ? UNUSED : 'rate.per'));
  return other && { ...reading, uses: uses.with(index, other) };
}

/** Readings that come to the same figures count as one. The weightiest first. */
export function candidatesOf(scorer: Scorer, found: readonly Reading[], circumstances: Circumstances): Candidate[] {
  const rival = found[0] && rivalOf(scorer, found[0]);
  const readings = rival && found[0] ? [found[0], rival] : found;
  const odds = probabilities(readings.map(({ score }) => score));
  const byFigures = new Map<string, Candidate>();
  const tried = new Map<string, Pick<Candidate, 'questions' | 'result'>>();
  let heaviest = 0;

  for (const [index, reading] of readings.entries()) {
    if (tried.size >= MOST_TRIED) break;
    const likelihood = (odds[index] ?? 0) * coherence(scorer, reading);
    if (likelihood < heaviest * NEGLIGIBLE) continue;
    const { mode, calculator } = reading.intent;
    const built = attempt(() => {
      const questions = calculator ? questionsOf(scorer, reading, circumstances) : [];
      return { questions, text: guarded(() => questions.map((question) => written(question)).join()) || mode };
    });
    const outcome =
      built instanceof Refusal
        ? { questions: [], result: built }
        : (tried.get(built.text) ??
          (calculator
            ? answered(built.questions, scorer.sentence.text, circumstances)
            : { questions: [], result: undefined }));
    const text = built instanceof Refusal ? built.message : built.text;
    tried.set(text, outcome);

    const { result } = outcome;
    const isRefused = result instanceof Refusal;
    const key = result && !isRefused ? figuresOf(result) : text;
    const weight =
      likelihood * (isRefused ? IF_REFUSED[result.code] : result ? plausibility(result) : asRemark(scorer, mode));
    const candidate = byFigures.get(key) ?? { reading, weight: 0, ...outcome };
    candidate.weight += weight;
    byFigures.set(key, candidate);
    heaviest = Math.max(heaviest, candidate.weight);
  }
  const total = [...byFigures.values()].reduce((all, { weight }) => all + weight, 0);
  return [...byFigures.values()]
    .map((candidate) => ({ ...candidate, weight: candidate.weight / total }))
    .sort((a, b) => b.weight - a.weight);
}
