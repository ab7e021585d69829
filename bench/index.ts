import { cpus } from 'node:os';
import { chart, heaviest, longText, textToView } from './engine.ts';
import { load, twoInstances } from './load.ts';
import { roundTrip, terminal } from './process.ts';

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
