import { abs, type Exact, exact } from '../finance/numbers.ts';
import { grown, rateFrom } from '../finance/rates.ts';
import { durationOf } from './common/duration.ts';
import { exponent } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { need, noSolution } from './engine/request.ts';
import { growthPlot } from './saving/lump-sum.ts';

const options = {
  start: option(kind.positiveAmount, 'Start', 'What you put in', '10000'),
  end: option(kind.amount, 'End', 'What it was worth at the end', '15000'),
  time: shared.time,
  from: shared.from,
  to: shared.to,
  basis: shared.basis,
};

const results = { gain: 'gain', roi: 'total return', cagr: 'yearly return', years: 'time' };

function answer(request: Request<ValuesOf<typeof options>>): Answer<keyof typeof results> {
  const { show } = request;
  const [start, end] = [need(request, 'start'), need(request, 'end')];
  const duration = durationOf(request);
  if (duration?.years.equals(0))
    throw noSolution('No time passes, so there is no yearly return.', { fields: ['time'] });
  const gain = end - start;
  const roi = exact(gain, start);
  const rate =
    duration && (end ? rateFrom(exact(end, start), duration.years, 1) : { yearly: exact(-1), compounding: 1 });
  request.note('Nothing is paid in or taken out in between.');

  const [first, last] = [show.operand(start), show.operand(end)];
  const formulas = [
    `ROI = (${last} − ${first})/${first} = ${show.percent(roi, 4)}`,
    ...(duration && rate
      ? [`CAGR = (${last}/${first})^(1/${exponent(show, duration.years)}) − 1 = ${show.percent(rate.yearly, 4)}`]
      : []),
  ];
  const balance = (years: Exact): bigint => (rate ? grown(start, rate, years) : start);
  return {
    results: { gain, roi, cagr: rate?.yearly, years: duration && { years: duration.years } },
    leads: ['roi'],
    headlines: { cagr: rate && `${show.percent(rate.yearly)} a year, or ${show.percent(roi)} in all` },
    headline: `${show.percent(roi)} return${rate ? `, or ${show.percent(rate.yearly)} a year` : ''}`,
    fields: [
      [gain < 0n ? 'Loss' : 'Gain', show.money(abs(gain))],
      ['Total return', show.percent(roi)],
      rate && ['Yearly return (CAGR)', show.percent(rate.yearly)],
    ],
    formula: formulas.join('\n'),
    remarks: [
      duration
        ? duration.years.lt(1) && 'The yearly figure supposes that the same pace lasts a whole year.'
        : 'Add a `time` to get the yearly return.',
    ],
    steps: () => [`Gain: ${last} − ${first} = ${show.amount(gain)}`, duration?.step, ...formulas],
    merits: [
      ...(rate ? [{ of: 'yearly return', value: rate.yearly, better: 'higher' } as const] : []),
      { of: 'return', value: roi, better: 'higher' },
    ],
    plot:
      duration && end
        ? growthPlot({ years: duration.years, principal: start, total: end, balance }, 'At a steady pace')
        : undefined,
  };
}

export const roi = calculator({
  name: 'roi',
  title: 'Return on investment',
  summary: 'Total and yearly return on an investment',
  options,
  main: ['start', 'end', 'time'],
  results,
  examples: ['roi start:13000 end:20000 time:5 years', 'bought for 250k and sold for 340k after 6 years'],
  answer,
});
