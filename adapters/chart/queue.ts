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
/** A chart that takes this long has shared its turn with a queue of answers, so those waiting are dropped. */
const OVERLOADED_MS = 150;

/** Paints one chart at a time, and under load drops charts instead of queueing them. */
export function queued(paint: Paint, log: Log): Painter {
  let tail: Promise<unknown> = Promise.resolve();
  let [waiting, overloadedAt] = [0, 0];
  const inTurn = async (chart: Chart, asked: number): Promise<Buffer | undefined> => {
    const began = Date.now();
    if (began - asked > PATIENCE_MS || asked < overloadedAt) return undefined;
    const picture = await paint(chart);
    if (waiting > 10 && Date.now() - began > OVERLOADED_MS) overloadedAt = Date.now();
    return picture;
  };

  return (chart) =>
    new Promise((resolve) => {
      if (waiting >= MAX_WAITING) return resolve(undefined);
      const asked = Date.now();
      const timer = setTimeout(resolve, DEADLINE_MS, undefined);

      waiting++;
      tail = tail
        .then(() => inTurn(chart, asked))
        .catch((error: unknown) => void log.warn({ error: describeError(error) }, 'chart failed'))
        .then((picture) => {
          waiting--;
          clearTimeout(timer);
          resolve(picture);
        });
    });
}
