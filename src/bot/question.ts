import { MAX_QUESTION } from '../calculators/engine/outcome.ts';
import { joinOptions } from '../values/option-form.ts';
import { Refusal, unreadable } from '../values/refusal.ts';
import { tidy, trimmed } from '../values/tidy.ts';

/** The most that a button can carry on every platform. */
export const MAX_DRAFT = 1900;

export const SHARE = /(?:^|\s)share ?[:=] ?(\S*)/i;
const ASK = /^ask\b:?\s*(?:question ?[:=]\s*)?/i;

/** Takes off what surrounds a question: the slash command, `ask` and `share`. */
export function unwrap(raw: string, commandName: string): { text: string; share: boolean | undefined } {
  const unslashed = (text: string): string =>
    text.startsWith('/') ? text.replace(new RegExp(`^/(?:interest|${commandName})(?![\\w-])\\s*`, 'i'), '') : text;
  const bare = (text: string): string => unslashed(unslashed(text).replace(ASK, ''));
  const start = raw.trim().slice(0, 2 * MAX_DRAFT);
  const tidied = tidy(start);
  const text = trimmed(bare(tidied).replace(SHARE, ''));
  if (
    raw.length > 2 * MAX_DRAFT ||
    (start.length > MAX_QUESTION && [...bare(start).replace(SHARE, '')].length > MAX_QUESTION)
  ) {
    throw new Refusal('limit', 'That is over 1,000 characters, the longest question I take.', { draft: text });
  }

  const [flag, value = ''] = SHARE.exec(tidied) ?? [];
  const share = flag !== undefined && /^(?:true|yes|on|1)$/i.test(value);
  if (flag && !share && !/^(?:false|no|off|0)$/i.test(value))
    throw unreadable(value, '`true` or `false`').with({ fields: ['share'], draft: text });
  return { text, share: flag ? share : undefined };
}

/** Keeps the wish to answer in public with a question that is handed on to a button or a form. */
export function withShare(text: string, share: boolean | undefined): string {
  return share ? `${text} share:true` : text;
}

/** What stands between a suggested value and how it is read. */
export const READS_AS = ' ⇒ ';

/** Discord's clients sometimes submit a suggestion's label in place of its value, so every label starts with the value. */
export function withoutPreview(text: string): string {
  return text.replace(/ ?⇒.*/s, '');
}

/** The text form of a command with typed options. Free text leads, in whatever order the options came. */
export function withOptions(text: string, options: Readonly<Record<string, string>> = {}): string {
  const { question, topic, command, more, ...others } = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, withoutPreview(value)]),
  );
  const subject = question ?? topic ?? command ?? more;
  return Object.keys(options).length
    ? joinOptions(subject ? `${text} ${subject.replace(/^compare /i, text === 'compare' ? '' : '$&')}` : text, others)
    : text;
}
