import { CALCULATORS, calculatorNamed } from '../calculators/registry.ts';
import { TOPICS } from './topics.ts';

export interface OptionListing {
  name: string;
  hint: string;
  /** What sort of value it takes. */
  takes: string;
  isFlag?: boolean;
  /** Typed under `more` in a menu. */
  isRare?: boolean | undefined;
  choices?: readonly string[];
}

/** A command as menus, help and the reference show it. */
export interface Listing {
  name: string;
  summary: string;
  options: readonly OptionListing[];
  examples: readonly string[];
  results?: readonly string[];
}

const share: OptionListing = { name: 'share', hint: 'Answer in public', takes: 'true or false', isFlag: true };
const currency: OptionListing = { name: 'currency', hint: 'Such as EUR', takes: 'ISO code' };
export const COMMON_OPTIONS: readonly OptionListing[] = [currency, share];

export const FIND: OptionListing = { name: 'find', hint: 'The result to lead with', takes: 'result key', isRare: true };

const ANSWERING: readonly Listing[] = [
  {
    name: 'ask',
    summary: 'Ask in your own words',
    options: [{ name: 'question', hint: 'Such as: $5k at 4% for 10 years', takes: 'text' }],
    examples: ['ask $5k at 4% for 10 years compounded monthly'],
  },
  ...CALCULATORS.map(({ name, summary, options, examples, results }) => ({
    results: Object.keys(results),
    name,
    summary,
    examples,
    options: Object.entries(options).map(([option, { hint, kind, isRare }]) => ({
      name: option,
      hint,
      isRare,
      get takes() {
        return kind.name;
      },
    })),
  })),
  {
    name: 'compare',
    summary: 'Two to four questions side by side',
    results: ['best', 'difference'],
    options: [
      { name: 'question', hint: 'Questions joined by vs', takes: 'text' },
      {
        name: 'side',
        hint: 'Whether you earn the interest or pay it',
        takes: 'saver or borrower',
        choices: ['saver', 'borrower'],
      },
    ],
    examples: [
      'compare 10k at 4.5% for 5y compounded monthly vs 4.6% compounded yearly',
      'compare 300k mortgage at 6% for 30 years vs 15 years at 5.5%',
    ],
  },
  {
    name: 'explain',
    summary: 'A short explanation, with an example',
    options: [{ name: 'topic', hint: 'What to explain', takes: 'topic', choices: TOPICS.map(({ name }) => name) }],
    examples: ['explain rule-of-72'],
  },
];

const help: Listing = {
  name: 'help',
  summary: 'What you can ask, and how',
  options: [
    { name: 'command', hint: 'The command to describe', takes: 'command', choices: ANSWERING.map(({ name }) => name) },
  ],
  examples: ['help loan'],
};

export const CATALOGUE: readonly Listing[] = [...ANSWERING, help].map((listing) => ({
  ...listing,
  options: [...listing.options, ...(calculatorNamed(listing.name) ? [FIND] : []), ...COMMON_OPTIONS],
}));
