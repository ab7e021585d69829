import { randomUUID } from 'node:crypto';
import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIInteractionResponse,
  ButtonStyle,
  ComponentType,
  InteractionResponseType,
  MessageFlags,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
  userMention,
} from 'discord.js';
import type { Message, Reply } from '../../src/bot/interaction.ts';
import { READS_AS } from '../../src/bot/question.ts';
import { clip } from '../../src/view/text.ts';
import type { Button, Form, Suggestion } from '../../src/view/view.ts';
import { packed } from './choices.ts';
import { embedOf } from './embed.ts';
import { LIMITS } from './limits.ts';

/** The answer itself. It holds no file, so no upload can make it late. */
export function contentOf({ view, isShared }: Message, userId: string): RESTPostAPIChannelMessageJSONBody {
  const { footer, choices } = packed(view);
  return {
    ...(isShared && { content: `Shared by ${userMention(userId)}` }),
    embeds: [embedOf(view, footer)],
    // A choice has a row to itself, so that a phone shows the whole of its label.
    components: [...choices.flatMap((choice) => rowsOf([choice])), ...rowsOf(view.buttons ?? [])],
    // Always listed: an update keeps the old chart unless told otherwise.
    attachments: [],
    allowed_mentions: { parse: [] },
  };
}

export function callbackOf(reply: Reply, userId: string): APIInteractionResponse {
  if (reply.type !== 'message') return reply.type === 'form' ? modalOf(reply.form) : choicesOf(reply.suggestions);
  const data = contentOf(reply, userId);
  if (reply.replaces) return { type: InteractionResponseType.UpdateMessage, data };
  return {
    type: InteractionResponseType.ChannelMessageWithSource,
    data: { ...data, ...(reply.audience === 'private' && { flags: MessageFlags.Ephemeral }) },
  };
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
      // Phones show the first values that they saw for an ID, so each form has its own.
      custom_id: `${id}|${randomUUID()}`,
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
    .map(({ label, value }) => ({
      name: value.length + READS_AS.length < LIMITS.suggestion ? clip(label, LIMITS.suggestion) : value,
      value,
    }));
  return { type: InteractionResponseType.ApplicationCommandAutocompleteResult, data: { choices } };
}
