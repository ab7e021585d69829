import { createInterface } from 'node:readline';
import { offered } from '../../src/bot/buttons.ts';
import { type HandleInteraction, messageOf, type Person } from '../../src/bot/interaction.ts';
import type { Button, View } from '../../src/view/view.ts';
import { linesOf } from './decode.ts';
import { render } from './render.ts';

const GREETING =
  'Ask a money question, such as: $5k at 4% for 10 years compounded monthly\nType help for more, or quit to leave.\n';
const IN_TERMINAL = ['steps', 'schedule', 'copy', 'edit'];

/** The last answer's buttons become words to type, and its choices numbers. */
export async function chat(handleInteraction: HandleInteraction, person: Person): Promise<void> {
  const { stdin, stdout } = process;
  const prompt = stdin.isTTY ? createInterface({ input: stdin, output: stdout, prompt: '> ' }) : undefined;
  let last: View | undefined;
  let choices: readonly Button[] = [];

  stdout.write(`${GREETING}\n`);
  prompt?.prompt();
  for await (const line of prompt ?? linesOf(stdin)) {
    const word = line.trim().toLowerCase();
    if (word === 'quit' || word === 'exit') break;
    const choice = /^[1-9]$/.test(word) ? choices[Number(word) - 1] : undefined;
    const button = IN_TERMINAL.includes(word) ? offered(last, word) : undefined;
    const question = last?.question ?? '';
    if (!button && IN_TERMINAL.includes(word)) stdout.write(`\nThere is no answer with ${word} yet.\n\n`);
    else if (word && word !== 'edit') {
      const { view } = messageOf(
        await handleInteraction(
          button ? { type: 'click', button, question } : { type: 'ask', text: choice?.question ?? line },
          person,
        ),
      );
      // Small talk and help leave the last answer as it was.
      if (!button && view.tone !== 'info') [last, choices] = [view, view.choices ?? []];
      const words = prompt && !button ? IN_TERMINAL.filter((action) => offered(view, action)) : [];
      stdout.write(
        `\n${render(view, stdout, true)}\n${words.length ? `\nType ${[...(view.choices?.length ? ['a number'] : []), ...words].join(', ')}, or go on asking.\n` : ''}\n`,
      );
    }
    prompt?.prompt();
    if (button && word === 'edit') prompt?.write(question);
  }
  prompt?.close();
}
