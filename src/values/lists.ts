/** Lists of cash flows and of debts, as they are typed or pasted from a spreadsheet. */
import type { CalendarDate } from '@internationalized/date';
import { MAX_ITEMS } from '../finance/limits.ts';
import type { Money } from '../finance/money.ts';
import type { QuotedRate } from '../finance/rates.ts';
import { readAmount, SCALE } from './amount.ts';
import type { ValueContext } from './context.ts';
import { replaceMarks } from './currency.ts';
import { DATE, readDate } from './date.ts';
import { DIGITS } from './number.ts';
import { PERCENT, readRate } from './rate.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

export interface ListedFlow {
  amount: Money;
  date?: CalendarDate | undefined;
}

export interface ListedDebt {
  name?: string | undefined;
  balance: Money;
  rate: QuotedRate;
  minimum: Money;
}

export function repeated<T>(item: T, times: number): T[] {
  if (times > MAX_ITEMS) throw new Refusal('limit', `A list holds up to ${MAX_ITEMS} items.`);
  if (!Number.isInteger(times) || times < 1) throw unreadable(`x${times}`, 'a repeat');
  return Array.from({ length: times }, () => item);
}

const FIGURE = `${DIGITS}(?: ?${SCALE})?`;
/** The currency is settled already, and without its marks the patterns stay small. */
const unmarked = (text: string): string => replaceMarks(text, () => '');

export function readFlows(text: string, context: ValueContext): ListedFlow[] {
  const dates: CalendarDate[] = [];
  const figures = unmarked(
    text.replace(new RegExp(`(?:\\bon )?(?<![\\d.,])(${DATE}|today)`, 'gi'), (_, date: string) => {
      dates.push(readDate(date, context));
      return ' ';
    }),
  ).replace(/[[\]]/g, ' ');
  const parts = figures.includes(';') ? figures.split(';') : [withClearSeparators(figures)];
  const amounts = parts.flatMap((part) => amountsIn(parts.length > 1 ? joinedGroups(part) : part, context));
  if (!amounts.length) throw unreadable(text, 'a list of amounts');
  if (dates.length && dates.length !== amounts.length)
    throw unreadable(text, 'dated flows', 'Give every flow a date, or none.');
  return amounts.map((amount, index) => ({ amount, date: dates[index] }));
}

/** Between semicolons, "1 234,56" is one figure. */
const joinedGroups = (part: string): string => part.replace(/(?<=\d) (?=\d{3}(?!\d))/g, '');

function withClearSeparators(text: string): string {
  const isSpaced = /\d[a-z)]*,? +[-+(]*\d/i.test(text);
  const open = (/(?<![\d.,])\d{1,3} \d{3}(?!\d)/.exec(text) ??
    (isSpaced ? null : /\d+,\d{2,3}(?![\da-z])/i.exec(text)))?.[0];
  if (open) {
    throw new Refusal(
      'ambiguous',
      `${asCode(open)} can be one amount or two. Put a \`;\` between the amounts, as in \`-1000; 300; 900\`.`,
    );
  }
  return isSpaced ? text : text.replaceAll(',', ' ');
}

function amountsIn(text: string, context: ValueContext): Money[] {
  const flow = new RegExp(`(?:\\( *(${FIGURE}) *\\)|([+-]?) *(${FIGURE}|\\d+(?=x)))(?: ?[x×] ?(\\d+))?`, 'gi');
  const stray = text.replace(flow, ' ').replace(/,|\b(?:and|then)\b/gi, ' ');
  if (stray.trim()) throw unreadable(stray, 'an amount');
  return [...text.matchAll(flow)].flatMap(([, bracketed, sign, figure = '', times = '1']) => {
    const size = readAmount(bracketed ?? figure, context);
    return repeated(bracketed || sign === '-' ? -size : size, Number(times));
  });
}

/** Letters and digits only, so a name can be no formula in a CSV, and no markup or option in a message. */
const NAME = "\\p{L}[\\p{L}\\p{M}\\d '&-]{0,23}?";
const HOW = 'Write each as `visa 8000 at 24% min 160`, with `;` between them.';

const MARKED = `[^\\s\\d,;]{0,3}${FIGURE}(?: ?\\p{Sc})?`;
const RATE = `${DIGITS} ?${PERCENT}(?: (?:apr|apy|ear|a month))?`;
const DEBT =
  `(?:(${NAME})[:,]? )??(${MARKED}),? (?:(?:at|@) ?)?(${RATE})` +
  `(?:,? (?:min(?:imum)?\\.? ?)?(${MARKED})(?![\\d.,]*(?: at | ?@|,? [\\d.]+ ?%))(?: min\\b)?)?` +
  `(?: (${NAME})(?=[;,]|$))?(?: ?[;,] ?| and | |$)`;
/** Made on first use, since a pattern of all letters takes milliseconds to parse. */
let debt: RegExp | undefined;

export function readDebts(text: string, context: ValueContext): ListedDebt[] {
  debt ??= new RegExp(DEBT, 'giuy');
  const found = [...text.matchAll(debt)];
  const rest = text.slice(found.reduce((length, [whole]) => length + whole.length, 0));
  if (rest || !found.length) throw unreadable(rest, 'a debt', HOW);
  return found.map(([, name, balance = '', quoted = '', minimum, lateName]) => ({
    name: name ?? lateName,
    balance: readAmount(balance, context),
    rate: readRate(quoted, context),
    minimum: minimum ? readAmount(minimum, context) : 0n,
  }));
}
