import { type Outcome, page } from '../calculators/engine/outcome.ts';
import { didYouMean } from '../values/nearest.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import { CATALOGUE } from './catalogue.ts';

export const FIRST_QUESTIONS: readonly string[] = [
  '$5k at 4% for 10 years compounded monthly',
  'earned $150 on $5,000 in 6 months, what rate?',
  '20k car loan at 6.5% for 5 years',
];

const lines = (items: readonly { name: string; hint: string }[]): string =>
  items.map(({ name, hint }) => `\`${name}\` – ${hint}`).join('\n');

export function help(text: string): Outcome {
  if (!text || /^me$/i.test(text)) {
    return page('help', '', {
      tone: 'info',
      title: 'Help',
      headline: 'Ask a money question in your own words',
      code: FIRST_QUESTIONS.join('\n'),
      body: [lines(CATALOGUE.map(({ name, summary }) => ({ name, hint: summary })))],
      notes: [
        "`help loan` lists a command's options. Leave a value out to solve for it, and follow up with `what about 15 years?`. Answers are private unless you add `share:true`.",
      ],
    });
  }

  const [, asked, all] = /^(.*?)(-all)?$/.exec(text.toLowerCase()) ?? [];
  const listing = CATALOGUE.find(({ name }) => name === asked);
  if (!listing) {
    const hint = didYouMean(
      text,
      CATALOGUE.map(({ name }) => name),
    );
    throw new Refusal('unreadable', `There is no command ${asCode(text)}. ${hint}`.trim(), {
      fields: ['command'],
      example: 'help loan',
    });
  }
  const rare = all ? [] : listing.options.filter(({ isRare }) => isRare);
  const common = listing.options.filter((option) => !rare.includes(option));
  return page('help', `command:${listing.name}${all ?? ''}`, {
    tone: 'info',
    title: `Help: ${listing.name}`,
    headline: listing.summary,
    code: listing.examples.slice(0, 3).join('\n'),
    body: [lines(common)],
    notes: rare.length
      ? [
          `Less often: ${rare.map(({ name }) => `\`${name}\``).join(', ')}. \`help ${listing.name}-all\` describes them.`,
        ]
      : [],
  });
}

export function smallTalk(isThanks: boolean): Outcome {
  const headline = isThanks ? "You're welcome!" : 'Hello!';
  const intro = isThanks ? undefined : `Ask me a money question, such as \`${FIRST_QUESTIONS[2]}\`, or type \`help\`.`;
  return page('help', '', { tone: 'info', title: headline, intro });
}
