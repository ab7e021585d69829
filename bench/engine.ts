import { createCanvas } from '@napi-rs/canvas';
import { HEIGHT, paint, WIDTH } from '../adapters/chart/paint.ts';
import { CATALOGUE } from '../src/bot/catalogue.ts';
import { createHandler } from '../src/bot/handler.ts';
import { messageOf } from '../src/bot/interaction.ts';
import type { View } from '../src/view/view.ts';
import { linesIn } from '../training/corpus.ts';
import { inTurns, median, ms, quantile, type Row, somebody } from './measure.ts';

const handleInteraction = createHandler({ currency: 'USD', command: 'interest' }, console);

export const EXAMPLES: readonly string[] = CATALOGUE.flatMap(({ examples }) => examples);

async function viewFor(text: string): Promise<View> {
  const { view } = messageOf(await handleInteraction({ type: 'ask', text }, { id: somebody() }));
  view.chart?.();
  return view;
}

export async function answerTo(text: string): Promise<View> {
  const view = await viewFor(text);
  if (view.tone === 'refusal') throw new Error(`${text}: ${view.intro}`);
  return view;
}

export async function textToView(): Promise<Row[]> {
  const [help = []] = await inTurns([() => answerTo('help')], 200, 20);
  const messages = linesIn('training/tuning').flatMap(({ message, previous }) => (previous ? [] : [message]));
  const row = async (name: string, texts: readonly string[], rounds: number): Promise<Row> => {
    const samples = (
      await inTurns(
        texts.map((text) => () => viewFor(text)),
        rounds,
        rounds / 5,
      )
    ).flat();
    const p99 = quantile(samples, 0.99);
    return {
      measure: `Text to reply, ${texts.length} ${name}`,
      result: `p99 ${ms(p99)}, median ${ms(median(samples))}`,
      baseline: `\`help\`: median ${ms(median(help))}`,
      target: 'p99 at most 5 ms',
      holds: p99 <= 5,
    };
  };
  return [await row('examples', EXAMPLES, 100), await row('messages in plain words', messages, 10)];
}

const changes = (count: number): string =>
  Array.from({ length: count }, (_, index) => `${2 + (index % 5)}% after ${index + 1} years`).join(', ');
const HUGE = 'principal:999999999999999';
/** Each is at a limit, and takes the costliest path that its calculator has. */
const HEAVY: Readonly<Record<string, string>> = {
  'loan with rate changes': `loan ${HUGE} rate:3 time:10000 payments every:weekly compounding:daily extra:1 reduce:payment then:${changes(42)}`,
  'yearly loan with extras': `loan ${HUGE} rate:1 time:1000 every:yearly compounding:daily extra:1 reduce:payment`,
  'four loans': `loan ${HUGE} rate:3 time:10000 payments compounding:daily extra:1 reduce:payment vs rate:2 vs rate:1.5 vs rate:1`,
  'four solved rates': `loan ${HUGE} payment:3000000000000 time:10000 payments compounding:daily vs payment:2000000000000 vs payment:1000000000000 vs payment:5`,
  'four solved terms': `loan ${HUGE} rate:1 payment:833540000000 vs payment:833550000000 vs payment:833560000000 vs payment:833570000000`,
  'four APRs': `apr ${HUGE} fees:2% rate:3 time:10000 payments from:2024-01-10 first:2024-03-01 vs rate:2 vs rate:1 vs rate:0.5%`,
  'savings with rate changes': `compound ${HUGE} deposit:-9 rate:3 time:10000 payments every:weekly compounding:continuous then:${changes(44)}`,
  'four savings rates': `compound deposit:1 total:999999999999999 time:833.3 years compounding:daily vs deposit:2 vs deposit:3 vs deposit:4`,
  'extra to finish by a time': `loan ${HUGE} rate:3 time:10000 payments compounding:daily finish:5000 payments`,
  'real days': `loan ${HUGE} rate:3 time:10000 payments every:weekly from:2024-01-10 basis:act/act extra:1`,
  'rising deposits with tax and a fee': `compound deposit:1000 raise:1% tax:20% fee:1% rate:3 time:10000 payments every:weekly compounding:daily`,
  'their solved rate': `compound deposit:1000 raise:1% tax:20% fee:1% total:999999999999 time:10000 payments every:weekly`,
  'their solved deposit': `compound rate:3 raise:1% tax:20% fee:1% total:999999999999 time:10000 payments every:weekly`,
  '100 alternating flows': `cashflow rate:5 flows:${Array.from({ length: 100 }, (_, index) => (index % 2 ? 900 + index : -1000)).join(';')}`,
  'dated flows': `cashflow rate:5 flows:${Array.from({ length: 44 }, (_, index) => `${index % 3 ? 70 : -99} on ${1980 + index}-03-1${index % 9}`).join(';')}`,
  'debts for decades': `debts extra:1 list:${Array.from({ length: 20 }, (_, index) => `${990 + index}000 at ${(1 + index / 50).toFixed(2)}% min 1200`).join(';')}`,
  'a long refinance': 'refinance balance:999999999999999 rate:3 time:10000 payments new-rate:2 fees:1%',
};

export async function heaviest(): Promise<Row[]> {
  const times = (
    await inTurns(
      Object.values(HEAVY).map((text) => () => answerTo(text)),
      15,
      3,
    )
  ).map(median);
  if (process.env.VERBOSE) console.error(Object.keys(HEAVY).map((name, index) => `${name}: ${ms(times[index] ?? 0)}`));
  const worst = Math.max(...times);
  const loan = (count: number) => () => answerTo(`loan principal:200000 rate:1 time:${count} payments extra:1`);
  const [small = 0, large = 0] = (await inTurns([loan(1000), loan(10_000)], 200, 20)).map(median);
  return [
    {
      measure: `Heaviest of ${times.length} questions at the limits`,
      result: `${ms(worst)} (${Object.keys(HEAVY)[times.indexOf(worst)]})`,
      baseline: `Lightest: ${ms(Math.min(...times))}`,
      target: 'At most 100 ms',
      holds: worst <= 100,
    },
    {
      measure: '10,000 payments',
      result: `${ms(large)}, ${(large / small).toFixed(1)} times`,
      baseline: `1,000 payments: ${ms(small)}`,
      target: 'At most 12 times',
      holds: large <= 12 * small,
    },
  ];
}

export async function longText(): Promise<Row[]> {
  const worst = async (length: number): Promise<number> => {
    const texts = ['1', '1 ', '1,', 'a ', '1*', '(', '5% ', '1m ', 'one ', 'rate:', '$1 ', 'the cat '].map((part) =>
      part.repeat(length).slice(0, length),
    );
    return Math.max(
      ...(
        await inTurns(
          texts.map((text) => () => viewFor(text)),
          30,
          5,
        )
      ).map(median),
    );
  };
  const [short, long] = [await worst(100), await worst(1000)];
  return [
    {
      measure: 'Worst of 12 repetitive texts, 1,000 characters',
      result: `${ms(long)}, ${(long / short).toFixed(1)} times`,
      baseline: `100 characters: ${ms(short)}`,
      target: 'At most 12 times',
      holds: long <= 12 * short,
    },
  ];
}

export async function chart(): Promise<Row[]> {
  const chart = (await answerTo('compound principal:5000 rate:4% time:10 years compounding:monthly')).chart?.();
  const cpu = async (work: () => unknown): Promise<number> => {
    await inTurns([work], 0, 50);
    const before = process.cpuUsage();
    await inTurns([work], 200, 0);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 / 200;
  };
  const blank = createCanvas(WIDTH, HEIGHT);
  const [ours, baseline] = [await cpu(() => chart && paint(chart)), await cpu(() => blank.encode('png'))];
  return [
    {
      measure: 'A chart for Discord',
      result: `${ms(ours)} of CPU`,
      baseline: `Encoding a blank canvas as PNG: ${ms(baseline)}`,
      target: 'At most 10 ms',
      holds: ours <= 10,
    },
  ];
}
