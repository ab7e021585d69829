/**
 * Where a message keeps the questions that its buttons act on. Old messages carry this for ever.
 *
 * The answer's own question is the first line of the embed's footer. A choice's question follows its ID and a `|` in the
 * custom ID if it fits there, and is otherwise on a further line of the footer, after the choice's number.
 */
import type { APIMessage } from 'discord.js';
import type { Button, View } from '../../src/view/view.ts';
import { LIMITS } from './limits.ts';

/** Leaves out a choice that there is no room for. */
export function packed({ question, choices = [] }: View): { footer: string | undefined; choices: Button[] } {
  let footer = question;
  const kept = choices.flatMap((choice) => {
    const id = `${choice.id}|${choice.question}`;
    if (id.length <= LIMITS.customId) return [{ ...choice, id }];
    const longer = `${footer ?? '…'}\n${choice.id.at(-1)}: ${choice.question}`;
    if (longer.length > LIMITS.footer) return [];
    footer = longer;
    return [choice];
  });
  return { footer, choices: kept };
}

function footerLines({ embeds = [] }: Partial<Pick<APIMessage, 'embeds'>>): string[] {
  return (embeds[0]?.footer?.text ?? '').split('\n');
}

export function questionIn(message: Partial<Pick<APIMessage, 'embeds'>>): string {
  return footerLines(message)[0] ?? '';
}

export function unpacked(customId: string, message: APIMessage): { button: string; question: string } {
  const [button = '', ...carried] = customId.split('|');
  if (carried.length) return { button, question: carried.join('|') };
  const number = /\d$/.exec(button)?.[0];
  const question = number
    ? footerLines(message)
        .slice(1)
        .find((line) => line.startsWith(`${number}: `))
        ?.slice(3)
    : questionIn(message);
  return { button, question: question ?? '' };
}
