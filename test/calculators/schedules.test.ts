import { expect, test } from 'vitest';
import { ask, click, message } from '../ask.ts';

// At 10% a year, by hand. Each row is a question, its CSV, and the table that is shown in the chat.
test.each([
  [
    'loan principal:2100 rate:10 time:2 every:yearly lump:100 lump-at:1',
    ['Year,Payment,Of which extra,Interest,Principal,Balance', '1,1310,100,210,1100,1000', '2,1100,0,100,1000,0'],
    ['Year,Interest,Principal,Balance', '1,210,1100,1000', '2,100,1000,0', 'Total,310,2100,0'],
  ],
  [
    'mortgage price:200 rate:0 time:2 months hoa:5',
    ['Month,Payment,Interest,Principal,Balance,HOA', '1,100,0,100,100,5', '2,100,0,100,0,5'],
    ['Month,Interest,Principal,Balance', '1,0,100,100', '2,0,100,0', 'Total,0,200,0'],
  ],
  [
    'apr principal:2100 rate:10 time:2 every:yearly from:2030-01-01 first:2031-01-01',
    ['Year,Date,Payment,Interest,Principal,Balance', '1,2031-01-01,1210,210,1000,1100', '2,2032-01-01,1210,110,1100,0'],
    ['Year,Interest,Principal,Balance', '1,210,1000,1100', '2,110,1100,0', 'Total,320,2100,0'],
  ],
  [
    // Eighteen months to the first payment earn 15.5%, and 2,425.50 is then two payments of 1,270.50.
    'apr principal:2100 rate:10 time:2 every:yearly from:2030-01-01 first:2031-07-01',
    [
      'Year,Date,Payment,Interest,Principal,Balance',
      '1,2031-07-01,1270.50,325.50,945,1155',
      '2,2032-07-01,1270.50,115.50,1155,0',
    ],
    ['Year,Interest,Principal,Balance', '1,325.50,945,1155', '2,115.50,1155,0', 'Total,441,2100,0'],
  ],
  [
    'compound principal:1000 deposit:100 a year rate:10 time:2',
    ['Year,Paid in,Interest,Balance', '1,100,100,1200', '2,100,120,1420'],
    ['Year,Paid in,Interest,Balance', '1,100,100,1200', '2,100,120,1420', 'Total,200,220,1420'],
  ],
  [
    'compound principal:1000 rate:21 time:18 months',
    ['Year,Interest,Balance', '1,210,1210', '2,121,1331'],
    ['Year,Interest,Balance', '1,210,1210', '2,121,1331', 'Total,331,1331'],
  ],
  [
    'cashflow flows:-100; 220 rate:10',
    ['Year,Flow,Worth now,Running', '0,-100,-100,-100', '1,220,200,120'],
    ['Year,Flow,Worth now,Running', '0,-100,-100,-100', '1,220,200,120', 'Total,120,100,120'],
  ],
  [
    'debts list:visa 100 at 0% min 50; 60 at 0% min 30 first:2030-01-31',
    [
      'Month,Date,Payment,Interest,Balance,Left on visa,Left on Debt 2',
      '1,2030-01-31,80,0,80,50,30',
      '2,2030-02-28,80,0,0,0,0',
    ],
    ['Month,Payment,Interest,Balance', '1,80,0,80', '2,80,0,0', 'Total,160,0,0'],
  ],
])('the schedule of %s', async (question, csv, table) => {
  const { view } = await click('schedule', question);
  const bare = (text: string) => text.replace(/ \(USD\)|\.00/g, '');
  expect(bare(view.file.content).trimEnd().split('\r\n')).toEqual(csv);
  expect(
    [view.table.head, ...view.table.rows].map((cells) => bare(cells.map((cell) => cell.replace(',', '')).join())),
  ).toEqual(table);
});

test.each([
  [
    'loan principal:300 rate:0 time:3 months extra:50',
    'What is still owed',
    { Balance: [300, 150, 0, 0], 'Without extras': [300, 200, 100, 0] },
  ],
  [
    'refinance balance:300 rate:0 time:3 months new-rate:0 new-time:1 month',
    'What is still owed',
    { Refinanced: [300, 0, 0, 0], 'As it is': [300, 200, 100, 0] },
  ],
])('the chart of %s runs to the later end', async (question, title, curves) => {
  const chart = (await message(question)).view.chart();
  expect([chart.title, Object.fromEntries(chart.series.map(({ name, values }) => [name, values.map(Number)]))]).toEqual(
    [title, curves],
  );
});

test.each([
  ['loan principal:3600 rate:0 time:6 extra:30', 3.75],
  ['refinance balance:3600 rate:0 time:6 new-rate:0 new-time:45 months', 3.75],
])('the chart of %s has a point where the shorter loan ends', async (question, end) =>
  expect((await message(question)).view.chart().xs).toEqual([0, 1, 2, 3, end, 4, 5, 6]),
);

test('an accelerated loan is drawn beside the monthly one', async () =>
  expect((await message('loan principal:2400 rate:0 time:2 method:accelerated')).view.chart().series[1].name).toBe(
    'Paid monthly',
  ));

test('a loan that is solved for its term keeps that term when it is overpaid in part', async () =>
  expect((await ask('loan principal:300 rate:0 payment:100 lump:50 lump-at:1')).results).toMatchObject({
    payments: '3',
    lastPayment: '50.00',
  }));
