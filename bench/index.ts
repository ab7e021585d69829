import { copyFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING } from '../scripts/bundling.ts';
import { WEIGHTS_FILE } from '../src/language/model.ts';
import { load, twoInstances } from './load.ts';
import { roundTrip, terminal } from './process.ts';

// Bundled as the package is, since that is the code that people run.
const folder = new URL('../node_modules/.cache/bench/', import.meta.url);
await build({
  ...BUNDLING,
  entryPoints: ['bench/engine.ts'],
  outfile: fileURLToPath(new URL('engine.mjs', folder)),
  format: 'esm',
});
copyFileSync(`src/language/${WEIGHTS_FILE}`, new URL(WEIGHTS_FILE, folder));
const { chart, heaviest, longText, textToView }: typeof import('./engine.ts') = await import(`${folder}engine.mjs`);

const BENCHMARKS = { roundTrip, textToView, heaviest, longText, chart, load, twoInstances, terminal };
const chosen = process.argv.slice(2);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Measure | Result | Baseline | Target | Holds |\n|---|---|---|---|---|');
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (chosen.length && !chosen.includes(name)) continue;
  for (const { measure, result, baseline, target, holds } of await benchmark()) {
    console.log(`| ${[measure, result, baseline, target, holds ? 'Yes' : '**No**'].join(' | ')} |`);
  }
}
