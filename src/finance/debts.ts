/** Several debts, paid from one monthly budget. */
import type { Money } from './money.ts';
import { type Exact, exact, portion, smaller, sum, ZERO } from './numbers.ts';
import { CEILING, mostPayments } from './schedule.ts';

export interface Debt {
  balance: Money;
  yearly: Exact;
  minimum: Money;
}

export const ORDERS = ['avalanche', 'snowball'] as const;
export type Order = (typeof ORDERS)[number];

export interface Payoff {
  /** `balances` are in the order of the list. */
  months: { interest: Money; paid: Money; balances: Money[] }[];
  /** Places in the list, in the order in which the debts end. */
  cleared: { debt: number; month: number }[];
  interest: Money;
  total: Money;
}

/** Avalanche takes the highest rate first, and snowball the smallest balance. A tie keeps the order of the list. */
const FIRST: Record<Order, (a: Debt, b: Debt) => number> = {
  avalanche: (a, b) => b.yearly.compare(a.yearly),
  snowball: (a, b) => Number(a.balance - b.balance),
};

/** Gives nothing if the debts are not cleared within the limits. */
export function payOff(debts: readonly Debt[], budget: Money, order: Order): Payoff | undefined {
  const accounts = debts.map((debt, place) => ({ ...debt, place, rate: debt.yearly.div(12) }));
  let open = accounts.toSorted(FIRST[order]);
  const payoff: Payoff = { months: [], cleared: [], interest: 0n, total: 0n };

  for (let month = 1; open.length; month++) {
    if (month > mostPayments(12) || open.some(({ balance }) => balance > CEILING)) return undefined;
    let [interest, left] = [0n, budget];
    for (const account of open) {
      const charged = portion(account.balance, account.rate);
      const paid = smaller(account.minimum, account.balance + charged);
      account.balance += charged - paid;
      interest += charged;
      left -= paid;
    }
    for (const account of open) {
      const paid = smaller(left, account.balance);
      account.balance -= paid;
      left -= paid;
      if (!account.balance) payoff.cleared.push({ debt: account.place, month });
    }
    open = open.filter(({ balance }) => balance);
    payoff.months.push({ interest, paid: budget - left, balances: accounts.map(({ balance }) => balance) });
    payoff.interest += interest;
    payoff.total += budget - left;
  }
  return payoff;
}

/** The mean of the rates, weighted by balance. */
export function blendedRate(debts: readonly Debt[]): Exact {
  const yearlyInterest = debts.reduce((total, { balance, yearly }) => total.add(yearly.mul(exact(balance))), ZERO);
  return yearlyInterest.div(exact(sum(debts.map(({ balance }) => balance))));
}
