/** How the source is bundled: for the package, and so also for the benchmarks. */
import { readFile } from 'node:fs/promises';
import type { BuildOptions, Plugin } from 'esbuild';

/** Loaded from node_modules when they are used. What every question needs is bundled, so that the terminal starts quickly. */
const EXTERNAL = ['discord.js', '@slack/bolt', '@napi-rs/canvas', 'pino', 'raw-body', 'dotenv', 'redis'];

/**
 * In Node 20, `{ ...old, added }` gives each object a hidden class of its own, which slows all the code that then reads
 * it. A literal that opens with anything else does not, so each gets the prototype that it would have had anyway.
 */
const sharedShapes: Plugin = {
  name: 'shared-shapes',
  setup: (build) =>
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/\{(?=\s*\.\.\.)/g, '{ __proto__: Object.prototype,'),
      loader: 'ts',
    })),
};

export const BUNDLING: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external: EXTERNAL,
  plugins: [sharedShapes],
  logLevel: 'warning',
};
