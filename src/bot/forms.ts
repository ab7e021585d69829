import type { Calculator } from '../calculators/engine/definition.ts';
import { CALCULATORS, calculatorNamed } from '../calculators/registry.ts';
import { joinOptions } from '../values/option-form.ts';
import type { Form, Input } from '../view/view.ts';
import { button, versioned } from './buttons.ts';
import { FIRST_QUESTIONS } from './help.ts';
import { splitKnown } from './option-form.ts';
import { MAX_DRAFT, SHARE } from './question.ts';
import { VERSUS } from './versus.ts';

/** Four of these and the rest still fit in a draft, so a refusal can hand everything back. */
const MAX_VALUE = 200;
const MAX_MORE = 1000;
const MAX_HINT = 100;
const MORE = 'more';
const QUESTION = 'question';

function form(calculator: string, title: string, inputs: Input[]): Form {
  const calculators = [
    ...CALCULATORS.map(({ name, title }) => ({ name, title })),
    { name: 'ask', title: 'In your own words' },
  ];
  return { id: versioned(calculator), title, inputs, calculator, calculators, reset: button('reset') };
}

function questionForm(value: string): Form {
  const hint = 'Your own words, or option:value pairs. Join questions with vs to compare them.';
  return form('ask', 'Ask', [
    {
      name: QUESTION,
      label: 'Question',
      hint,
      example: FIRST_QUESTIONS[0] ?? '',
      value,
      maxLength: MAX_DRAFT,
      multiline: true,
    },
  ]);
}

/** Whole names only, and the common ones first, within what every platform shows. */
function hintOf(names: readonly string[], calculator: string): string {
  const whole = names.join(', ');
  if (whole.length <= MAX_HINT) return whole;
  const rest = ` and more: see help ${calculator}`;
  return whole.slice(0, whole.lastIndexOf(',', MAX_HINT - rest.length)) + rest;
}

function calculatorForm({ name, title, main, options }: Calculator, pairs: [string, string][]): Form {
  const rest = [...pairs];
  const inputs = Object.entries(options)
    .filter(([option]) => main.includes(option))
    .map(([option, { label, hint, example, kind }]): Input => {
      const at = rest.findIndex(([key]) => key === option);
      const value = at < 0 ? '' : (rest.splice(at, 1)[0]?.[1] ?? '');
      return {
        name: option,
        label,
        hint,
        example,
        value,
        maxLength: kind.fromItems ? MAX_MORE : MAX_VALUE,
        multiline: Boolean(kind.fromItems),
      };
    });
  const others = Object.entries(options)
    .filter(([option]) => !main.includes(option))
    .sort(([, a], [, b]) => Number(a.isRare ?? 0) - Number(b.isRare ?? 0));
  const more: Input = {
    name: MORE,
    label: 'More options',
    hint: hintOf([...others.map(([option]) => option), 'currency'], name),
    example: others[0] ? `${others[0][0]}:${others[0][1].example}` : 'currency:EUR',
    value: rest.map((pair) => pair.join(':')).join('\n'),
    maxLength: MAX_MORE,
    multiline: true,
  };
  return form(name, title, [...inputs, more]);
}

/** The form for a question or a draft, filled in. Whatever does not fit a calculator's form stays whole, as a question. */
export function formFor(draft: string, usualCurrency: string): Form {
  const [flag, share] = SHARE.exec(draft) ?? [];
  const { words, pairs } = splitKnown(draft.replace(SHARE, ''));
  if (flag) pairs.push(['share', share ?? '']);
  const calculator = calculatorNamed(words);
  const asQuestion = questionForm(draft.replace(/^(?:ask|compare)(?= share:|$)/, ''));
  if (!calculator || VERSUS.test(draft)) return asQuestion;

  // Left out, the usual currency cannot contradict a sign that is then typed into an amount.
  const hasSigns = /\p{Sc}/u.test(draft);
  const filled = calculatorForm(
    calculator,
    pairs.filter(([key, value]) => hasSigns || key !== 'currency' || value !== usualCurrency),
  );
  return filled.inputs.every(({ value, maxLength }) => value.length <= maxLength) ? filled : asQuestion;
}

export function blankForm(question: string): Form {
  const calculator = calculatorNamed(question.split(' ')[0] ?? '');
  return calculator ? calculatorForm(calculator, []) : questionForm('');
}

/** "More" comes first, so that words with no key cannot run on into another input's value. */
export function submittedText(name: string, values: Readonly<Record<string, string>>): string {
  const { [MORE]: more = '', [QUESTION]: question, ...main } = values;
  return question ?? joinOptions(`${name} ${more}`, main);
}

export function inputAtFault(values: Readonly<Record<string, string>>, field: string | undefined): string {
  return field && field in values ? field : QUESTION in values ? QUESTION : MORE;
}
