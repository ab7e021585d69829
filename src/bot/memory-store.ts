import { LRUCache } from 'lru-cache';
import type { Store } from './store.ts';

const MAX_ENTRIES = 50_000;
const MAX_CHARACTERS = 10_000_000;
const SWEEP_MS = 60_000;

/** For one process. When it is full, what was used longest ago goes first. */
export function memoryStore(): Store {
  const cache = new LRUCache<string, string>({
    max: MAX_ENTRIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (value, key) => key.length + value.length,
    ttl: SWEEP_MS,
    // Reading the clock is cheaper than the timer with which the cache would remember it.
    ttlResolution: 0,
  });
  // Expired questions are deleted, and not only hidden.
  setInterval(() => cache.purgeStale(), SWEEP_MS).unref();
  return {
    get: async (key) => cache.get(key),
    set: async (key, value, ttl) => void cache.set(key, value, { ttl }),
    async count(key, ttl) {
      const count = Number(cache.get(key) ?? 0) + 1;
      cache.set(key, String(count), { ttl, noUpdateTTL: count > 1 });
      return count;
    },
  };
}
