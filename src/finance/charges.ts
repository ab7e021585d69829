/** Tax on interest and a yearly fee, folded into the rate so that every savings formula holds with them. */
import { type Exact, ONE } from './numbers.ts';
import { effective, nominal, type Rate } from './rates.ts';
import type { Frequency } from './time.ts';

export interface Charges {
  /** Of each period's interest, as it is added. A loss is not taxed. */
  tax?: Exact | undefined;
  /** Of the balance, each year. */
  fee?: Exact | undefined;
}

export function netRate(gross: Rate, { tax, fee }: Charges, compounding: Frequency): Rate {
  const isTaxed = tax?.n && gross.yearly.gt(0);
  const taxed = isTaxed ? { yearly: nominal(gross, compounding).mul(ONE.sub(tax)), compounding } : gross;
  return fee?.n ? { yearly: effective(taxed).add(1).mul(ONE.sub(fee)).sub(1), compounding: 1 } : taxed;
}

/** The reverse of `netRate`. Neither charge may be 100%. */
export function grossRate(net: Rate, { tax, fee }: Charges, compounding: Frequency): Rate {
  const taxed = fee?.n ? { yearly: effective(net).add(1).div(ONE.sub(fee)).sub(1), compounding: 1 } : net;
  const yearly = nominal(taxed, compounding);
  return { yearly: tax && yearly.gt(0) ? yearly.div(ONE.sub(tax)) : yearly, compounding };
}
