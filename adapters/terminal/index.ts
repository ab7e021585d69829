import { writeFile } from 'node:fs/promises';
import { offered } from '../../src/bot/buttons.ts';
import { type HandleInteraction, type Message, messageOf, type Person } from '../../src/bot/interaction.ts';
import type { Chart } from '../../src/view/view.ts';
import { linesOf } from './decode.ts';
import { render } from './render.ts';

export interface Output {
  json?: boolean | undefined;
  csv?: boolean | undefined;
  /** A file to write the chart to. */
  chart?: string | undefined;
}

const { stdout, stderr } = process;

function complain(text: string): number {
  stderr.write(`${text}\n`);
  return 1;
}

function printJson({ data }: Message): void {
  stdout.write(`${JSON.stringify(data?.())}\n`);
}

async function saveChart(chart: Chart | undefined, file: string): Promise<number> {
  if (!chart) return complain('This answer has no chart.');
  try {
    const { paint } = await import('../chart/paint.ts');
    await writeFile(file, paint(chart));
    return 0;
  } catch (error) {
    return complain(`The chart could not be written: ${(error as Error).message}`);
  }
}

/** Gives the exit code. */
export async function askOnce(
  handleInteraction: HandleInteraction,
  person: Person,
  text: string,
  output: Output,
): Promise<number> {
  const message = messageOf(await handleInteraction({ type: 'ask', text }, person));
  const { view } = message;
  if (output.json) printJson(message);
  if (view.tone === 'refusal') {
    // With --csv, standard output is probably a file.
    const stream = output.csv ? stderr : stdout;
    if (!output.json) stream.write(`${render(view, stream)}\n`);
    return 1;
  }

  if (output.csv) {
    const button = offered(view, 'schedule');
    const file =
      button &&
      messageOf(await handleInteraction({ type: 'click', button, question: view.question ?? '' }, person)).view.file;
    if (!file) return complain('This answer has no schedule.');
    stdout.write(file.content);
  } else if (!output.json) stdout.write(`${render(view, stdout)}\n`);
  return output.chart ? saveChart(view.chart?.(), output.chart) : 0;
}

/** One line out for each line in, blank ones too, so that the two can be matched up. */
export async function askEachLine(handleInteraction: HandleInteraction, person: Person): Promise<void> {
  for await (const text of linesOf(process.stdin))
    printJson(messageOf(await handleInteraction({ type: 'ask', text }, person)));
}
