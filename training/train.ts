/** `npm run train` rebuilds the weights. With `--check` it fails if they are stale; `--unaligned` lists unusable lines. */
import { readFileSync, writeFileSync } from 'node:fs';
import { WEIGHTS_FILE } from '../src/language/model.ts';
import { linesIn } from './corpus.ts';
import { exampleOf } from './examples.ts';
import { train } from './learn.ts';

const path = `src/language/${WEIGHTS_FILE}`;
const lines = linesIn('training/corpus');

if (process.argv.includes('--unaligned')) {
  for (const line of lines) if (!exampleOf(line, line.message)) console.log(`${line.batch}: ${line.source}`);
} else {
  const weights = train(lines, console.log);
  if (!process.argv.includes('--check')) writeFileSync(path, weights);
  else if (!weights.equals(readFileSync(path))) throw new Error('The weights are stale. Run `npm run train`.');
  console.log(`${path} is up to date, at ${weights.length} bytes`);
}
