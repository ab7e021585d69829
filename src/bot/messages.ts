import { type Outcome, present } from '../calculators/engine/outcome.ts';
import type { Offer } from '../data.ts';
import type { Choice, Refusal, RefusalCode } from '../values/refusal.ts';
import { csv, summary } from '../view/schedule.ts';
import { clip, plainText, unstyled } from '../view/text.ts';
import type { Button, View } from '../view/view.ts';
import { type Action, button, choiceButton } from './buttons.ts';
import type { Message, Origin } from './interaction.ts';
import { MAX_DRAFT, withShare } from './question.ts';

const REFUSALS: Record<RefusalCode, string> = {
  missing: 'Something is missing',
  unreadable: "I couldn't read that",
  ambiguous: 'That can be read in more than one way',
  conflict: "Those values don't fit together",
  'no-solution': 'That has no answer',
  limit: 'That is past a limit',
};

const offers = (choices: readonly Choice[]): Offer[] => choices.map(({ label, question }) => ({ label, question }));

function buttonsFor(choices: readonly Choice[], share?: boolean): Button[] {
  return choices.map(({ label, shortQuestion }, place) => choiceButton(place, label, withShare(shortQuestion, share)));
}

export function answerMessage(outcome: Outcome, audience: Origin): Message {
  const { command, question, headline, results, answers, steps, schedule, assumptions, alternatives = [] } = outcome;
  const view = outcome.view();
  const isCalculation = view.tone === 'answer';
  const canShare = audience === 'private' && command !== 'help';
  const actions = present<Action>([
    steps && 'steps',
    schedule && 'schedule',
    isCalculation && 'edit',
    isCalculation && 'copy',
    canShare && 'share',
    isCalculation && 'reset',
  ]);
  return {
    type: 'message',
    audience,
    view: {
      ...view,
      question: isCalculation || canShare ? question : undefined,
      choices: buttonsFor(alternatives),
      buttons: actions.map(button),
    },
    data: () => ({
      ok: true,
      command,
      question,
      headline,
      results,
      answers,
      alternatives: isCalculation ? offers(alternatives) : undefined,
      steps: steps?.() ?? [],
      assumptions: assumptions().map(unstyled),
      text: isCalculation ? undefined : plainText(view),
    }),
  };
}

/** Carries what was typed, so that the form can offer it back. */
export function refusalMessage(
  { code, message, details }: Refusal,
  example: string,
  draft: string,
  share?: boolean,
): Message {
  const { choices = [], understood, isOutOfScope, fields } = details;
  const isShort = code === 'missing' && !isOutOfScope;
  const edit = { ...button('edit'), label: isShort ? 'Fill in the form' : 'Edit', primary: !choices.length };
  return {
    type: 'message',
    audience: 'private',
    view: {
      tone: 'refusal',
      title: isOutOfScope ? "I can't work that out" : REFUSALS[code],
      intro: message,
      body: present([
        understood && `I have: ${understood}`,
        isOutOfScope && choices.length > 0 && 'The nearest that I can do:',
        !choices.length && !isOutOfScope && `For example: \`${example}\``,
      ]),
      question: draft ? withShare(clip(draft, MAX_DRAFT), share) : undefined,
      choices: buttonsFor(choices, share),
      buttons: draft ? [edit] : [],
    },
    data: () => ({
      ok: false,
      error: {
        code,
        field: fields?.[0],
        message: unstyled(message),
        example,
        choices: choices.length ? offers(choices) : undefined,
      },
    }),
  };
}

/** What Steps, Schedule and Copy show. */
export function detailMessage(action: 'steps' | 'schedule' | 'copy', outcome: Outcome): Message | undefined {
  const answer = outcome.view();
  const message = (view: Omit<View, 'tone'>): Message => ({
    type: 'message',
    audience: 'private',
    view: { tone: 'info', ...view },
  });
  if (action === 'copy')
    return message({ title: 'Copy', code: unstyled(plainText({ ...answer, question: outcome.question })) });

  const { headline, intro, notes } = answer;
  if (action === 'steps')
    return (
      outcome.steps &&
      message({
        title: 'Steps',
        headline,
        intro,
        notes,
        body: outcome.steps().map((step, index) => `${index + 1}. ${step}`),
      })
    );
  if (!outcome.schedule) return undefined;
  const { schedule, show } = outcome.schedule();
  const file = { name: `${outcome.command}-schedule.csv`, content: csv(schedule, show) };
  return message({
    title: 'Schedule',
    headline,
    table: summary(schedule, show),
    notes: [`Amounts are in ${show.currency.code}.`],
    file,
  });
}
