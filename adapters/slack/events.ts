/** Mentions, direct messages, and the end of an installation. */
import type { App, Context } from '@slack/bolt';
import { messageOf } from '../../src/bot/interaction.ts';
import { isFirstDelivery } from '../../src/bot/store.ts';
import type { Host } from '../shared/platform.ts';
import type { Desk } from './desk.ts';
import { meantBy } from './markup.ts';
import { send } from './send.ts';
import { type Workspaces, workspaceOf } from './workspaces.ts';

interface Said {
  user?: string | undefined;
  bot_id?: string | undefined;
  text?: string | undefined;
  channel: string;
  ts: string;
  thread_ts?: string | undefined;
  edited?: unknown;
}

/** For so long, editing a mention changes its answer. After that it gets a new one. */
const EDITABLE_MS = 30 * 60_000;

export function listenToEvents(app: App, { handleInteraction, store }: Host, desk: Desk, workspaces: Workspaces): void {
  const answer = (said: Said, eventId: string, context: Context, isDirect: boolean): Promise<void> =>
    desk(isDirect ? 'direct' : 'mention', context, async (visit) => {
      const { user, channel, ts, thread_ts } = said;
      if (!user || said.bot_id || !(await isFirstDelivery(store, `slack ${eventId}`))) return;
      const thread = thread_ts ?? (isDirect ? undefined : ts);
      const person = { ...(await visit.personAt({ user, channel, thread })), inPublic: true, isAlone: isDirect };
      const message = messageOf(
        await handleInteraction({ type: 'ask', text: meantBy(said.text ?? '') || 'help' }, person),
      );
      if (isDirect) return void (await send(visit, { user, channel, thread }, { ...message, audience: 'public' }));

      const key = `slack answer ${channel} ${ts}`;
      const earlier = said.edited ? await store.get(key) : undefined;
      // A private message cannot start a thread, so outside one it goes beside the mention.
      const posted = await send(
        visit,
        { user, channel, earlier, thread: message.audience === 'public' ? thread : thread_ts },
        message,
      );
      if (posted) await store.set(key, posted, EDITABLE_MS);
    });

  app.event('app_mention', ({ event, body, context }) => answer(event, body.event_id, context, false));
  app.event('message', async ({ event, body, context }) => {
    if (event.channel_type === 'im' && !event.subtype) await answer(event, body.event_id, context, true);
  });

  const forget = (context: Context): Promise<void> =>
    desk('uninstall', context, () => workspaces.forget(workspaceOf(context)));
  app.event('app_uninstalled', ({ context }) => forget(context));
  app.event('tokens_revoked', async ({ event, context }) => {
    if (event.tokens.bot?.length) await forget(context);
  });
}
