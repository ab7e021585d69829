import { tenTo } from './numbers.ts';

/** An amount in the currency's minor unit: cents, yen, fils. */
export type Money = bigint;

export interface Currency {
  code: string;
  digits: number;
}

const currencies = new Map<string, Currency>();

export function currencyOf(code: string): Currency {
  let currency = currencies.get(code);
  if (!currency) {
    const { maximumFractionDigits } = new Intl.NumberFormat('en-US', {
      style: 'currency',
      currency: code,
    }).resolvedOptions();
    currency = { code, digits: maximumFractionDigits ?? 2 };
    currencies.set(code, currency);
  }
  return currency;
}

/** How many minor units make one dollar, yen or dinar. */
export function unitOf(currency: Currency): Money {
  return tenTo(currency.digits);
}
