/** Short-lived text by key. Instances that share one act as one bot. No call rejects. */
export interface Store {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, milliseconds: number): Promise<void>;
  /** Adds one, and gives the count so far. It is forgotten so long after the first. */
  count(key: string, milliseconds: number): Promise<number>;
}

const EVENTS_REMEMBERED_MS = 30 * 60_000;

/** A platform may deliver an event twice, or to two instances. */
export async function isFirstDelivery(store: Store, event: string): Promise<boolean> {
  return (await store.count(`event ${event}`, EVENTS_REMEMBERED_MS)) === 1;
}
