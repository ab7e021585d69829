/** What `--json` prints and `ask` gives. This file imports nothing, so the package's declarations need no others. */

/** Money in the currency's digits, rates in percent and years with 8 decimals, counts whole, and dates in ISO form. */
export type Results = Record<string, string>;

/** Another reading, as a canonical question. */
export interface Offer {
  label: string;
  question: string;
}

export interface Solved {
  ok: true;
  command: string;
  /** The canonical question, which gives the same answer in any locale. */
  question: string;
  headline: string;
  results: Results;
  /** For a comparison: the results of each side. */
  answers?: Results[] | undefined;
  alternatives?: Offer[] | undefined;
  steps: string[];
  assumptions: string[];
  /** For `help` and `explain`. */
  text?: string | undefined;
  error?: never;
}

export interface Refused {
  ok: false;
  error: {
    code: 'missing' | 'unreadable' | 'ambiguous' | 'conflict' | 'no-solution' | 'limit' | 'internal';
    /** The option at fault. */
    field?: string | undefined;
    message: string;
    /** A question that works. */
    example?: string;
    choices?: Offer[] | undefined;
  };
}

export type Data = Solved | Refused;
