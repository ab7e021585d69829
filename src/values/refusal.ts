export type RefusalCode = 'missing' | 'unreadable' | 'ambiguous' | 'conflict' | 'no-solution' | 'limit';

/** Another question to offer, with its answer in the label. */
export interface Choice {
  label: string;
  /** Canonical. */
  question: string;
  /** The same without its defaults. */
  shortQuestion: string;
}

export interface RefusalDetails {
  /** The options at fault, the likeliest first. */
  fields?: readonly string[];
  /** Option values that would put the question right. */
  fix?: Readonly<Record<string, string>>;
  /** A whole question that works. */
  example?: string;
  /** The question as far as it was understood, in the option form. */
  draft?: string;
  command?: string;
  /** What was understood, in words. */
  understood?: string;
  choices?: readonly Choice[];
  /** It is not a question that any calculator answers, so no example of one would help. */
  isOutOfScope?: boolean;
}

/** A question that cannot be answered as it stands. Anything else that is thrown is a bug. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly details: RefusalDetails;

  constructor(code: RefusalCode, message: string, details: RefusalDetails = {}) {
    // Reading a sentence meets many refusals. Their stacks are never shown, and cost more than the rest of them.
    const { stackTraceLimit } = Error;
    Reflect.set(Error, 'stackTraceLimit', 0);
    super(message);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    this.code = code;
    this.details = details;
  }

  /** Adds what an outer step knows, without overruling the inner one. */
  with(details: RefusalDetails): Refusal {
    return new Refusal(this.code, this.message, { ...details, ...this.details });
  }
}

export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** For where the reason of a refusal does not matter. */
export function tried<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof Refusal ? undefined : result;
}

const LONGEST_CODE = 60;

/** Marks a user's text as code, which every renderer shows literally. */
export function asCode(text: string, longest: number = LONGEST_CODE): string {
  const letters = [
    ...text
      .replaceAll('`', 'ˋ')
      .replace(/[\p{C}\s]+/gu, ' ')
      .trim(),
  ];
  return `\`${letters.slice(0, longest).join('') || ' '}${letters.length > longest ? '…' : ''}\``;
}

export function unreadable(text: string, what: string, hint = ''): Refusal {
  return new Refusal('unreadable', `I can't read ${asCode(text)} as ${what}. ${hint}`.trim());
}
