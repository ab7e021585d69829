import type { types } from '@slack/bolt';
import { aligned, clip, fitted, plainText, unstyled } from '../../src/view/text.ts';
import type { Chart, Table, Text, View } from '../../src/view/view.ts';
import { LIMITS } from './limits.ts';

export interface Payload {
  text: string;
  blocks?: types.KnownBlock[] | undefined;
  /** The top-level text quotes the asker, and must stay text. */
  mrkdwn: false;
  unfurl_links: false;
}

export function plain(text: string): types.PlainTextElement {
  return { type: 'plain_text', text, emoji: false };
}

/** A view's code spans are already mrkdwn, and its prose has no other marks. */
function escaped(text: Text): string {
  if (!/[`&<>]/.test(text)) return text;
  const closed = text.split('`').length % 2 ? text : `${text}\``;
  return closed.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

const block = (code: string): string => `\`\`\`${escaped(code)}\`\`\``;
const span = (code: string): string => `\`${escaped(code)}\``;
/** `verbatim` stops Slack from making links and mentions of its own. */
const mrkdwn = (text: string): types.MrkdwnElement => ({ type: 'mrkdwn', text, verbatim: true });

/** Joins lines into as few texts as Slack's sections allow. */
function packed(lines: readonly string[]): string[] {
  const texts: string[] = [];
  for (const line of lines) {
    const last = texts.at(-1);
    if (last !== undefined && last.length + line.length < LIMITS.section - 200)
      texts[texts.length - 1] = `${last}\n${line}`;
    else texts.push(line);
  }
  return texts;
}

function chartBlock({ title, unit, currency, xs, series }: Chart): types.DataVisualizationBlock {
  const categories = xs.map(String);
  return {
    type: 'data_visualization',
    title: clip(title, LIMITS.chartTitle),
    chart: {
      type: 'line',
      series: series.map(({ name, values }) => ({
        name: clip(name, LIMITS.chartLabel),
        data: values.map((value, point) => ({ label: categories[point] ?? '', value: Number(value) })),
      })),
      axis_config: { categories, x_label: unit, y_label: currency },
    },
  };
}

function tableBlock({ head, rows }: Table): types.TableBlock {
  return {
    type: 'table',
    column_settings: head.map((_, column) => ({ align: column ? 'right' : 'left' })),
    rows: [head, ...rows].map((cells) => cells.map((text) => ({ type: 'raw_text', text }))),
  };
}

/** Slack's chart takes JSON numbers, which hold 15 digits. Past that it would show a wrong figure, so it is left out. */
function isPlottable({ series }: Chart): boolean {
  return series.every(({ values }) => values.every((value) => value.length <= 16));
}

export interface Style {
  /** Whether to use the chart and table blocks, which not every surface takes. */
  native: boolean;
  /** The user to name on a public message. */
  by?: string | undefined;
}

export function payloadOf(view: View, { native, by }: Style): Payload {
  const {
    title,
    headline,
    change,
    intro,
    fields = [],
    code,
    body = [],
    table,
    notes = [],
    question = '',
    choices = [],
    buttons = [],
  } = view;
  const shown = buttons.filter((button) => !button.resets);
  let room = LIMITS.messageText - LIMITS.header - (native && table ? aligned(table).length : 0);
  const take = (text: string | undefined, longest: number, render: (text: string) => string): types.MrkdwnElement[] => {
    const allowed = Math.min(longest, room);
    if (!text || allowed < 40) return [];
    const rendered = fitted(text, allowed, render);
    room -= rendered.length;
    return [mrkdwn(rendered)];
  };
  const section = (text: string | undefined, render = escaped): types.KnownBlock[] =>
    take(text, LIMITS.section, render).map((text) => ({ type: 'section', text }));
  const context = (text: string | undefined, render = escaped): types.KnownBlock[] =>
    take(text, LIMITS.section, render).map((text) => ({ type: 'context', elements: [text] }));

  // Slack takes 20 points, and spaces them evenly whatever their labels.
  const chart = native && view.chart?.('even');
  const asked = context(question, span);
  const changed = section(change);
  const opening = view.tone === 'answer' ? context([`*${title}*`, intro].filter(Boolean).join(' · ')) : section(intro);
  const figures = fields
    .slice(0, LIMITS.fields)
    .flatMap(([label, value]) => take(`*${label}*\n${value}`, LIMITS.field, escaped));
  const blocks: types.KnownBlock[] = [
    { type: 'header', text: plain(clip(headline ?? title, LIMITS.header)) },
    ...changed,
    ...opening,
    ...(figures.length ? [{ type: 'section', fields: figures } as const] : []),
    ...packed(code?.split('\n') ?? []).flatMap((text) => section(text, block)),
    ...packed(body).flatMap((text) => section(text)),
    ...(table ? (native ? [tableBlock(table)] : section(aligned(table), block)) : []),
    ...(chart && isPlottable(chart) ? [chartBlock(chart)] : []),
    ...context(notes.join(' ')),
    ...asked,
    ...(by ? [{ type: 'context', elements: [mrkdwn(`Shared by <@${by}>`)] } satisfies types.ContextBlock] : []),
  ];
  for (const row of [choices, shown].filter(({ length }) => length)) {
    const elements = row.map(
      ({ id, label, primary, question: own }): types.Button => ({
        type: 'button',
        action_id: id,
        text: plain(label),
        value: own ?? question,
        ...(primary && { style: 'primary' }),
      }),
    );
    blocks.push({ type: 'actions', elements });
  }
  // Screen readers read this, and not the blocks. Its first line is what a notification shows.
  const spoken = plainText({ ...view, title: headline ? '' : title, question: undefined });
  const text = [unstyled(spoken), ...choices.map(({ label }) => `Or: ${label}`)].join('\n');
  return { text: fitted(text, LIMITS.text, escaped), blocks, mrkdwn: false, unfurl_links: false };
}

export function isNative({ blocks = [] }: Payload): boolean {
  return blocks.some(({ type }) => type === 'table' || type === 'data_visualization');
}
