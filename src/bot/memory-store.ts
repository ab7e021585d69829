import { LRUCache } from 'lru-cache';
import type { Store } from './store.ts';

const MAX_ENTRIES = 50_000;
const MAX_CHARACTERS = 10_000_000;

/** For one process. When it is full, what was used longest ago goes first. */
export function memoryStore(): Store {
  const cache = new LRUCache<string, string>({
    max: MAX_ENTRIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (value, key) => key.length + value.length,
    // Expired questions are deleted on time, and not only hidden.
    ttl: 1,
    ttlAutopurge: true,
  });
  return {
    get: async (key) => cache.get(key),
    set: async (key, value, ttl) => void cache.set(key, value, { ttl }),
    async claim(key, ttl) {
      if (cache.has(key)) return false;
      cache.set(key, '', { ttl });
      return true;
    },
  };
}
