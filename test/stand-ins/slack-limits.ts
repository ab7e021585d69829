import * as z from 'zod';

// Slack's documented and reported limits, written out apart from the adapter's own copy.
const chars = (most: number) => z.string().min(1).max(most);
const unique = (values: unknown[]): boolean => new Set(values).size === values.length;
const plain = (most: number) => z.object({ type: z.literal('plain_text'), text: chars(most) });
const text = (most: number) => z.object({ type: z.enum(['plain_text', 'mrkdwn']), text: chars(most) });

const button = z.object({
  type: z.literal('button'),
  action_id: chars(255),
  text: plain(75),
  value: chars(2000).optional(),
});
const choice = z.object({ text: plain(75), value: chars(150) });
const select = z.object({
  type: z.literal('static_select'),
  options: z.array(choice).min(1).max(100),
  initial_option: choice.optional(),
});
const series = z.object({
  name: chars(20),
  data: z
    .array(z.object({ label: chars(20), value: z.number() }))
    .min(1)
    .max(20),
});
const chart = z
  .object({
    type: z.enum(['line', 'area', 'bar']),
    series: z.array(series).min(1).max(12),
    axis_config: z.object({ categories: z.array(chars(20)), x_label: chars(50), y_label: chars(50) }),
  })
  .refine(
    ({ series, axis_config }) => unique(series.map(({ name }) => name)) && unique(axis_config.categories),
    'a name or a category twice',
  )
  .refine(
    ({ series, axis_config }) =>
      series.every(({ data }) => data.map(({ label }) => label).join() === axis_config.categories.join()),
    'points that do not match the categories',
  );
const rows = z
  .array(z.array(z.object({ type: z.literal('raw_text'), text: chars(10_000) })).max(20))
  .max(100)
  .refine(
    (all) => all.flat().reduce((sum, cell) => sum + cell.text.length, 0) <= 10_000,
    'a table over 10,000 characters',
  );
const field = z
  .object({
    action_id: chars(255),
    max_length: z.number().max(3000),
    placeholder: plain(150),
    initial_value: chars(3000).optional(),
  })
  .refine(({ initial_value = '', max_length }) => initial_value.length <= max_length, 'a value over its max_length');

const block = z.discriminatedUnion('type', [
  z.object({ type: z.literal('header'), text: plain(150) }),
  z.object({
    type: z.literal('section'),
    text: text(3000).optional(),
    fields: z.array(text(2000)).min(1).max(10).optional(),
    accessory: select.optional(),
  }),
  z.object({ type: z.literal('context'), elements: z.array(text(3000)).min(1).max(10) }),
  z.object({
    type: z.literal('actions'),
    elements: z
      .array(button)
      .min(1)
      .max(25)
      .refine((all) => unique(all.map((b) => b.action_id)), 'an action_id twice'),
  }),
  z.object({ type: z.literal('data_visualization'), title: chars(50), chart }),
  z.object({ type: z.literal('table'), rows }),
  z.object({ type: z.literal('input'), block_id: chars(255), label: plain(2000), hint: plain(2000), element: field }),
]);

function textLength(value: unknown): number {
  if (!value || typeof value !== 'object') return 0;
  return Object.entries(value).reduce(
    (sum, [key, inner]) => sum + (key === 'text' && typeof inner === 'string' ? inner.length : textLength(inner)),
    0,
  );
}

export const blocks = z
  .array(block)
  .min(1)
  .max(50)
  .refine((all) => all.filter(({ type }) => type === 'table').length <= 1, 'two tables')
  .refine((all) => all.filter(({ type }) => type === 'data_visualization').length <= 2, 'three charts')
  .refine((all) => textLength(all) <= 10_000, 'over 10,000 characters');

export const message = z.object({ text: chars(4000), blocks: blocks.optional() });

export const view = z.object({
  type: z.literal('modal'),
  callback_id: chars(255),
  title: plain(24),
  submit: plain(24),
  private_metadata: z.string().max(3000),
  blocks: z.array(block).max(100),
});
