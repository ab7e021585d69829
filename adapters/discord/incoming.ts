import { type APIInteraction, type APIMessage, ComponentType, InteractionType, MessageFlags } from 'discord.js';
import type { Interaction, Origin, Person } from '../../src/bot/interaction.ts';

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
  return { id: `discord:${userIdOf(payload)}`, locale: 'locale' in payload ? payload.locale : undefined };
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
      const { name, values } = subcommandOf(payload.data);
      return { type: 'ask', text: name, options: values };
    }
    case InteractionType.ApplicationCommandAutocomplete: {
      const { name, options, values } = subcommandOf(payload.data);
      return { type: 'suggest', command: name, option: options.find((option) => option.focused)?.name ?? '', values };
    }
    case InteractionType.MessageComponent:
      // A custom ID holds 100 characters, so the question is read back from the footer.
      return { type: 'click', button: payload.data.custom_id, question: payload.message.embeds[0]?.footer?.text ?? '' };
    case InteractionType.ModalSubmit: {
      const inputs = payload.data.components.flatMap((label) =>
        label.type === ComponentType.Label && label.component.type === ComponentType.TextInput ? [label.component] : [],
      );
      const values = Object.fromEntries(inputs.map((input) => [input.custom_id, input.value ?? '']));
      return { type: 'submit', form: payload.data.custom_id, values, origin: originOf(payload.message) };
    }
    default:
      return undefined;
  }
}
