import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIInteractionResponse,
  ButtonStyle,
  ComponentType,
  InteractionResponseType,
  MessageFlags,
  type RawFile,
  TextInputStyle,
  userMention,
} from 'discord.js';
import type { Message, Reply } from '../../src/bot/interaction.ts';
import { clip } from '../../src/view/text.ts';
import type { Button, Form, Suggestion } from '../../src/view/view.ts';
import { embedOf } from './embed.ts';
import { LIMITS } from './limits.ts';

export interface Callback {
  body: APIInteractionResponse;
  files?: RawFile[];
}

const CHART = 'chart.png';

export function callbackOf(reply: Reply, userId: string, png?: Buffer): Callback {
  if (reply.type === 'message') return messageOf(reply, userId, png);
  return { body: reply.type === 'form' ? modalOf(reply.form) : choicesOf(reply.suggestions) };
}

function messageOf({ view, audience, replaces, isShared }: Message, userId: string, png: Buffer | undefined): Callback {
  const { chart, file, buttons = [] } = view;
  const files = [
    ...(png && chart
      ? [{ name: CHART, data: png, contentType: 'image/png', description: clip(chart.alt, LIMITS.altText) }]
      : []),
    ...(file
      ? [
          {
            name: file.name,
            data: Buffer.from(file.content),
            contentType: 'text/csv',
            description: 'The full schedule',
          },
        ]
      : []),
  ];
  const data = {
    ...(isShared && { content: `Shared by ${userMention(userId)}` }),
    embeds: [embedOf(view, png && CHART)],
    components: rowsOf(buttons),
    // Always listed: an update keeps the old chart unless told otherwise.
    attachments: files.map(({ name, description }, id) => ({ id, filename: name, description })),
    allowed_mentions: { parse: [] },
  };
  const body: APIInteractionResponse = replaces
    ? { type: InteractionResponseType.UpdateMessage, data }
    : {
        type: InteractionResponseType.ChannelMessageWithSource,
        data: { ...data, ...(audience === 'private' && { flags: MessageFlags.Ephemeral }) },
      };
  return files.length ? { body, files } : { body };
}

/** In rows of even length. */
function rowsOf(buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent>[] {
  const count = Math.ceil(buttons.length / LIMITS.buttonsInRow);
  const size = Math.ceil(buttons.length / count);
  return Array.from({ length: count }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: buttons.slice(row * size, (row + 1) * size).map(({ id, label, primary }) => ({
      type: ComponentType.Button,
      style: primary ? ButtonStyle.Primary : ButtonStyle.Secondary,
      custom_id: id,
      label,
    })),
  }));
}

function modalOf({ id, title, inputs }: Form): APIInteractionResponse {
  return {
    type: InteractionResponseType.Modal,
    data: {
      custom_id: id,
      title: clip(title, LIMITS.modalTitle),
      components: inputs.map(({ name, label, hint, example, value, maxLength, multiline }) => ({
        type: ComponentType.Label,
        label: clip(label, LIMITS.label),
        description: clip(hint, LIMITS.description),
        component: {
          type: ComponentType.TextInput,
          custom_id: name,
          style: multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
          required: false,
          max_length: maxLength,
          placeholder: example,
          ...(value && { value }),
        },
      })),
    },
  };
}

/** A value that is too long is left out: cut short, it would be another question. */
function choicesOf(suggestions: readonly Suggestion[]): APIInteractionResponse {
  const choices = suggestions
    .filter(({ value }) => value && value.length <= LIMITS.suggestion)
    .slice(0, LIMITS.suggestions)
    .map(({ label, value }) => ({ name: clip(label, LIMITS.suggestion), value }));
  return { type: InteractionResponseType.ApplicationCommandAutocompleteResult, data: { choices } };
}
