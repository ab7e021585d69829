import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  ApplicationCommandOptionType as Option,
  type RESTPostAPIApplicationCommandsJSONBody,
} from 'discord.js';
import { CATALOGUE, type Listing, type OptionListing } from '../../src/bot/catalogue.ts';

export const MESSAGE_COMMAND = 'Work this out';
const MORE: OptionListing = { name: 'more', hint: 'Other options', takes: 'text' };

/** Nothing is required, so that a bare subcommand can open its form. Values are strings, so that `5k` works. */
function optionOf({ name, hint: description, isFlag }: OptionListing): APIApplicationCommandBasicOption {
  return isFlag
    ? { type: Option.Boolean, name, description }
    : { type: Option.String, name, description, autocomplete: true };
}

/** A subcommand holds 25 options and the whole command 8,000 characters, so the rare ones share one. */
function optionsOf({ options }: Listing): APIApplicationCommandBasicOption[] {
  const common = options.filter(({ isRare }) => !isRare);
  return [...common, ...(common.length < options.length ? [MORE] : [])].map(optionOf);
}

/** `installs` are the ways that the app can be installed. A command for one server has none. */
export function commandsOf(
  name: string,
  installs?: readonly ApplicationIntegrationType[],
): RESTPostAPIApplicationCommandsJSONBody[] {
  const anywhere = installs?.includes(ApplicationIntegrationType.UserInstall)
    ? [InteractionContextType.PrivateChannel]
    : [];
  const places = installs && {
    integration_types: [...installs],
    contexts: [InteractionContextType.Guild, InteractionContextType.BotDM, ...anywhere],
  };
  return [
    {
      name,
      description: 'Money questions, answered to the cent',
      ...places,
      options: CATALOGUE.map((listing) => ({
        type: Option.Subcommand,
        name: listing.name,
        description: listing.summary,
        options: optionsOf(listing),
      })),
    },
    { type: ApplicationCommandType.Message, name: MESSAGE_COMMAND, ...places },
  ];
}
