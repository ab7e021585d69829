import { MAX_RATE, MAX_YEARS } from '../../finance/limits.ts';
import type { Exact } from '../../finance/numbers.ts';
import { Refusal, type RefusalDetails } from '../../values/refusal.ts';
import { listed } from '../../view/text.ts';
import type { Request } from './definition.ts';

type Name<V> = keyof V & string;

const named = (names: readonly string[], joiner?: 'or'): string =>
  listed(
    names.map((name) => `\`${name}\``),
    joiner,
  );

export function missing(...fields: string[]): Refusal {
  return new Refusal('missing', `I still need ${named(fields, 'or')}.`, { fields });
}

export function conflict(message: string, ...fields: string[]): Refusal {
  return new Refusal('conflict', message, { fields });
}

export function noSolution(message: string, details?: RefusalDetails): Refusal {
  return new Refusal('no-solution', message, details);
}

export function need<V, K extends Name<V>>({ values }: Request<V>, name: K): NonNullable<V[K]> {
  const value = values[name];
  if (value === undefined || value === null) throw missing(name);
  return value;
}

/** The given value, or a default that the answer states and the canonical question records. */
export function assume<V, K extends Name<V>>(
  request: Request<V>,
  name: K,
  fallback: NonNullable<V[K]>,
): NonNullable<V[K]> {
  if (request.values[name] === undefined) {
    request.values[name] = fallback;
    request.assumed.add(name);
  }
  return need(request, name);
}

export function given<V>({ values }: Request<V>, ...names: Name<V>[]): Name<V>[] {
  return names.filter((name) => values[name] !== undefined);
}

/** Refuses options that say the same thing in two ways. */
export function either<V>(request: Request<V>, ...ways: Name<V>[][]): void {
  const used = ways.map((names) => given(request, ...names)).filter((names) => names.length);
  if (used.length > 1)
    throw conflict(
      `Give ${listed(
        used.map((names) => named(names)),
        'or',
      )}, not both.`,
      ...used.flat().reverse(),
    );
}

/** The one value that was left out, or nothing if all are there. */
export function unknownOf<K extends string>(known: Record<K, unknown>): K | undefined {
  const absent = (Object.keys(known) as K[]).filter((name) => known[name] === undefined);
  if (absent.length < 2) return absent[0];
  const count = absent.length === 3 ? 'two' : 'three';
  const message = `I still need ${absent.length === 2 ? named(absent, 'or') : `${count} of ${named(absent)}`}, and can then work out the other.`;
  throw new Refusal('missing', message, { fields: absent.slice(0, -1) });
}

export function onlyForward<V>(request: Request<V>, unknown: string, ...names: Name<V>[]): void {
  const used = given(request, ...names);
  if (used.length)
    throw conflict(
      `I can't solve for \`${unknown}\` together with ${named(used)}. Give it a value, or leave ${used.length > 1 ? 'those' : 'that'} out.`,
      ...used,
    );
}

export function withinYears(years: Exact): Exact {
  if (years.gt(MAX_YEARS)) throw new Refusal('limit', 'That comes to more than 1,000 years.', { fields: ['time'] });
  return years;
}

export function withinRate(yearly: Exact): Exact {
  if (yearly.gt(MAX_RATE)) throw new Refusal('limit', 'That comes to a rate of more than 10,000% a year.');
  return yearly;
}

/** Refuses options that have no meaning beside `cause`, such as an extra on a flat-rate loan. */
export function notWith<V>(request: Request<V>, cause: string, ...names: Name<V>[]): void {
  const used = given(request, ...names);
  if (used.length) throw conflict(`${named(used)} cannot be combined with \`${cause}\`.`, ...used);
}
