import { manifest } from '../adapters/slack/manifest.ts';
import { CATALOGUE, COMMON_OPTIONS, FIND, type Listing, type OptionListing } from '../src/bot/catalogue.ts';
import { createHandler } from '../src/bot/handler.ts';
import { messageOf } from '../src/bot/interaction.ts';
import { TOPICS } from '../src/bot/topics.ts';

const handleInteraction = createHandler({ currency: 'USD', command: 'interest' }, console);

function table(options: readonly OptionListing[]): string {
  return [
    '| Option | Takes | Meaning |',
    '|---|---|---|',
    ...options.map(({ name, takes, hint, isRare }) => `| \`${name}\`${isRare ? ' †' : ''} | ${takes} | ${hint} |`),
  ].join('\n');
}

async function section({ name, summary, options, examples, results }: Listing): Promise<string> {
  const rows = await Promise.all(
    examples.map(
      async (text) =>
        `| \`${text}\` | ${messageOf(await handleInteraction({ type: 'ask', text }, { id: '' })).view.headline} |`,
    ),
  );
  return [
    `## ${name}`,
    `${summary}.`,
    table(options.filter((option) => ![...COMMON_OPTIONS, FIND].includes(option))),
    name === 'explain' && `Topics: ${TOPICS.map((topic) => `\`${topic.name}\``).join(', ')}.`,
    results?.length && `Result keys: ${results.map((key) => `\`${key}\``).join(', ')}.`,
    ['| Example | Answer |', '|---|---|', ...rows].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The files that are made from the definitions. A test fails when one is out of date; `npm run docs` writes them. */
export async function generated(): Promise<Record<string, string>> {
  const opening = [
    '# Commands',
    '<!-- Generated from the definitions by `npm run docs`. -->',
    "[What you can type](typing.md) covers the forms of each value, and [Arithmetic](arithmetic.md) the defaults and formulas. A result key is left out where it does not apply. In Discord's menus and in forms, options marked † are typed together under `more`. Every command also takes `currency` and `share`, and every calculator `find`:",
    table([...COMMON_OPTIONS, FIND]),
  ];
  return {
    'docs/commands.md': `${[...opening, ...(await Promise.all(CATALOGUE.map(section)))].join('\n\n')}\n`,
    'docs/slack-manifest.json': `${manifest('interest', 'socket')}\n`,
  };
}
