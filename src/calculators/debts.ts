import { blendedRate, type Debt, ORDERS, type Order, type Payoff, payOff } from '../finance/debts.ts';
import { dueDate } from '../finance/due-dates.ts';
import type { Money } from '../finance/money.ts';
import { type Exact, exact, portion, sum } from '../finance/numbers.ts';
import { nominal, rateOf } from '../finance/rates.ts';
import { writeAmount } from '../values/amount.ts';
import { type ListedDebt, readDebts } from '../values/lists.ts';
import type { Curve } from '../view/plot.ts';
import { capital } from '../view/text.ts';
import { costMerit } from './borrowing/instalments.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import { allowingEach, eachOf, type Kind } from './engine/kind.ts';
import * as kind from './engine/kinds.ts';
import { assume, either, missing, need, noSolution } from './engine/request.ts';

const list: Kind<ListedDebt[]> = {
  name: 'list of debts',
  isMoney: true,
  read: readDebts,
  fromItems: (items) =>
    eachOf(
      items,
      ({ number, rate, other }) =>
        number && rate && { balance: number.money, rate: rate.rate, minimum: other?.money ?? 0n },
    ),
  schema: allowingEach<ListedDebt>(
    [({ balance, minimum }) => balance > 0n && minimum >= 0n, 'unreadable', 'needs balances above zero'],
    [({ rate }) => kind.isAllowedRate(rate), 'limit', 'has a rate over 10,000%'],
  ),
  write: (debts, currency) =>
    debts
      .map(({ name, balance, rate, minimum }) =>
        `${name ?? ''} ${writeAmount(balance, currency)} at ${kind.rate.write({ ...rate, per: 0 }, currency)} min ${writeAmount(minimum, currency)}`.trim(),
      )
      .join('; '),
  show: (debts, show) =>
    debts
      .map(({ name, balance, rate, minimum }) =>
        `${name ?? ''} ${show.money(balance)} at ${show.givenPercent(rate.yearly)}, min ${show.money(minimum)}`.trim(),
      )
      .join('; '),
};

const options = {
  list: option(list, 'Debts', 'Such as 8000 at 24% min 160; …', 'visa 8000 at 24% min 160; car 1500 at 9% min 40'),
  budget: option(kind.amountPer(12, kind.positiveAmount), 'Budget', 'Monthly, in all (the minimums)', '900'),
  extra: option(kind.amountPer(12), 'Extra', 'Or what you add to the minimums', '200'),
  order: option(kind.choice(ORDERS), 'Order', 'Avalanche (default) or snowball', 'snowball'),
  first: { ...option(kind.date, 'First payment', 'Date of the first payment', '2026-01-31'), isRare: true },
};
const results = {
  payments: 'payments',
  interest: 'total interest',
  total: 'total paid',
  blendedRate: 'blended rate',
  payoffDate: 'payoff date',
};
type Values = ValuesOf<typeof options>;

const RULES: Record<Order, string> = { avalanche: 'the highest rate', snowball: 'the smallest balance' };

function budgetOf(request: Request<Values>, minimums: Money): Money {
  const { show, values } = request;
  either(request, ['budget'], ['extra']);
  if (!minimums && !values.budget && !values.extra) throw missing('budget');
  const budget = values.extra === undefined ? assume(request, 'budget', minimums) : minimums + values.extra;
  if (budget >= minimums) return budget;
  throw noSolution(
    `${show.money(budget)} a month does not cover the minimums, which come to ${show.money(minimums)}.`,
    {
      fields: ['budget'],
      fix: { budget: writeAmount(minimums, show.currency) },
    },
  );
}

function answer(request: Request<Values>): Answer<keyof typeof results> {
  const { show } = request;
  const listed = need(request, 'list');
  const debts = listed.map(
    ({ balance, rate, minimum }): Debt => ({ balance, minimum, yearly: nominal(rateOf(rate, 12), 12) }),
  );
  const names = listed.map(({ name }, place) => name ?? `Debt ${place + 1}`);
  const owed = sum(debts.map(({ balance }) => balance));
  const budget = budgetOf(request, sum(debts.map(({ minimum }) => minimum)));
  const order = assume(request, 'order', 'avalanche');
  const otherOrder: Order = order === 'avalanche' ? 'snowball' : 'avalanche';
  const first = assume(request, 'first', request.today.add({ months: 1 }));
  const firstInterest = sum(debts.map(({ balance, yearly }) => portion(balance, yearly.div(12))));

  const plan = payOff(debts, budget, order);
  if (!plan)
    throw noSolution(
      `At ${show.money(budget)} a month the debts are never cleared. The first month's interest alone is ${show.money(firstInterest)}.`,
      { fields: ['budget'] },
    );
  const other = payOff(debts, budget, otherOrder);
  const plans = new Map<Order, Payoff>([[order, plan], ...(other ? [[otherOrder, other] as const] : [])]);
  const { months, interest, total } = plan;
  const dateOf = (month: number): typeof first => dueDate(first, 12, month);
  const blended = blendedRate(debts);
  request.note('No new spending. Minimums stay fixed, and what a cleared debt frees goes to the next.');

  const curveOf = ([name, { months }]: [Order, Payoff]): Curve => ({
    name: capital(name),
    at(years: Exact) {
      const made = years.mul(12).floor().valueOf();
      return made ? sum(months[made - 1]?.balances ?? []) : owed;
    },
  });
  const gap = other && other.interest - interest;
  return {
    results: { payments: months.length, interest, total, blendedRate: blended, payoffDate: dateOf(months.length) },
    headline: `${show.periods(months.length, 12)} to be debt-free, by ${order}`,
    leads: ['payments'],
    fields: [...plans].map(([name, { months, interest, cleared }]) => [
      `${capital(name)}: ${RULES[name]} first`,
      [
        `${show.money(interest)} of interest in ${show.count(months.length, 'month')}`,
        ...cleared.map(({ debt, month }, rank) => `${rank + 1}. ${names[debt]}, ${show.monthOrYear(dateOf(month))}`),
      ].join('\n'),
    ]),
    formula: `Interest = ${show.operand(total)} paid − ${show.operand(owed)} owed = ${show.amount(interest)}`,
    remarks: [
      gap === undefined && `By ${otherOrder}, the debts are never cleared.`,
      gap === 0n && 'Both orders cost the same.',
      gap
        ? `${capital(gap > 0n ? order : otherOrder)} saves ${show.money(gap < 0n ? -gap : gap)} of interest.`
        : undefined,
      `Together the debts are ${show.money(owed)} at ${show.percent(blended)}.`,
    ],
    steps: () => [
      `Each month, every debt is charged its rate/12, rounded, and paid its minimum. The rest of the ${show.amount(budget)} goes to ${RULES[order]}.`,
      `Month 1: interest is ${show.amount(firstInterest)}, so the debts become ${show.operand(owed)} + ${show.operand(firstInterest)} − ${show.operand(months[0]?.paid ?? 0n)} = ${show.amount(sum(months[0]?.balances ?? []))}`,
      ...plan.cleared.map(
        ({ debt, month }) => `${names[debt]} is cleared with payment ${month}, on ${show.date(dateOf(month))}`,
      ),
      `Interest: ${show.operand(total)} − ${show.operand(owed)} = ${show.amount(interest)}`,
    ],
    merits: [costMerit(interest)],
    stakes: { borrowed: owed, monthly: budget },
    plot: {
      title: 'What is still owed',
      years: exact(Math.max(months.length, other?.months.length ?? 0), 12),
      every: 12,
      curves: [...plans].map(curveOf),
    },
    schedule: () => ({
      every: 12,
      dateOf,
      columns: [
        { name: 'Payment', amounts: months.map(({ paid }) => paid) },
        { name: 'Interest', amounts: months.map((month) => month.interest) },
        { name: 'Balance', isBalance: true, amounts: months.map(({ balances }) => sum(balances)) },
        ...names.map((name, place) => ({
          name: `Left on ${name}`,
          isBalance: true,
          csvOnly: true,
          amounts: months.map(({ balances }) => balances[place] ?? 0n),
        })),
      ],
    }),
  };
}

export const debts = calculator({
  name: 'debts',
  title: 'Several debts',
  summary: 'Avalanche beside snowball',
  options,
  main: ['list', 'budget', 'order'],
  results,
  telling: ['interest'],
  examples: ['debts list:visa 8000 at 24% min 160; store 1500 at 9% min 40; car 12000 at 16% min 250 budget:900'],
  answer,
});
