import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { WEIGHTS_FILE } from '../src/language/model.ts';
import { BUNDLING } from './bundling.ts';

const SHAKEN = 'dist/shaken';
const TSC = 'node_modules/typescript/bin/tsc';

rmSync('dist', { recursive: true, force: true });

// In two passes, because esbuild drops the unused parts of mathjs only when it may split the output.
for (const entry of ['bin/interest.ts', 'src/index.ts'])
  await build({ ...BUNDLING, entryPoints: [entry], outdir: SHAKEN, format: 'esm', splitting: true });

await build({
  ...BUNDLING,
  entryPoints: {
    program: `${SHAKEN}/interest.js`,
    index: `${SHAKEN}/index.js`,
    interest: 'bin/launch.ts',
    'chart-worker': 'adapters/chart/worker.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__filename' },
  minifyWhitespace: true,
  lineLimit: 200,
});
execFileSync(process.execPath, [TSC, '-p', 'tsconfig.library.json', '--outDir', SHAKEN], { stdio: 'inherit' });
for (const name of ['index', 'data'])
  writeFileSync(
    `dist/${name}.d.cts`,
    readFileSync(`${SHAKEN}/${name}.d.ts`, 'utf8').replaceAll('./data.ts', './data.cjs'),
  );
rmSync(SHAKEN, { recursive: true });
copyFileSync(`src/language/${WEIGHTS_FILE}`, `dist/${WEIGHTS_FILE}`);

// One question, so that the cache also holds the functions that are compiled on first use.
execFileSync(process.execPath, ['interest.cjs', '$5k at 4% for 10 years'], {
  cwd: 'dist',
  env: { INTEREST_BUILD_CACHE: '1' },
});
