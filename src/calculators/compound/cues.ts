import { type Cues, each, type Sentence } from '../../language/cues.ts';
import { splitPeriod } from '../../values/frequency.ts';
import type { Typed } from '../../values/option-form.ts';
import { asCode, Refusal } from '../../values/refusal.ts';
import * as words from '../common/words.ts';
import { conflict, missing } from '../engine/request.ts';

const COMPOUNDS = 'compound(s|ed|ing), compound interest, ci, c.i.';
const RECEIVES = `take(s), taking, pay(s|ing) me, pay(s|ing) out, get, to get, receive, want, need, live on, living on, give(s),
  give(s) me, present value, pv`;
const ADDS = `add(s|ed|ing), plus, +, contribute(s), contributing, contribution(s), top up, topping up, save(s),
  saving, deposit(s|ed|ing), invest(s|ed|ing), investment(s), put(s|ting), put(s|ting) in, put(s|ting) away,
  set aside, stick, savings, savings rate, pay(s|ing) in, paid in, sip, rd, recurring deposit`;
const TAKES = 'withdraw(s|n|ing), withdrawal(s), take(s) out, taking out, draw(s|ing), spend(s|ing), swp, drawdown';

export const cues: Cues = {
  picks: {
    80: COMPOUNDS,
    66: '# house deposit, for a down payment',
    50: `grow(s|n|ing), grew, become(s), became, turn(s|ed), reach(es), ${words.MULTIPLE_WORDS}, sip, rd, ${TAKES}`,
    20: 'save, saving(s), invest(ing)',
    1: '#, #/',
  },
  knows: `${words.LUMP_SUM_WORDS}, last(s), run(s) out, real, real terms, real value, adjusted, adjusting,
    today's money, today's dollars, regular, difference, simple and compound, compound and simple,
    simple interest and compound interest, compound interest and simple interest,
    simple interest and the compound interest, compound interest and the simple interest, ci and si, si and ci,
    not paying anything else in, not adding anything, no more deposits, no further deposits, no additional deposits,
    no withdrawals, including compound interest, ordinary annuity, annuity, after that, thereafter, rate of interest,
    r, roi, car, house, home, more, additional, another, further, and then, then add, start(s|ing), basis, day count,
    dividends reinvested, reinvest(ed|ing), college, for college`,
  roles: [
    ['deposit', each(ADDS, '_ #/, # _/')],
    [
      'deposit',
      `sip #, # sip, rd #, # rd, recurring deposit #, deposits #, contribution(s) #, # contribution(s), add(s|ing) #,
      plus #`,
    ],
    ['deposit', each(TAKES, '_ #, # _/'), words.negated],
    ['deposit', `${each(RECEIVES, '_ #/')}, # out/`, words.negated],
    ['every', each(`${ADDS}, ${TAKES}`, '_ #, # _')],
    [
      'rate',
      each(
        'depreciate(s|d), depreciating, lose(s), losing, decrease(s), decreasing, shrink(s), fall(s), drop(s)',
        '_ #, _ by #, _ at #',
      ),
      words.negated,
    ],
    ['total', '# house deposit'],
    [
      'inflation',
      `inflation #, inflation at #, inflation runs #, inflation runs at #, inflation averages #, inflation rate #,
      # inflation`,
    ],
    [
      'interest',
      `# compound interest, # as compound interest, # in compound interest, compound interest is #,
      compound interest was #, compound interest of #?`,
    ],
    ...words.PRINCIPAL,
    ...words.TOTAL,
    ...words.INTEREST,
    ...words.RATE_AND_TIME,
    ...words.DATES,
  ],
  sets: { 'start of, beginning of, in advance, at the start, at the beginning, annuity due': { timing: 'start' } },
  unlabelled: ['principal', 'deposit', 'rate', 'time', 'then', 'from', 'to', 'basis', 'compounding', 'every'],
  solves: ['principal', 'time', 'total', 'interest', 'from', 'to'],
  asks: words.asksPrincipal('sip, contribute'),
  rateThenAdverb: 'compounding',
  finish(typed, sentence) {
    words.applyMultiple(typed, sentence);
    words.applySince(typed, sentence);
    refuseOthers(typed, sentence);
    settleDeposit(typed, sentence);
    // "10,000 in 5 years, worth today" is a present value; "invested 5 years ago, worth today" is not.
    const isDue =
      sentence.says('in <time>') &&
      sentence.says('worth today, worth now, value today') &&
      !sentence.says('ago, invested, put, was');
    if (isDue && typed.principal && !typed.total && !typed.deposit && !typed.inflation)
      rename(typed, 'principal', 'total');
    if (sentence.says("real, adjusted, adjusting, today's money, today's dollars") && !typed.inflation)
      throw missing('inflation');
  },
};

/** Sentences that fit these words but belong to another calculator, or to none. */
function refuseOthers({ principal, rate, interest, deposit, compounding }: Typed, { says }: Sentence): void {
  if (deposit && says(words.REPAYS)) throw conflict('That sounds like a loan.');
  if (principal && says('pays #/, charge(s|d) #/, cost(s) #/') && !says('into, pays in')) {
    throw new Refusal('ambiguous', `Is ${asCode(deposit ?? '')} paid in or taken out? Say \`add\` or \`withdraw\`.`);
  }
  if (interest && !rate && !compounding && !says(COMPOUNDS))
    throw conflict('A rate from interest earned is a simple one. Use `rate`.');
  if (!principal && says('difference'))
    throw conflict("I can't work back from a difference between simple and compound interest.");
}

function settleDeposit(typed: Typed, { says }: Sentence): void {
  if (!typed.every && !splitPeriod(typed.deposit ?? '')[1]) {
    if (says('sip, rd, recurring deposit, swp')) typed.every = 'monthly';
    // "Add 2000" may well be meant once.
    else if (typed.deposit && says('add(s|ing), plus, withdraw(s|ing), take(s) out')) throw missing('every');
  }
  const isGoal = typed.every && !typed.deposit && !typed.total && says('for #');
  if (isGoal && typed.principal) rename(typed, 'principal', 'total');
  if (!says(`${TAKES}, will last, it last, money last, that last, this last, # last, lasts, run(s) out`)) return;

  // What is drawn on is the start, even if it is called a corpus or a total.
  if (typed.total && !typed.principal && !says('leave, left, remain(s)')) rename(typed, 'total', 'principal');
  if (!typed.deposit && typed.every) typed.total ??= '0';
  if (typed.deposit && !typed.deposit.startsWith('-') && !says(TAKES)) typed.deposit = words.negated(typed.deposit);
}

function rename(typed: Typed, from: string, to: string): void {
  typed[to] = typed[from] ?? '';
  delete typed[from];
}
