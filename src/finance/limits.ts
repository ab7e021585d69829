export const MAX_AMOUNT = 10n ** 15n;
export const MAX_RESULT_DIGITS = 30;
/** As a share, so 10,000%. */
export const MAX_RATE = 100;
export const MAX_YEARS = 1000;
export const MAX_PAYMENTS = 10_000;
/** In a list of flows, debts or lump sums. */
export const MAX_ITEMS = 100;

/** A result has passed 10^30. */
export class Overflow extends Error {}
