import { styleText } from 'node:util';
import { plainText } from '../../src/view/text.ts';
import type { View } from '../../src/view/view.ts';

/** In a chat a choice is picked by its number. Anywhere else it has to be typed out. */
function choicesOf({ choices = [], tone }: View, isChat: boolean): string {
  const lines = choices.map(
    ({ label, question }, place) => `${place + 1}. ${label}${isChat ? '' : `\n   ${question}`}`,
  );
  return lines.length ? `\n\n${tone === 'answer' ? 'Or did you mean:\n' : ''}${lines.join('\n')}` : '';
}

export function render(whole: View, stream: NodeJS.WriteStream, isChat = false): string {
  // What was typed is still on the screen.
  const view = whole.tone === 'refusal' ? { ...whole, question: undefined } : whole;
  const { title, headline, notes = [], question, tone } = view;
  const styled: View =
    stream.isTTY && stream.hasColors()
      ? {
          ...view,
          title: styleText(tone === 'refusal' ? 'yellow' : 'cyan', title),
          headline: headline && styleText('bold', headline),
          notes: notes.map((note) => styleText('dim', note)),
          question: question && styleText('dim', question),
        }
      : view;
  return plainText(styled) + choicesOf(view, isChat);
}
