/**
 * What a follow-up can follow: one question for each person in each channel, and one for each public thread.
 * A private question is kept under its asker alone, and is never given out for an answer that others will see.
 */
import type { Person } from './interaction.ts';
import type { Store } from './store.ts';

const REMEMBERED_MS = 30 * 60_000;

interface Recent {
  /** In the option form. */
  question: string;
  isPublic: boolean;
  thread?: string | undefined;
  at: number;
}

export class Conversation {
  readonly #store: Store | undefined;
  readonly #person: Person;
  readonly #now: number;

  /** With no store or no channel, nothing is kept. */
  constructor(store: Store | undefined, person: Person, now: Date) {
    this.#store = person.channel === undefined ? undefined : store;
    this.#person = person;
    this.#now = now.getTime();
  }

  get #ownKey(): string {
    return `question ${this.#person.channel} ${this.#person.id}`;
  }

  get #threadKey(): string | undefined {
    const { channel, thread } = this.#person;
    return thread && `thread ${channel} ${thread}`;
  }

  async #read(key: string | undefined): Promise<Recent | undefined> {
    const text = key && (await this.#store?.get(key));
    const recent: Recent | undefined = text ? JSON.parse(text) : undefined;
    return recent && this.#now - recent.at < REMEMBERED_MS ? recent : undefined;
  }

  async recall(forPublic: boolean): Promise<string | undefined> {
    const [own, shared] = await Promise.all([this.#read(this.#ownKey), this.#read(this.#threadKey)]);
    const mayUseOwn = own && (own.isPublic || !forPublic || this.#person.isAlone);
    if (!mayUseOwn) return shared?.question;
    const isThreadNewer = shared && (own.thread !== this.#person.thread || shared.at >= own.at);
    return (isThreadNewer ? shared : own).question;
  }

  /** `asked` is a question that others saw, but whose reply they did not. */
  async remember(question: string, seen: 'private' | 'asked' | 'public'): Promise<void> {
    const recent: Recent = { question, isPublic: seen !== 'private', thread: this.#person.thread, at: this.#now };
    const keep = (key: string): Promise<void> | undefined =>
      this.#store?.set(key, JSON.stringify(recent), REMEMBERED_MS);
    const shared = seen === 'public' && this.#threadKey;
    await (shared ? Promise.all([keep(this.#ownKey), keep(shared)]) : keep(this.#ownKey));
  }
}
