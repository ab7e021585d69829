import { CalendarDate } from '@internationalized/date';
import { guarded } from '../calculators/engine/evaluate.ts';
import type { Asker } from '../calculators/engine/outcome.ts';
import { calculatorNamed, DEFAULT_CALCULATOR } from '../calculators/registry.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { actionOf, unversioned } from './buttons.ts';
import { blankForm, formFor, inputAtFault, submittedText } from './forms.ts';
import { type HandleInteraction, type Interaction, type Message, notice, type Reply } from './interaction.ts';
import { describeError, type Log } from './log.ts';
import { answerMessage, detailMessage, refusalMessage } from './messages.ts';
import { unwrap, withOptions } from './question.ts';
import { correctedExample, run } from './route.ts';
import { suggestionsFor } from './suggestions.ts';

export interface Defaults {
  locale?: string | undefined;
  currency: string;
  /** The slash command's name, which may be pasted in front of a question. */
  command: string;
}

interface Visit extends Asker {
  command: string;
  inPublic: boolean;
}

const APOLOGY = 'Something went wrong on my side, and it has been logged. Please try again.';
const TOO_NEW = "I don't know that button or form. Please ask the question again.";

export function createHandler(defaults: Defaults, log: Log, now: () => Date = () => new Date()): HandleInteraction {
  return async (interaction, person) => {
    try {
      const date = now();
      const today = new CalendarDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
      return respond(interaction, {
        ...defaults,
        today,
        locale: person.locale ?? defaults.locale,
        inPublic: person.inPublic ?? false,
      });
    } catch (error) {
      log.error({ interaction: interaction.type, error: describeError(error) }, 'bug while answering');
      if (interaction.type === 'suggest') return { type: 'suggestions', suggestions: [] };
      return { ...notice(APOLOGY), data: () => ({ ok: false, error: { code: 'internal', message: APOLOGY } }) };
    }
  };
}

function respond(interaction: Interaction, visit: Visit): Reply {
  switch (interaction.type) {
    case 'ask':
      return ask(withOptions(interaction.text, interaction.options), visit);
    case 'click':
      return click(interaction.button, interaction.question, visit);
    case 'submit':
      return submit(interaction, visit);
    case 'suggest':
      return {
        type: 'suggestions',
        suggestions: suggestionsFor(interaction.command, interaction.option, interaction.values, visit),
      };
  }
}

function orRefusal(typed: string, visit: Visit, work: () => Message): Message {
  const result = attempt(() => guarded(work));
  return result instanceof Refusal ? refusalMessage(result, correctedExample(result, visit), typed) : result;
}

function answer(raw: string, visit: Visit): Message {
  const question = attempt(() => unwrap(raw, visit.command));
  if (question instanceof Refusal) return refusalMessage(question, correctedExample(question, visit), '');
  const { text, share } = question;
  return orRefusal(text, visit, () => answerMessage(run(text, visit), share || visit.inPublic ? 'public' : 'private'));
}

/** A command with nothing after it opens its form. */
function ask(raw: string, visit: Visit): Reply {
  const message = answer(raw, visit);
  const { tone, question = '' } = message.view;
  const isBare =
    tone === 'refusal' &&
    (!question || question === 'compare' || calculatorNamed(question)) &&
    message.data?.().error?.code === 'missing';
  if (!isBare) return message;
  const name = question || (/\bask\b/i.test(raw) ? 'ask' : DEFAULT_CALCULATOR.name);
  return { type: 'form', form: blankForm(name), otherwise: message };
}

/** No click alters the message that it was made on, so anyone may click a shared answer. */
function click(button: string, question: string, visit: Visit): Reply {
  const action = actionOf(button);
  if (!action || !question) return notice(TOO_NEW);
  if (action === 'share') {
    const message = answer(question, { ...visit, inPublic: true });
    return { ...message, isShared: message.audience === 'public' };
  }
  if (action === 'edit' || action === 'reset') {
    const form = action === 'edit' ? formFor(question, visit.currency) : blankForm(question);
    return { type: 'form', form, otherwise: notice("I couldn't open the form in time. Please click again.") };
  }
  return orRefusal(
    question,
    visit,
    () => detailMessage(action, run(question, visit)) ?? notice(`This answer has no ${action}.`),
  );
}

function submit({ form, values, origin }: Extract<Interaction, { type: 'submit' }>, visit: Visit): Message {
  const name = unversioned(form);
  if (!name) return notice(TOO_NEW);
  const message = answer(submittedText(name, values), visit);
  if (message.view.tone === 'refusal')
    return { ...message, input: inputAtFault(values, message.data?.().error?.field) };
  return { ...message, replaces: origin === 'private' && message.audience === 'private' };
}
