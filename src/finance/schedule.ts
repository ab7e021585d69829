/** The one schedule engine. Every loan, mortgage and card is repaid here, row by row, in whole minor units. */
import { recaster } from './annuity.ts';
import { MAX_PAYMENTS, MAX_RESULT_DIGITS, MAX_YEARS, Overflow } from './limits.ts';
import type { Money } from './money.ts';
import { divide, type Exact, larger, portion, smaller, sum } from './numbers.ts';
import type { Timing } from './time.ts';

export interface Overpayments {
  extra: Money;
  extraFrom: number;
  extraTo: number;
  /** By payment number. */
  lumps: ReadonlyMap<number, Money>;
  reduce: 'term' | 'payment';
}

export interface Loan {
  principal: Money;
  /** For one period. */
  rate: Exact;
  every: number;
  /** A fixed amount, or a rule such as a card's minimum. */
  payment: Money | ((balance: Money, interest: Money) => Money);
  /** Without one, payments go on until the debt is cleared. */
  count?: number | undefined;
  timing?: Timing | undefined;
  /** A row's interest, where it is not simply the balance times the rate. */
  interestOn?: ((balance: Money, rate: Exact, number: number) => Money) | undefined;
  balloon?: Money | undefined;
  /** How many payments at the start are of interest alone. */
  interestOnly?: number | undefined;
  /** New periodic rates, by the number of the first payment that bears them. */
  changes?: ReadonlyMap<number, Exact> | undefined;
  /** As on a card, where a new rate does not change what is paid. */
  keepsPayment?: boolean | undefined;
  overpayments?: Overpayments | undefined;
}

export interface Instalment {
  /** What was asked for, before overpayments and before the last one is adjusted. */
  regular: Money;
  /** Everything paid, `extra` included. */
  paid: Money;
  extra: Money;
  interest: Money;
  balance: Money;
}

export interface Repayment {
  principal: Money;
  every: number;
  rows: Instalment[];
  last: Instalment;
  total: Money;
  interest: Money;
}

export const CEILING: Money = 10n ** BigInt(MAX_RESULT_DIGITS + 4);

export function mostPayments(every: number): number {
  return Math.min(MAX_PAYMENTS, MAX_YEARS * every);
}

/** Gives nothing if a loan with no count is not cleared within the limits. */
export function repay(loan: Loan & { count: number }): Repayment;
export function repay(loan: Loan): Repayment | undefined;
export function repay(loan: Loan): Repayment | undefined {
  const { principal, every, count, balloon = 0n, interestOnly = 0, interestOn = portion, overpayments } = loan;
  const rows: Instalment[] = [];
  const lastChange = Math.max(0, ...(loan.changes?.keys() ?? []));
  let { principal: balance, rate, payment } = loan;
  let total = 0n;
  let recast: ReturnType<typeof recaster> | undefined;

  for (let number = 1; number <= (count ?? mostPayments(every)); number++) {
    const changed = loan.changes?.get(number);
    if (changed) [rate, recast] = [changed, undefined];
    if (count && isRecast(loan, number)) {
      recast ??= recaster(rate, balloon);
      payment = larger(0n, recast(balance, count - number + 1));
    }

    const interest = number === 1 && loan.timing === 'start' ? 0n : interestOn(balance, rate, number);
    const asked = typeof payment === 'bigint' ? payment : payment(balance, interest);
    const regular = number <= interestOnly ? interest : asked;
    const owed = balance + interest;
    const left = owed - regular;
    const extra = overpayments ? smaller(extraAt(overpayments, number), larger(0n, left)) : 0n;
    const isLast = number === count || left <= (count ? extra : balloon + extra);
    const paid = isLast ? owed : regular + extra;
    const isStuck = !count && !isLast && paid <= interest && number >= lastChange;
    if (isStuck) return undefined;
    if (owed > CEILING) throw new Overflow();

    balance = owed - paid;
    total += paid;
    const last = { regular, paid, extra, interest, balance };
    rows.push(last);
    if (isLast) return { principal, every, rows, last, total, interest: total - principal };
  }
  return undefined;
}

function extraAt({ extra, extraFrom, extraTo, lumps }: Overpayments, number: number): Money {
  return (number >= extraFrom && number <= extraTo ? extra : 0n) + (lumps.get(number) ?? 0n);
}

/** Whether the payment is worked out afresh, on what is still owed, from this payment on. */
function isRecast(loan: Loan, number: number): boolean {
  const { interestOnly = 0, changes, keepsPayment } = loan;
  const made = number - 1;
  if (keepsPayment || made < interestOnly) return false;
  return (made > 0 && made === interestOnly) || Boolean(changes?.has(number)) || lowersPayment(loan, made);
}

/** A lump sum lowers the very next payment; regular extras are taken into account once a year. */
function lowersPayment({ overpayments, every }: Loan, made: number): boolean {
  if (overpayments?.reduce !== 'payment') return false;
  const { extra, extraFrom, extraTo, lumps } = overpayments;
  const hadExtras = extra > 0n && made >= extraFrom && made - every < extraTo;
  return lumps.has(made) || (hadExtras && made % every === 0);
}

/** Where a loan stands once so many payments have been made. */
export function standingAfter(
  { principal, rows }: Repayment,
  made: number,
): Record<'balance' | 'interestPaid' | 'principalPaid', Money> {
  const past = rows.slice(0, made);
  const balance = past.at(-1)?.balance ?? principal;
  return { balance, interestPaid: sum(past.map((row) => row.interest)), principalPaid: principal - balance };
}

/** For payments that were all given: what rounding left over comes off the last interest, and is not paid. */
export function withLastPayment(repayment: Repayment, paid: Money): Repayment {
  const surplus = repayment.last.paid - paid;
  const last = { ...repayment.last, paid, interest: repayment.last.interest - surplus };
  return {
    ...repayment,
    rows: repayment.rows.with(-1, last),
    last,
    total: repayment.total - surplus,
    interest: repayment.interest - surplus,
  };
}

/** Interest on the whole principal for the whole time, spread evenly, with the payment that goes with it. */
export function flatLoan(
  principal: Money,
  yearly: Exact,
  every: number,
  count: number,
): Loan & { count: number; payment: Money } {
  const rate = yearly.div(every);
  const interestBy = (made: number): Money => portion(principal * BigInt(made), rate);
  return {
    principal,
    rate,
    every,
    count,
    payment: divide(principal + interestBy(count), BigInt(count)),
    interestOn: (_balance, _rate, number) => interestBy(number) - interestBy(number - 1),
  };
}
