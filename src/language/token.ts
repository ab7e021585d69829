export type Shape =
  | 'amount'
  /** Digits alone, which words nearby may make an amount, a rate, a time or a year. */
  | 'number'
  | 'rate'
  | 'change'
  | 'time'
  | 'date'
  | 'month'
  /** "monthly" */
  | 'adverb'
  /** "each month" */
  | 'period'
  | 'compounding'
  | 'basis'
  | 'currency';

export interface Token {
  shape: Shape | 'word';
  /** What a reader is given. */
  text: string;
  /** The "a month" of "250 a month". */
  period?: string | undefined;
}

export const isValue = (token: Token | undefined): boolean => token !== undefined && token.shape !== 'word';
export const isAmount = (token: Token | undefined): boolean => token?.shape === 'amount' || token?.shape === 'number';
export const isFrequency = (token: Token | undefined): boolean =>
  token?.shape === 'adverb' || token?.shape === 'period';
