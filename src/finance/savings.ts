import { MAX_YEARS } from './limits.ts';
import type { Money } from './money.ts';
import { type Exact, exact, ONE, portion, power, type Real, real, round, toExact, ZERO } from './numbers.ts';
import { effective, growth, nominal, type Rate, rateFrom } from './rates.ts';
import { findRate } from './root.ts';
import type { Frequency, Timing } from './time.ts';

export interface Savings {
  principal: Money;
  rate: Rate;
  /** Negative for a withdrawal. */
  deposit: Money;
  every: number;
  timing: Timing;
  /** By how much deposits rise after each full year. They are not rounded. */
  raise?: Exact | undefined;
  /** In order of time. */
  changes: readonly { rate: Rate; after: Exact }[];
}

export type Balance = (years: Exact) => Real;

export function depositsBy({ every, timing }: Pick<Savings, 'every' | 'timing'>, years: Exact): number {
  const { n, d } = years.mul(every);
  return Number((timing === 'start' ? n + d - 1n : n) / d);
}

/** The deposit of a year, counted from 0. */
function depositIn({ deposit, raise }: Savings, year: number): Real {
  return raise ? real(deposit).mul(real(raise.add(1)).pow(year)) : real(deposit);
}

/** The first deposit is number 1. */
export function depositNumber(plan: Savings, number: number): Money {
  return round(depositIn(plan, Math.floor((number - 1) / plan.every)));
}

/** What so many deposits add up to. The last may be a part of one. */
export function paidIn(plan: Savings, count: Exact): Money {
  const { deposit, raise, every } = plan;
  if (!raise?.n) return portion(deposit, count);
  const current = depositIn(plan, count.div(every).floor().valueOf());
  const fullYears = current.sub(real(deposit)).div(real(raise)).mul(every);
  return round(fullYears.add(current.mul(real(count.mod(every)))));
}

/** The unrounded balance at any time. It goes on from the last time asked, so a schedule costs one step a row. */
export function balanceOf(plan: Savings): Balance {
  const stages = [{ rate: plan.rate, after: ZERO }, ...plan.changes].map(({ rate }, index) => ({
    until: plan.changes[index]?.after,
    advance: advancer(plan, rate),
  }));
  const opening = { years: ZERO, balance: real(plan.principal), stage: 0 };
  let at = opening;

  return (target) => {
    let { years, balance, stage } = target.lt(at.years) ? opening : at;
    for (let current = stages[stage]; current && years.lt(target); current = stages[stage]) {
      const end = current.until?.lte(target) ? current.until : target;
      balance = current.advance(balance, years, end);
      years = end;
      if (end === current.until) stage++;
    }
    at = { years, balance, stage };
    return balance;
  };
}

/** Moves a balance through a stretch of time at one rate. */
function advancer(plan: Savings, rate: Rate): (balance: Real, from: Exact, to: Exact) => Real {
  const grown = remembered((years) => growth(rate, years));
  const period = exact(1, plan.every);
  // What 1 a period, for so many years, is worth on the day of the last deposit.
  const stream = remembered((years) =>
    rate.yearly.equals(0) ? real(years.div(period)) : grown(years).sub(1).div(grown(period).sub(1)),
  );
  const deposits = remembered((year) => depositIn(plan, year.valueOf()));

  const level = (balance: Real, from: Exact, to: Exact): Real => {
    const kept = balance.mul(grown(to.sub(from)));
    if (!plan.deposit) return kept;
    const made = depositsBy(plan, to);
    const count = made - depositsBy(plan, from);
    if (!count) return kept;
    const sinceLast = to.sub(period.mul(plan.timing === 'start' ? made - 1 : made));
    const added = deposits(plan.raise ? from.floor() : ZERO).mul(stream(period.mul(count)));
    return kept.add(sinceLast.n ? added.mul(grown(sinceLast)) : added);
  };
  if (!plan.raise?.n) return level;

  // Whole years are a growing annuity, of what each year's deposits are worth at its end.
  const rise = real(plan.raise.add(1));
  return (balance, from, to) => {
    const [first, last] = [from.ceil(), to.floor()];
    if (first.gt(last)) return level(balance, from, to);
    const years = last.sub(first);
    const opening = level(balance, from, first);
    if (!years.n) return level(opening, last, to);
    const gap = grown(ONE).sub(rise);
    const annuity =
      gap.isZero() || gap.e < -24
        ? rise.pow(years.valueOf() - 1).mul(years.valueOf())
        : grown(years).sub(rise.pow(years.valueOf())).div(gap);
    return level(opening.mul(grown(years)).add(level(real(0), first, first.add(1)).mul(annuity)), last, to);
  };
}

function remembered(compute: (years: Exact) => Real): (years: Exact) => Real {
  const known = new Map<string, Real>();
  return (years) => {
    const key = `${years.n}/${years.d}`;
    const value = known.get(key) ?? compute(years);
    known.set(key, value);
    return value;
  };
}

/** The balance is linear in the principal and in the deposit, so either follows from what one unit of it becomes. */
export function amountFor(
  unknown: 'principal' | 'deposit',
  plan: Savings,
  years: Exact,
  total: Money,
): Money | undefined {
  const perUnit = balanceOf({ ...plan, principal: 0n, deposit: 0n, [unknown]: 1n })(years);
  const without = balanceOf({ ...plan, [unknown]: 0n })(years);
  return perUnit.isZero() ? undefined : round(real(total).sub(without).div(perUnit));
}

export function savingsRate(plan: Savings, years: Exact, total: Money, compounding: Frequency): Rate | undefined {
  if (years.equals(0)) return undefined;
  if (!plan.deposit) {
    return total > 0n && plan.principal > 0n ? rateFrom(exact(total, plan.principal), years, compounding) : undefined;
  }
  const perPeriod = (rate: Exact): Rate => ({ yearly: rate.mul(plan.every), compounding: plan.every });
  const gap = (rate: Real): Real => balanceOf({ ...plan, rate: perPeriod(toExact(rate)) })(years).sub(real(total));
  // If no money is in the account for any time, every rate gives the same balance.
  const found = gap(real(0)).eq(gap(real(1))) ? undefined : findRate(gap);
  return found && { yearly: nominal(perPeriod(found), compounding), compounding };
}

/** Fractional, as a spreadsheet's NPER gives it. */
export function yearsFor(plan: Savings, total: Money): Exact | undefined {
  if (total === plan.principal) return ZERO;
  const goal = real(total);
  let [balance, deposit] = [real(plan.principal), real(plan.deposit)];
  if (!plan.raise?.n) return levelYears(plan, balance, deposit, goal);

  // Deposits are level within a year, so the formula applies from the start of the year that passes the goal.
  const [yearly, rise] = [growth(plan.rate, ONE), real(plan.raise.add(1))];
  const perUnit = balanceOf({ ...plan, principal: 0n, deposit: 1n })(ONE);
  for (let year = 0; year < MAX_YEARS; year++) {
    const next = balance.mul(yearly).add(deposit.mul(perUnit));
    if (next.cmp(goal) !== balance.cmp(goal)) return levelYears(plan, balance, deposit, goal)?.add(year);
    [balance, deposit] = [next, deposit.mul(rise)];
  }
  return undefined;
}

function levelYears({ rate, every, timing }: Savings, principal: Real, deposit: Real, goal: Real): Exact | undefined {
  let years: Real;
  if (rate.yearly.equals(0)) years = goal.sub(principal).div(deposit).div(every);
  else {
    // The balance, plus what endless deposits would be worth, grows like a lump sum.
    const perPeriod = growth(rate, exact(1, every));
    const endless = deposit
      .mul(timing === 'start' ? perPeriod : 1)
      .div(perPeriod.sub(1))
      .toDecimalPlaces(30);
    years = endless.add(goal).div(endless.add(principal)).ln().div(growth(rate, ONE).ln());
  }
  if (!years.isFinite() || years.lte(0)) return undefined;
  // A whole number of periods must stay whole, although a twelfth has no last decimal.
  return toExact(years.mul(every).toDecimalPlaces(30)).div(every);
}

/** The withdrawal that empties the account, if one does within `years`, and how much is left for it to take. */
export function runsOut(plan: Savings, years: Exact): { number: number; amount: Money } | undefined {
  if (plan.deposit >= 0n) return undefined;
  const balance = balanceOf(plan);
  const before = (number: number): Money =>
    plan.timing === 'start'
      ? round(balance(exact(number - 1, plan.every)))
      : round(balance(exact(number, plan.every))) - depositNumber(plan, number);
  const empties = (number: number): boolean => before(number) <= -depositNumber(plan, number);

  let [safe, emptied] = [0, depositsBy(plan, years)];
  // An overdrawn balance can be too large to round, so its sign is looked at first.
  const isEmpty = (number: number): boolean => balance(exact(number - 1, plan.every)).isNeg() || empties(number);
  if (!emptied || !isEmpty(emptied)) return undefined;
  while (emptied - safe > 1) {
    const middle = Math.floor((safe + emptied) / 2);
    if (isEmpty(middle)) emptied = middle;
    else safe = middle;
  }
  return { number: emptied, amount: before(emptied) };
}

/** The stretches of one rate each, up to `years`. */
export function stagesOf({ rate, changes }: Savings, years: Exact): { rate: Rate; from: Exact; to: Exact }[] {
  return [{ rate, after: ZERO }, ...changes.filter((change) => change.after.lt(years))].map((stage, index, stages) => ({
    rate: stage.rate,
    from: stage.after,
    to: stages[index + 1]?.after ?? years,
  }));
}

/** The effective annual rate; with rate changes, the one that grows a lump sum as much as they all do. */
export function overallRate(plan: Savings, years: Exact): Exact {
  if (!plan.changes.length) return effective(plan.rate);
  return toExact(power(balanceOf({ ...plan, principal: 1n, deposit: 0n })(years), years.inverse()).sub(1));
}

/** The interest that the same money would earn, at the same nominal rates, if interest earned none. */
export function simpleInterestBy(plan: Savings, compounding: Frequency): (years: Exact) => Money {
  const offset = plan.timing === 'start' ? -1 : 1;
  const principal = exact(plan.principal);
  // Once withdrawals have used up the principal, nothing is left to earn.
  const withdrawals = plan.deposit < 0n ? principal.div(exact(-plan.deposit)).ceil() : undefined;
  const spent = withdrawals?.sub(plan.timing === 'start' && withdrawals.n ? 1 : 0).div(plan.every);
  /** Each amount paid in, times the years for which it has been there. */
  const held = (asked: Exact): Exact => {
    if (!plan.deposit) return asked.mul(principal);
    const years = spent?.lt(asked) ? spent : asked;
    const count = depositsBy(plan, years);
    const depositYears = years.mul(count).sub(exact(count * (count + offset), 2 * plan.every));
    return years.mul(principal).add(depositYears.mul(exact(plan.deposit)));
  };

  // Each change of rate adds its difference to everything that is held after it.
  const rates = [plan, ...plan.changes].map(({ rate }) => nominal(rate, compounding));
  const [first = ZERO] = rates;
  const steps = plan.changes.map(({ after }, index) => ({
    after,
    before: held(after),
    by: rates[index + 1]?.sub(rates[index] ?? 0) ?? ZERO,
  }));
  return (years) => {
    const total = held(years);
    return round(
      steps.reduce(
        (sum, { after, before, by }) => (after.lt(years) ? sum.add(total.sub(before).mul(by)) : sum),
        total.mul(first),
      ),
    );
  };
}
