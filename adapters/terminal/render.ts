import { styleText } from 'node:util';
import { plainText } from '../../src/view/text.ts';
import type { View } from '../../src/view/view.ts';

export function render(whole: View, stream: NodeJS.WriteStream): string {
  // What was typed is still on the screen.
  const view = whole.tone === 'refusal' ? { ...whole, question: undefined } : whole;
  if (!stream.isTTY || !stream.hasColors()) return plainText(view);
  const { title, headline, notes = [], question, tone } = view;
  return plainText({
    ...view,
    title: styleText(tone === 'refusal' ? 'yellow' : 'cyan', title),
    headline: headline && styleText('bold', headline),
    notes: notes.map((note) => styleText('dim', note)),
    question: question && styleText('dim', question),
  });
}
