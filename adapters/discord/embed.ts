import { type APIEmbed, type APIEmbedField, escapeMarkdown } from 'discord.js';
import { aligned, clip, fitted, styled } from '../../src/view/text.ts';
import type { Text, View } from '../../src/view/view.ts';
import { LIMITS } from './limits.ts';

const COLOURS: Record<View['tone'], number> = { answer: 0x0072b2, refusal: 0xe69f00, info: 0x6b7785 };
/** A field must have a name, and this one cannot be seen. */
const NO_NAME = '\u200b';
const MARKDOWN = /[\\*_~|]/;

const markdown = (text: Text): string =>
  styled(
    text,
    (prose) => (MARKDOWN.test(prose) ? escapeMarkdown(prose) : prose),
    (code) => `\`${code}\``,
  );
const block = (code: string): string => `\`\`\`\n${code}\n\`\`\``;
type Part = [text: string | undefined, render: (text: string) => string];

export function embedOf(view: View, footer: string | undefined): APIEmbed {
  const { title, headline, change, intro, fields = [], code, body = [], table, notes = [] } = view;
  const heading = clip(headline ?? title, LIMITS.embedTitle);
  // The footer is what buttons act on, so it is never cut; the rest shares what is left, in order.
  let room = LIMITS.embedTotal - heading.length - title.length - (footer?.length ?? 0);
  const take = (text: string | undefined, longest: number, render: (text: string) => string): string => {
    const allowed = Math.min(longest, room - 16);
    const rendered = text && allowed > 20 ? fitted(text, allowed, render) : '';
    room -= rendered.length && rendered.length + 2;
    return rendered;
  };
  const paragraphs = (longest: number, ...parts: Part[]): string =>
    parts.reduce(
      (text, [part, render]) =>
        [text, take(part, longest - text.length - 2, render)]
          .filter(Boolean)
          .join(text.endsWith('```') ? '\n' : '\n\n'),
      '',
    );

  const working: Part[] = [
    [code, block],
    [body.join('\n'), markdown],
    [table && aligned(table), block],
  ];
  const print: Part = [notes.join(' '), markdown];
  // Fields come after the description, so on a view that has them, whatever follows must be a field too.
  const description = paragraphs(
    LIMITS.embedDescription,
    [change, markdown],
    [intro, markdown],
    ...(fields.length ? [] : [...working, print]),
  );
  const figures = fields.map(
    ([label, value]): APIEmbedField => ({
      name: take(label, LIMITS.fieldName, String),
      value: take(value, LIMITS.fieldValue, markdown),
      inline: value.split('\n').every((line) => line.length < 60),
    }),
  );
  const rest = fields.length
    ? [
        { name: code ? 'Working' : NO_NAME, value: paragraphs(LIMITS.fieldValue, ...working) },
        { name: 'Notes', value: paragraphs(LIMITS.fieldValue, print) },
      ]
    : [];

  return {
    color: COLOURS[view.tone],
    title: heading,
    ...(headline && { author: { name: title } }),
    ...(description && { description }),
    fields: [...figures, ...rest].filter((field) => field.name && field.value),
    ...(footer && { footer: { text: footer } }),
  };
}
