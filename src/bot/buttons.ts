import type { Button, View } from '../view/view.ts';

/**
 * Old messages keep their buttons for ever. Version 1 is `v1:<action>` beside a question in the option form;
 * a change to either needs a new version, and this one must still be read.
 */
const VERSION = 'v1';

const LABELS = {
  steps: 'Steps',
  schedule: 'Schedule',
  edit: 'Edit',
  copy: 'Copy',
  share: 'Share',
  reset: 'Reset',
} as const;
export type Action = keyof typeof LABELS;

export function versioned(name: string): string {
  return `${VERSION}:${name}`;
}

export function unversioned(id: string): string | undefined {
  return id.startsWith(`${VERSION}:`) ? id.slice(VERSION.length + 1) : undefined;
}

export function button(action: Action): Button {
  return { id: versioned(action), label: LABELS[action], resets: action === 'reset' };
}

/** A choice carries a question of its own, so no retraining changes what it does. */
export function choiceButton(place: number, label: string, question: string): Button {
  return { id: versioned(`choice${place + 1}`), label, question };
}

export function isChoice(id: string): boolean {
  return /^choice\d$/.test(unversioned(id) ?? '');
}

export function actionOf(id: string): Action | undefined {
  const name = unversioned(id);
  return name && Object.hasOwn(LABELS, name) ? (name as Action) : undefined;
}

/** The id of the view's button for an action, if it offers one. */
export function offered(view: View | undefined, action: string): string | undefined {
  return view?.buttons?.find(({ id }) => actionOf(id) === action)?.id;
}
