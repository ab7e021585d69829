/** The slash command, the shortcut, buttons and forms. Every ack is empty, because Socket Mode drops large ones. */
import type { App, BlockAction, ButtonAction, MessageShortcut, StaticSelectAction } from '@slack/bolt';
import { messageOf, type Origin, type Reply } from '../../src/bot/interaction.ts';
import { describeError } from '../../src/bot/log.ts';
import type { Host } from '../shared/platform.ts';
import type { Desk } from './desk.ts';
import { SHORTCUT } from './manifest.ts';
import { meantBy } from './markup.ts';
import { errorsOf, modalOf, valuesOf } from './modal.ts';
import { type Address, type Courier, send } from './send.ts';

/** What a form carries from the click that opened it, since a submission has no response URL of its own. */
interface Carried extends Omit<Address, 'user'> {
  origin?: Origin | undefined;
}

const ANY = /.*/;

async function deliver(
  courier: Courier,
  reply: Reply,
  address: Address,
  trigger_id: string,
  origin?: Origin,
): Promise<void> {
  if (reply.type === 'form') {
    const { user: _, ...place } = address;
    const carried: Carried = { ...place, origin };
    try {
      await (await courier.client()).views.open({ trigger_id, view: modalOf(reply.form, JSON.stringify(carried)) });
      return;
    } catch (error) {
      courier.failed(error);
      courier.log.warn({ platform: 'slack', error: describeError(error) }, 'form not opened');
    }
  }
  await send(courier, address, messageOf(reply));
}

export function listen(app: App, { handleInteraction }: Host, desk: Desk): void {
  // Bolt offers a payload to every listener in turn. Commands are most of them, so they are taken before that.
  app.use(async (args) => {
    if (!('command' in args)) return args.next();
    const { ack, command, context } = args;
    await desk('command', context, async (visit) => {
      await ack();
      const address = { user: command.user_id, channel: command.channel_id, responseUrl: command.response_url };
      const reply = await handleInteraction(
        { type: 'ask', text: meantBy(command.text ?? '') },
        await visit.personAt(address),
      );
      await deliver(visit, reply, address, command.trigger_id);
    });
  });

  app.shortcut<MessageShortcut>(SHORTCUT, ({ ack, shortcut: { user, channel, message, response_url }, context }) =>
    desk('shortcut', context, async (visit) => {
      await ack();
      const address = { user: user.id, channel: channel.id, thread: message.thread_ts, responseUrl: response_url };
      const reply = await handleInteraction(
        { type: 'ask', text: meantBy(message.text ?? ''), isQuoted: true },
        await visit.personAt(address),
      );
      await send(visit, address, messageOf(reply));
    }),
  );

  app.action<BlockAction<ButtonAction | StaticSelectAction>>(ANY, ({ ack, action, body, context }) =>
    desk('click', context, async (visit) => {
      await ack();
      const address = {
        user: body.user.id,
        channel: body.channel?.id,
        responseUrl: body.response_url,
        thread: body.container?.thread_ts ?? body.message?.thread_ts,
      };
      const question = (action.type === 'static_select' ? action.selected_option.value : action.value) ?? '';
      const reply = await handleInteraction(
        { type: 'click', button: action.action_id, question },
        await visit.personAt(address),
      );
      if (!body.view)
        return deliver(visit, reply, address, body.trigger_id, body.container?.is_ephemeral ? 'private' : 'public');
      if (reply.type === 'form')
        await (await visit.client()).views.update({
          view_id: body.view.id,
          view: modalOf(reply.form, body.view.private_metadata, true),
        });
    }),
  );

  app.view(ANY, ({ ack, view, body, context }) =>
    desk('submit', context, async (visit) => {
      const { origin, ...place }: Carried = JSON.parse(view.private_metadata || '{}');
      const address = { ...place, user: body.user.id };
      const submission = { type: 'submit', form: view.callback_id, values: valuesOf(view), origin } as const;
      const message = messageOf(await handleInteraction(submission, await visit.personAt(address)));
      if (message.view.tone === 'refusal') return ack({ response_action: 'errors', errors: errorsOf(view, message) });
      await ack();
      await send(visit, address, message);
    }),
  );
}
