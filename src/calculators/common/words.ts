import { type Cues, each, type Phrases, type Sentence } from '../../language/cues.ts';
import { setOption, type Typed } from '../../values/option-form.ts';

type Roles = Cues['roles'];

export function onEitherSide(nouns: Phrases): Phrases {
  return each(nouns, '_ #, # _, # in _, # of _, # on _, # for _, # for a _, # for the _, # as _, # as a _');
}

export const negated = (text: string): string => `-${text}`;

export const RATE_AND_TIME: Roles = [
  ['rate', 'rate #, interest rate #, rate of interest #, at #, @ #, r #, roi #, # interest rate, # rate, # interest'],
  ['rate', 'apy #, aer #, effective rate #', (text) => `${text} APY`],
  ['time', 'time #, term #, tenure #, t #'],
];

export const DATES: Roles = [
  ['from', 'from #, since #, between #, starting #, starting on #'],
  ['to', 'to #, until #, till #, til #, through #, ending #'],
];

/** Around a sum that is put away or lent, and comes back in one piece. */
export const LUMP_SUM_WORDS: Phrases = `saving(s), savings account, account, high yield, hysa, cd,
  certificate of deposit, fd, fixed deposit, term deposit, time deposit, festgeld, tagesgeld, isa, cash isa, bond,
  fund, index fund, etf, mutual fund, stock(s), shares, portfolio, ppf, nsc, kvp, nps, epf, 401k, ira, pension,
  retirement, retire, post office, sit(s|ting), leave, left, keep, kept, hold, held, stay(s), later, ago, gross,
  remain(s), pot, roth, saver, nest egg, capital, back, for a down payment, for a deposit, for a house deposit,
  for the down payment, tracker, tax free, from nothing, from scratch, an old, not paying into, aside, s & s, don't touch, do not touch, never touch, untouched, discounted,
  maturity, mature(s), matured, at maturity, future, yield(s|ing), return(s|ing), growth, average, one off, one time,
  lump sum, lumpsum, in one shot, in one go, initial(ly), original(ly), already, accrue(s|d), apy, aer, ear,
  effective, effective rate, annual return, rate of return, owe(s|d), money back`;

export const PRINCIPAL: Roles = [
  [
    'principal',
    `principal #, principal amount #, p #, # principal, invest(s|ed|ing) #, # invested, investment #, # investment,
    deposit(s|ed|ing) #, # deposited, put(s|ting) #, put(s|ting) in #, put(s|ting) away #, save(d) #?, # saved,
    start(ing|ed) with #, starting balance #, initial #, initial investment #, initial deposit #, initial amount #,
    borrow(s|ed|ing) #, # borrowed, lend(s|ing) #, lent #, # lent, loan #, loaned #, # loan, i have #, we have #,
    i've got #, have #?, had #, on #, from #?, turn(s|ed) #, sum #, capital #, start(ing) capital #, become(s) of #,
    took #, gave #, # so far, # already, stick #, park #, lock #, balance #?`,
  ],
];

export const TOTAL: Roles = [
  [
    'total',
    `total #?, # total?, # in total?, total amount #?, final amount #?, final value #?, final balance #?,
    final amount is #, final value is #, final balance is #, to save #?, future value #?, future value is #, fv #?, maturity value #?,
    maturity value is #, maturity amount #?, maturity amount is #, amount(s|ed|ing) to #, amount #?, become(s) #, became #, grow(s|n) to #, grew to #, grow(s) into #, reach(es|ed) #,
    hit #, get to #, to get to #, to get #, until i have #, till i have #, until we have #, before i have #, to have #, will have #, now have #, now i have #, i now have #, now #?, now worth #, worth #?, get #?, got #?, end(s|ed) up with #,
    to #?, into #?, target #, goal #, # goal, # target, want(s) #, need(s) #, like #, accumulate #, save up #, corpus #, # corpus, pay(s|ing) back #, paid back #, pay(s|ing) me back #, paid me back #, gave back #, gave me back #, at the end he has #, at the end she has #, at the end i have #, repay(s|ing) #,
    repaid #, get(s) back #, got back #, # back, receive(s|d) #?, returned #, present value #, pv #, pay #?, paid #?, make #?`,
  ],
];

export const INTEREST: Roles = [
  [
    'interest',
    `interest #?, # interest, # in interest, # of interest, # as interest, earn(s|ed|ing) #, bring(s) #, fetch(es) #,
    # earned on, interest earned #, # interest earned, interest paid #, total interest #, made #, gain(s|ed) #,
    profit #, # profit, # gain, yield(s|ed) #, charged #, interest amount #`,
  ],
  ['interest', 'lost #, lose(s) #, loss #, # loss', negated],
];

const PRINCIPAL_ASKED: Phrases = `need(s|ed), principal, principal amount, invest(ed), deposit(ed), put, put in,
  put away, save, set aside, sum, capital, initial, original, originally, initially, starting balance,
  start(ing) capital, present value, initial investment, initial deposit, initial amount, start with, lump sum`;

/** When the principal is what is asked for, a bare amount is what it grows to, or the interest on it. */
export function asksPrincipal(more: Phrases = ''): NonNullable<Cues['asks']> {
  return [
    `${PRINCIPAL_ASKED}, ${more}`,
    (says) => (says('interest on, si on, ci on, in interest') ? 'interest' : 'total'),
  ];
}

const MULTIPLES: Record<Phrases, number> = {
  'double(s|d), doubling': 2,
  'triple(s|d), tripling, treble(s)': 3,
  'quadruple(s|d)': 4,
};
export const MULTIPLE_WORDS: Phrases = `${Object.keys(MULTIPLES).join(', ')}, itself`;

/** "Double" is a total of twice the principal. */
export function applyMultiple(typed: Typed, { says, note }: Sentence): void {
  for (const [phrases, times] of Object.entries(MULTIPLES)) {
    if (!says(phrases)) continue;
    if (!typed.principal) note('No amount was given, so 1,000 stands in for any.');
    typed.principal ??= '1000';
    setOption(typed, 'total', `${typed.principal}*${times}`);
  }
}

/** "Since 1 March" runs to today. */
export function applySince(typed: Typed, { says }: Sentence): void {
  if (typed.from && says('since')) typed.to ??= 'today';
}

export const REPAYS: Phrases = 'pay(s|ing) back, paid back, repay(s|ing), repaid, owe(s)';
