/** The one way in: an interaction from any platform, and the reply to it. */

import { guarded } from '../calculators/engine/evaluate.ts';
import type { Asker, Outcome } from '../calculators/engine/outcome.ts';
import { calculatorNamed, DEFAULT_CALCULATOR } from '../calculators/registry.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { askerOf, type Defaults } from './asker.ts';
import { actionOf, isChoice, unversioned } from './buttons.ts';
import { Conversation } from './conversation.ts';
import { correctedExample } from './example.ts';
import { blankForm, formFor, inputAtFault, submittedText } from './forms.ts';
import {
  type HandleInteraction,
  type Interaction,
  type Message,
  notice,
  type Person,
  type Reply,
} from './interaction.ts';
import { describeError, type Log } from './log.ts';
import { answerMessage, detailMessage, refusalMessage } from './messages.ts';
import { splitKnown } from './option-form.ts';
import { SHARE, unwrap, withOptions, withShare } from './question.ts';
import { recalled } from './recall.ts';
import { run } from './route.ts';
import type { Store } from './store.ts';
import { suggestionsFor } from './suggestions.ts';

interface Visit {
  asker: Asker;
  person: Person;
  command: string;
  conversation: Conversation;
}

export interface HandlerOptions {
  /** Where recent questions are kept. Without one, there are no follow-ups. */
  store?: Store | undefined;
  now?: () => Date;
}

const APOLOGY = 'Something went wrong on my side, and it has been logged. Please try again.';
const TOO_NEW = "I don't know that button or form. Please ask the question again.";
const NO_QUESTION =
  'That button works from the question at the foot of the answer, and the answer was removed from the message. Please ask again.';

export function createHandler(
  defaults: Defaults,
  log: Log,
  { store, now = () => new Date() }: HandlerOptions = {},
): HandleInteraction {
  return async (interaction, person) => {
    try {
      const date = now();
      const conversation = new Conversation(store, person, date);
      return await respond(interaction, {
        asker: askerOf(person, defaults, date),
        person,
        conversation,
        command: defaults.command,
      });
    } catch (error) {
      log.error({ interaction: interaction.type, error: describeError(error) }, 'bug while answering');
      if (interaction.type === 'suggest') return { type: 'suggestions', suggestions: [] };
      return { ...notice(APOLOGY), data: () => ({ ok: false, error: { code: 'internal', message: APOLOGY } }) };
    }
  };
}

async function respond(interaction: Interaction, visit: Visit): Promise<Reply> {
  switch (interaction.type) {
    case 'ask':
      return ask(interaction, visit);
    case 'click':
      return click(interaction.button, interaction.question, visit);
    case 'submit':
      return submit(interaction, visit);
    case 'suggest': {
      const { command, option, values } = interaction;
      return { type: 'suggestions', suggestions: suggestionsFor(command, option, values, visit.asker) };
    }
  }
}

/** What a question may follow: whatever is remembered, or the answer that it was sent in reply to. */
type Follows = 'memory' | { question: string } | undefined;

interface Answering {
  message: Message;
  /** The form to open instead, for a question that only names a calculator. */
  form?: string | undefined;
  share?: boolean | undefined;
}

async function answer(
  raw: string,
  { asker, person, command, conversation }: Visit,
  follows?: Follows,
): Promise<Answering> {
  const unwrapped = attempt(() => unwrap(raw, command));
  if (unwrapped instanceof Refusal)
    return { message: refusalMessage(unwrapped, correctedExample(unwrapped, asker), unwrapped.details.draft ?? '') };
  const { text, share } = unwrapped;
  const isPublic = share ?? person.inPublic ?? false;

  const form = splitKnown(text);
  const standsAlone = form.pairs.length > 0 && calculatorNamed(form.words) !== undefined;
  const before = standsAlone
    ? undefined
    : follows === 'memory'
      ? await conversation.recall(isPublic)
      : follows?.question;
  const earlier = before ? recalled(before, asker, follows !== 'memory') : undefined;
  const result = attempt((): [Outcome, Message] =>
    guarded(() => {
      const outcome = run(text, asker, earlier);
      return [outcome, answerMessage(outcome, isPublic ? 'public' : 'private')];
    }),
  );
  if (!(result instanceof Refusal)) {
    const [outcome, message] = result;
    if (message.view.tone === 'answer') await conversation.remember(outcome.shortQuestion, message.audience);
    return { message, share };
  }

  const { code, details } = result;
  const partial = code === 'missing' ? details.draft : undefined;
  if (partial && details.understood)
    await conversation.remember(partial, person.inPublic && isPublic ? 'asked' : 'private');
  const isBare = code === 'missing' && (!text || text === 'compare' || details.understood === '');
  const bareName = text ? details.command : /\bask\b/i.test(raw) ? 'ask' : DEFAULT_CALCULATOR.name;
  return {
    message: refusalMessage(result, correctedExample(result, asker), partial ?? text, share),
    form: isBare ? bareName : undefined,
    share,
  };
}

async function ask(
  { text, options, inReplyTo, isQuoted }: Extract<Interaction, { type: 'ask' }>,
  visit: Visit,
): Promise<Reply> {
  if (isQuoted && !text.trim()) return notice('That message has no text for me to work out.');
  if (isQuoted) return (await answer(text.replace(new RegExp(SHARE, 'gi'), ' '), visit)).message;
  // A command picked from a menu is a new question, unless it is the one for plain words.
  const follows = inReplyTo ? { question: inReplyTo } : !options || text === 'ask' ? 'memory' : undefined;
  const { form, share, ...answered } = await answer(withOptions(text, options), visit, follows);
  const message = {
    ...answered.message,
    isConfidential: share === false || (share === undefined && /\bshare ?[:=]/i.test(text)),
  };
  return form
    ? { type: 'form', form: formFor(withShare(form, share), visit.asker.currency), otherwise: message }
    : message;
}

/** No click alters the message that it was made on, so anyone may click a shared answer. */
async function click(button: string, question: string, visit: Visit): Promise<Reply> {
  const { asker } = visit;
  const action = actionOf(button);
  if (!action && !isChoice(button)) return notice(TOO_NEW);
  if (!question) return notice(NO_QUESTION);
  if (!action || action === 'share') {
    const { message } = await answer(withShare(question, action === 'share'), visit);
    return { ...message, isShared: message.audience === 'public' };
  }
  if (action === 'edit' || action === 'reset') {
    const form = action === 'edit' ? formFor(question, asker.currency) : blankForm(question);
    return { type: 'form', form, otherwise: notice("I couldn't open the form in time. Please click again.") };
  }
  const detail = attempt(() => guarded(() => detailMessage(action, run(question, asker))));
  if (detail instanceof Refusal) return refusalMessage(detail, correctedExample(detail, asker), question);
  return detail ?? notice(`This answer has no ${action}.`);
}

async function submit(
  { form, values, origin }: Extract<Interaction, { type: 'submit' }>,
  visit: Visit,
): Promise<Message> {
  const name = unversioned(form);
  if (!name) return notice(TOO_NEW);
  const { message } = await answer(submittedText(name, values), visit);
  if (message.view.tone === 'refusal')
    return { ...message, input: inputAtFault(values, message.data?.().error?.field) };
  return { ...message, replaces: origin === 'private' && message.audience === 'private' };
}
