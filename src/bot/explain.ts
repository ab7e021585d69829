import { type Outcome, page } from '../calculators/engine/outcome.ts';
import { didYouMean } from '../values/nearest.ts';
import { asCode, Refusal } from '../values/refusal.ts';
import type { View } from '../view/view.ts';
import { TOPICS, type Topic } from './topics.ts';

const namesOf = ({ name, aliases }: Topic): string[] => [name.replaceAll('-', ' '), ...aliases.split(', ')];

const BY_NAME = new Map(
  TOPICS.toReversed().flatMap((topic) => [...namesOf(topic), topic.title.toLowerCase()].map((name) => [name, topic])),
);

export function topicNamed(text: string): Topic | undefined {
  const words = text
    .toLowerCase()
    .replaceAll('-', ' ')
    .replaceAll('&', 'and')
    .replace(/^(?:the difference between|the|an?) /, '');
  return BY_NAME.get(words);
}

/** The topic with the longest name that stands in a sentence. The first topic's names are in nearly all of them. */
export function topicIn(text: string): string | undefined {
  const words = ` ${text.toLowerCase().replace(/[^a-z\d]+/g, ' ')} `;
  const named = TOPICS.slice(1).flatMap((topic) =>
    namesOf(topic).flatMap((alias) => (words.includes(` ${alias} `) ? [{ name: topic.name, alias }] : [])),
  );
  return named.sort((a, b) => b.alias.length - a.alias.length)[0]?.name;
}

export function explain(text: string, answer: (question: string) => Outcome): Outcome {
  const names = TOPICS.map(({ name }) => name);
  const list = `Topics: ${names.map((name) => `\`${name}\``).join(', ')}.`;
  if (!text) return page('explain', '', { tone: 'info', title: 'Explain', body: [list], code: `explain ${names[0]}` });

  const topic = topicNamed(text);
  if (!topic) {
    const hint =
      didYouMean(
        text,
        TOPICS.flatMap(({ name, aliases }) => [name, ...aliases.split(', ')]),
      ) || list;
    throw new Refusal('unreadable', `I have nothing on ${asCode(text)}. ${hint}`, {
      fields: ['topic'],
      example: 'explain apr-and-apy',
    });
  }
  const view: View = { tone: 'info', title: 'Explain', headline: topic.title, intro: topic.text.join('\n\n') };
  if (!topic.example) return page('explain', `topic:${topic.name}`, view);

  const { intro, headline, fields, code, chart } = answer(topic.example).view();
  const worked = {
    fields,
    code,
    chart,
    intro: `${view.intro}\n\nFor example: ${intro}\n${headline}`,
    notes: [`Try it: \`${topic.example}\``],
  };
  return page('explain', `topic:${topic.name}`, { ...view, ...worked });
}
