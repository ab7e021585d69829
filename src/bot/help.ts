import { type Outcome, page } from '../calculators/engine/outcome.ts';
import { didYouMean } from '../values/nearest.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import { CATALOGUE } from './catalogue.ts';

export const FIRST_QUESTIONS: readonly string[] = [
  '$5k at 4% for 10 years compounded monthly',
  'earned $150 on $5,000 in 6 months, what rate?',
  '20k car loan at 6.5% for 5 years',
];

export function help(text: string): Outcome {
  if (!text || /^me$/i.test(text)) {
    return page('help', '', {
      tone: 'info',
      title: 'Help',
      headline: 'Ask a money question in your own words',
      code: FIRST_QUESTIONS.join('\n'),
      body: [CATALOGUE.map(({ name, summary }) => `\`${name}\` – ${summary}`).join('\n')],
      notes: [
        "`help loan` lists a command's options. Leave a value out to solve for it. Answers are private unless you add `share:true`.",
      ],
    });
  }

  const listing = CATALOGUE.find(({ name }) => name === text.toLowerCase());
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
  return page('help', `command:${listing.name}`, {
    tone: 'info',
    title: `Help: ${listing.name}`,
    headline: listing.summary,
    code: listing.examples.join('\n'),
    body: [listing.options.map(({ name, hint }) => `\`${name}\` – ${hint}`).join('\n')],
  });
}
