import { ONE } from '../finance/numbers.ts';
import { effective, nominal, rateOf } from '../finance/rates.ts';
import type { Frequency } from '../finance/time.ts';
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
  compounding: { ...shared.compounding, guesses: ['monthly', 'quarterly', 'daily'] },
  into: option(kind.compounding, 'Into', 'The frequency to convert to', 'daily'),
};

const results = { ear: 'effective annual rate', rate: 'nominal rate' };

const SIDE_BY_SIDE: readonly Frequency[] = [1, 2, 4, 12, 24, 26, 52, 365, 'continuous'];

function answer(request: Request<ValuesOf<typeof options>>): Answer<keyof typeof results> {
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
    leads: into === 1 ? ['ear', 'rate'] : ['rate'],
    merits: [{ of: 'effective annual rate', value: ear, better: 'higher', side: 'saver' }],
  };
}

export const convert = calculator({
  name: 'convert',
  title: 'Rate conversion',
  summary: 'Nominal and effective rates',
  options,
  main: ['rate', 'compounding', 'into'],
  results,
  examples: [
    'convert rate:5.25% compounding:quarterly',
    'apy of 5.25% compounded quarterly',
    'convert 5% APY to monthly',
  ],
  answer,
});
