import { asCode, Refusal } from '../values/refusal.ts';
import { expand } from './cues.ts';
import { cueBeside, fits, rivalFor } from './roles.ts';
import { isAmount, isFrequency, type Token } from './token.ts';
import { FILLER, QUESTION_WORDS } from './vocabulary.ts';
import { firstFor, leftOver, place, type Work } from './work.ts';

/** A noun after a value outranks a word before it ("pay 5000 down"), unless that noun belongs to the next value. */
export function placeByCue(work: Work, token: Token, at: number, strength: 'strong' | 'weak'): void {
  const before = cueBeside(work, at, 'before');
  let after = cueBeside(work, at, 'after');
  const rival = after && rivalFor(work, after.word);
  if (after && rival) {
    if (
      !before &&
      isAmount(token) &&
      rival.token.shape === token.shape &&
      rival.match.cue.option === after.cue.option
    ) {
      const reading = (value: Token): string => asCode(`${after?.cue.option}:${value.text}`);
      throw new Refusal('ambiguous', `That can mean ${reading(token)} or ${reading(rival.token)}.`);
    }
    after = undefined;
  }

  const strong = [after, before].find((match) => match && !match.cue.weak);
  if (!strong && strength === 'strong') return;
  const isAlone = isAmount(token) && !token.period && work.amounts === 1 && !isAsked(work);
  // A question's only amount is its main one, unless something firmer says otherwise.
  const weak = [after, before].find((match) => match && (!isAlone || (match === after && match.often)));
  const match = strong ?? (weak && work.typed[weak.cue.option] === undefined ? weak : undefined);
  if (match) place(work, token, match.cue.option, match);
  else if (isAlone) {
    const [main, other] = [firstFor(work, token), (after ?? before)?.cue.option];
    if (other && other !== main)
      work.note(`${asCode(token.text)} is read as the ${main}, not as ${asCode(`${other}:${token.text}`)}.`);
  }
}

/** Whether the first telling word after "what" or "how much" asks for the main amount, and labels no value. */
function isAsked({ tokens, cues, used, vocabulary }: Work): boolean {
  const asks = expand(cues.asks?.[0] ?? '');
  return tokens.some(({ text }, at) => {
    if (!QUESTION_WORDS.has(text)) return false;
    const next = tokens
      .slice(at + 1, at + 9)
      .find(
        (token) =>
          asks.includes(token.text) ||
          token.text === 'if' ||
          (vocabulary.cues.has(token.text) ? !FILLER.has(token.text) : token.shape !== 'word' && !isFrequency(token)),
      );
    return next !== undefined && asks.includes(next.text) && !used.has(next);
  });
}

/** "250 monthly" and "every month 250" recur. */
function periodBeside({ tokens, used }: Work, token: Token): Token | undefined {
  const at = tokens.indexOf(token);
  const opensClause = /^(?:every|each)/i.test(tokens[at - 1]?.text ?? '') && /^[,.]?$/.test(tokens[at - 2]?.text ?? '');
  return [tokens[at + 1], opensClause ? tokens[at - 1] : undefined].find(
    (often) => often && isFrequency(often) && !used.has(often),
  );
}

export function placeUnlabelled(work: Work, token: Token): void {
  const { cues, slots, typed, tokens } = work;
  const isFree = (option: string | undefined): option is string => option !== undefined && typed[option] === undefined;
  const optionsFor = (): string[] =>
    ['currency', ...cues.unlabelled].filter((option) => fits(token, slots[option], false));
  const often = isAmount(token) && !token.period ? periodBeside(work, token) : undefined;
  if (often && optionsFor().some((option) => slots[option]?.recurring && isFree(option))) {
    token.period = often.text;
    work.note(`${asCode(`${token.text} ${often.text}`)} is read as an amount that recurs.`);
    work.used.add(often);
  }
  // "Plus 0.75%" is a margin over some other rate.
  if (token.shape === 'rate' && /^(?:plus|\+|extra|another)$/.test(tokens[tokens.indexOf(token) - 1]?.text ?? ''))
    throw leftOver(work, token, undefined);

  const options = optionsFor();
  const isSum = isAmount(token) && !token.period;
  const inOrder = token.shape === 'date' || token.shape === 'month' || (isSum && cues.ordered);
  const instead = isSum && isAsked(work) ? cues.asks?.[1](work.says) : undefined;
  const option = [instead, ...(inOrder ? options : options.slice(0, 1))].find(
    (name) =>
      isFree(name) || (name && (token.shape === 'change' || (token.shape === 'time' && typed[name] === token.text))),
  );
  if (!option) throw leftOver(work, token, options[0]);
  place(work, token, option);
}
