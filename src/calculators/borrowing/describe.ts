/** The parts of an answer that every `loan` and `mortgage` has, whichever value was solved for. */
import { rateFor } from '../../finance/annuity.ts';
import { amountOf } from '../../finance/housing.ts';
import type { Money } from '../../finance/money.ts';
import { abs, divide, type Exact, exact } from '../../finance/numbers.ts';
import { standingAfter } from '../../finance/schedule.ts';
import { periodName } from '../../view/format.ts';
import type { Schedule } from '../../view/schedule.ts';
import type { Field } from '../../view/view.ts';
import { paymentsIn } from '../common/duration.ts';
import type { Answer, Maybe, Request } from '../engine/definition.ts';
import { conflict } from '../engine/request.ts';
import { costMerit, debtPlot, debtSchedule, ROUNDING } from './instalments.ts';
import { type Borrowing, dueDatesOf } from './loan-plan.ts';
import type { LoanKey, PlanValues } from './options.ts';

type Description = Required<
  Omit<Answer<LoanKey>, 'headline' | 'short' | 'leads' | 'formula' | 'steps' | 'table' | 'schedule'>
> & {
  schedule(): Schedule;
  /** Set when `after` or `finish` asks for something else than the loan's own figures. */
  asked: Maybe<Pick<Answer<'extra' | 'balance'>, 'headline' | 'leads'>>;
  /** The total paid and the last payment, which a crowded answer can do without. */
  minorFields: Field[];
};

/** "for 5 years", "for 10 years, then $913.02" */
export function forHowLong(
  { show, values }: Request<PlanValues>,
  { loan, repayment }: Borrowing,
  besides = 0n,
): string {
  const { interestOnly = 0, every, overpayments } = loan;
  const { rows } = repayment;
  const extra = overpayments?.extra ? `, plus ${show.money(overpayments.extra)} extra,` : '';
  const later = interestOnly ? rows[interestOnly] : undefined;
  if (values.then) return `${extra} at first`;
  if (later) return `${extra} for ${show.periods(interestOnly, every)}, then ${show.money(later.regular + besides)}`;
  return `${extra} for ${show.periods(rows.length, every)}${interestOnly ? ', then the principal' : ''}`;
}

function standing(
  request: Request<PlanValues>,
  { loan, repayment, baseline }: Borrowing,
): Maybe<ReturnType<typeof standingAfter>> {
  const { after } = request.values;
  if (!after) return undefined;
  const made = paymentsIn(request, after, loan.every, 'after');
  const { rows, every } = baseline ?? repayment;
  if (loan.count && exact(made, loan.every).gt(exact(rows.length, every)))
    throw conflict(`The loan lasts only ${request.show.periods(rows.length, every)}.`, 'after');
  return standingAfter(repayment, made);
}

function savingRemark({ show, values }: Request<PlanValues>, { repayment, baseline }: Borrowing): Maybe<string> {
  if (!baseline) return undefined;
  const { rows, every } = repayment;
  const sooner = exact(baseline.rows.length, baseline.every).sub(exact(rows.length, every)).mul(baseline.every).floor();
  const ends = sooner.gt(0)
    ? ` and ends the loan ${show.periods(sooner.valueOf(), baseline.every)} early, after ${show.count(rows.length, 'payment')}`
    : '';
  const cause = values.method === 'accelerated' ? 'Against monthly payments, this' : 'Overpaying';
  return `${cause} saves ${show.money(baseline.interest - repayment.interest)} of interest${ends}.`;
}

function recastRemark({ show }: Request<object>, { loan, repayment: { rows } }: Borrowing): Maybe<string> {
  const { interestOnly = 0, changes } = loan;
  const recasts = [...rows.keys()].filter(
    (row) => row && rows[row]?.regular !== rows[row - 1]?.regular && (row > interestOnly || changes?.has(row + 1)),
  );
  const isMany = recasts.length > 3;
  const named = (isMany ? [recasts[0] ?? 0, recasts.at(-1) ?? 0] : recasts).map(
    (row) => `${show.money(rows[row]?.regular ?? 0n)} from payment ${row + 1}`,
  );
  return named.length > 0 && `The payment becomes ${named.join(isMany ? ', and in the end ' : ', then ')}.`;
}

export function describe(
  request: Request<PlanValues>,
  borrowing: Borrowing,
  rate: Exact,
  pmi: Money = 0n,
): Description {
  const { show, values } = request;
  const { loan, repayment, baseline } = borrowing;
  const { principal, payment, every, balloon = 0n, interestOnly = 0 } = loan;
  const { rows, last, interest, total } = repayment;
  const dateOf = dueDatesOf(request, every);
  const payoffDate = dateOf?.(rows.length);
  const interestSaved = baseline && baseline.interest - interest;
  const past = standing(request, borrowing) || undefined;
  const after = values.after && `after ${show.time(values.after)}`;
  const extra = values.finish && loan.overpayments?.extra;
  const reducingRate =
    values.method === 'flat' ? rateFor(principal, payment, { count: rows.length })?.mul(every) : undefined;
  const fees = amountOf(values.fees ?? 0n, principal) + (values['added-fees'] ?? 0n);
  const cost = interest + fees + pmi;
  const length = show.periods(rows.length, every);
  const isUneven =
    !baseline &&
    loan.count &&
    !interestOnly &&
    !values.from &&
    abs(last.paid - balloon - last.regular) * 10n > last.regular;
  request.note(
    values.method === 'flat' ? 'Interest is on the whole loan for the whole time, spread evenly.' : ROUNDING,
  );

  return {
    results: {
      ...{ principal, rate, payment, payments: rows.length, lastPayment: last.paid, interest, total },
      ...{ interestSaved, payoffDate, reducingRate, extra, ...past },
      laterPayment: interestOnly ? rows[interestOnly]?.regular : undefined,
      cost: cost === interest ? undefined : cost,
    },
    asked:
      extra !== undefined
        ? { leads: ['extra'], headline: `${show.money(extra)} extra a ${periodName(every)} clears it in ${length}` }
        : past && { leads: ['balance'], headline: `${show.money(past.balance)} is still owed ${after}` },
    headlines: {
      payments: `${length} to repay, in ${show.count(rows.length, 'payment')}`,
      interest: `${show.money(interest)} of interest over ${length}`,
      interestPaid: past && `${show.money(past.interestPaid)} of interest is paid ${after}`,
    },
    fields: [
      past && ['Interest paid by then', show.money(past.interestPaid)],
      past && ['Principal paid by then', show.money(past.principalPaid)],
      reducingRate && ['True yearly rate', show.percent(reducingRate)],
      ['Total interest', show.money(interest)],
      cost !== interest && [`With ${fees && pmi ? 'fees and PMI' : fees ? 'fees' : 'PMI'}`, show.money(cost)],
      payoffDate && ['Paid off', show.date(payoffDate)],
    ],
    minorFields: past
      ? []
      : [
          ['Total paid', show.money(total)],
          [balloon ? 'Last payment, with balloon' : 'Last payment', show.money(last.paid)],
        ],
    remarks: [
      savingRemark(request, borrowing),
      recastRemark(request, borrowing),
      reducingRate?.gt(rate) &&
        `A flat ${show.givenPercent(rate)} costs as much as an ordinary ${show.percent(reducingRate)}, because it is still charged on what you have repaid.`,
      balloon > 0n &&
        loan.timing === 'start' &&
        `The balloon falls with the last payment, at the start of the last ${periodName(every)}. Spreadsheets put it a ${periodName(every)} later.`,
      Boolean(isUneven) && 'Rounding the payment adds up over this term, so the end of the loan is uneven.',
      rate.lt(0) && 'The rate is negative: less is repaid than was borrowed.',
    ],
    merits: [costMerit(interest, cost)],
    stakes: {
      borrowed: principal - (values['added-fees'] ?? 0n),
      monthly: divide((payment + (loan.overpayments?.extra ?? 0n)) * BigInt(every), 12n),
    },
    plot: debtPlot(repayment, baseline, values.method === 'accelerated' ? 'Paid monthly' : 'Without extras'),
    schedule: () => ({ ...debtSchedule(repayment), dateOf }),
  };
}
