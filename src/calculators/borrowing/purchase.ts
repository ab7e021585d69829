import { amountOf } from '../../finance/housing.ts';
import type { Money } from '../../finance/money.ts';
import { option, type Request, rare, type ValuesOf } from '../engine/definition.ts';
import * as kind from '../engine/kinds.ts';
import { either, noSolution, notWith } from '../engine/request.ts';
import { housing } from './housing.ts';

export const purchaseOptions = {
  price: option(kind.positiveAmount, 'Price', 'Or the price of what is bought', '28000'),
  down: housing.down,
  'trade-in': rare(option(kind.amount, 'Trade-in', 'What the old vehicle is taken for', '6500')),
  'sales-tax': rare(option(kind.amountOrShare(kind.amount), 'Sales tax', 'On the price less the trade-in', '7%')),
};

type Purchase = ValuesOf<typeof purchaseOptions> & { principal: Money; 'added-fees': Money };

/** What is borrowed, and the step that shows it. Gives nothing if neither a price nor a principal is given. */
export function financed(request: Request<Purchase>): { principal: Money; step: string | false } | undefined {
  const { show, values } = request;
  const { price = values.principal, 'trade-in': tradeIn = 0n } = values;
  either(request, ['principal'], ['price']);
  if (!price) return undefined;
  if (values.principal) notWith(request, 'principal', 'down', 'trade-in', 'sales-tax');
  if (tradeIn >= price)
    throw noSolution('The trade-in covers the whole price, so there is no loan.', { fields: ['trade-in'] });

  const parts: [amount: Money, name: string][] = [
    [-tradeIn, 'trade-in'],
    [amountOf(values['sales-tax'] ?? 0n, price - tradeIn), 'tax'],
    [values['added-fees'] ?? 0n, 'fees'],
    [-amountOf(values.down ?? 0n, price), 'down'],
  ];
  const principal = parts.reduce((total, [amount]) => total + amount, price);
  if (principal <= 0n)
    throw noSolution('The down payment covers the whole price, so there is no loan.', { fields: ['down'] });
  const shown = parts.flatMap(([amount, name]) =>
    amount ? [amount < 0n ? `− ${show.operand(-amount)} ${name}` : `+ ${show.operand(amount)} ${name}`] : [],
  );
  return {
    principal,
    step: shown.length > 0 && `Loan: ${show.operand(price)} ${shown.join(' ')} = ${show.amount(principal)}`,
  };
}
