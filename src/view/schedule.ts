import type { CalendarDate } from '@internationalized/date';
import { stringify } from 'csv-stringify/sync';
import type { Money } from '../finance/money.ts';
import { exact, sum } from '../finance/numbers.ts';
import { type Format, periodName } from './format.ts';
import { aligned, capital } from './text.ts';
import type { Table } from './view.ts';

export interface Column {
  name: string;
  amounts: Money[];
  /** A balance stands at the end of a period; anything else flows during it and is summed. */
  isBalance?: boolean;
  /** Left out of the chat table, which has to fit a phone. */
  csvOnly?: boolean;
}

export interface Schedule {
  every: number;
  columns: Column[];
  /** Each row's period, where the rows are not simply 1, 2, 3. */
  periods?: readonly number[];
  dateOf?: ((period: number) => CalendarDate) | undefined;
}

const MAX_TABLE_ROWS = 40;
const MAX_TABLE_CHARACTERS = 2600;
const YEARS_A_ROW = [1, 2, 5, 10, 25, 50, 100, 250];

/** Several schedules as one, named by their keys. If their periods differ, the rows are years. */
export function sideBySide(schedules: Readonly<Record<string, Schedule>>): Schedule {
  const all = Object.values(schedules);
  const rhythms = new Set(all.map((schedule) => schedule.every));
  const [every = 1] = rhythms.size > 1 || rhythms.has(365) ? [1] : rhythms;
  /** For each row of a schedule, the row that it falls in here. */
  const placesOf = ({ columns, periods, every: own }: Schedule): number[] =>
    (columns[0]?.amounts ?? []).map((_, row) => Math.ceil(((periods?.[row] ?? row + 1) * every) / own));
  const places = all.map(placesOf);
  const first = Math.min(...places.map(([place = 1]) => place));
  const periods = Array.from(
    { length: Math.max(...places.map((own) => own.at(-1) ?? 1)) - first + 1 },
    (_, row) => row + first,
  );

  const columns = Object.entries(schedules).flatMap(([title, schedule], index) =>
    schedule.columns.map(({ name, amounts, isBalance, csvOnly }): Column => {
      const byPeriod = new Map<number | undefined, Money>();
      for (const [row, amount] of amounts.entries()) {
        const place = places[index]?.[row];
        byPeriod.set(place, isBalance ? amount : amount + (byPeriod.get(place) ?? 0n));
      }
      let standing = 0n;
      const spread = periods.map((period) => {
        standing = byPeriod.get(period) ?? (isBalance ? standing : 0n);
        return standing;
      });
      return {
        name: `${title} ${name.toLowerCase()}`,
        amounts: spread,
        isBalance: Boolean(isBalance),
        csvOnly: csvOnly || !isBalance,
      };
    }),
  );
  return { every, columns, ...(first === 0 && { periods }) };
}

/** Year by year, or in longer steps if that is too long for a message, or period by period within a year. */
export function summary({ every, columns, periods }: Schedule, show: Format): Table {
  const shown = columns.filter((column) => !column.csvOnly);
  const length = shown[0]?.amounts.length ?? 0;
  const perUnit = periods || length <= Math.min(every, MAX_TABLE_ROWS) ? 1 : every;
  const units = Math.ceil(length / perUnit);

  const row = (label: string, from: number, to: number): string[] => [
    label,
    ...shown.map(({ amounts, isBalance }) =>
      show.amount(isBalance ? (amounts[Math.min(to, length) - 1] ?? 0n) : sum(amounts.slice(from, to))),
    ),
  ];
  const table = (size: number): Table => {
    const rows = Array.from({ length: Math.ceil(units / size) }, (_, index) => {
      const [first, last] = [index * size + 1, Math.min((index + 1) * size, units)];
      const [from, to] = [periods?.[first - 1] ?? first, periods?.[last - 1] ?? last];
      return row(first === last ? `${from}` : `${from}-${to}`, (first - 1) * perUnit, last * perUnit);
    });
    const head = [capital(periodName(every / perUnit)), ...shown.map((column) => column.name)];
    return { head, rows: shown.every((column) => column.isBalance) ? rows : [...rows, row('Total', 0, length)] };
  };

  for (const size of YEARS_A_ROW.filter((years) => units / years <= MAX_TABLE_ROWS)) {
    const candidate = table(size);
    if (aligned(candidate).length <= MAX_TABLE_CHARACTERS) return candidate;
  }
  return table(units);
}

/** Every period, with no totals row to spoil a SUM. Where the comma is the decimal mark, spreadsheets expect semicolons. */
export function csv({ every, columns, periods, dateOf }: Schedule, show: Format): string {
  const usesComma = show.number(exact(1, 2)).includes(',');
  const head = [
    capital(periodName(every)),
    ...(dateOf ? ['Date'] : []),
    ...columns.map(({ name }) => `${name} (${show.currency.code})`),
  ];
  const rows = (columns[0]?.amounts ?? []).map((_, index) => [
    periods?.[index] ?? index + 1,
    ...(dateOf ? [String(dateOf(index + 1))] : []),
    ...columns.map(({ amounts }) => show.decimal(amounts[index] ?? 0n).replace('.', usesComma ? ',' : '.')),
  ]);
  return stringify([head, ...rows], { delimiter: usesComma ? ';' : ',', record_delimiter: 'windows' });
}
