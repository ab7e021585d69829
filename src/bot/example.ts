import type { Asker } from '../calculators/engine/outcome.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import { joinOptions } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { CATALOGUE } from './catalogue.ts';
import { FIRST_QUESTIONS } from './help.ts';
import { splitKnown } from './option-form.ts';
import { run } from './route.ts';

/** The asker's own question put right, if that can be done; otherwise the command's first example. */
export function correctedExample({ code, details }: Refusal, asker: Asker): string {
  const { command = '', draft, fields = [], fix, example, choices = [] } = details;
  if (choices[0]) return choices[0].shortQuestion;
  const works = (question: string | undefined): question is string =>
    Boolean(question) && !(attempt(() => run(question ?? '', asker)) instanceof Refusal);
  const options = calculatorNamed(command)?.options ?? {};
  const typed = draft ? Object.fromEntries(splitKnown(draft).pairs) : undefined;
  const samples = (names: readonly string[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, options[name]?.example ?? '']));
  const changes = [
    fix,
    code === 'conflict' && { [fields[0] ?? '']: '' },
    samples(fields.slice(0, 1)),
    code === 'missing' && samples(fields),
  ];

  const candidates = [
    example,
    ...changes.map((change) =>
      typed && change && fields.length ? joinOptions(command, { ...typed, ...change }) : undefined,
    ),
  ];
  return (
    candidates.find(works) ?? CATALOGUE.find(({ name }) => name === command)?.examples[0] ?? FIRST_QUESTIONS[0] ?? ''
  );
}
