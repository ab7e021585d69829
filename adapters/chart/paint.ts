/** Draws a line chart straight onto a canvas. A chart library took longer over its layout than all the rest of an answer. */
import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { clip } from '../../src/view/text.ts';
import type { Chart } from '../../src/view/view.ts';
import { axisFormat, ticksFor } from './axes.ts';
import { pngEncoder } from './png.ts';

export const [WIDTH, HEIGHT] = [720, 400];
const FAMILY = 'Chart Sans';
/** Large, because a phone shows the picture at under half size. */
const [FONT, TITLE_FONT] = [`20px "${FAMILY}"`, `23px "${FAMILY}"`];
const [PAPER, INK, GRID] = ['#ffffff', '#24292f', '#e3e6ea'];
/** Okabe and Ito's colour-blind-safe palette; the dashes tell the lines apart without any colour. */
const LINES = [
  { colour: '#0072b2', dash: [] },
  { colour: '#d55e00', dash: [14, 8] },
  { colour: '#009e73', dash: [4, 6] },
  { colour: '#cc79a7', dash: [18, 6, 4, 6] },
];
const [MARGIN, ROW, SAMPLE] = [16, 28, 44];

// Servers have no fonts of their own.
GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'), FAMILY);

const canvas = createCanvas(WIDTH, HEIGHT);
const pen = canvas.getContext('2d');
const encode = pngEncoder(WIDTH, HEIGHT, PAPER, [INK, ...LINES.map(({ colour }) => colour)]);

function write(text: string, x: number, y: number, align: 'left' | 'center' | 'right'): void {
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

function stroke(
  points: readonly (readonly [number, number])[],
  colour: string,
  width: number,
  dash: number[] = [],
): void {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  pen.setLineDash(dash);
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

function strokeSeries(index: number, points: readonly (readonly [number, number])[]): void {
  const { colour = INK, dash } = LINES[index % LINES.length] ?? {};
  stroke(points, colour, 5, dash);
}

/** In centred rows of one or two. Gives the height at which it ends. */
function drawLegend({ series }: Chart, top: number): number {
  const entries = series.map(({ name }, index) => {
    const text = clip(name, 24);
    return { index, text, width: SAMPLE + 8 + pen.measureText(text).width + MARGIN };
  });
  const widthOf = (row: typeof entries): number => row.reduce((total, { width }) => total + width, 0);
  const rows =
    widthOf(entries) > WIDTH ? [entries.slice(0, 2), entries.slice(2)].filter((row) => row.length) : [entries];
  for (const [place, row] of rows.entries()) {
    const y = top + place * ROW;
    let x = Math.max(4, (WIDTH - widthOf(row) + MARGIN) / 2);
    for (const { index, text, width } of row) {
      strokeSeries(index, [
        [x, y],
        [x + SAMPLE, y],
      ]);
      write(text, x + SAMPLE + 8, y, 'left');
      x += width;
    }
  }
  return top + rows.length * ROW;
}

/** As a PNG. */
export function paint(chart: Chart): Buffer {
  // Clearing also drops the record of earlier drawing, which would otherwise be replayed for each picture.
  pen.clearRect(0, 0, WIDTH, HEIGHT);
  // An opaque ground keeps the contrast the same in light and dark themes.
  pen.fillStyle = PAPER;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(pen, { fillStyle: INK, textBaseline: 'middle', font: TITLE_FONT });
  write(chart.title, WIDTH / 2, 24, 'center');
  pen.font = FONT;

  const lines = chart.series.map(({ values }) => values.map(Number));
  const levels = ticksFor(Math.min(...lines.flat()), Math.max(...lines.flat()), 5);
  const [low = 0, high = 1, end = 1] = [levels[0], levels.at(-1), chart.xs.at(-1)];
  const labels = levels.map(axisFormat(chart, low, high));
  const [top, bottom, right] = [drawLegend(chart, 60) + 4, HEIGHT - 2 * ROW - 10, WIDTH - 28];
  const left = MARGIN + 8 + Math.max(...labels.map((label) => pen.measureText(label).width));
  const xOf = (x: number): number => left + ((right - left) * x) / end;
  const yOf = (y: number): number => bottom - ((bottom - top) * (y - low)) / (high - low);

  for (const [place, level] of levels.entries()) {
    const y = Math.round(yOf(level)) + 0.5;
    stroke(
      [
        [left, y],
        [right, y],
      ],
      GRID,
      1,
    );
    write(labels[place] ?? '', left - 8, y, 'right');
  }
  for (const x of ticksFor(0, end, 7).filter((tick) => tick <= end && (end < 1 || Number.isInteger(tick))))
    write(String(x), xOf(x), bottom + 20, 'center');
  write(chart.unit, (left + right) / 2, bottom + 20 + ROW, 'center');
  for (const [index, values] of [...lines.entries()].reverse())
    strokeSeries(
      index,
      values.map((value, point) => [xOf(chart.xs[point] ?? 0), yOf(value)]),
    );
  return encode(canvas.data());
}
