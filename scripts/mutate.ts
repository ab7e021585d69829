/**
 * `npm run mutate -- SHARE SEED` has Stryker plant faults in a random share of the arithmetic's lines, and reports how
 * many the tests catch. Stryker is installed for the run only, since nothing else needs its packages.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Random } from '../training/random.ts';

const [share = '0.1', seed = '1'] = process.argv.slice(2);
const random = new Random(Number(seed));
const files = ['src/finance', 'src/calculators'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .sort()
    .map((name) => `${folder}/${name}`),
);
const mutate = files.flatMap((file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((_, index) => (random.chance(Number(share)) ? [`${file}:${index + 1}-${index + 1}`] : [])),
);

const CONFIG = 'node_modules/.stryker.json';
const run = (...args: string[]): unknown => execFileSync('npm', args, { stdio: 'inherit' });
run('install', '--no-save', '--ignore-scripts', '@stryker-mutator/core@9', '@stryker-mutator/vitest-runner@9');
writeFileSync(
  CONFIG,
  JSON.stringify({
    mutate,
    testRunner: 'vitest',
    vitest: { configFile: 'scripts/mutate.vitest.ts', related: false },
    reporters: ['clear-text', 'progress-append-only'],
    clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
    // Stryker would rewrite the real one through an API that TypeScript 7 lacks.
    tsconfigFile: 'none',
    tempDirName: '.stryker',
    concurrency: 2,
    // A time-out counts as caught, so a merely slow run must not reach it.
    timeoutFactor: 2.5,
  }),
);
run('exec', 'stryker', 'run', CONFIG);
