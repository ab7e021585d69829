import { MAX_PAYMENTS } from '../../finance/limits.ts';
import type { Money } from '../../finance/money.ts';
import { type Exact, exact, portion, round, ZERO } from '../../finance/numbers.ts';
import { rateOf } from '../../finance/rates.ts';
import {
  amountFor,
  type Balance,
  balanceOf,
  depositsBy,
  runsOut,
  type Savings,
  savingsRate,
  yearsFor,
} from '../../finance/savings.ts';
import { type Frequency, inYears, type Rhythm } from '../../finance/time.ts';
import { Refusal } from '../../values/refusal.ts';
import { compoundingOf, type Duration, durationOf, solvedDuration } from '../common/duration.ts';
import type { Request } from '../engine/definition.ts';
import { assume, conflict, given, missing, noSolution, onlyForward, unknownOf, withinRate } from '../engine/request.ts';
import { amountsOf } from '../saving/lump-sum.ts';
import type { Values } from './options.ts';

type Unknown = 'principal' | 'rate' | 'time' | 'total' | 'deposit';

export interface Solution {
  unknown: Unknown;
  plan: Savings;
  balance: Balance;
  compounding: Frequency;
  duration: Duration;
  total: Money;
  deposited: Money;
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
  if (deposit === undefined && (values.every || values.timing)) throw missing('deposit');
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
  const plan: Savings = {
    principal,
    rate: rateOf(values.rate ?? { yearly: ZERO, effective: false }, compounding),
    deposit: values.deposit ?? 0n,
    every: every ?? 1,
    timing,
    changes: changesOf(request, rhythm, duration?.years ?? ZERO),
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
    withinRate(rate.yearly);
    plan.rate = rate;
  }
  return { unknown, plan, compounding, duration, ...outcome(request, unknown, plan, years, goal) };
}

function outcome(
  { show }: Request<Values>,
  unknown: Unknown,
  plan: Savings,
  years: Exact,
  goal: Money | undefined,
): Pick<Solution, 'balance' | 'total' | 'deposited' | 'emptied'> {
  const balance = balanceOf(plan);
  const wholePeriods = exact(years.mul(plan.every).ceil().n, plan.every);
  const last =
    unknown === 'total'
      ? runsOut(plan, years)
      : unknown === 'time' && goal === 0n
        ? runsOut(plan, wholePeriods)
        : undefined;
  const total = last ? 0n : unknown === 'total' || goal === undefined ? round(balance(years)) : goal;
  if (goal !== undefined && goal !== total) {
    throw conflict(
      `Those figures come to ${show.money(total)}, not ${show.money(goal)}. Leave out the one to solve for.`,
      'total',
      'principal',
      'time',
      'deposit',
    );
  }

  if (last) {
    const emptied = { ...last, years: exact(last.number, plan.every) };
    return { balance, total, emptied, deposited: plan.deposit * BigInt(last.number - 1) - last.amount };
  }
  // A fractional time has a part deposit at its end, as in the formula that gave it.
  const count = unknown === 'time' ? years.mul(plan.every) : exact(depositsBy(plan, years));
  return { balance, total, deposited: portion(plan.deposit, count) };
}
