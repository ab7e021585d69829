import {
  type APIApplicationCommandBasicOption,
  ApplicationIntegrationType,
  InteractionContextType,
  ApplicationCommandOptionType as Option,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import { CATALOGUE, type OptionListing } from '../../src/bot/catalogue.ts';

/** Nothing is required, so that a bare subcommand can open its form. Values are strings, so that `5k` works. */
function optionOf({ name, hint: description, isFlag, choices }: OptionListing): APIApplicationCommandBasicOption {
  if (isFlag) return { type: Option.Boolean, name, description };
  if (choices)
    return { type: Option.String, name, description, choices: choices.map((value) => ({ name: value, value })) };
  return { type: Option.String, name, description, autocomplete: true };
}

export function commandOf(name: string, isGlobal: boolean): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const everywhere = {
    integration_types: [ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall],
    contexts: [InteractionContextType.Guild, InteractionContextType.BotDM, InteractionContextType.PrivateChannel],
  };
  return {
    name,
    description: 'Money questions, answered to the cent',
    ...(isGlobal && everywhere),
    options: CATALOGUE.map((listing) => ({
      type: Option.Subcommand,
      name: listing.name,
      description: listing.summary,
      options: listing.options.map(optionOf),
    })),
  };
}
