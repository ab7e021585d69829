import { parseDate } from '@internationalized/date';
import { expect, test } from 'vitest';
import { run } from '../../src/bot/route.ts';
import { canInherit, movedTo, without } from '../../src/calculators/engine/question.ts';
import { gapBetween } from '../../src/calculators/engine/results.ts';
import { calculatorNamed } from '../../src/calculators/registry.ts';
import { exact } from '../../src/finance/numbers.ts';
import { formatFor } from '../../src/view/format.ts';
import { ASKER, ask, message } from '../ask.ts';

// At 0%, 10% a year or 1% a month, by hand.
test.each([
  [
    'loan principal:2100 rate:10 time:2 every:yearly vs extra:1100',
    'B comes out ahead: total interest is $110.00 lower, but it takes $91.67 more a month',
  ],
  ['loan principal:1200 rate:0 time:1 vs added-fees:120', 'A comes out ahead: total cost is $120.00 lower'],
  [
    'loan principal:100 payment:110 time:1 every:yearly vs payment:120',
    'A comes out ahead: rate is 10 percentage points lower',
  ],
  [
    'loan principal:100 payment:110 time:1 every:yearly fees:15 vs payment:120 fees:none',
    'B comes out ahead: total cost is $5.00 lower, but it takes $0.83 more a month',
  ],
  [
    'loan principal:100 payment:132 time:1 every:yearly added-fees:20 vs payment:120 added-fees:none',
    'B comes out ahead: total cost is $12.00 lower',
  ],
  [
    'loan payment:100 rate:0 time:1 vs time:2',
    'B comes out ahead: loan is $1,200.00 higher, but $1,200.00 more is borrowed',
  ],
  [
    'apr principal:2100 payment:1210 time:2 every:yearly vs principal:1100 payment:720',
    'A comes out ahead: APR is 10 percentage points lower, but $1,000.00 more is borrowed and it takes $40.83 more a month',
  ],
  [
    'apr principal:100 payment:110 time:1 every:yearly vs payment:144 time:6 months every:half-yearly',
    'A comes out ahead: APR is 78 percentage points lower',
  ],
  [
    'apr principal:1200 fees:12 rate:0 time:1 vs loan principal:1200 rate:0 time:1 fees:none',
    'B comes out ahead: total cost is $12.00 lower',
  ],
  [
    'card balance:201 rate:0 time:1 month vs balance:100 rate:12',
    'A comes out ahead: total interest is $1.00 lower, but $101.00 more is borrowed and it takes $100.00 more a month',
  ],
  [
    'debts list:201 at 0% min 201 vs list:100 at 12% min 101',
    'A comes out ahead: total interest is $1.00 lower, but $101.00 more is borrowed and it takes $100.00 more a month',
  ],
  [
    'refinance balance:200 rate:12 time:1 month new-rate:0 vs balance:100',
    'A comes out ahead: saving is $1.00 higher, but $100.00 more is borrowed and it takes $100.00 more a month',
  ],
  [
    'compound principal:300 deposit:-100 a year rate:0 vs principal:200',
    'A comes out ahead: time that it lasts is 1 year higher, but $100.00 more is paid in',
  ],
  [
    'compound principal:300 deposit:100 a year rate:0 time:1 vs time:2',
    'B comes out ahead: final amount is $100.00 higher, but $100.00 more is paid in and it runs 1 year longer',
  ],
])('%s', async (question, verdict) => {
  const { headline, error } = await ask(`compare ${question}`);
  expect(headline ?? error.message).toBe(verdict);
});

test('another calculator takes over the figures, but not the conventions', () => {
  const source = (run('loan principal:1000 rate:12 time:1 every:yearly compounding:daily timing:start', ASKER) as any)
    .asked;
  const takenBy = (name: string) =>
    Object.keys(source.values).filter((key) =>
      canInherit(key, { calculator: calculatorNamed(name), values: {} } as any, source),
    );
  expect(takenBy('compound')).toEqual(['principal', 'rate', 'time']);
  expect(takenBy('loan')).toEqual(Object.keys(source.values));
  expect(movedTo(calculatorNamed('simple'), source)).toBeUndefined();
  expect(Object.keys(without(source, 'rate', 'every').values)).toEqual(['principal', 'time', 'compounding', 'timing']);
});

test('a gap is between two results of one sort', () => {
  const show = formatFor(undefined, { code: 'USD', digits: 2 });
  const results = [5n, 5, exact(1, 20), parseDate('2030-01-01')];
  const pairs = results.map((first) => results.map((second) => gapBetween(first, second, show)?.shown ?? '-').join());
  expect(pairs).toEqual(['$0.00,-,-,-', '-,0,-,-', '-,-,0 percentage points,-', '-,-,-,-']);
  expect([gapBetween(3, 5, show), gapBetween(5, 3, show)]).toEqual([
    { sign: -1, shown: '2', written: '2' },
    { sign: 1, shown: '2', written: '2' },
  ]);
});

test.each([
  ['afford income:12000 rate:0 time:1 vs time:2', 'B: 2 years', 'Loan $6,720.00'],
  ['apr principal:100 payment:110 time:1 every:yearly vs payment:120', 'B: payment $120.00', 'Finance charge $20.00'],
  [
    'compound principal:100 rate:10 time:1 vs rate:20 compounding:half-yearly',
    'B: 20%, half-yearly',
    'Interest $21.00',
  ],
  ['compound principal:100 rate:10 time:1 vs inflation:5', 'B: inflation 5% a year', 'Interest $10.00'],
  ['card balance:100 rate:0 time:1 month vs rate:12', 'B: 12%', 'Total interest $1.00'],
  ['cashflow flows:-100; 110 rate:5 vs rate:0', 'B: 0%', 'NPV $10.00\nPayback 0.91 years'],
  ['mortgage price:1200 rate:0 time:1 vs fees:7', 'B: fees $7.00', 'Total interest $0.00\nTotal cost $7.00'],
  ['loan principal:1200 rate:0 time:1 vs finish:6 months', 'B: finish in 6 months', 'Total interest $0.00'],
  ['loan principal:1200 rate:0 time:1 vs interest-only:6 months', 'B: interest-only 6 months', 'Total interest $0.00'],
  ['refinance balance:1200 rate:0 time:1 new-rate:0 vs new-time:2', 'B: new time 2 years', 'New payment $50.00'],
])('%s names its second side %s', async (question, name, telling) => {
  const [label, figures] = (await message(`compare ${question}`)).view.fields[1];
  expect([label, figures.replace(/.*\n/, '')]).toEqual([name, telling]);
});
