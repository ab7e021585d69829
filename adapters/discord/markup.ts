import { SOMEBODY, withoutAsides } from '../shared/chat-text.ts';

/** What somebody meant by a message, without Discord's markup. */
export function meantBy(content: string): string {
  return withoutAsides(
    content
      .replace(/~~.+?~~/gs, ' ')
      .replace(/<(?:@[!&]?|#)\d+>/g, ` ${SOMEBODY}`)
      .replace(/<a?:\w+:\d+>|<https?:[^>\s]*>/g, ' ')
      .replace(/<\/[\w-]+ ?([\w -]*):\d+>/g, '$1')
      .replace(/<t:(\d{1,11})(?::\w)?>/g, (_, seconds) => new Date(seconds * 1000).toISOString().slice(0, 10))
      .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
      .replace(/\|\||^(?:-#|#{1,3}) /gm, '')
      .replace(/\\(?=[*_~|])/g, ''),
  );
}
