import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generated } from '../scripts/reference.ts';
import { plainText } from '../src/view/text.ts';
import { ask, message, send } from './ask.ts';

const page = readFileSync('docs/typing.md', 'utf8');
const spans = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text);

function rowsUnder(heading: string) {
  const section = page.split('\n## ').find((text) => text.startsWith(heading));
  const rows = section.match(/^\| `.*/gm).map((row) => row.split('|').map((cell) => cell.trim()));
  return rows.flatMap(([, typed, expected]) => spans(typed).map((text) => [text, expected.replaceAll('`', '')]));
}

describe('what you can type', () => {
  test.each(rowsUnder('Plain words'))('%s', async (question, shown) =>
    expect((await message(question)).view.headline).toContain(shown),
  );

  test.each(rowsUnder('Refusals'))('%s', async (question, code) =>
    expect((await ask(question)).error?.code).toBe(code),
  );

  describe.each(
    Object.entries({ Amounts: 'principal', Rates: 'rate', Times: 'time', Dates: 'from', Frequencies: 'compounding' }),
  )('%s', (heading, option) => {
    test.each(rowsUnder(heading))('%s is %s', async (typed, shown) => {
      const { suggestions } = await send({ type: 'suggest', command: 'compound', option, values: { [option]: typed } });
      expect(suggestions[0].label.split(' ⇒ ').at(-1)).toBe(shown);
    });
  });
});

test("the README's answer is the real one", async () => {
  const [, question, lines] = /```\n> (.*)\n\n([^`]*)\n```/.exec(readFileSync('README.md', 'utf8'));
  expect(plainText((await message(question)).view).split('\n')).toEqual(expect.arrayContaining(lines.split('\n')));
});

test('the generated files are up to date', async () => {
  for (const [path, content] of Object.entries(await generated()))
    await expect(content).toMatchFileSnapshot(`../${path}`);
});
