import type { Table, Text, View } from './view.ts';

/** Renders the prose and the code spans of a text, each in its own way. */
export function styled(text: Text, prose: (part: string) => string, code: (part: string) => string): string {
  if (!text.includes('`')) return prose(text);
  return text
    .split('`')
    .map((part, index) => (index % 2 ? code(part) : prose(part)))
    .join('');
}

export function unstyled(text: Text): string {
  return text.replaceAll('`', '');
}

export function clip(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `Intl.ListFormat` would add to the start of every terminal question. */
export function listed(items: readonly string[], joiner: 'and' | 'or' = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}` : items.join('');
}

/** For a fixed-width font: the first column to the left, figures to the right. */
export function aligned({ head, rows }: Table): string {
  const lines = [head, ...rows];
  const widths = head.map((_, column) => Math.max(...lines.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[0] ?? 0);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

/** The whole view as unstyled text. */
export function plainText({
  title,
  headline,
  change,
  intro,
  fields = [],
  code,
  body = [],
  table,
  notes = [],
  question,
}: View): string {
  const width = Math.max(0, ...fields.map(([label]) => label.length));
  const field = ([label, value]: readonly [string, string]): string =>
    value.includes('\n') ? `${label}\n${value.replace(/^/gm, '  ')}` : `${label.padEnd(width)}  ${value}`;
  const sections = [
    [title, headline, change, intro],
    fields.map(field),
    [code, ...body],
    [table && aligned(table)],
    notes,
    [question],
  ];
  return sections
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');
}

/** Renders as much of a text as fits. It is cut before it is rendered, so no escape or code span is left open. */
export function fitted(text: Text, longest: number, render: (text: Text) => string): string {
  let rendered = render(text);
  for (let kept = text.length; rendered.length > longest; rendered = render(clip(text, kept))) {
    kept = Math.max(1, Math.floor((kept * longest) / rendered.length) - 1);
  }
  return rendered;
}
