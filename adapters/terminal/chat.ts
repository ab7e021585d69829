import { createInterface } from 'node:readline';
import { offered } from '../../src/bot/buttons.ts';
import { type HandleInteraction, messageOf, type Person } from '../../src/bot/interaction.ts';
import type { View } from '../../src/view/view.ts';
import { linesOf } from './decode.ts';
import { render } from './render.ts';

const GREETING =
  'Ask a money question, such as: $5k at 4% for 10 years compounded monthly\nType help for more, or quit to leave.\n';
const IN_TERMINAL = ['steps', 'schedule', 'copy', 'edit'];

/** The last answer's buttons become words to type. */
export async function chat(handleInteraction: HandleInteraction, person: Person): Promise<void> {
  const { stdin, stdout } = process;
  const prompt = stdin.isTTY ? createInterface({ input: stdin, output: stdout, prompt: '> ' }) : undefined;
  let last: View | undefined;

  stdout.write(`${GREETING}\n`);
  prompt?.prompt();
  for await (const line of prompt ?? linesOf(stdin)) {
    const word = line.trim().toLowerCase();
    if (word === 'quit' || word === 'exit') break;
    const button = IN_TERMINAL.includes(word) ? offered(last, word) : undefined;
    const question = last?.question ?? '';
    if (!button && IN_TERMINAL.includes(word)) stdout.write(`\nThere is no answer with ${word} yet.\n\n`);
    else if (word && word !== 'edit') {
      const { view } = messageOf(
        await handleInteraction(button ? { type: 'click', button, question } : { type: 'ask', text: line }, person),
      );
      if (!button) last = view;
      const words = prompt && !button ? IN_TERMINAL.filter((action) => offered(view, action)) : [];
      stdout.write(
        `\n${render(view, stdout)}\n${words.length ? `\nType ${words.join(', ')}, or another question.\n` : ''}\n`,
      );
    }
    prompt?.prompt();
    if (button && word === 'edit') prompt?.write(question);
  }
  prompt?.close();
}
