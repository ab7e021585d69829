import { isUtf8 } from 'node:buffer';

/** The encoding of text as Windows saves it, from its first bytes: a byte-order mark, or the zeros of UTF-16. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** Bytes 0x80 to 0x9f in Windows-1252. Node's own decoder takes that code page for Latin-1, and so loses the euro. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** A line, given one character a byte: UTF-8 if it is valid as that, and otherwise Windows-1252. */
function fromBytes(line: string): string {
  const bytes = Buffer.from(line, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Each line as soon as it is complete, whatever the encoding and the line ending. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let wide: TextDecoder | false | undefined;
  let pending = '';
  let afterReturn = false;
  const decoded = (line: string): string => (wide ? line : fromBytes(line));
  for await (const chunk of input) {
    wide ??= encodingOf(chunk) !== 'utf-8' && new TextDecoder(encodingOf(chunk));
    const text: string = wide ? wide.decode(chunk, { stream: true }) : chunk.toString('latin1');
    const [first = '', ...others] = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    afterReturn = text.endsWith('\r');
    const lines = [pending + first, ...others];
    pending = lines.pop() ?? '';
    yield* lines.map(decoded);
  }
  if (wide) pending += wide.decode();
  if (pending) yield decoded(pending);
}
