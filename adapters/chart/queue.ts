import { describeError, type Log } from '../../src/bot/log.ts';
import type { Chart } from '../../src/view/view.ts';

export type Paint = (chart: Chart) => Promise<Buffer>;
/** Gives nothing, rather than fail or come too late to be of use. */
export type Painter = (chart: Chart) => Promise<Buffer | undefined>;

/** A chart that has waited longer is not begun. */
const PATIENCE_MS = 3000;
/** By then the answer has been read, and a shutdown may be waiting. */
const DEADLINE_MS = 4000;
const MAX_WAITING = 200;

/** Paints one chart at a time, and under load drops charts instead of queueing them. */
export function queued(paint: Paint, log: Log): Painter {
  let tail: Promise<unknown> = Promise.resolve();
  let waiting = 0;

  return (chart) =>
    new Promise((resolve) => {
      if (waiting >= MAX_WAITING) return resolve(undefined);
      const asked = Date.now();
      const timer = setTimeout(resolve, DEADLINE_MS, undefined);

      waiting++;
      tail = tail
        .then(() => (Date.now() - asked > PATIENCE_MS ? undefined : paint(chart)))
        .catch((error: unknown) => void log.warn({ error: describeError(error) }, 'chart failed'))
        .then((png) => {
          waiting--;
          clearTimeout(timer);
          resolve(png);
        });
    });
}
