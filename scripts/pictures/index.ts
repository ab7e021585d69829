import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { startWorld } from '../../test/stand-ins/bot.ts';
import type { Response } from '../../test/stand-ins/discord.ts';
import type { Picture, Post } from './page.ts';

// Renders what the real bot sends to the stand-ins. Usage: npm run pictures [-- FOLDER QUESTION…]
const [folder = 'docs/pictures', ...questions] = process.argv.slice(2);
const [DESKTOP, PHONE] = [560, 400];
const CONVERSATION = ['whats the payment on 25k car 7.9 72 months', 'what about 5 years?'];

async function onDiscord(response: Response, said?: string): Promise<Post> {
  // The chart follows its answer, if there is one.
  await sleep(500);
  const { data, files } = response;
  const picture = files.find(({ name }) => name.endsWith('.png'))?.bytes.toString('base64');
  return {
    platform: 'discord',
    said,
    text: data.content,
    embed: data.embeds?.[0],
    rows: data.components ?? [],
    image: picture && `data:image/png;base64,${picture}`,
  };
}

/** In Slack, `verbatim` only stops automatic links. The renderer takes it to mean no formatting at all. */
function withoutVerbatim<T>(blocks: T): T {
  return JSON.parse(JSON.stringify(blocks), (key, value) => (key === 'verbatim' ? undefined : value));
}

async function collect(): Promise<Picture[]> {
  const { discord, slack, stop } = await startWorld('socket', { INTEREST_CURRENCY: 'USD' });
  let people = 0;
  const ask = (question: string): Promise<Response> => discord.command('ask', { question }, { user: String(++people) });
  const onSlack = async (question: string): Promise<Post> => ({
    platform: 'slack',
    blocks: withoutVerbatim((await slack.command(question, `U${++people}`)).blocks),
  });
  const pictures: Picture[] = [];
  for (const [index, question] of questions.entries()) {
    pictures.push(
      { name: `${index}-discord`, width: PHONE, posts: [await onDiscord(await ask(question))] },
      { name: `${index}-slack`, width: PHONE, posts: [await onSlack(question)] },
    );
  }
  if (!questions.length) {
    const loan = await ask('20k car loan at 6.5% for 5 years');
    const conversation: Post[] = [];
    for (const said of CONVERSATION)
      conversation.push(await onDiscord(await discord.say(said, { isDirect: true }), said));
    const behind = async (label: string): Promise<Post[]> => [await onDiscord(await discord.click(loan, label))];
    pictures.push(
      {
        name: 'discord',
        width: DESKTOP,
        posts: [await onDiscord(await ask('$5k at 4% for 10 years compounded monthly'))],
      },
      { name: 'slack', width: DESKTOP, posts: [await onSlack('300k mortgage at 6% for 30 years vs 15 years at 5.5%')] },
      { name: 'conversation', width: PHONE, posts: conversation },
      { name: 'steps', width: PHONE, isLight: true, posts: await behind('Steps') },
      { name: 'schedule', width: PHONE, isLight: true, posts: await behind('Schedule') },
    );
  }
  await stop();
  return pictures;
}

const onPath = (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
if (!executablePath) throw new Error('Install chromium, or set CHROMIUM to a Chrome executable');

const { outputFiles } = await build({
  entryPoints: ['scripts/pictures/page.ts'],
  outdir: 'unused',
  bundle: true,
  write: false,
  globalName: 'page',
  logLevel: 'error',
});
const bundled = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
const pictures = await collect();
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
});
for (const picture of pictures) {
  const { name, width } = picture;
  const page = await browser.newPage({ viewport: { width, height: 800 }, deviceScaleFactor: 1.5, offline: true });
  await page.addStyleTag({ content: bundled('.css') });
  await page.addStyleTag({ path: 'scripts/pictures/page.css' });
  await page.addScriptTag({ content: `${bundled('.js')}; page.show(${JSON.stringify(picture)})` });
  await page.waitForTimeout(1000);
  await page.locator('main').screenshot({ path: join(folder, `${name}.png`) });
}
await browser.close();
