import { randomUUID } from 'node:crypto';
import type { types, ViewOutput } from '@slack/bolt';
import type { Message } from '../../src/bot/interaction.ts';
import { clip, unstyled } from '../../src/view/text.ts';
import type { Form } from '../../src/view/view.ts';
import { plain } from './blocks.ts';
import { LIMITS } from './limits.ts';

export function modalOf(
  { id, title, inputs, reset, calculator, calculators }: Form,
  metadata: string,
  isUpdate = false,
): types.ModalView {
  // Slack keeps what was typed into a block whose ID stays the same, which would undo a reset.
  const suffix = isUpdate ? `.${randomUUID()}` : '';
  const options = calculators.map(({ name, title }) => ({ text: plain(title), value: name }));
  const picker: types.StaticSelect = {
    type: 'static_select',
    action_id: reset.id,
    options,
    initial_option: options.find(({ value }) => value === calculator),
  };
  const fields = inputs.map(
    ({ name, label, hint, example, value, maxLength, multiline }): types.InputBlock => ({
      type: 'input',
      block_id: name + suffix,
      optional: true,
      label: plain(label),
      hint: plain(hint),
      element: {
        type: 'plain_text_input',
        action_id: name,
        multiline,
        max_length: maxLength,
        placeholder: plain(example),
        ...(value && { initial_value: value }),
      },
    }),
  );
  return {
    type: 'modal',
    callback_id: id,
    private_metadata: metadata,
    title: plain(clip(title, LIMITS.modalTitle)),
    submit: plain('Calculate'),
    close: plain('Cancel'),
    blocks: [
      { type: 'section', text: plain('Calculator'), accessory: picker },
      ...fields,
      {
        type: 'actions',
        elements: [{ type: 'button', action_id: reset.id, text: plain(reset.label), value: calculator }],
      },
    ],
  };
}

export function valuesOf({ state }: ViewOutput): Record<string, string> {
  const inputs = Object.values(state.values).flatMap((block) => Object.entries(block));
  return Object.fromEntries(
    inputs.filter(([, input]) => input.type !== 'static_select').map(([name, input]) => [name, input.value ?? '']),
  );
}

/** Shown under the input at fault, with the form still open. */
export function errorsOf({ state }: ViewOutput, { view, input }: Message): Record<string, string> {
  const blocks = Object.entries(state.values).filter(([, block]) =>
    Object.values(block).every(({ type }) => type !== 'static_select'),
  );
  const [blockId = ''] = blocks.find(([, block]) => input && input in block) ?? blocks[0] ?? [];
  return { [blockId]: clip(unstyled(view.intro ?? view.title), LIMITS.inputError) };
}
