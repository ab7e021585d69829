import { expect, test } from 'vitest';
import { createHandler } from '../../src/bot/handler.ts';
import { messageOf } from '../../src/bot/interaction.ts';
import { memoryStore } from '../../src/bot/memory-store.ts';

function conversation() {
  const clock = { minutes: 0 };
  const now = () => new Date(Date.UTC(2026, 2, 10, 12, clock.minutes));
  const handle = createHandler({ currency: 'USD', command: 'interest' }, console, { store: memoryStore(), now });
  const say = async (...texts: string[]) => {
    let reply;
    for (const text of texts) reply = messageOf(await handle({ type: 'ask', text }, { id: 'a', channel: 'c' }));
    return { ...reply.data(), change: reply.view.change };
  };
  return { say, clock };
}

const LOAN = '300k mortgage at 6% for 30 years';
const SAVINGS = '5000 at 4% for 10 years';

test.each([
  [[LOAN, 'what about 15 years?'], 'loan principal:300000 rate:6% time:15 years'],
  [[LOAN, 'no, 5%'], 'loan principal:300000 rate:5% time:30 years'],
  [[LOAN, 'rate:5'], 'loan principal:300000 rate:5% time:30 years'],
  [[LOAN, 'what if I add 200 a month'], 'extra:200'],
  [[LOAN, 'what if I add 200 a month', 'without the extra'], 'timing:end currency'],
  [[LOAN, 'what if I add 200 a month', 'extra:none'], 'timing:end currency'],
  [[LOAN, 'what if I pay 2500 a month'], 'rate:6% payment:2500'],
  [[LOAN, 'how much of that is interest?'], 'find:interest'],
  [[LOAN, 'how much will i still owe after 5 years'], 'after:5 years'],
  [[LOAN, 'vs 6.5%'], 'vs loan principal:300000 rate:6.5% time:30 years'],
  [[LOAN, 'compare that with 6.5%'], 'vs loan principal:300000 rate:6.5% time:30 years'],
  [[LOAN, 'vs 6.5%', 'and over 15 years?'], 'rate:6.5% time:15 years'],
  [[LOAN, 'thanks', 'hello', 'what is pmi', 'and over 15 years?'], 'rate:6% time:15 years'],
  [[LOAN, SAVINGS], 'compound principal:5000 rate:4% time:10 years compounding:yearly currency'],
  [[SAVINGS, '5 more years'], 'time:15 years'],
  [[SAVINGS, 'what if the rate is 1% lower'], 'rate:3%'],
  [[SAVINGS, 'rate goes up 1%'], 'rate:5%'],
  [[SAVINGS, 'rate half a point lower'], 'rate:3.5%'],
  [[SAVINGS, 'leave it another year'], 'time:11 years'],
  [[LOAN, 'cut the term by a year'], 'time:29 years'],
  [['debts list:4000 at 22% min 100; 800 at 15% min 30 budget:600', '100 more a month'], 'budget:700'],
  [['cashflow flows:-10000; 3000; 4000; 5000 rate:8 find:npv', 'whats the irr'], 'flows:-10000; 3000; 4000; 5000'],
  [['compound principal:12000 deposit:400 rate:5 time:20', 'without the starting amount'], 'principal:0'],
  [[SAVINGS, 'what if I add 200 a month'], 'deposit:200 compounding:monthly'],
  [[SAVINGS, 'with simple interest instead'], 'simple principal:5000 rate:4% time:10 years'],
  [[`£${SAVINGS}`, 'make it 7000'], 'principal:7000 rate:4% time:10 years compounding:yearly currency:GBP'],
  [['simple interest on 7000 at 3%', '2 years'], 'simple principal:7000 rate:3% time:2 years'],
  [['20k car loan over 5 years', '6.5'], 'rate:6.5%'],
])('%j', async (texts, question) => {
  const reply = await conversation().say(...texts);
  expect(reply.question ?? reply.error.message).toContain(question);
});

test.each(['simple principal:4000 rate:5 time:1', 'refinance balance:4000 rate:5 time:1 new-rate:4'])(
  'no more time can be taken off %s than it has',
  async (question) =>
    expect((await conversation().say(question, '2 years less')).error.message).toContain('cannot be negative'),
);

test('a down payment makes the loan a price', async () =>
  expect((await conversation().say('loan principal:25000 rate:0 time:5', 'with 1000 down')).headline).toContain(
    '$400.00 a month',
  ));

test('a multiple never replaces the amount with a stand-in', async () => {
  const { say } = conversation();
  expect((await say('save 200 a month for 7 years at 4%', 'double the deposit')).ok).toBe(false);
  expect((await say(SAVINGS, 'how long to double it')).question).toContain('principal:5000 rate:4% total:10000');
});

test('says what changed, and by how much', async () => {
  // 5,000 × 1.05^10 − 5,000 × 1.04^10 = 8,144.47 − 7,401.22
  expect((await conversation().say(SAVINGS, 'no, 5%')).change).toBe('Rate 4% a year → 5% a year: total up $743.25.');
});

test('says so when nothing has changed', async () =>
  expect((await conversation().say(SAVINGS, 'rate:4')).change).toBe('As I read it, that changes nothing.'));

test('one entry never takes the place of a whole list', async () => {
  const reply = await conversation().say('cashflow flows:-10000; 3000; 4000; 5000 rate:8', 'add another year of 2000');
  expect([reply.ok, JSON.stringify(reply.error.choices ?? [])]).toEqual([
    false,
    expect.not.stringContaining('flows:2000'),
  ]);
});

test('a question is remembered for 30 minutes', async () => {
  const { say, clock } = conversation();
  await say(LOAN);
  clock.minutes = 29;
  expect((await say('what about 15 years?')).ok).toBe(true);
  clock.minutes = 59;
  expect((await say('what about 20 years?')).error.message).toContain("don't have an earlier question");
});

test('memory is bounded', async () => {
  const store = memoryStore();
  for (let key = 0; key < 12_000; key++) await store.set(String(key), 'x'.repeat(1000), 60_000);
  expect([await store.get('0'), (await store.get('11999')).length]).toEqual([undefined, 1000]);
});
