import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** A run ends at its first failure, so the slow files go last. */
class QuickFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      ['definitions', 'every-option', 'properties'].findIndex((name) => moduleId.includes(name));
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

/** For `npm run mutate`: the tests that need no built program, and none that is a snapshot. */
export default defineConfig({
  test: {
    include: [
      'test/{finance,calculators}/*.test.ts',
      'test/{bot/pages,bot/handler,values/lists,language/plain}.test.ts',
    ],
    setupFiles: 'test/seed.ts',
    testTimeout: 60_000,
    isolate: false,
    sequence: { sequencer: QuickFirst },
    deps: { optimizer: { ssr: { enabled: true, include: ['mathjs', 'zod'] } } },
  },
});
