import { CalendarDate, fromDate, toCalendarDate } from '@internationalized/date';
import countryToCurrency from 'country-to-currency';
import type { Asker } from '../calculators/engine/outcome.ts';
import { isCurrencyCode } from '../values/currency.ts';
import type { Person } from './interaction.ts';

export interface Defaults {
  locale?: string | undefined;
  currency: string;
  /** Nobody chose `currency`, so that of the asker's region comes first. */
  followsRegion?: boolean | undefined;
  /** The slash command's name, which may be pasted in front of a question. */
  command: string;
}

const CURRENCIES: Readonly<Record<string, string>> = countryToCurrency;

/** A language alone, such as `de` or `hi`, stands for its main country. */
function currencyFor(locale: string): string | undefined {
  const code = CURRENCIES[new Intl.Locale(locale).maximize().region ?? ''];
  return code && isCurrencyCode(code) ? code : undefined;
}

/** A platform's locale or zone may be one that this Node does not know. */
function orElse<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function askerOf({ locale: own, zone }: Person, defaults: Defaults, now: Date): Asker {
  const locale = own && orElse(() => Intl.getCanonicalLocales(own)[0]);
  const regional = defaults.followsRegion && locale ? currencyFor(locale) : undefined;
  const local = zone ? orElse(() => toCalendarDate(fromDate(now, zone))) : undefined;
  return {
    locale: locale ?? defaults.locale,
    currency: regional ?? defaults.currency,
    isRegional: regional !== undefined,
    today: local ?? new CalendarDate(now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()),
    zone: local && zone,
  };
}
