/** Stands for a person, a channel or a group until the words around it have been seen. */
export const SOMEBODY = '@somebody';

/** Takes out what is addressed to other people, and links, whose digits are no figures. Each adapter has done its own markup first. */
export function withoutAsides(text: string): string {
  return text
    .replace(/(?:\b(?:cc|fyi|ping)\b:? *|\/cc *)?(?:(?<![\w%])@[a-z][\w.-]*(?![\w.-]* ?%)[:,]? *)+/gi, (aside) =>
      /^@(?:rs|re)\b|^@[a-z]{1,3}\.?\d/i.test(aside) ? aside : ' ',
    )
    .replace(/\bhttps?:\/\/\S+/gi, ' ')
    .replace(/^(?:>|&gt;)+ /gm, '')
    .trim();
}
