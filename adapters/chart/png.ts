/**
 * A PNG with a fixed palette. A chart has a few inks on one paper, so this is as sharp as the canvas's own PNG,
 * and is quicker and smaller than its JPEG.
 */
import { constants, crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const [BITS, INDEXED] = [8, 3];

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.from(`size${type}`), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

const channelsOf = (colour: string): number[] => [...Buffer.from(colour.slice(1), 'hex')];

/** Each ink in even shades from the paper up, which is what a smoothed edge is made of. */
function paletteOf(paper: string, inks: readonly string[]): number[][] {
  const [ground, shades] = [channelsOf(paper), Math.floor(255 / inks.length)];
  const shade = (ink: string, share: number): number[] =>
    channelsOf(ink).map((level, channel) => Math.round(share * level + (1 - share) * (ground[channel] ?? 0)));
  return [
    ground,
    ...inks.flatMap((ink) => Array.from({ length: shades }, (_, step) => shade(ink, (step + 1) / shades))),
  ];
}

/** Gives an encoder of opaque RGBA pixels. Colours are `#rrggbb`. */
export function pngEncoder(
  width: number,
  height: number,
  paper: string,
  inks: readonly string[],
): (rgba: Uint8Array) => Buffer {
  const palette = paletteOf(paper, inks);
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, BITS, INDEXED, 0, 0, 0);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const opening = [SIGNATURE, chunk('IHDR', header), chunk('PLTE', Uint8Array.from(palette.flat()))];

  // By the top six bits of each channel, filled in as colours are met.
  const known = new Int16Array(2 ** 18).fill(-1);
  const indexOf = (red: number, green: number, blue: number): number => {
    const key = ((red >> 2) << 12) | ((green >> 2) << 6) | (blue >> 2);
    if (known[key] === -1) {
      const gaps = palette.map(([r = 0, g = 0, b = 0]) => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2);
      known[key] = gaps.indexOf(Math.min(...gaps));
    }
    return known[key] ?? 0;
  };

  // Each row opens with its filter, which stays 0 for none.
  const rows = new Uint8Array((width + 1) * height);
  return (rgba) => {
    const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
    let previous = 0;
    let index = 0;
    for (let y = 0, at = 0; y < height; y++) {
      for (const end = at + width; at < end; at++) {
        if (pixels[at] !== previous) {
          previous = pixels[at] ?? 0;
          index = indexOf(rgba[4 * at] ?? 0, rgba[4 * at + 1] ?? 0, rgba[4 * at + 2] ?? 0);
        }
        rows[at + y + 1] = index;
      }
    }
    const packed = deflateSync(rows, { strategy: constants.Z_RLE });
    return Buffer.concat([...opening, chunk('IDAT', packed), chunk('IEND', new Uint8Array())]);
  };
}
