/** Step 4: answers if sure, asks if not, and says what cannot be done. */
import type { Side } from '../calculators/engine/definition.ts';
import { present } from '../calculators/engine/outcome.ts';
import { classify, phraseScores, REFUSED, readingScores, tellingWords } from '../language/classify.ts';
import { featuresOf } from '../language/features.ts';
import { type Mode, NONE, shippedModel, UNUSED } from '../language/model.ts';
import { type Reading, Scorer, type Setting } from '../language/readings.ts';
import { findSpans, rangeIn, type Sentence } from '../language/spans.ts';
import { asCode, type Choice, Refusal } from '../values/refusal.ts';
import { listed } from '../view/text.ts';
import type { Answered } from './answer.ts';
import { type Candidate, type Circumstances, candidatesOf } from './candidates.ts';
import { answerBefore, choicesOf, mended, openPoints, twinOf } from './choices.ts';
import { topicIn } from './explain.ts';
import { asTyped, unusedIn } from './sense.ts';

/** Fitted on training/tuning, which training never sees: `npm run score -- --sweep` shows what each does. */
export const THRESHOLDS = {
  /** The weight that the best reading needs to be answered at once. */
  sure: 0.55,
  /** The weight that a runner-up needs to be offered beside an answer. */
  real: 0.04,
  /** The chance that there is no safe answer, above which none is given. */
  unsafe: 0.15,
};

export type Decision =
  | { mode: Mode; answered: Answered }
  /** `topic` is set for a question about a concept. */
  | { mode: Mode; answered?: never; topic: string };

/** Words that weigh this much for a refusal are likelier its cause than a number that was passed over. */
const CLEAR_CAUSE = 3;

const MAY_HAVE_MISSED = 'I may have missed something in that which changes the answer.';

/** Reading takes time by the square of their number. */
const MOST_SPANS = 60;

const OUT_OF_SCOPE: Readonly<Record<string, string>> = {
  market:
    "I have no market rates, prices or exchange rates. Give me a rate that you were quoted, and I'll work out what it comes to.",
  tax: "I don't know tax law or account rules. If you know your rate, I can take it off the interest: add `tax:20%`.",
  forecast: "I can't forecast. I can show what different rates would come to, side by side.",
  advice: "I can't tell you what to do, but I can put the figures for two options side by side.",
  puzzle:
    "That needs algebra or several steps, and I solve for one unknown at a time. Ask me one step, and I'll show its working.",
  other: "That isn't a question that I can answer. I work out interest, loans, savings and returns; `help` lists them.",
};

/** Whether the asker pays or earns. The verdict says which was taken, and offers the other. */
export function sideSaid(text: string): Side | undefined {
  if (/\b(?:i|we)(?: have|'ve|'m| am)? (?:lend|lent|loaned)|\b(?:pays?|owes?) me\b/i.test(text)) return 'saver';
  return /\b(?:borrow|loan|owe|debt|cheap|charg|costs? (?:me|less|more)|pa(?:y|id) back|repa[yi]|credit card|mortgage)/i.test(
    text,
  )
    ? 'borrower'
    : undefined;
}

const answersOf = (candidates: readonly Candidate[]): Answered[] =>
  candidates.flatMap(({ result }) => (result && !(result instanceof Refusal) ? [result] : []));

export function scorerFor(sentence: Sentence, setting: Setting): Scorer {
  if (sentence.spans.length > MOST_SPANS)
    throw new Refusal(
      'limit',
      `That has over ${MOST_SPANS} figures in plain words. Give a list as an option, such as \`flows:\`.`,
    );
  return new Scorer(shippedModel(), sentence, featuresOf(sentence, setting.previous), setting);
}

/** Simple and compound are each other's runner-up, unless the words say which. */
function twinsOf(answers: readonly Answered[], text: string, { asker }: Circumstances): Answered[] {
  if (/simple|compound|\b[sc]\.?i\b/i.test(text)) return [];
  return present(
    answers.slice(0, 1).map((answer) => {
      const isWorthIt =
        'asked' in answer &&
        (answer.command === 'compound' ? Number(answer.results.rate) > 0 : Number(answer.results.years) > 1);
      return isWorthIt && twinOf(answer.asked, asker);
    }),
  );
}

function outOfScope(
  scorer: Scorer,
  reading: Reading,
  reason: string,
  chance: number,
  nearest: () => Choice[],
): Refusal {
  const { sentence } = scorer;
  const isClose = reason === 'unusable' || chance < 0.995;
  const details = { choices: isClose ? nearest() : [], isOutOfScope: true };
  const unused = unusedIn(sentence, reading).map((span) => asTyped(sentence, span));
  const [run, weight] = tellingWords(scorer, reason);
  // In doubt, the cause that the model would name is as likely wrong as right.
  if (chance < 0.7 && details.choices.length && !(reason === 'unusable' && (unused.length || weight > CLEAR_CAUSE / 2)))
    return new Refusal('unreadable', MAY_HAVE_MISSED, details);
  if (reason !== 'unusable') return new Refusal('unreadable', OUT_OF_SCOPE[reason] ?? '', details);
  if (!unused.length && !/[a-z]{5}/.test(run)) return new Refusal('unreadable', MAY_HAVE_MISSED, details);
  const causes = unused.length && weight < CLEAR_CAUSE ? unused.slice(0, 3) : [run];
  const cause = listed(causes.map((text) => asCode(text)));
  return new Refusal('unreadable', `I can't allow for ${cause}, and it may change the answer.`, details);
}

/** Each end of a range is a question of its own. */
function rangeRefusal(sentence: Sentence, setting: Setting, circumstances: Circumstances): Refusal | undefined {
  const [low, high] = rangeIn(sentence) ?? [];
  if (!low || !high) return undefined;
  const { text } = sentence;
  const unit = low.shape === 'number' ? high.text.replace(/^[\d.,]+/, '') : '';
  const ends = [low.text + unit, high.text].flatMap((end) => {
    const scorer = scorerFor(findSpans(text.slice(0, low.start) + end + text.slice(high.end)), setting);
    return answersOf(candidatesOf(scorer, scorer.readings(), circumstances).slice(0, 1));
  });
  const choices = choicesOf(ends);
  // If both ends give one answer, the range was beside the point.
  if (ends.length === 2 && choices.length === 1) return undefined;
  return new Refusal('ambiguous', `${asCode(text.slice(low.start, high.end))} is a range, and I need one figure.`, {
    choices,
  });
}

export function decide(
  sentence: Sentence,
  setting: Setting,
  circumstances: Circumstances,
  isWanted: (reading: Reading) => boolean = () => true,
): Decision {
  const { text, words } = sentence;
  const range = rangeRefusal(sentence, setting, circumstances);
  if (range) throw range;
  const scorer = scorerFor(sentence, setting);
  const readings = scorer.readings();
  const wanted = readings.filter(isWanted);
  const candidates = candidatesOf(scorer, wanted.length ? wanted : readings, circumstances);
  const [{ reading, weight, result, questions }] = candidates as [Candidate];
  const { mode } = reading.intent;
  const scores = readingScores(scorer, reading);
  const answers = answersOf(candidates.filter((candidate) => candidate.weight >= THRESHOLDS.real));
  const nearest = (): Answered[] => [
    ...answers.slice(0, 1),
    ...twinsOf(answers, text, circumstances),
    ...answers.slice(1),
  ];

  // After an answer, a choice is named by how it differs from that, and one that does not is no choice.
  const offer = (offered: readonly Answered[]): Choice[] =>
    choicesOf(offered, answerBefore(circumstances.earlier, circumstances.asker));

  const verdicts = classify(scorer, scores, REFUSED);
  const unsafe = 1 - (verdicts.find(({ value }) => value === NONE)?.probability ?? 0);
  const reason = verdicts.find(({ value }) => value !== NONE)?.value ?? '';
  if (unsafe > THRESHOLDS.unsafe) throw outOfScope(scorer, reading, reason, unsafe, () => offer(nearest()));
  if (!result) {
    // Small talk is what is left when nothing fits, so it needs a word that speaks for it.
    const known = phraseScores(scorer.model, words)[scorer.model.label(`mode ${mode}`)] ?? 0;
    const named = topicIn(text);
    if (known <= 0 && mode !== 'orphan' && words.length && !named)
      throw new Refusal('unreadable', "I didn't understand that. Ask a money question, or type `help`.", {
        isOutOfScope: true,
      });
    const [{ value = '', probability = 0 } = {}] = classify(scorer, scores, 'topic', Boolean);
    return { mode, topic: (probability < 0.9 && named) || value };
  }

  if (result instanceof Refusal) {
    const repairs = questions.length === 1 && questions[0] ? mended(questions[0], result, circumstances.asker) : [];
    throw result.with({ choices: offer([...answers, ...repairs]) });
  }
  // A number with no word beside it cannot be told to be harmless, and nor can one date among others.
  const isWord = (word = '<'): boolean => !word.startsWith('<');
  const dates = sentence.spans.filter(({ shape }) => shape === 'date');
  const passed = dates.filter((date) => reading.uses[sentence.spans.indexOf(date)]?.role === UNUSED);
  const stray =
    unusedIn(sentence, reading).find(({ at }) => !isWord(words[at - 1]) && !isWord(words[at + 1])) ??
    (passed.length < dates.length ? passed[0] : undefined);
  if (stray)
    throw new Refusal('ambiguous', `I can't tell what ${asCode(stray.text)} is for.`, {
      choices: offer(nearest()),
    });
  if (weight < THRESHOLDS.sure)
    throw new Refusal('ambiguous', answers.length > 1 ? 'Which of these did you mean?' : 'Is this what you meant?', {
      choices: offer(nearest()),
    });

  const alternatives = choicesOf([...nearest(), ...openPoints(result, circumstances.asker)], result);
  return { mode, answered: { ...result, alternatives } };
}
