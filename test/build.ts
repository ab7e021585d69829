import { HAS_REDIS } from './stand-ins/redis.ts';

/** The end-to-end tests run the built program. */
export async function setup() {
  if (!HAS_REDIS)
    console.warn('redis-server is not installed, so the tests of several instances and of OAuth are skipped.');
  await import('../scripts/build.ts');
}
