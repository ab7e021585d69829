import { afterEach, expect, test, vi } from 'vitest';
import { queued } from '../../adapters/chart/queue.ts';

const chart: any = {};
const PNG = Buffer.from('png');
const quiet = () => ({ info: vi.fn(), warn: vi.fn(), error: vi.fn() });

afterEach(() => vi.useRealTimers());

test('a chart that fails is logged, and the next is still painted', async () => {
  const log = quiet();
  const painter = queued(vi.fn().mockRejectedValueOnce(new Error('5000')).mockResolvedValue(PNG), log);
  expect([await painter(chart), await painter(chart)]).toEqual([undefined, PNG]);
  expect(JSON.stringify(log.warn.mock.calls)).toMatch(/chart failed/);
});

test('a chart that hangs is given up', async () => {
  vi.useFakeTimers();
  const waiting = queued(() => new Promise(() => {}), quiet())(chart);
  await vi.advanceTimersByTimeAsync(4000);
  expect(await waiting).toBeUndefined();
});
