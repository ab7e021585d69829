type Write = (fields: Record<string, unknown>, message: string) => void;

export interface Log {
  info: Write;
  warn: Write;
  error: Write;
}

const isLabel = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /^[a-z_]{1,60}$/i.test(value));

/** What may be logged of an error. Its message may not: that can hold a token, a response URL or somebody's figures. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { name: typeof error };
  const { code, status, statusCode, data, cause } = error as Error & {
    code?: unknown;
    status?: unknown;
    statusCode?: unknown;
    data?: { error?: unknown };
  };
  const labels = {
    code,
    status: status ?? statusCode,
    reason: data?.error ?? (cause as { code?: unknown } | undefined)?.code,
  };
  const frames = (error.stack ?? '')
    .replace(error.message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return {
    name: error.name.replace(/\[.*/, ''),
    ...Object.fromEntries(Object.entries(labels).filter(([, value]) => isLabel(value))),
    at: frames.slice(0, 5).map((frame) => frame.trim().slice(3)),
  };
}
