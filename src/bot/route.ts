/** Sends a tidied question to whatever reads it: a page, the option form, a comparison or the model. */
import type { Calculator } from '../calculators/engine/definition.ts';
import { guarded } from '../calculators/engine/evaluate.ts';
import type { Asker, Outcome } from '../calculators/engine/outcome.ts';
import { type Question, written } from '../calculators/engine/question.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import type { Previous } from '../language/features.ts';
import type { Reading, Setting } from '../language/readings.ts';
import { findSpans, previousOf } from '../language/spans.ts';
import type { OptionForm } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import type { View } from '../view/view.ts';
import { type Answered, answerAll, answerOne } from './answer.ts';
import { candidatesOf } from './candidates.ts';
import { answerBefore, choicesOf, mended, openPoints } from './choices.ts';
import { type Decision, decide, scorerFor, sideSaid } from './decide.ts';
import { explain, topicNamed } from './explain.ts';
import { type Earlier, followed, whatChanged } from './follow-up.ts';
import { help, smallTalk } from './help.ts';
import {
  COMMON_KEYS,
  calculatorIn,
  calculatorsWith,
  ownKeys,
  questionFrom,
  splitKnown,
  strayKeyIn,
  typedFor,
} from './option-form.ts';
import { questionsFrom } from './sense.ts';
import { answerVersus, type ReadWords, sideIn, VERSUS } from './versus.ts';

const COMMAND = /^(help|explain|compare)\b:? ?(?:(?:command|topic|question) ?[:=] ?)?(.*)$/i;
const WHAT_IS = /^(?:what is|what's|whats|what are|what does|define) (.*?)(?: mean)?$/i;

export const NOTHING_REMEMBERED =
  "I don't have an earlier question from you here to change: I keep one for 30 minutes. Please ask it in full.";

/** Answers any tidied question, or throws a `Refusal`. */
export function run(text: string, asker: Asker, earlier?: Earlier): Outcome {
  if (!text) throw new Refusal('missing', 'Ask a money question, or type `help`.');
  const [, word = '', rest = ''] = COMMAND.exec(text) ?? [];
  const command = word.toLowerCase();
  const [, subject = rest, currency = asker.currency] = /^(.*?) ?\bcurrency ?[:=] ?([a-z]{3})$/i.exec(rest) ?? [];
  const explained = (topic: string): Outcome =>
    explain(topic, (question) => run(`${question} currency:${currency}`, asker));

  const isOneWord = !subject.includes(' ');
  if (command === 'help' && isOneWord) return help(subject);
  if (command === 'explain' && (isOneWord || topicNamed(subject))) return explained(subject);
  const asked = WHAT_IS.exec(text)?.[1] ?? (calculatorNamed(text) || (earlier && !text.includes(' ')) ? '' : text);
  if (asked && /[a-z]/i.test(asked) && topicNamed(asked) && !(earlier && /^(?:what.* )?the /i.test(text)))
    return explained(asked);

  const rival =
    earlier && command === 'compare' && /^(?:(?:it|that|this) )?(?:with|w\/?|to|against) (.+)/i.exec(rest)?.[1];
  const decision = guarded(() =>
    command === 'compare' && !rival
      ? comparison(rest, asker)
      : calculation(rival ? `vs ${rival}` : text, asker, earlier),
  );
  if (decision.answered) {
    const { mode, answered } = decision;
    return mode !== 'ask' && earlier ? withChange(answered, earlier, asker) : answered;
  }
  if (decision.mode === 'orphan') throw new Refusal('missing', NOTHING_REMEMBERED, { isOutOfScope: true });
  if (decision.mode === 'explain') return explained(decision.topic);
  return decision.mode === 'help' ? help('') : smallTalk(decision.mode === 'thanks');
}

function withChange(answered: Answered, earlier: Earlier, asker: Asker): Answered {
  const before = answerBefore(earlier, asker);
  if (!before || !('asked' in answered)) return answered;
  const view = (): View => {
    const { notes = [], ...rest } = answered.view();
    // The small print that the last answer showed is not repeated.
    const told = before.assumptions();
    return { ...rest, change: whatChanged(before, answered), notes: notes.filter((note) => !told.includes(note)) };
  };
  return { ...answered, view };
}

function previousIn(question: Question | undefined): Previous | undefined {
  return question && previousOf(question.calculator.name, Object.fromEntries(splitKnown(written(question)).pairs));
}

/** What the model may choose from, given the options that stand by name beside the words. */
function settingFor(form: OptionForm): Setting {
  const given = ownKeys(form);
  const named = calculatorNamed(form.words.split(' ')[0] ?? '');
  const fitting = calculatorsWith(given);
  const isCommand = named && named.name !== 'rate' && given.length > 0 && fitting.includes(named);
  return given.length ? { given, calculators: (isCommand ? [named] : fitting).map(({ name }) => name) } : {};
}

function inWords(
  form: OptionForm,
  asker: Asker,
  earlier?: Earlier,
  isWanted?: (reading: Reading) => boolean,
): Decision {
  const setting = settingFor(form);
  const [possible] = setting.calculators ?? ['compound'];
  const typed = typedFor(calculatorNamed(possible ?? '') ?? (calculatorIn({ ...form, words: '' }) as Calculator), form);
  const last = earlier?.questions.at(-1);
  const previous = setting.given ? undefined : previousIn(last);
  const circumstances = {
    asker,
    typed,
    earlier: previous && earlier,
    side: sideIn(form) ?? sideSaid(form.words),
  };
  return decide(findSpans(form.words), { ...setting, previous }, circumstances, isWanted);
}

function inOptions(calculator: Calculator, form: OptionForm, asker: Asker): Answered {
  const question = questionFrom(calculator, form, asker);
  const answered = attempt(() => answerOne(question, asker));
  if (answered instanceof Refusal) throw answered.with({ choices: choicesOf(mended(question, answered, asker)) });
  return { ...answered, alternatives: choicesOf(openPoints(answered, asker), answered) };
}

/** Options alone, such as `rate:5%`, change the question before unless they make a whole one. */
function optionsAfter(form: OptionForm, asker: Asker, earlier: Earlier): Decision | undefined {
  const { calculator, currency } = earlier.questions.at(-1) as Question;
  if (form.words || !calculatorsWith(ownKeys(form)).includes(calculator)) return undefined;
  const own = calculatorIn(form);
  if (own && ownKeys(form).length > 2 && !(attempt(() => inOptions(own, form, asker)) instanceof Refusal))
    return undefined;
  const change = questionFrom(calculator, form, { ...asker, currency: currency.code, isRegional: false });
  return {
    mode: 'set',
    answered: answerAll(followed(earlier, change, 'set', asker), asker, sideIn(form) ?? earlier.side),
  };
}

function calculation(text: string, asker: Asker, earlier?: Earlier): Decision {
  const form = splitKnown(text);
  if (VERSUS.test(text) && (ownKeys(form).length || findSpans(text).spans.length > 1)) {
    const isFollowUp = earlier && /^\W*(?:and |what about |how about )?(?:vs|versus)\b/i.test(text);
    if (!isFollowUp) return comparison(text, asker, earlier);
  }
  const change = earlier && optionsAfter(form, asker, earlier);
  if (change) return change;

  const calculator = calculatorIn(form);
  const isAnotherWay =
    earlier && calculator && !form.pairs.length && calculator.name === earlier.questions[0]?.calculator.twin;
  const result = attempt(
    (): Decision =>
      calculator && !isAnotherWay
        ? { mode: 'ask', answered: inOptions(calculator, form, asker) }
        : inWords(form, asker, earlier),
  );
  if (!(result instanceof Refusal)) return result;
  return asProse(text, form, asker, result);
}

/** A value that goes on into a sentence, as "5000 at 4%" does. */
function runsOn(value: string): boolean {
  return !strayKeyIn(value) && / [a-z]{2,} .*(?:\d|ly$)/i.test(value);
}

/** "Amount: 5,000 Rate: 5% Term: 3 years" and "principal:5000 at 4%" have keys, but are sentences. */
function asProse(text: string, form: OptionForm, asker: Asker, refusal: Refusal): Decision {
  const keys = ownKeys(form);
  const isSpaced = /[a-z] ?[:=] /i.test(text);
  const isCommand = !form.words || calculatorNamed(form.words) !== undefined;
  const isMistyped =
    isCommand &&
    !isSpaced &&
    (refusal.code !== 'unreadable' ||
      !form.pairs.some(([key, value]) => !calculatorIn(form)?.options[key]?.kind.fromItems && runsOn(value)));
  if (!keys.length || isMistyped || refusal.code === 'limit') throw refusal;

  const common = form.pairs.filter(([key, value]) => COMMON_KEYS.includes(key) && /^[a-z]+$/i.test(value));
  const words = common.reduce((left, [key, value]) => left.replace(`${key}:${value}`, ''), text).trim();
  const prose = attempt(() => inWords({ words, pairs: common }, asker));
  if (prose instanceof Refusal) throw isCommand && (!isSpaced || prose.details.isOutOfScope) ? refusal : prose;
  const values = prose.answered && 'asked' in prose.answered ? prose.answered.asked.values : {};
  const keepsKeys = keys.every((key) => key in values || key === 'amount');
  if (!prose.answered || (isCommand && !isSpaced && !keepsKeys)) throw refusal;
  return prose;
}

/** Plain words are read whole, since the sides share figures. With options, or if that fails, each side is read alone. */
function comparison(text: string, asker: Asker, earlier?: Earlier): Decision {
  const form = splitKnown(text);
  const isComparison = ({ intent }: Reading): boolean => intent.mode === 'compare' || intent.mode === 'vs';
  const readWords: ReadWords = (part, shared, first) => {
    const named = calculatorNamed(part.words.split(' ')[0] ?? '');
    const isChange = first && (!named || named === first.calculator) && !ownKeys(part).length;
    const scorer = scorerFor(findSpans(part.words), isChange ? { previous: previousIn(first) } : settingFor(part));
    const beside = { asker, shared, typed: Object.fromEntries(part.pairs) };
    if (isChange)
      return questionsFrom(
        scorer,
        scorer
          .search(scorer.model.intent('set', first.calculator.name))
          .sort((a, b) => b.score - a.score)[0] as Reading,
        { ...beside, isChange: true },
      )[0] as Question;
    const readings = scorer
      .intents()
      .filter(({ mode }) => mode === 'ask')
      .flatMap((intent) => scorer.search(intent))
      .sort((a, b) => b.score - a.score);
    const [best] = candidatesOf(scorer, readings, beside);
    if (!best?.questions[0]) throw best?.result;
    return best.questions[0];
  };
  const sideBySide = (): Decision => {
    const answered = answerVersus(text, asker, readWords, sideSaid(form.words.replace(/^\w+$/, '')));
    return {
      mode: 'compare',
      answered: {
        ...answered,
        alternatives: ownKeys(form).length ? [] : choicesOf(openPoints(answered, asker), answered),
      },
    };
  };
  const isProse = /[a-z] ?[:=] /i.test(text) && !calculatorNamed(form.words);
  const parts = text.split(VERSUS);
  const isByName =
    parts.length > 1 && parts.every((part, index) => calculatorNamed(index ? part : (part.split(' ')[0] ?? '')));
  if ((ownKeys(form).length && !isProse) || isByName || !text) return sideBySide();

  const whole = attempt(() => inWords(isProse ? { words: text, pairs: [] } : form, asker, earlier, isComparison));
  const isSettled =
    whole instanceof Refusal
      ? whole.details.isOutOfScope || whole.code === 'ambiguous'
      : !whole.answered || ('sides' in whole.answered && whole.answered.sides.length >= parts.length);
  const apart = isSettled ? undefined : attempt(sideBySide);
  const result = apart && (!(apart instanceof Refusal) || !VERSUS.test(text) || apart.code === 'limit') ? apart : whole;
  if (result instanceof Refusal) throw result;
  return result;
}
