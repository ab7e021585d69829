import { type Charges, grossRate, netRate } from '../../finance/charges.ts';
import { MAX_PAYMENTS } from '../../finance/limits.ts';
import type { Money } from '../../finance/money.ts';
import { type Exact, exact, round, ZERO } from '../../finance/numbers.ts';
import { asQuoted, effective, type Rate, rateOf } from '../../finance/rates.ts';
import {
  amountFor,
  type Balance,
  balanceOf,
  depositsBy,
  paidIn,
  runsOut,
  type Savings,
  savingsRate,
  yearsFor,
} from '../../finance/savings.ts';
import { type Frequency, inYears, type Rhythm } from '../../finance/time.ts';
import { Refusal } from '../../values/refusal.ts';
import { compoundingOf, type Duration, durationOf, solvedDuration } from '../common/duration.ts';
import type { Request } from '../engine/definition.ts';
import {
  assume,
  conflict,
  given,
  missing,
  need,
  noSolution,
  onlyForward,
  unknownOf,
  withinRate,
} from '../engine/request.ts';
import { amountsOf } from '../saving/lump-sum.ts';
import type { Values } from './options.ts';

type Unknown = 'principal' | 'rate' | 'time' | 'total' | 'deposit';

export interface Solution {
  unknown: Unknown;
  /** At the rates that are left after tax and fee. */
  plan: Savings;
  /** The rate before them. */
  gross: Rate;
  balance: Balance;
  compounding: Frequency;
  duration: Duration;
  total: Money;
  deposited: Money;
  interest: Money;
  /** Where the plan really ends. A rounded deposit leaves it a little off the goal. */
  reached: Money;
  /** How much more interest there would be without one of the charges. */
  costOf(charge: keyof Charges): Money | undefined;
  /** The withdrawal that empties the account, and when. */
  emptied?: { number: number; amount: Money; years: Exact } | undefined;
}

/** Fills in the zeros that go without saying, and names the value that is left. */
function findUnknown(request: Request<Values>): {
  unknown: Unknown;
  principal: Money | undefined;
  total: Money | undefined;
} {
  const { values } = request;
  const time = given(request, 'time', 'from', 'to')[0];
  const { rate, deposit } = values;
  if (values.interest !== undefined) {
    if (deposit || values.every)
      throw conflict('With deposits, give the goal as `total`, not as `interest`.', 'interest');
    if (values.principal === undefined && values.total === undefined) throw missing('principal', 'total');
  }
  if (deposit !== undefined && values.total === undefined) {
    const spendsDown = deposit < 0n && [values.principal, rate, time].includes(undefined);
    assume(request, spendsDown ? 'total' : 'principal', 0n);
  }

  const { principal, total } = amountsOf(request);
  const hasGoal = values.total !== undefined && values.interest === undefined;
  if (deposit === undefined && hasGoal && rate && time && (principal !== undefined || values.every)) {
    return { unknown: 'deposit', principal: principal ?? assume(request, 'principal', 0n), total };
  }
  if (deposit === undefined && (values.every || values.timing || values.raise)) throw missing('deposit');
  const opening = deposit && principal === undefined && !(rate && time) ? assume(request, 'principal', 0n) : principal;
  return { unknown: unknownOf({ principal: opening, rate, time, total }) ?? 'total', principal: opening, total };
}

function changesOf(
  { values, show }: Request<Values>,
  rhythm: Rhythm & { compounding: Frequency },
  years: Exact,
): Savings['changes'] {
  let previous = ZERO;
  return (values.then ?? []).map((change) => {
    const after = inYears(change.after, rhythm);
    if (after.lte(previous) || after.gte(years)) {
      throw conflict(
        `A rate change after ${show.time(change.after)} must come after the one before it, and before the end.`,
        'then',
      );
    }
    previous = after;
    return { rate: rateOf(change.rate, rhythm.compounding), after };
  });
}

function raiseOf(request: Request<Values>): Exact | undefined {
  const { raise } = request.values;
  return raise === 'inflation' ? effective(asQuoted(need(request, 'inflation'))) : raise;
}

export function solve(request: Request<Values>): Solution {
  const { values, show } = request;
  const { unknown, principal = 0n, total: goal } = findUnknown(request);
  if (unknown !== 'total') onlyForward(request, unknown, 'then');
  const hasDeposits = unknown === 'deposit' || values.deposit !== undefined;
  if (hasDeposits && given(request, 'from', 'to').length)
    throw conflict('With deposits, give the length as `time`, so that they can be counted.', 'from', 'to');
  const every = hasDeposits ? assume(request, 'every', 12) : undefined;
  const timing = hasDeposits ? assume(request, 'timing', 'end') : 'end';
  const compounding = compoundingOf(request, every);
  const rhythm = { every, compounding };

  let duration = durationOf(request, rhythm);
  let gross = rateOf(values.rate ?? { yearly: ZERO, effective: false }, compounding);
  const changes = changesOf(request, rhythm, duration?.years ?? ZERO);
  const ratesAfter = (charges: Charges): Pick<Savings, 'rate' | 'changes'> => ({
    rate: netRate(gross, charges, compounding),
    changes: changes.map(({ rate, after }) => ({ after, rate: netRate(rate, charges, compounding) })),
  });
  const plan: Savings = {
    principal,
    deposit: values.deposit ?? 0n,
    every: every ?? 1,
    timing,
    raise: raiseOf(request),
    ...ratesAfter(values),
  };
  if (!duration) {
    const years = yearsFor(plan, goal ?? 0n);
    const why =
      plan.deposit < 0n && goal === 0n ? 'The money never runs out: the interest covers the withdrawals.' : undefined;
    if (!years)
      throw noSolution(why ?? `At that rate the balance never reaches ${show.money(goal ?? 0n)}.`, {
        fields: ['rate', 'total'],
      });
    duration = solvedDuration(request, years);
  }
  const { years } = duration;
  if (hasDeposits && depositsBy(plan, years) > MAX_PAYMENTS)
    throw new Refusal('limit', 'That is more than 10,000 deposits.', { fields: ['time'] });

  if (goal !== undefined && (unknown === 'principal' || unknown === 'deposit')) {
    const amount = amountFor(unknown, plan, years, goal);
    if (amount === undefined) throw noSolution('No deposit falls within that time.', { fields: ['time'] });
    if (unknown === 'principal' && amount < 0n)
      throw noSolution(`The deposits alone come to more than ${show.money(goal)}.`, { fields: ['total'] });
    if (!amount && !plan.principal && !plan.deposit && goal)
      throw noSolution(`The ${unknown} needed rounds to nothing.`, { fields: ['time'] });
    plan[unknown] = amount;
  } else if (goal !== undefined && unknown === 'rate') {
    const rate = savingsRate(plan, years, goal, compounding);
    if (!rate)
      throw noSolution(`No rate leads to ${show.money(goal)} in ${duration.words}.`, { fields: ['time', 'total'] });
    gross = grossRate(rate, values, compounding);
    withinRate(gross.yearly);
    plan.rate = rate;
  }

  const ending = outcome(unknown, plan, years, goal);
  if (goal !== undefined && goal !== ending.total) {
    throw conflict(
      `Those figures come to ${show.money(ending.total)}, not ${show.money(goal)}. Leave out the one to solve for.`,
      'total',
      'principal',
      'time',
      'deposit',
    );
  }
  // A time that was solved for may end mid-period, where the two plans could not be set side by side.
  const costOf = (charge: keyof Charges): Money | undefined =>
    values[charge]?.n && unknown !== 'time'
      ? outcome('total', { ...plan, ...ratesAfter({ ...values, [charge]: undefined }) }, years).interest -
        ending.interest
      : undefined;
  return { unknown, plan, gross, compounding, duration, costOf, ...ending };
}

function outcome(
  unknown: Unknown,
  plan: Savings,
  years: Exact,
  goal?: Money,
): Pick<Solution, 'balance' | 'total' | 'reached' | 'deposited' | 'interest' | 'emptied'> {
  const balance = balanceOf(plan);
  const wholePeriods = exact(years.mul(plan.every).ceil().n, plan.every);
  const last =
    unknown === 'total'
      ? runsOut(plan, years)
      : unknown === 'time' && goal === 0n
        ? runsOut(plan, wholePeriods)
        : undefined;
  const total = last ? 0n : unknown === 'total' || goal === undefined ? round(balance(years)) : goal;
  const reached = unknown === 'deposit' ? round(balance(years)) : total;
  // A fractional time has a part deposit at its end, as in the formula that gave it.
  const count = unknown === 'time' ? years.mul(plan.every) : exact(depositsBy(plan, years));
  const deposited = last ? paidIn(plan, exact(last.number - 1)) - last.amount : paidIn(plan, count);
  const emptied = last && { ...last, years: exact(last.number, plan.every) };
  return { balance, total, reached, emptied, deposited, interest: reached - plan.principal - deposited };
}
