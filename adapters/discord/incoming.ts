import {
  type APIInteraction,
  type APIMessage,
  ApplicationCommandType,
  ChannelType,
  ComponentType,
  InteractionType,
  MessageFlags,
} from 'discord.js';
import type { Interaction, Origin, Person } from '../../src/bot/interaction.ts';
import { unpacked } from './choices.ts';
import { meantBy } from './markup.ts';

interface SentOption {
  name: string;
  value?: unknown;
  focused?: boolean;
  options?: SentOption[];
}

export function userIdOf(payload: APIInteraction): string {
  return (payload.member?.user ?? payload.user)?.id ?? '';
}

export function personOf(payload: APIInteraction): Person {
  const { id = '', type } = payload.channel ?? {};
  return { ...personIn(userIdOf(payload), id, type), locale: 'locale' in payload ? payload.locale : undefined };
}

const THREADS: readonly unknown[] = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];

/** On Discord a thread is a channel of its own. */
export function personIn(user: string, channel: string, type: ChannelType | undefined): Person {
  return { id: `discord:${user}`, channel: `discord:${channel}`, thread: THREADS.includes(type) ? channel : undefined };
}

function subcommandOf(data: object): { name: string; options: SentOption[]; values: Record<string, string> } {
  const [{ name = '', options = [] } = {}] = (data as { options?: SentOption[] }).options ?? [];
  return {
    name,
    options,
    values: Object.fromEntries(options.map((option) => [option.name, String(option.value ?? '')])),
  };
}

function originOf(message: APIMessage | undefined): Origin | undefined {
  return message && ((message.flags ?? 0) & MessageFlags.Ephemeral ? 'private' : 'public');
}

export function interactionOf(payload: APIInteraction): Interaction | undefined {
  switch (payload.type) {
    case InteractionType.ApplicationCommand: {
      const { data } = payload;
      if (data.type === ApplicationCommandType.Message)
        return { type: 'ask', text: meantBy(data.resolved.messages[data.target_id]?.content ?? ''), isQuoted: true };
      if (data.type !== ApplicationCommandType.ChatInput) return undefined;
      const { name, values } = subcommandOf(data);
      if (values.question) values.question = meantBy(values.question);
      return { type: 'ask', text: name, options: values };
    }
    case InteractionType.ApplicationCommandAutocomplete: {
      const { name, options, values } = subcommandOf(payload.data);
      return { type: 'suggest', command: name, option: options.find((option) => option.focused)?.name ?? '', values };
    }
    case InteractionType.MessageComponent:
      return { type: 'click', ...unpacked(payload.data.custom_id, payload.message) };
    case InteractionType.ModalSubmit: {
      const inputs = payload.data.components.flatMap((label) =>
        label.type === ComponentType.Label && label.component.type === ComponentType.TextInput ? [label.component] : [],
      );
      const values = Object.fromEntries(inputs.map((input) => [input.custom_id, input.value ?? '']));
      return {
        type: 'submit',
        form: payload.data.custom_id.split('|')[0] ?? '',
        values,
        origin: originOf(payload.message),
      };
    }
    default:
      return undefined;
  }
}
