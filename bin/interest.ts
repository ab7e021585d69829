import { parseArgs } from 'node:util';
import { askEachLine, askOnce, type Output } from '../adapters/terminal/index.ts';
import { askerOf } from '../src/bot/asker.ts';
import { createHandler } from '../src/bot/handler.ts';
import type { Log } from '../src/bot/log.ts';
import { defaultsOf, isLocale, merge, readEnvFile, SettingsError, settingsOf, WHAT_TO_SET } from './settings.ts';

const USAGE = `Usage
  interest QUESTION...   Answer one question
  interest               Chat in the terminal
  interest serve         Run the configured platforms
  interest start         As serve, or chat if none is configured
  interest doctor        Check the settings and credentials
  interest help          List what can be asked

Options
  --json         One JSON line for the question or, with none, for each line of input
  --csv          The schedule, as CSV
  --chart FILE   Write the chart as a PNG
  --trace        Show how plain words are read, in place of the answer
  --locale TAG   Read and write figures as in de, en-GB, en-IN, ...

Put a question with a $ in single quotes, or the shell will take it for a variable.
`;

const write: Log['error'] = (fields, msg) => void process.stderr.write(`${JSON.stringify({ msg, ...fields })}\n`);
const log: Log = { info: write, warn: write, error: write };

function parse(args: readonly string[]): {
  words: string[];
  flags: Output & { locale?: string | undefined; help?: boolean | undefined; trace?: boolean | undefined };
} {
  const flag = { type: 'boolean' } as const;
  const options = {
    json: flag,
    csv: flag,
    trace: flag,
    help: { ...flag, short: 'h' },
    chart: { type: 'string' },
    locale: { type: 'string' },
  } as const;
  try {
    // The space keeps a negative number from being taken for a flag.
    const { values, positionals } = parseArgs({
      args: args.map((arg) => (/^-[^a-z-]/i.test(arg) ? ` ${arg}` : arg)),
      options,
      allowPositionals: true,
    });
    if (values.locale !== undefined && !isLocale(values.locale))
      throw new Error('--locale must be a locale such as en-GB');
    if (values.json && values.csv) throw new Error('--json and --csv both write to standard output, so choose one');
    if ((values.csv || values.chart || values.trace) && !positionals.length)
      throw new Error('--csv, --chart and --trace need a question');
    return { words: positionals, flags: values };
  } catch (error) {
    throw new SettingsError(`${(error as Error).message.split('. ')[0]}. See interest --help.`);
  }
}

async function main(): Promise<number> {
  const { words, flags } = parse(process.argv.slice(2));
  if (flags.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const file = await readEnvFile();
  const environment = merge(file, process.env);
  const text = words.join(' ');
  if (text === 'doctor') return (await import('./doctor.ts')).doctor(file, environment, log);

  if (text === 'serve' || text === 'start') {
    const settings = settingsOf(environment);
    // The platforms' libraries leave timers and sockets behind.
    if (settings.discord || settings.slack) process.exit(await (await import('./serve.ts')).serve(settings));
    if (text === 'serve') throw new SettingsError(WHAT_TO_SET);
    process.stdout.write(`${WHAT_TO_SET}\n\n`);
  }

  const defaults = defaultsOf(environment);
  const person = { id: 'terminal', locale: flags.locale };
  if (flags.trace) {
    const { trace } = await import('../src/bot/trace.ts');
    process.stdout.write(`${trace(text, askerOf(person, defaults, new Date()))}\n`);
    return 0;
  }
  if (words.length && text !== 'start') return askOnce(createHandler(defaults, log), person, text, flags);
  if (flags.json) await askEachLine(createHandler(defaults, log), person);
  else {
    const [{ chat }, { memoryStore }] = await Promise.all([
      import('../adapters/terminal/chat.ts'),
      import('../src/bot/memory-store.ts'),
    ]);
    await chat(createHandler(defaults, log, { store: memoryStore() }), {
      ...person,
      channel: 'terminal',
      isAlone: true,
    });
  }
  return 0;
}

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().then(
  (code) => {
    process.exitCode = code;
  },
  (error: unknown) => {
    if (!(error instanceof SettingsError)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exit(2);
  },
);
