/** Short-lived text by key. Instances that share one act as one bot. No call rejects: a store that is down is empty. */
export interface Store {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, milliseconds: number): Promise<void>;
  /** True for the first caller only, and for everyone if the store is down. */
  claim(key: string, milliseconds: number): Promise<boolean>;
}
