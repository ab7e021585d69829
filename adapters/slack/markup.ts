import { SOMEBODY, withoutAsides } from '../shared/chat-text.ts';

/** What somebody meant by a message, without Slack's markup. A `<` that they typed arrives as `&lt;`. */
export function meantBy(text: string): string {
  return withoutAsides(
    text
      // A strike hugs its words, unlike the tildes of "~5% for ~10 years".
      .replace(/(?<![^\s(*_])~(?=\S)[^~\n]*[^\s~]~(?![a-z\d$£€])/gi, ' ')
      .replace(/<!date[^|>]*\|([^>]*)>/g, '$1')
      .replace(/<[@#!][^>]*>/g, ` ${SOMEBODY}`)
      // Slack turns whatever looks like a phone number into a link.
      .replace(/<([a-z]+):([^|>]*)(?:\|([^>]*))?>/gi, (_, scheme: string, address: string, label = '') =>
        scheme === 'tel' || !address.includes(label.replace(/^https?:/, '')) ? label : ' ',
      ),
  );
}
