/** The painter's thread. The build makes it a file of its own. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { describeError } from '../../src/bot/log.ts';
import { paint } from './paint.ts';
import type { Job, Painted } from './painter.ts';

// Each picture leaves a megabyte of pixels outside the heap, where V8 would let dozens pile up before it collected.
setFlagsFromString('--expose-gc');
const collect: (options: { type: 'minor' }) => void = runInNewContext('gc');
let count = 0;

function painted({ id, chart }: Job): Painted {
  try {
    return { id, picture: paint(chart) };
  } catch (error) {
    return { id, error: describeError(error) };
  }
}

// What was collected is freed only between turns of the event loop, so each job has a turn.
parentPort?.on('message', (job: Job) =>
  setImmediate(() => {
    parentPort?.postMessage(painted(job));
    if (++count % 6 === 0) collect({ type: 'minor' });
  }),
);
