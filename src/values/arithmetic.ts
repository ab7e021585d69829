import { type Exact, isWhole } from '../finance/numbers.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

export type Token = Exact | string;

const MAX_EXPONENT = 100;
const MAX_SIZE = 10n ** 300n;

/** Works out + - * / ^ and brackets exactly. There are no names, so there is nothing to call or assign. */
export function calculate(terms: readonly Token[], text: string): Exact {
  let next = 0;
  const take = (operator: string): boolean => terms[next] === operator && ++next > 0;
  const malformed = (): Refusal => unreadable(text, 'an amount');
  const tooLarge = (): Refusal => new Refusal('limit', `${asCode(text)} is too large to work out.`);
  const bounded = (value: Exact): Exact => {
    if (value.n > MAX_SIZE || value.d > MAX_SIZE) throw tooLarge();
    return value;
  };
  const reciprocal = (value: Exact): Exact => {
    if (value.equals(0)) throw unreadable(text, 'an amount', 'It divides by zero.');
    return value.inverse();
  };

  function total(): Exact {
    let value = product();
    for (;;) {
      if (take('+')) value = bounded(value.add(product()));
      else if (take('-')) value = bounded(value.sub(product()));
      else return value;
    }
  }

  function product(): Exact {
    let value = signed();
    for (;;) {
      if (take('*')) value = bounded(value.mul(signed()));
      else if (take('/')) value = bounded(value.mul(reciprocal(signed())));
      else return value;
    }
  }

  function signed(): Exact {
    if (take('-')) return signed().neg();
    if (take('+')) return signed();
    const base = operand();
    if (!take('^')) return base;
    const exponent = signed();
    if (!isWhole(exponent)) throw unreadable(text, 'an amount', 'A power must be a whole number.');
    const size = Math.max(String(base.n).length, String(base.d).length);
    if (exponent.abs().gt(MAX_EXPONENT) || exponent.abs().mul(size).gt(600)) throw tooLarge();
    return bounded((exponent.lt(0) ? reciprocal(base) : base).pow(exponent.abs()));
  }

  function operand(): Exact {
    const term = terms[next++];
    if (typeof term === 'object') return term;
    if (term !== '(') throw malformed();
    const value = total();
    if (!take(')')) throw malformed();
    return value;
  }

  const value = total();
  if (next < terms.length) throw malformed();
  return value;
}
