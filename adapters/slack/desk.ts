/** What every listener needs: a way to send for this workspace, and who is asking. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context, webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { Person } from '../../src/bot/interaction.ts';
import type { Host } from '../shared/platform.ts';
import { failureOf } from './api.ts';
import type { Address, Courier } from './send.ts';
import { type Workspaces, workspaceOf } from './workspaces.ts';

type Profile = Pick<Person, 'locale' | 'zone'>;

export interface Visit extends Courier {
  personAt(address: Address): Promise<Person>;
}

/** Runs one listener's work. */
export type Desk = (interaction: string, context: Context, work: (visit: Visit) => Promise<void>) => Promise<void>;

const [PROFILE_MS, RETRY_MS] = [60 * 60_000, 60_000];
/** A form must open within 3 s, so a slow profile is done without, and is there for the next question. */
const PATIENCE_MS = 1000;

export function deskFor({ log, track }: Host, workspaces: Workspaces, failed: Courier['failed']): Desk {
  const profiles = new LRUCache<string, Profile>({ max: 20_000, ttl: PROFILE_MS, ttlResolution: 0 });
  setInterval(() => profiles.purgeStale(), RETRY_MS).unref();

  async function lookUp(client: Courier['client'], team: string, user: string): Promise<Profile> {
    try {
      const { user: { locale, tz } = {} } = await (await client()).users.info({ user, include_locale: true });
      profiles.set(user, { locale, zone: tz });
    } catch (error) {
      // An app that was installed without `users:read` is not asked again for each person.
      profiles.set(failureOf(error).data?.error === 'missing_scope' ? team : user, {}, { ttl: RETRY_MS });
    }
    return profiles.get(user) ?? {};
  }

  return (interaction, context, work) => {
    const team = context.teamId ?? context.enterpriseId ?? '';
    let found: Promise<webApi.WebClient> | undefined;
    const client = (): Promise<webApi.WebClient> => {
      found ??= workspaces.clientFor(workspaceOf(context));
      return found;
    };
    const personAt = async ({ user, channel, thread }: Address): Promise<Person> => {
      const profile =
        profiles.get(user) ??
        profiles.get(team) ??
        (await Promise.race([lookUp(client, team, user), sleep(PATIENCE_MS, {}, { ref: false })]));
      return { ...profile, id: `slack:${user}`, channel: channel && `slack:${team}:${channel}`, thread };
    };
    return track('slack', interaction, () =>
      work({ client, log, failed, personAt }).catch((error: unknown) => {
        failed(error);
        throw error;
      }),
    );
  };
}
