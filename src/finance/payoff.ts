/** What no formula gives to the minor unit: how many payments, or the least that clears a debt in time. */
import { paymentFor, worth } from './annuity.ts';
import type { Money } from './money.ts';
import { larger, type Real, real, round } from './numbers.ts';
import { type Loan, mostPayments, type Overpayments, type Repayment, repay, standingAfter } from './schedule.ts';

type Fixed = Loan & { payment: Money };

/** The least amount, from zero up, that is enough. A good guess makes it quick, and a bad one does no harm. */
export function least(isEnough: (amount: Money) => boolean, guess: Money): Money {
  let [short, enough] = [guess - 1n, guess];
  for (let step = 1n; !isEnough(enough); step *= 4n) [short, enough] = [enough, enough + step];
  if (enough === guess) {
    for (let step = 1n; short >= 0n && isEnough(short); step *= 4n)
      [short, enough] = [larger(-1n, short - step), short];
  }
  while (enough - short > 1n) {
    const middle = (short + enough) / 2n;
    if (isEnough(middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

/**
 * Repays at a fixed payment for as long as it takes. If the payment is that of a term one shorter, rounded down,
 * the few cents left join the last payment rather than make a 361st.
 */
export function repayUntilClear(loan: Fixed): Repayment | undefined {
  if (loan.balloon && loan.balloon >= loan.principal) return growToBalloon(loan, loan.balloon);
  const open = repay(loan);
  if (!open || open.rows.length === 1 || loan.changes?.size) return open;
  const shorter = { ...loan, count: open.rows.length - 1 };
  const isRemainder = (open.last.paid - (loan.balloon ?? 0n)) * 2n < loan.payment;
  return isRemainder && paymentFor(loan.principal, loan.rate, shorter) === loan.payment ? repay(shorter) : open;
}

/** A debt reaches so large a balloon only by growing. The count is the nearest to a spreadsheet's NPER. */
function growToBalloon(loan: Fixed, balloon: Money): Repayment | undefined {
  const { payment, rate, timing } = loan;
  if (rate.lte(0)) return undefined;
  const inAdvance = timing === 'start';
  const steady = real(payment).div(real(rate));
  const excess = real(inAdvance ? loan.principal - payment : loan.principal).sub(steady);
  if (excess.lte(0)) return undefined;
  const periods = real(balloon).sub(steady).div(excess).ln().div(real(rate).add(1).ln());
  const count = Number(round(periods)) + (inAdvance ? 1 : 0);
  return count >= 1 && count <= mostPayments(loan.every) ? repay({ ...loan, count }) : undefined;
}

/** The least fixed payment that clears the loan within the limits. */
export function leastPayment(loan: Loan): Money {
  const rate = [...(loan.changes?.values() ?? [])].at(-1) ?? loan.rate;
  const guess = paymentFor(loan.principal, rate, { ...loan, count: mostPayments(loan.every) });
  return least((payment) => payment > 0n && repay({ ...loan, payment }) !== undefined, larger(1n, guess));
}

/** The one payment that clears a debt in `count` payments, whatever its rate does on the way. */
export function levelPayment({ principal, rate, changes }: Omit<Loan, 'payment'>, count: number): Money {
  const stages = [[1, rate] as const, ...(changes ?? [])].filter(([first]) => first <= count);
  const stream = stages.reduceRight((later: Real, [first, stageRate], index) => {
    const { stream, last } = worth(real(stageRate), { count: (stages[index + 1]?.[0] ?? count + 1) - first });
    return stream.add(last.mul(later));
  }, real(0));
  return round(real(principal).div(stream));
}

/** The least regular extra that ends the loan by payment `finish`. Extras must have begun by then. */
export function leastExtra(loan: Loan, overpayments: Overpayments, finish: number): Money {
  const repaid = (extra: Money): Repayment | undefined => repay({ ...loan, overpayments: { ...overpayments, extra } });
  const usual = repaid(0n);
  const rate = real(loan.rate);
  const streamTo = (count: number): Real => worth(rate, { count }).stream;
  const window = streamTo(Math.min(finish, overpayments.extraTo)).sub(streamTo(overpayments.extraFrom - 1));
  const owed = real(usual ? standingAfter(usual, finish).balance : 0n).mul(worth(rate, { count: finish }).last);
  const guess = window.isZero() ? 0n : round(owed.div(window));
  return least((extra) => (repaid(extra)?.rows.length ?? Number.POSITIVE_INFINITY) <= finish, guess);
}
