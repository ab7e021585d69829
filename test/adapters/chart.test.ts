import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { busyGauge, painterOn } from '../../adapters/chart/painter.ts';
import { pngEncoder } from '../../adapters/chart/png.ts';

describe('the painter', () => {
  const chart: any = {};
  const picture = Buffer.from('png');
  let workers: any[];
  let isBusy: boolean;
  let log: any;
  let paint: any;
  const handed = () => workers.at(-1).postMessage.mock.calls.map(([{ id }]) => id);

  beforeEach(() => {
    vi.useFakeTimers();
    [workers, isBusy, log] = [[], false, { warn: vi.fn(), error: vi.fn() }];
    const start = () => workers[workers.push(Object.assign(new EventEmitter(), { postMessage: vi.fn() })) - 1];
    paint = painterOn(start, () => isBusy, log);
  });
  afterEach(() => vi.useRealTimers());

  test('logs a chart that fails, and still paints the next', async () => {
    const pictures = Promise.all([paint(chart), paint(chart)]);
    workers[0].emit('message', { id: 0, error: { name: 'Error' } });
    workers[0].emit('message', { id: 1, picture });
    expect(await pictures).toEqual([undefined, picture]);
    expect(log.warn.mock.calls).toEqual([[{ error: { name: 'Error' } }, 'chart failed']]);
  });

  test('hands over a few at a time, in order', () => {
    for (let count = 0; count < 5; count++) paint(chart);
    expect(handed()).toEqual([0, 1, 2]);
    workers[0].emit('message', { id: 0, picture });
    expect(handed()).toEqual([0, 1, 2, 3]);
  });

  test('holds charts back while questions wait, and gives up on those that are then too old', async () => {
    isBusy = true;
    const old = paint(chart);
    await vi.advanceTimersByTimeAsync(9000);
    paint(chart);
    await vi.advanceTimersByTimeAsync(1000);
    expect([await old, handed()]).toEqual([undefined, []]);
    isBusy = false;
    await vi.advanceTimersByTimeAsync(100);
    expect(handed()).toEqual([1]);
  });

  test('does without charts when its thread dies, and starts another', async () => {
    const lost = [paint(chart), paint(chart), paint(chart), paint(chart)];
    workers[0].emit('error', new Error('no canvas'));
    workers[0].emit('exit');
    expect(await Promise.all([...lost, paint(chart)])).toEqual(Array(5).fill(undefined));
    expect(log.error).toHaveBeenCalledOnce();
    await vi.advanceTimersByTimeAsync(60_000);
    const next = paint(chart);
    workers[1].emit('message', { id: handed()[0], picture });
    expect(await next).toBe(picture);
  });
});

test('a thread is busy when it has had no pause, and not once it has', async () => {
  await sleep(1);
  const isBusy = busyGauge();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 110);
  expect(isBusy()).toBe(true);
  await sleep(110);
  expect(isBusy()).toBe(false);
});

test('a PNG decodes to what was drawn, smoothed edges and all', async () => {
  const [drawn, decoded] = [createCanvas(61, 40), createCanvas(61, 40)];
  const pen = drawn.getContext('2d');
  pen.fillStyle = '#ffffff';
  pen.fillRect(0, 0, 61, 40);
  const inks = ['#24292f', '#0072b2', '#d55e00'];
  for (const [place, ink] of inks.entries()) {
    pen.fillStyle = ink;
    pen.beginPath();
    pen.arc(10 + 20 * place, 12 + 7 * place, 8.3, 0, 7);
    pen.fill();
  }
  const png = pngEncoder(61, 40, '#ffffff', inks)(drawn.data());
  decoded.getContext('2d').drawImage(await loadImage(png), 0, 0);
  const [before, after] = [drawn.data(), decoded.data()];
  expect(new Set(after).size).toBeGreaterThan(50);
  expect(Math.max(...after.map((level, at) => Math.abs(level - before[at])))).toBeLessThanOrEqual(5);
});
