import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import {
  Chart as ChartJs,
  Legend,
  type LegendItem,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
  Title,
} from 'chart.js';
import { clip } from '../../src/view/text.ts';
import type { Chart } from '../../src/view/view.ts';

export const [WIDTH, HEIGHT] = [720, 400];
/** Large, because a phone shows the picture at under half size. */
const FONT = { family: 'Chart Sans', size: 20 };
const [PAPER, INK, GRID] = ['#ffffff', '#24292f', '#e3e6ea'];
/** Okabe and Ito's colour-blind-safe palette; the dashes tell the lines apart without any colour. */
const LINES = [
  { borderColor: '#0072b2', borderDash: [] },
  { borderColor: '#d55e00', borderDash: [14, 8] },
  { borderColor: '#009e73', borderDash: [4, 6] },
  { borderColor: '#cc79a7', borderDash: [18, 6, 4, 6] },
];

// Servers have no fonts of their own.
GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  FONT.family,
);
ChartJs.register(LineController, LineElement, PointElement, LinearScale, Legend, Title);
Object.assign(ChartJs.defaults.font, FONT);
ChartJs.defaults.color = INK;

/** An opaque ground keeps the contrast the same in light and dark themes. */
const paper: Plugin = {
  id: 'paper',
  beforeDraw({ ctx }) {
    ctx.fillStyle = PAPER;
    ctx.fillRect(0, 0, WIDTH, HEIGHT);
  },
};

const canvas = createCanvas(WIDTH, HEIGHT);

/** Ticks are round numbers on a scale, not results. The font has no CJK or Indic letters, so such locales get English ones. */
function axisFormat({ locale, currency, series }: Chart): Intl.NumberFormat {
  const values = series.flatMap(({ values }) => values.map(Number));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const notation = high >= 1e15 ? 'scientific' : high >= 1e6 && high - low > high / 20 ? 'compact' : 'standard';
  const options = {
    style: 'currency',
    currency,
    notation,
    numberingSystem: 'latn',
    minimumFractionDigits: 0,
    maximumFractionDigits: 3,
  } as const;
  const local = new Intl.NumberFormat(locale, options);
  return /^[\x20-\u052f\u2000-\u20bf\u2212]*$/.test(local.format(high)) ? local : new Intl.NumberFormat('en', options);
}

/** One canvas serves every chart, so a call must finish before the next begins. */
export async function paint(chart: Chart): Promise<Buffer> {
  const money = axisFormat(chart);
  const datasets = chart.series.map(({ name, values }, index) => ({
    label: name,
    data: values.map((value, point) => ({ x: chart.xs[point] ?? 0, y: Number(value) })),
    ...LINES[index % LINES.length],
    borderWidth: 5,
    pointRadius: 0,
  }));
  const drawn = new ChartJs(canvas as unknown as HTMLCanvasElement, {
    type: 'line',
    data: { datasets },
    plugins: [paper],
    options: {
      responsive: false,
      animation: false,
      devicePixelRatio: 1,
      locale: 'en',
      events: [],
      layout: { padding: { top: 6, right: 24, bottom: 8, left: 12 } },
      plugins: {
        title: {
          display: true,
          text: chart.title,
          font: { size: 23, weight: 'normal' },
          padding: { top: 6, bottom: 0 },
        },
        legend: { labels: { usePointStyle: true, pointStyleWidth: 44, padding: 16, generateLabels: legendLabels } },
      },
      scales: {
        x: {
          type: 'linear',
          min: 0,
          max: chart.xs.at(-1),
          title: { display: true, text: chart.unit, padding: 0 },
          grid: { display: false },
          ticks: { maxTicksLimit: 8, precision: 0, maxRotation: 0, includeBounds: false },
        },
        y: {
          grid: { color: GRID },
          border: { display: false },
          ticks: { maxTicksLimit: 6, callback: (value) => money.format(Number(value)) },
        },
      },
    },
  });
  try {
    return await canvas.encode('png');
  } finally {
    drawn.destroy();
  }
}

function legendLabels({ data }: ChartJs): LegendItem[] {
  return data.datasets.map(({ label = '' }, index) => {
    const { borderColor, borderDash } = LINES[index % LINES.length] ?? {};
    return {
      text: clip(label, 24),
      fontColor: INK,
      strokeStyle: borderColor,
      lineDash: borderDash,
      lineWidth: 5,
      pointStyle: 'line',
    };
  });
}
