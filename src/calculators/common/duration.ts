import type { CalendarDate } from '@internationalized/date';
import { type Basis, countDays } from '../../finance/day-count.ts';
import { MAX_PAYMENTS } from '../../finance/limits.ts';
import { type Exact, isWhole } from '../../finance/numbers.ts';
import type { QuotedRate } from '../../finance/rates.ts';
import {
  type Frequency,
  inYears,
  isWeekly,
  partsOf,
  perYear,
  type Rhythm,
  type TimeLength,
} from '../../finance/time.ts';
import { Refusal } from '../../values/refusal.ts';
import { adverb } from '../../view/format.ts';
import type { Request } from '../engine/definition.ts';
import { assume, conflict, either, given, need, noSolution, withinYears } from '../engine/request.ts';

/** A length of time, however it was given. */
export interface Duration {
  years: Exact;
  days?: number;
  /** "18 months" */
  words: string;
  /** "18/12" */
  fraction: string;
  step: string;
}

interface Dated {
  time: TimeLength;
  from: CalendarDate;
  to: CalendarDate;
  basis: Basis;
}

export function givenDuration(request: Request<object>, span: TimeLength, rhythm: Rhythm = {}): Duration {
  const { show, note } = request;
  const years = withinYears(inYears(span, rhythm));
  const parts = partsOf(span).map(([unit, count]) => {
    const [number, per] = [show.number(count), perYear(unit, rhythm)];
    return per.equals(1) ? number : isWhole(per) ? `${number}/${per.n}` : `${number}×7/365`;
  });
  if (span.week)
    note(isWhole(perYear('week', rhythm)) ? '52 weeks make a year.' : 'A week is 7 days, and 365 days make a year.');
  else if (span.day) note('365 days make a year.');
  if (span.payment && !rhythm.every) note('Payments are counted as months.');
  return described(request, years, show.time(span), parts);
}

function described({ show }: Request<object>, years: Exact, words: string, parts: string[]): Duration {
  const [sum, decimal] = [parts.join(' + '), show.number(years)];
  const step = `Time in years: t = ${sum === decimal ? decimal : `${sum} = ${decimal}`}`;
  return { years, words, step, fraction: parts.length > 1 ? `(${sum})` : sum };
}

export function solvedDuration(request: Request<object>, years: Exact): Duration {
  return described(request, withinYears(years), request.show.count(years, 'year'), [request.show.number(years)]);
}

/** From `time` or from two dates; nothing if neither is given. */
export function durationOf(request: Request<Dated>, rhythm: Rhythm = {}): Duration | undefined {
  const { values, show } = request;
  either(request, ['time'], ['from', 'to']);
  if (values.time && (values.basis ?? 'act/365') === 'act/365') return givenDuration(request, values.time, rhythm);
  if (values.time) {
    const { day, ...others } = values.time;
    if (!day || Object.keys(others).length || values.basis === 'act/act') {
      throw conflict(
        `\`${values.basis}\` counts the days between two dates. Give \`from\` and \`to\`, or leave it out.`,
        'basis',
      );
    }
    request.note('360 days make a year.');
    return described(request, withinYears(day.div(360)), show.time(values.time), [`${show.number(day)}/360`]);
  }
  if (!given(request, 'from', 'to', 'basis').length) return undefined;

  const [from, to] = [need(request, 'from'), need(request, 'to')];
  if (to.compare(from) < 0)
    throw conflict(`The end, ${show.date(to)}, is before the start, ${show.date(from)}.`, 'to', 'from');
  const { days, years, parts } = countDays(from, to, assume(request, 'basis', 'act/365'));
  request.note('The first day is counted and the last is not.');
  const fractions = parts.map((part) => `${part.days}/${part.of}`);
  return { ...described(request, withinYears(years), show.count(days, 'day'), fractions), days };
}

/** A time as a whole number of payments. */
export function paymentsIn(request: Request<object>, span: TimeLength, every: number, field = 'time'): number {
  const { day, ...others } = span;
  const inWeeks = day && isWeekly(every) ? { ...others, week: day.div(7).add(others.week ?? 0) } : span;
  const count = withinYears(inYears(inWeeks, { every })).mul(every);
  const words = request.show.time(span);
  if (count.gt(MAX_PAYMENTS))
    throw new Refusal('limit', `${words} of ${adverb(every)} payments is more than 10,000 of them.`, {
      fields: [field],
    });
  if (count.equals(0)) throw noSolution(`There are no payments in ${words}.`, { fields: [field] });
  if (isWhole(count)) return count.valueOf();
  throw new Refusal(
    'conflict',
    `${words} is ${request.show.number(count, 2)} ${adverb(every)} payments, and I need a whole number of them.`,
    {
      fields: [field],
      ...(field === 'time' && { fix: { time: `${count.ceil()} payments` } }),
    },
  );
}

/** By the period of a rate such as "1% a month"; else as the payments, if there are any; else yearly. */
export function compoundingOf(
  request: Request<{ compounding: Frequency; rate: QuotedRate }>,
  every?: number,
): Frequency {
  return assume(request, 'compounding', request.values.rate?.per ?? every ?? 1);
}
