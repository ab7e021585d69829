import { type Outcome, present } from '../calculators/engine/outcome.ts';
import type { Refusal, RefusalCode } from '../values/refusal.ts';
import { csv, summary } from '../view/schedule.ts';
import { clip, plainText, unstyled } from '../view/text.ts';
import type { View } from '../view/view.ts';
import { type Action, button } from './buttons.ts';
import type { Message, Origin } from './interaction.ts';
import { MAX_DRAFT } from './question.ts';

const REFUSALS: Record<RefusalCode, string> = {
  missing: 'Something is missing',
  unreadable: "I couldn't read that",
  ambiguous: 'That can be read in two ways',
  conflict: "Those values don't fit together",
  'no-solution': 'That has no answer',
  limit: 'That is past a limit',
};

export function answerMessage(outcome: Outcome, audience: Origin): Message {
  const { command, question, results, answers, steps, schedule, assumptions } = outcome;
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
    view: { ...view, question: isCalculation || canShare ? question : undefined, buttons: actions.map(button) },
    data: () => ({
      ok: true,
      command,
      question,
      results,
      answers,
      steps: steps?.() ?? [],
      assumptions: assumptions.map(unstyled),
      text: isCalculation ? undefined : plainText(view),
    }),
  };
}

/** Carries what was typed, so that the form can offer it back. */
export function refusalMessage({ code, message, details }: Refusal, example: string, typed: string): Message {
  const draft = details.draft ?? typed;
  const edit = { ...button('edit'), label: code === 'missing' ? 'Fill in the form' : 'Edit', primary: true };
  return {
    type: 'message',
    audience: 'private',
    view: {
      tone: 'refusal',
      title: REFUSALS[code],
      intro: message,
      body: [`For example: \`${example}\``],
      question: draft ? clip(draft, MAX_DRAFT) : undefined,
      buttons: draft ? [edit] : [],
    },
    data: () => ({ ok: false, error: { code, field: details.fields?.[0], message: unstyled(message), example } }),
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
