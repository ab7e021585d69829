import type { Cues, Phrases, Sentence } from '../../language/cues.ts';
import type { Typed } from '../../values/option-form.ts';
import { asCode, Refusal } from '../../values/refusal.ts';

export const LOAN_WORDS: Phrases = `car, auto, vehicle, truck, bike, boat, personal, student, education, business,
  home, house, housing, gold, used, lender, dealer, debt, pay(s|ing) off, paid off, payoff, pay(s|ing) back,
  repay(s|ing), repaid, clear, off, take out, taking out, took out, finance(d), financing, buy(ing), purchase,
  amortisation, amortization, amortised, amortized, reducing balance, reducing, remaining, left, still, save(s|d),
  saving(s), sooner, early, earlier, faster, debt free, mortgage free, each payment, every payment, each emi,
  every emi, along with, each instalment, each installment, compound interest, to go, first time buyer(s), after that,
  thereafter, nominal, pcp, hp, or, annuity, finish, apr, equal, regular, principal and interest, p & i, afford,
  outstanding, balance`;

export const LOAN_AMOUNT: Phrases = `loan #, # loan, loan amount #, loan for #, credit #, # credit, borrow(s|ed|ing) #,
  # borrowed, principal #, # principal, owe(s) #, finance(d) #, financing #, on #, mortgage #, # mortgage, debt #,
  # debt, balance #, # left, # remaining, # outstanding, pay(ing) off #?, repay #?, # car loan, # installment loan,
  # instalment loan, # auto loan, # personal loan, # student loan(s), # home loan, # car, # in student loans, lend #,
  lent #, remortgage #, remortgaging #, refinance #, refinancing #`;

export const PAYMENT: Cues['roles'] = [
  [
    'payment',
    `payment(s) #?, # payment(s)?, repayment(s) #?, # repayment(s)?, instalment(s) #?, installment(s) #?,
    # instalment(s)?, # installment(s)?, emi(s) #?, # emi?, paying #, rate #/, pay(s) #/, repay(s|ing) #/, afford #/,
    swing #/, throw(ing) #/, send(ing) #/, put(ting) #/, manage #/, spare #/, budget #/`,
  ],
  [
    'every',
    `# payment(s), payment(s) #, # repayment(s), # instalment(s), # installment(s), # emi, pay(ing) #, paid #,
    repaid #`,
  ],
];

export const EXTRA_ROLES: Cues['roles'] = [
  [
    'lump',
    `lump sum #, lump sum payment #, # lump sum, # lump sum overpayment, # lump sum payment, # lump sum prepayment,
    lump sum overpayment #, lump #, # lump, one off #, # one off, one time #, one off payment #, one time payment #,
    one time extra payment #, one off extra payment #, one off overpayment #, prepay #, prepayment #, # prepayment,
    part payment #`,
  ],
  [
    'extra',
    `prepay #/, extra #, # extra, # more, additional #, overpay(ing) #, overpay(ing) by #, overpayment(s) #,
    # overpayment(s), extra payment(s) #, # extra payment(s), add(ing) #, plus #`,
  ],
  ['extra-from', 'from payment #, from month #, starting month #, starting in month #, starting at payment #'],
  ['lump-at', 'at payment #, with payment #, at month #, in month #'],
  ['first', 'first payment #, first payment on #, first payment due #, starting #, starting on #, from #'],
];

export const BORROWING_SETS: NonNullable<Cues['sets']> = {
  'reduce the tenure, reduce tenure, reduce the term, shorten the term': { reduce: 'term' },
  'reduce the emi, reduce emi, reduce the payment, lower the payment': { reduce: 'payment' },
  canadian: { compounding: 'half-yearly' },
};

/** Refuses a lone time that is a fixed period or a point along the way, and so is not the term. */
export function checkTerm({ time = '', then }: Typed, { says }: Sentence): void {
  const isShortFix = says('mortgage') && says('<time> fix(ed), fixed for <time>') && /^(?:\d|10)\b/.test(time);
  const isHorizon = says('after <time>')
    ? says('owe, left, balance, remaining, outstanding, mortgage')
    : says('mortgage') && says('pay in <time>');
  if (!then && (isShortFix || isHorizon)) {
    throw new Refusal(
      'ambiguous',
      `${asCode(time)} may be the whole term or only part of it. Give the whole term; Schedule then shows each year.`,
    );
  }
}
