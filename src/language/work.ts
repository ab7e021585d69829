import { setOption } from '../values/option-form.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import type { Cues, Sentence } from './cues.ts';
import { fits, type Match, type Scene } from './roles.ts';
import type { Token } from './token.ts';

/** A sentence part of the way through being read as one command's. */
export interface Work extends Scene, Sentence {
  cues: Cues;
  amounts: number;
  /** The option that each placed value went to. */
  placed: Map<Token, string>;
}

export function place(work: Work, token: Token, option: string, match?: Match): void {
  const period = token.period ?? match?.often?.text;
  const text = [match?.cue.rewrite?.(token.text) ?? token.text, period].filter(Boolean).join(' ');
  const earlier = work.typed[option];
  if (token.shape === 'change' && earlier) work.typed[option] = `${earlier}, ${text}`;
  else setOption(work.typed, option, text);
  work.placed.set(token, option);
  for (const part of [token, match?.word, match?.often]) if (part) work.used.add(part);
}

export function firstFor({ cues, slots }: Work, token: Token): string | undefined {
  return cues.unlabelled.find((option) => fits(token, slots[option], false));
}

export function leftOver({ typed }: Work, token: Token, option: string | undefined): Refusal {
  const text = asCode([token.text, token.period].filter(Boolean).join(' '));
  const taken = option && typed[option];
  if (!taken) return new Refusal('unreadable', `I don't know what ${text} is for.`, { isMisfit: true });
  return new Refusal(
    'conflict',
    `Is the ${option} ${asCode(taken)} or ${text}? Say what the other one is for, or leave it out.`,
  );
}
