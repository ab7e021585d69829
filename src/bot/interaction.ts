import type { Results } from '../calculators/engine/outcome.ts';
import type { RefusalCode } from '../values/refusal.ts';
import type { Form, Suggestion, View } from '../view/view.ts';

/** Whether the message that a button or a form came from is seen by the asker alone. */
export type Origin = 'private' | 'public';

export type Interaction =
  /** With `options`, the text is a command's name, as on a platform that has typed options. */
  | { type: 'ask'; text: string; options?: Readonly<Record<string, string>> }
  | { type: 'click'; button: string; question: string }
  | { type: 'submit'; form: string; values: Readonly<Record<string, string>>; origin?: Origin | undefined }
  | { type: 'suggest'; command: string; option: string; values: Readonly<Record<string, string>> };

export interface Person {
  /** Unique across platforms. Used only to count requests. */
  id: string;
  locale?: string | undefined;
  /** They asked in public, so an answer is public too. */
  inPublic?: boolean;
}

/** What `--json` prints. */
export type Data =
  | {
      ok: true;
      command: string;
      question: string;
      results: Results;
      answers?: Results[] | undefined;
      steps: string[];
      assumptions: string[];
      text?: string | undefined;
      error?: never;
    }
  | {
      ok: false;
      error: { code: RefusalCode | 'internal'; field?: string | undefined; message: string; example?: string };
    };

export interface Message {
  type: 'message';
  view: View;
  audience: Origin;
  /** Takes the place of the message that the form came from. */
  replaces?: boolean;
  /** Posted by Share, so the platform should say by whom. */
  isShared?: boolean;
  /** For a refused submission: the input at fault. */
  input?: string | undefined;
  data?: (() => Data) | undefined;
}

export type Reply =
  | Message
  /** `otherwise` is for wherever a form cannot be opened. */
  | { type: 'form'; form: Form; otherwise: Message }
  | { type: 'suggestions'; suggestions: Suggestion[] };

/** The one way in. It never rejects. */
export type HandleInteraction = (interaction: Interaction, person: Person) => Promise<Reply>;

/** The message to show where there are no forms. */
export function messageOf(reply: Reply): Message {
  if (reply.type === 'suggestions') throw new TypeError('Suggestions are not a message');
  return reply.type === 'form' ? reply.otherwise : reply;
}

export function notice(text: string): Message {
  return { type: 'message', audience: 'private', view: { tone: 'refusal', title: 'Sorry', intro: text } };
}
