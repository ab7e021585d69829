/** What `--trace` prints: the spans of a sentence, its ranked readings, and what each comes to. */
import type { Asker } from '../calculators/engine/outcome.ts';
import { classify, REFUSED, readingScores } from '../language/classify.ts';
import { probabilities, type Reading } from '../language/readings.ts';
import { findSpans } from '../language/spans.ts';
import { Refusal } from '../values/refusal.ts';
import { tidy } from '../values/tidy.ts';
import { unstyled } from '../view/text.ts';
import { candidatesOf } from './candidates.ts';
import { scorerFor } from './decide.ts';

const SHOWN = 5;
const percent = (share = 0): string => `${(100 * share).toFixed(1)}%`.padStart(8);

export function trace(text: string, asker: Asker): string {
  const sentence = findSpans(tidy(text));
  const scorer = scorerFor(sentence, {});
  const readings = scorer.readings();
  const odds = probabilities(readings.map(({ score }) => score));
  const roles = ({ intent, uses }: Reading): string =>
    [
      intent.mode,
      intent.calculator,
      ...uses.map(
        ({ role, meaning }, index) =>
          `[${sentence.spans[index]?.text}: ${`${role} ${meaning === role ? '' : meaning}`.trim()}]`,
      ),
    ].join(' ');
  const candidates = candidatesOf(scorer, readings, { asker, typed: {} });
  const verdicts = candidates[0] ? classify(scorer, readingScores(scorer, candidates[0].reading), REFUSED) : [];

  return [
    'Spans',
    ...sentence.spans.map(
      ({ start, end, shape, text, meanings }) =>
        `${`${start}-${end}`.padStart(8)}  ${text} (${shape}): ${Object.keys(meanings).join(', ')}`,
    ),
    'Readings',
    ...readings.slice(0, SHOWN).map((reading, index) => `${percent(odds[index])}  ${roles(reading)}`),
    'After the check for sense',
    ...candidates.map(
      ({ weight, result, reading }) =>
        `${percent(weight)}  ${result instanceof Refusal ? unstyled(result.message) : (result?.shortQuestion ?? reading.intent.mode)}`,
    ),
    'Can it be answered?',
    ...verdicts
      .slice(0, 3)
      .map(({ value, probability }) => `${percent(probability)}  ${value ? `no: ${value}` : 'yes'}`),
  ].join('\n');
}
