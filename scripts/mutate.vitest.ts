import { defineConfig } from 'vitest/config';

/** For `npm run mutate`: the tests that need no built program, and none that is a snapshot. */
export default defineConfig({
  test: {
    include: ['test/{finance,calculators}/*.test.ts', 'test/{bot/pages,bot/handler,values/*}.test.ts'],
    setupFiles: 'test/seed.ts',
    testTimeout: 60_000,
    isolate: false,
    deps: { optimizer: { ssr: { enabled: true, include: ['mathjs', 'zod'] } } },
  },
});
