import { expect, test } from 'vitest';
import { ask } from '../src/index.ts';
import { run } from './bin/run.ts';

test.each(['25k car at 6% for 60 months', '5000 at 4%', 'explain pmi', ''])(
  'gives what --json gives for "%s"',
  async (question) => {
    const { out } = await run(['--json', '--locale', 'de'], {
      input: `${question}\n`,
      env: { INTEREST_CURRENCY: 'EUR' },
    });
    expect(await ask(question, { locale: 'de', currency: 'eur' })).toStrictEqual(JSON.parse(out));
  },
);

test.each([{ currency: 'XYZ' }, { locale: 'no_such' }, { timeZone: 'Mars/Base' }])('rejects %o', (options) =>
  expect(ask('1000 5% 1y', options)).rejects.toThrow(RangeError),
);
