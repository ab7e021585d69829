import { guarded } from '../calculators/engine/evaluate.ts';
import type { Asker, Outcome } from '../calculators/engine/outcome.ts';
import { calculatorNamed } from '../calculators/registry.ts';
import { joinOptions } from '../values/option-form.ts';
import { attempt, Refusal } from '../values/refusal.ts';
import { calculate } from './calculate.ts';
import { CATALOGUE } from './catalogue.ts';
import { compare, VERSUS } from './compare.ts';
import { explain, topicNamed } from './explain.ts';
import { FIRST_QUESTIONS, help } from './help.ts';
import { splitKnown } from './understand.ts';

const OTHER_COMMAND = /^(help|explain|compare)\b:? ?(?:(?:command|topic|question) ?[:=] ?)?(.*)$/i;
const GREETING = /^(?:hi|hello|hey|what can you do)$/i;
const WHAT_IS = /^(?:what is|what's|whats|what are|what does|define) (.*?)(?: mean)?$/i;

/** Answers any tidied question, or throws a `Refusal`. */
export function run(text: string, asker: Asker): Outcome {
  if (!text) throw new Refusal('missing', 'Ask a money question, or type `help`.');
  const [, word = '', rest = ''] = OTHER_COMMAND.exec(text) ?? [];
  const command = word.toLowerCase();
  const [, subject = rest, currency = asker.currency] = /^(.*?) ?\bcurrency ?[:=] ?([a-z]{3})$/i.exec(rest) ?? [];
  const example = (question: string): Outcome => run(`${question} currency:${currency}`, asker);

  if (command === 'help') return help(subject);
  if (GREETING.test(text)) return help('');
  if (command === 'explain') return explain(subject, example);
  const asked = WHAT_IS.exec(text)?.[1] ?? (/^what moves/i.test(text) ? text : '');
  if (asked && topicNamed(asked)) return explain(asked, example);
  if (command === 'compare' || VERSUS.test(text) || /^which .* or /i.test(text)) {
    const result = attempt(() => guarded(() => compare(command ? rest : text, asker)));
    if (result instanceof Refusal) throw new Refusal(result.code, result.message, { command: 'compare' });
    return result;
  }
  return calculate(text, asker);
}

/** The asker's own question put right, if that can be done; otherwise the command's first example. */
export function correctedExample({ code, details }: Refusal, asker: Asker): string {
  const { command = '', draft, fields = [], fix, example } = details;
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
