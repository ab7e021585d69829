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

/** The platforms send only a few dozen locales, and `Intl` is slow to read one. */
const known = new Map<string, { locale?: string | undefined; currency?: string | undefined }>();

function regionOf(tag: string): { locale?: string | undefined; currency?: string | undefined } {
  const cached = known.get(tag);
  if (cached) return cached;
  const locale = orElse(() => Intl.getCanonicalLocales(tag)[0]);
  const found = { locale, currency: locale && currencyFor(locale) };
  if (known.size < 500) known.set(tag, found);
  return found;
}

export function askerOf({ locale: own, zone }: Person, defaults: Defaults, now: Date): Asker {
  const { locale, currency } = own ? regionOf(own) : {};
  const regional = defaults.followsRegion ? currency : undefined;
  const local = zone ? orElse(() => toCalendarDate(fromDate(now, zone))) : undefined;
  return {
    locale: locale ?? defaults.locale,
    currency: regional ?? defaults.currency,
    isRegional: regional !== undefined,
    today: local ?? new CalendarDate(now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()),
    zone: local && zone,
    answered: new Map(),
  };
}
