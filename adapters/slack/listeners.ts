import type { App, BlockAction, ButtonAction, StaticSelectAction } from '@slack/bolt';
import { messageOf, type Origin, type Person, type Reply } from '../../src/bot/interaction.ts';
import { describeError } from '../../src/bot/log.ts';
import type { Host } from '../shared/platform.ts';
import { errorsOf, modalOf, valuesOf } from './modal.ts';
import { type Address, type Courier, send } from './send.ts';

/** What a form carries from the click that opened it, since a submission has no response URL of its own. */
interface Carried extends Omit<Address, 'user'> {
  origin?: Origin | undefined;
}

const ANY = /.*/;
const EVENTS_REMEMBERED = 5000;

const personOf = (user: string): Person => ({ id: `slack:${user}` });

/** Slack turns whatever looks like a phone number into a link. */
const unlinked = (text: string): string => text.replace(/<tel:[^|>]*\|([^>]*)>/g, '$1');

export function listen(app: App, { handleInteraction, log, track }: Host, courier: Courier): void {
  const handle = (interaction: string, work: () => Promise<void>): Promise<void> =>
    track('slack', interaction, () =>
      work().catch((error: unknown) => {
        courier.failed(error);
        throw error;
      }),
    );

  async function deliver(reply: Reply, address: Address, trigger_id: string, origin?: Origin): Promise<void> {
    if (reply.type === 'form') {
      const carried: Carried = { responseUrl: address.responseUrl, thread: address.thread, origin };
      try {
        await courier.client.views.open({ trigger_id, view: modalOf(reply.form, JSON.stringify(carried)) });
        return;
      } catch (error) {
        courier.failed(error);
        log.warn({ platform: 'slack', error: describeError(error) }, 'form not opened');
      }
    }
    await send(courier, address, messageOf(reply));
  }

  // Every ack is empty, because Socket Mode drops large ones.
  app.command(ANY, ({ ack, command }) =>
    handle('command', async () => {
      await ack();
      const reply = await handleInteraction(
        { type: 'ask', text: unlinked(command.text ?? '') },
        personOf(command.user_id),
      );
      await deliver(reply, { user: command.user_id, responseUrl: command.response_url }, command.trigger_id);
    }),
  );

  app.action<BlockAction<ButtonAction | StaticSelectAction>>(ANY, ({ ack, action, body }) =>
    handle('click', async () => {
      await ack();
      const question = (action.type === 'static_select' ? action.selected_option.value : action.value) ?? '';
      const reply = await handleInteraction(
        { type: 'click', button: action.action_id, question },
        personOf(body.user.id),
      );
      if (body.view) {
        if (reply.type === 'form')
          await courier.client.views.update({
            view_id: body.view.id,
            view: modalOf(reply.form, body.view.private_metadata, true),
          });
        return;
      }
      const address = {
        user: body.user.id,
        responseUrl: body.response_url,
        thread: body.container?.thread_ts ?? body.message?.thread_ts,
      };
      await deliver(reply, address, body.trigger_id, body.container?.is_ephemeral ? 'private' : 'public');
    }),
  );

  app.view(ANY, ({ ack, view, body }) =>
    handle('submit', async () => {
      const { origin, ...address }: Carried = JSON.parse(view.private_metadata || '{}');
      const message = messageOf(
        await handleInteraction(
          { type: 'submit', form: view.callback_id, values: valuesOf(view), origin },
          personOf(body.user.id),
        ),
      );
      if (message.view.tone === 'refusal') return ack({ response_action: 'errors', errors: errorsOf(view, message) });
      await ack();
      await send(courier, { ...address, user: body.user.id }, message);
    }),
  );

  const seen = new Set<string>();
  app.event('app_mention', ({ event, body, context }) =>
    handle('mention', async () => {
      // After an HTTP timeout the first delivery did arrive, perhaps at another instance.
      if (
        !event.user ||
        event.bot_id ||
        event.edited ||
        seen.has(body.event_id) ||
        context.retryReason === 'http_timeout'
      )
        return;
      seen.add(body.event_id);
      if (seen.size > EVENTS_REMEMBERED) seen.delete(seen.values().next().value ?? '');

      const text =
        unlinked(event.text)
          .replace(/<@[^>]+>[:,]?/g, ' ')
          .trim() || 'help';
      const message = messageOf(
        await handleInteraction({ type: 'ask', text }, { ...personOf(event.user), inPublic: true }),
      );
      // A private message cannot start a thread, so outside one it goes beside the mention.
      const thread = event.thread_ts ?? (message.audience === 'public' ? event.ts : undefined);
      await send(courier, { user: event.user, channel: event.channel, thread }, message);
    }),
  );
}
