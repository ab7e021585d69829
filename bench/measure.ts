export interface Row {
  measure: string;
  result: string;
  baseline: string;
  target: string;
  holds: boolean;
}

export function quantile(samples: readonly number[], share: number): number {
  return (
    [...samples].sort((a, b) => a - b)[Math.min(samples.length - 1, Math.floor(samples.length * share))] ?? Number.NaN
  );
}

export const median = (samples: readonly number[]): number => quantile(samples, 0.5);
export const ms = (time: number): string => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`;

export async function timed(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Takes turns between the works, so that a busy moment on the machine falls on all of them alike. */
export async function inTurns(works: readonly (() => unknown)[], rounds: number, warmUp: number): Promise<number[][]> {
  const samples = works.map((): number[] => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const time = await timed(work);
      if (round >= 0) samples[index]?.push(time);
    }
  }
  return samples;
}

let people = 0;
/** Enough people that none meets the rate limit. */
export const somebody = (): string => String(1000 + (people++ % 2000));
