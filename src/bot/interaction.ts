import type { Data } from '../data.ts';
import type { Form, Suggestion, View } from '../view/view.ts';

/** Whether the message that a button or a form came from is seen by the asker alone. */
export type Origin = 'private' | 'public';

export type Interaction =
  /** With `options`, the text is a command's name, as on a platform that has typed options. */
  | {
      type: 'ask';
      text: string;
      options?: Readonly<Record<string, string>>;
      /** The question of the answer that this was sent in reply to. */
      inReplyTo?: string | undefined;
      /** Somebody else's message, which cannot ask for a public answer. */
      isQuoted?: boolean;
    }
  | { type: 'click'; button: string; question: string }
  | { type: 'submit'; form: string; values: Readonly<Record<string, string>>; origin?: Origin | undefined }
  | { type: 'suggest'; command: string; option: string; values: Readonly<Record<string, string>> };

export interface Person {
  /** Unique across platforms. Used to count requests, and to find their last question. */
  id: string;
  locale?: string | undefined;
  /** They asked in public, so an answer is public too. */
  inPublic?: boolean;
  /** As `Europe/Berlin`. */
  zone?: string | undefined;
  /** Unique across platforms. Without one, nothing is remembered. */
  channel?: string | undefined;
  /** The thread that a public answer would be in. */
  thread?: string | undefined;
  /** Nobody else can see this channel. */
  isAlone?: boolean | undefined;
}

export interface Message {
  type: 'message';
  view: View;
  audience: Origin;
  /** Takes the place of the message that the form came from. */
  replaces?: boolean;
  /** Posted by Share, so the platform should say by whom. */
  isShared?: boolean;
  /** Asked with `share:false`, so not even a refusal may be seen by others. */
  isConfidential?: boolean;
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
