import { ONE } from '../finance/numbers.ts';
import { effective, nominal, rateOf } from '../finance/rates.ts';
import type { Frequency } from '../finance/time.ts';
import { each } from '../language/cues.ts';
import { adverb } from '../view/format.ts';
import { capital } from '../view/text.ts';
import { compoundingOf } from './common/duration.ts';
import { decimalStep, growthFormula, onePlus } from './common/formulas.ts';
import * as shared from './common/options.ts';
import { type Answer, calculator, option, type Request, type ValuesOf } from './engine/definition.ts';
import * as kind from './engine/kinds.ts';
import { assume, need } from './engine/request.ts';

const options = {
  rate: shared.rate,
  compounding: shared.compounding,
  into: option(kind.compounding, 'Into', 'The frequency to convert to', 'daily'),
};

const EFFECTIVE = 'apy, aer, ear, effective rate, effective interest rate, percentage yield';
const SIDE_BY_SIDE: readonly Frequency[] = [1, 2, 4, 12, 24, 26, 52, 365, 'continuous'];

function answer(request: Request<ValuesOf<typeof options>>): Answer {
  const { show } = request;
  const quote = need(request, 'rate');
  const compounding = compoundingOf(request);
  const into = assume(request, 'into', quote.effective ? compounding : 1);
  const rate = rateOf(quote, compounding);
  const ear = effective(rate);
  const converted = nominal(rate, into);
  request.note('Each rate in the table grows money equally fast.');

  const yearly = onePlus(show, { yearly: ear, compounding: 1 });
  const earFormula = `EAR = ${growthFormula(show, rate, ONE)} − 1 = ${show.percent(ear, 4)}`;
  const intoFormula = `r = ${into === 'continuous' ? `ln${yearly}` : `${into} × (${yearly}^(1/${into}) − 1)`} = ${show.percent(converted, 4)}`;
  const quoted = `${show.givenPercent(quote.yearly)} ${quote.effective ? 'effective' : `compounded ${adverb(compounding)}`}`;

  return {
    results: { ear, rate: converted },
    headline: `${show.percent(converted, 4)} ${into === 1 ? 'effective' : `compounded ${adverb(into)}`} equals ${quoted}`,
    fields: [into !== 1 && ['Effective annual rate', show.percent(ear, 4)]],
    formula: into === 1 ? earFormula : `${earFormula}\n${intoFormula}`,
    table: () => ({
      head: ['Compounded', 'Nominal rate'],
      rows: SIDE_BY_SIDE.map((frequency) => [
        capital(adverb(frequency)),
        show.alignedPercent(nominal(rate, frequency)),
      ]),
    }),
    steps: () => [
      decimalStep(show, quote),
      `Growth over one year, less the 1 it started as: ${earFormula}`,
      into !== 1 && `Spread over the new periods: ${intoFormula}`,
    ],
    merit: { of: 'effective annual rate', value: ear, better: 'higher' },
  };
}

export const convert = calculator({
  name: 'convert',
  title: 'Rate conversion',
  summary: 'Nominal and effective rates',
  options,
  main: ['rate', 'compounding', 'into'],
  results: ['ear', 'rate'],
  examples: [
    'convert rate:5.25% compounding:quarterly',
    'apy of 5.25% compounded quarterly',
    'convert 5% APY to monthly',
  ],
  cues: {
    picks: {
      86: 'effective rate',
      71: 'apr of %, % as apr, % as an apr, % to apr, % in apr',
      60: 'convert(ed), equivalent, apy, aer, ear, effective, nominal, percentage yield, annualised, annualized',
    },
    knows:
      'gross, yield, equal(s), account, savings, savings account, card, credit card, loan, apr, true, real, really',
    roles: [
      ['rate', 'rate #, at #'],
      ['into', 'to #, into #, as #, rate #'],
    ],
    unlabelled: ['rate', 'compounding'],
    solves: ['rate'],
    rateThenAdverb: 'compounding',
    finish(typed, { says }) {
      // "The APY of 5%" asks for an APY, unless it is the nominal rate that is wanted.
      const isGiven =
        says(each(EFFECTIVE, '_ is %')) || (says(each(EFFECTIVE, '_ of %')) && says('nominal, apr, gross'));
      if (isGiven && typed.rate?.endsWith('%')) typed.rate += ' APY';
      // "A rate compounded monthly" is the target only if the given rate has a compounding of its own.
      if (says('rate <compounding>') && typed.into && !typed.compounding && typed.rate?.endsWith('%'))
        typed.compounding = typed.into;
    },
  },
  answer,
});
