import { type Currency, currencyOf } from '../finance/money.ts';
import { anyOf, byName, WORD_END } from './patterns.ts';
import { asCode, Refusal, unreadable } from './refusal.ts';

/** What each sign or name can stand for, the usual meaning first. */
const SIGNS = byName({
  '$, dollar, dollars, buck, bucks': 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP',
  'us$, $us, $ us, us dollars, щ.д.': 'USD',
  'c$, ca$, $ca, $ ca, canadian dollars': 'CAD',
  'a$, au$, $au, $ au, australian dollars': 'AUD',
  'nz$, $nz': 'NZD',
  's$, $sg': 'SGD',
  hk$: 'HKD',
  nt$: 'TWD',
  'mx$, $mx': 'MXN',
  'r$, br$, reais': 'BRL',
  '€, euro, euros': 'EUR',
  '£, gb£, £gb, pound, pounds, quid': 'GBP',
  '¥': 'JPY CNY',
  'jp¥, yen, 円': 'JPY',
  'cn¥, yuan, rmb, 元': 'CNY',
  '₹': 'INR',
  'rs, rs., rupee, rupees': 'INR PKR LKR NPR',
  'fr., franc, francs': 'CHF',
  'kr, kr.': 'SEK NOK DKK ISK',
  '₩': 'KRW',
  '₽': 'RUB',
  '₺': 'TRY',
  '₴, грн': 'UAH',
  '₪': 'ILS',
  '₫': 'VND',
  '₱': 'PHP',
  '₦': 'NGN',
  '฿': 'THB',
  rm: 'MYR',
  'rand, rands': 'ZAR',
  naira: 'NGN',
  'peso, pesos': 'MXN PHP ARS CLP COP',
  'ksh, kshs': 'KES',
  'dirham, dirhams, dhs': 'AED',
  zł: 'PLN',
  kč: 'CZK',
});
const CODES = new Set(Intl.supportedValuesOf('currency'));

const CURRENCY_SIGN = `${anyOf(SIGNS.keys())}${WORD_END}`;

export function isCurrencyCode(text: string): boolean {
  return CODES.has(text.toUpperCase());
}

/** The currencies that a sign, name or ISO code can stand for. */
function currenciesOf(mark: string): string[] | undefined {
  return SIGNS.get(mark.toLowerCase())?.split(' ') ?? (isCurrencyCode(mark) ? [mark.toUpperCase()] : undefined);
}

const MARKS = new RegExp(`(?:(?<![a-z])|(?=[$€£¥₹]))(?:${CURRENCY_SIGN}|[a-z]{3}${WORD_END})`, 'gi');

export function replaceMarks(amount: string, replace: (mark: string) => string): string {
  return amount.replace(MARKS, (mark) => (currenciesOf(mark) ? replace(mark) : mark));
}

/** The one currency of a question, from its `currency` options and the marks on its amounts. */
export function settleCurrency(
  named: readonly string[],
  amounts: readonly string[],
  { code: usual, isRegional }: { code: string; isRegional?: boolean | undefined },
  note: (text: string) => void,
): Currency {
  const unknown = named.find((name) => !currenciesOf(name));
  if (unknown) throw unreadable(unknown, 'a currency', 'Use an ISO code such as `EUR`.').with({ fields: ['currency'] });

  const marks = [...named, ...amounts.flatMap((amount) => amount.match(MARKS) ?? [])].filter(currenciesOf);
  let possible: string[] | undefined;
  let decider = '';
  for (const mark of marks) {
    const codes = currenciesOf(mark) ?? [];
    const both = possible?.filter((code) => codes.includes(code)) ?? codes;
    if (!both.length) {
      throw new Refusal(
        'conflict',
        `${asCode(decider)} and ${asCode(mark)} are two currencies, and I don't convert between them.`,
      );
    }
    if (both.length !== possible?.length) decider = mark;
    possible = both;
  }

  const mayBeRupees = usual === 'USD' || (isRegional && !SIGNS.get('rs')?.includes(usual));
  if (!possible && mayBeRupees && amounts.some((amount) => /\d ?(?:lakh|lac|lpa|l\b|cr)/i.test(amount))) {
    note('Lakhs and crores are taken to be rupees.');
    return currencyOf('INR');
  }
  if (!possible && isRegional && amounts.length)
    note(`An amount with no sign is in ${usual}, the currency of your region.`);
  const code = !possible || possible.includes(usual) ? usual : (possible[0] ?? usual);
  if (code !== usual && possible?.[1]) note(`${asCode(decider)} is read as ${code}.`);
  return currencyOf(code);
}
