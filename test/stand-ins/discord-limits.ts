import * as z from 'zod';
import type { Json } from './server.ts';

// Discord's documented limits, written out apart from the adapter's own copy.
const text = (most: number) => z.string().min(1).max(most);
const total = (texts: (string | undefined)[]): number => texts.join('').length;
const unique = (values: unknown[]): boolean => new Set(values).size === values.length;

const name = z.string().regex(/^[-_a-z\d]{1,32}$/);
const choices = z.array(z.object({ name: text(100), value: text(100) })).max(25);
const option = z
  .object({
    type: z.number(),
    name,
    description: text(100),
    required: z.boolean().optional(),
    autocomplete: z.boolean().optional(),
    choices: choices.optional(),
  })
  .refine(({ autocomplete, choices }) => !(autocomplete && choices), 'autocomplete with choices');
const options = z
  .array(option)
  .max(25)
  .refine((list) => unique(list.map(({ name }) => name)), 'an option twice')
  .refine(
    (list) => list.every(({ required }, at) => !required || list[at - 1]?.required !== undefined || at === 0),
    'required after optional',
  );

export function commandSize(part: Json): number {
  const inner: Json[] = [...(part.options ?? []), ...(part.choices ?? [])];
  return total([part.name, part.description, part.value]) + inner.reduce((sum, child) => sum + commandSize(child), 0);
}

const slashCommand = z
  .looseObject({
    name,
    description: text(100),
    options: z.array(z.object({ type: z.literal(1), name, description: text(100), options })).max(25),
  })
  .refine((whole) => commandSize(whole) <= 8000, 'over 8,000 characters');

const messageCommand = z.looseObject({ type: z.literal(3), name: text(32), description: z.undefined().optional() });
const entryPoint = z.looseObject({ type: z.literal(4), name });
export const command = z.union([slashCommand, messageCommand, entryPoint]);

const embed = z
  .object({
    title: text(256).optional(),
    description: text(4096).optional(),
    author: z.object({ name: text(256) }).optional(),
    footer: z.object({ text: text(2048) }).optional(),
    fields: z
      .array(z.object({ name: text(256), value: text(1024) }))
      .max(25)
      .default([]),
    image: z.object({ url: z.string() }).optional(),
  })
  .refine(
    (e) =>
      total([e.title, e.description, e.author?.name, e.footer?.text, ...e.fields.flatMap((f) => [f.name, f.value])]) <=
      6000,
    'over 6,000 characters',
  );

const button = z.object({ type: z.literal(2), style: z.number().min(1).max(4), custom_id: text(100), label: text(80) });
const message = z
  .object({
    content: text(2000).optional(),
    embeds: z.array(embed).length(1),
    components: z
      .array(z.object({ type: z.literal(1), components: z.array(button).min(1).max(5) }))
      .max(5)
      .default([]),
    attachments: z.array(z.object({ id: z.string(), filename: text(100), description: text(1024) })).default([]),
  })
  .refine(
    ({ components }) => unique(components.flatMap((row) => row.components.map((b) => b.custom_id))),
    'a custom_id twice',
  )
  .refine(
    ({ embeds, attachments }) =>
      embeds.every(
        ({ image }) => !image || attachments.some(({ filename }) => image.url === `attachment://${filename}`),
      ),
    'an image that is not attached',
  );

const input = z
  .object({
    type: z.literal(4),
    custom_id: text(100),
    max_length: z.number().max(4000),
    placeholder: text(100).optional(),
    value: text(4000).optional(),
  })
  .refine(({ value = '', max_length }) => value.length <= max_length, 'a value over its max_length');
const modal = z.object({
  custom_id: text(100),
  title: text(45),
  components: z
    .array(z.object({ type: z.literal(18), label: text(45), description: text(100).optional(), component: input }))
    .min(1)
    .max(5),
});

export const callback = z.discriminatedUnion('type', [
  z.object({ type: z.literal([4, 7]), data: message }),
  z.object({ type: z.literal(8), data: z.object({ choices }) }),
  z.object({ type: z.literal(9), data: modal }),
]);
