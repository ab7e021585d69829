import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, savedOnWindows } from './run.ts';

const GROWTH = '/interest compound principal:5000 rate:4 time:10 years compounding:monthly'.split(' ');
const lines = (out: string) =>
  out
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('answers with exit 0, refuses with 1, and rejects a bad flag with 2', async () => {
  expect(await run(GROWTH)).toMatchObject({
    code: 0,
    err: '',
    out: expect.stringContaining('$5,000.00 grows to $7,454.16'),
  });
  expect(await run(['5000', 'at', '4%'])).toMatchObject({
    code: 1,
    out: expect.stringMatching(/1 month.*1 year.*10 years/s),
  });
  expect(await run(['--locale', 'no_such', ...GROWTH])).toMatchObject({
    code: 2,
    err: expect.stringContaining('--locale'),
  });
});

test('--json gives one line, and takes a negative number for a value', async () => {
  const { out } = await run(['--json', '1000', '-0.5%', '2y'], { files: { '.env': 'INTEREST_CURRENCY=eur' } });
  expect(lines(out)).toMatchObject([
    { ok: true, command: 'compound', question: expect.stringContaining('currency:EUR'), results: { total: '990.03' } },
  ]);
});

test.each(savedOnWindows('£15000 8% 5y\n\n5000 at 4%'))(
  '--json answers each line of a file in %s',
  async (_, input) => {
    const missing = { ok: false, error: { code: 'missing' } };
    expect(lines((await run(['--json'], { input })).out)).toMatchObject([
      { results: { total: '22039.92' } },
      missing,
      missing,
    ]);
  },
);

test('--json reads Windows-1252, beside UTF-8', async () => {
  const input = Buffer.concat([
    Buffer.from('£15000 8% 5y\r\n\x8015000 8% 5y\r\n', 'latin1'),
    Buffer.from('₹15000 8% 5y'),
  ]);
  expect(lines((await run(['--json'], { input })).out).map(({ question }) => question.slice(-3))).toEqual([
    'GBP',
    'EUR',
    'INR',
  ]);
});

test('each line of --json stands alone, and --locale does not change the currency', async () => {
  const replies = lines((await run(['--json', '--locale', 'de'], { input: '15000 8% 5y\nwhat about 15 years?' })).out);
  expect(replies).toMatchObject([{ question: expect.stringContaining('USD') }, { ok: false }]);
});

test('the chat takes a choice by its number, and follow-ups', async () => {
  const { out } = await run([], { input: '5000 at 4%\n3\nthanks\nno, 5%\nsteps\n' });
  expect(out).toMatch(/3\. Compound.*\$7,401\.22.*welcome.*Rate 4% a year → 5% a year: total up \$743\.25.*r = 5%/s);
});

test('--trace shows the spans and the readings', async () => {
  expect((await run(['--trace', '25k car at 6% for 60 months'])).out).toMatch(
    /0-3 +25k \(amount\).*ask loan \[25k: \w+ amount\] \[6%: rate\]/s,
  );
});

test('--csv and --chart', async () => {
  const { out, folder } = await run(['--csv', '--chart', 'c.png', '1000 at 10% for 2 years']);
  expect(out).toBe('Year,Interest (USD),Balance (USD)\r\n1,100.00,1100.00\r\n2,110.00,1210.00\r\n');
  expect(readFileSync(join(folder, 'c.png')).subarray(1, 4).toString()).toBe('PNG');
  expect(await run(['--csv', 'convert 5%'])).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('no schedule'),
  });
});

test('with no platform, start says so and chats, and serve fails', async () => {
  const { code, out } = await run(['start'], { input: '15000 8% 5y\nsteps\nschedule\nquit\n1000 1% 1y\n' });
  expect([code, out]).toEqual([
    0,
    expect.stringMatching(/No platform.*\$22,039\.92.*1\. Rate as a decimal.*Total +7,039\.92/s),
  ]);
  expect(out).not.toContain('1,010.00');
  expect(await run(['serve'])).toMatchObject({
    code: 2,
    err: expect.stringMatching(/DISCORD_TOKEN.*SLACK_BOT_TOKEN/s),
  });
});

test('a control character in a question never reaches the terminal', async () => {
  expect((await run(['simple principal:\x1b[2Jx rate:4 time:1'])).out).not.toContain('\x1b');
});
