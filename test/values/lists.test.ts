import { expect, test } from 'vitest';
import { ask, expectRefusal } from '../ask.ts';

const listOf = async (question: string) => {
  const reply = await ask(question);
  return reply.error?.message ?? /^\w+ \w+:(.*?) [a-z-]+:/.exec(reply.question)[1];
};

test.each([
  ['-1000; 300; 900', '-1000; 300; 900'],
  ['-1000, 300, 900', '-1000; 300; 900'],
  ['-1000 3000 900', '-1000; 3000; 900'],
  ['-1000,3000,9000', '-1000; 3000; 9000'],
  ['-1,000, 2,500.50', '-1000; 2500.50'],
  ['($1,000)\r\n$300\r\n$900\r\n', '-1000; 300; 900'],
  ['-1000\t300\t900', '-1000; 300; 900'],
  ['-1 000,50; 2 000', '-1000.50; 2000'],
  ['[-1k, 300 x5]', '-1000; 300 x5'],
  ['-1k; 300x2; 300', '-1000; 300 x3'],
  ['2024-01-01\t-1000\n2025-01-01\t1200', '-1000 on 2024-01-01; 1200 on 2025-01-01'],
  ['-1000 on 1 Jan 2024, 1200 on 5 March 2025', '-1000 on 2024-01-01; 1200 on 2025-03-05'],
])('flows:%j', async (text, list) => expect(await listOf(`cashflow flows:${text}`)).toBe(list));

test.each([
  ['-1000 300 900', 'ambiguous'],
  ['-1000,300,900', 'ambiguous'],
  ['-1000; lots', 'unreadable'],
  ['-1000; 5 x0', 'unreadable'],
  ['-1000; 5 x99999999', 'limit'],
])('flows:%s is refused as %s', (text, code) => expectRefusal(`cashflow flows:${text}`, code));

test.each([
  ['8000 at 24% min 160; 1500 at 9% min 40', '8000 at 24% min 160; 1500 at 9% min 40'],
  [
    'Visa $8,000 @ 24% min $160, car loan 1.5k at 9% minimum 40',
    'Visa 8000 at 24% min 160; car loan 1500 at 9% min 40',
  ],
  ['Visa\t8000\t24%\t160\nCard 2\t1500\t9%\t40', 'Visa 8000 at 24% min 160; Card 2 1500 at 9% min 40'],
  ['8000 at 24% min 160 1500 at 9% min 40', '8000 at 24% min 160; 1500 at 9% min 40'],
  ['8000 at 24%, 1500 at 9%', '8000 at 24% min 0; 1500 at 9% min 0'],
  ['8000 at 24% min 160 visa; 1500 at 9% min 40 car', 'visa 8000 at 24% min 160; car 1500 at 9% min 40'],
])('list:%j', async (text, list) => expect(await listOf(`debts list:${text} budget:900`)).toBe(list));

test.each(['5000 at 12; 2000 at 24', '5,000 at 12, 2k at payment 24', '5000 at 12 2000 at 24', '5000\t12\n2000\t24'])(
  'lumps:%j',
  async (text) =>
    expect((await ask(`loan principal:90000 rate:5 time:9 lumps:${text}`)).question).toContain(
      'lumps:5000 at 12; 2000 at 24 ',
    ),
);
