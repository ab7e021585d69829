/** Charts are painted on a thread of their own, and only while the answers leave time for them. */
import { performance } from 'node:perf_hooks';
import type { Worker } from 'node:worker_threads';
import { describeError, type Log } from '../../src/bot/log.ts';
import type { Chart } from '../../src/view/view.ts';

/** Gives nothing, rather than fail or come too late to be of use. */
export type Painter = (chart: Chart) => Promise<Uint8Array | undefined>;

export interface Job {
  id: number;
  chart: Chart;
}

export interface Painted {
  id: number;
  picture?: Uint8Array;
  error?: Record<string, unknown>;
}

/** Long enough to ride out a burst. By then the answer has been read. */
const DEADLINE_MS = 10_000;
const RESTART_MS = 60_000;
/** Enough that the thread need not wait for this one between two charts. */
const AT_ONCE = 3;
const [WINDOW_MS, BUSY] = [100, 0.98];

/** Whether this thread has had no pause of late, which means that questions are waiting. */
export function busyGauge(): () => boolean {
  let [last, isBusy] = [performance.eventLoopUtilization(), false];
  return () => {
    const { idle, active, utilization } = performance.eventLoopUtilization(last);
    if (idle + active >= WINDOW_MS) [last, isBusy] = [performance.eventLoopUtilization(), utilization > BUSY];
    return isBusy;
  };
}

export function painterOn(startWorker: () => Worker, isBusy: () => boolean, log: Log): Painter {
  const waiting = new Map<number, Chart>();
  const settlers = new Map<number, (picture?: Uint8Array) => void>();
  let worker: Worker | undefined;
  let [count, painting] = [0, 0];

  function handOver(): void {
    for (const [id, chart] of waiting) {
      if (painting >= AT_ONCE || isBusy()) return;
      waiting.delete(id);
      painting++;
      worker?.postMessage({ id, chart } satisfies Job);
    }
  }

  function start(): void {
    painting = 0;
    worker = startWorker()
      .on('message', ({ id, picture, error }: Painted) => {
        if (error) log.warn({ error }, 'chart failed');
        painting--;
        settlers.get(id)?.(picture);
        handOver();
      })
      .on('error', (error) => log.error({ error: describeError(error) }, 'charts cannot be drawn'))
      .on('exit', () => {
        worker = undefined;
        for (const settle of settlers.values()) settle();
        setTimeout(start, RESTART_MS).unref();
      });
  }
  start();
  setInterval(handOver, WINDOW_MS).unref();

  return (chart) =>
    new Promise((resolve) => {
      if (!worker) return resolve(undefined);
      const id = count++;
      const settle = (picture?: Uint8Array): void => {
        clearTimeout(timer);
        waiting.delete(id);
        settlers.delete(id);
        resolve(picture);
      };
      const timer = setTimeout(settle, DEADLINE_MS);
      settlers.set(id, settle);
      waiting.set(id, chart);
      handOver();
    });
}
