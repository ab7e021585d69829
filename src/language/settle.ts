import { asCode, Refusal } from '../values/refusal.ts';
import { isFrequency, isValue, type Token } from './token.ts';

const SHORT_M = /^[\d.,]+ ?m$/i;

/** Decides the tokens whose meaning depends on the rest of the sentence, whatever the command. */
export function settle(scanned: readonly Token[], note: (text: string) => void): Token[] {
  const tokens = scanned.filter((_, at) => !isIdle(scanned, at));
  for (const { shape, text } of tokens) {
    if (shape === 'amount' && /^\d{1,3} [1-9]\d\d$/.test(text)) note(`${asCode(text)} is read as one number.`);
  }
  settleMillions(tokens, note);
  return tokens;
}

/** Tokens that say nothing where they stand, although they would elsewhere. */
function isIdle(tokens: readonly Token[], at: number): boolean {
  const [previous, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  // A dash before a lone number could be a minus sign, so that one is left to be refused.
  if (token?.text === '-') return !isValue(next) || isValue(previous) || next?.shape === 'time';
  if (token?.text === 'first') return next?.shape === 'rate' && tokens.some(({ shape }) => shape === 'change');
  if (token?.text === 'then') return !next || /^(?:[.,?]|what.*|how|find)$/.test(next.text);
  if (
    !isFrequency(token) ||
    !/^(?:annual|annually|yearly|(?:a|per|each|every) (?:year|annum)|p\.? ?a\.?)$/i.test(token?.text ?? '')
  )
    return false;

  // Rates are yearly anyway.
  const before = `${tokens[at - 2]?.text} ${previous?.text}`;
  const followsRate =
    /\b(?:rate|percent|percentage|cent|return|growth|inflation|cagr|yield|that|(?:of|simple|compound) interest)$/.test(
      before,
    );
  return (
    followsRate ||
    (token?.shape === 'adverb' &&
      /^(?:interest|rate|return|percentage|growth|yield|inflation|effective|equivalent|nominal)/.test(next?.text ?? ''))
  );
}

/** `6m` is six months or six million. */
function settleMillions(tokens: Token[], note: (text: string) => void): void {
  const open = new Set(tokens.filter(({ shape, text }) => shape === 'time' && SHORT_M.test(text)));
  const has = (...shapes: Token['shape'][]): boolean =>
    tokens.some((token) => !open.has(token) && shapes.includes(token.shape));
  const before = (token: Token): string => tokens[tokens.indexOf(token) - 1]?.text ?? '';
  const rules: [(token: Token) => boolean, 'time' | 'amount'][] = [
    [() => has('time', 'date'), 'amount'],
    [(token) => /^(?:for|in|over|after|within|time|term)$/.test(before(token)), 'time'],
    [
      (token) => /[.,]/.test(token.text) || /^(?:to|reach|have|hit|borrow|invest|on|loan|worth)$/.test(before(token)),
      'amount',
    ],
    [() => has('amount', 'number'), 'time'],
    [() => open.size === 1, 'amount'],
  ];

  while (open.size) {
    const rule = rules.find(([applies]) => [...open].some(applies));
    const token = rule && [...open].find(rule[0]);
    if (!rule || !token) {
      const [{ text }] = [...open] as [Token];
      const number = text.replace(/ ?m$/i, '');
      throw new Refusal(
        'ambiguous',
        `${asCode(text)} can mean ${asCode(`${number} million`)} or ${asCode(`${number} months`)}.`,
      );
    }
    token.shape = rule[1];
    open.delete(token);
    note(`${asCode(token.text)} is read as ${rule[1] === 'time' ? 'months' : 'millions'}.`);
  }
}
