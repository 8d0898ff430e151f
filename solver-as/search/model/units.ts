/** Hundredths of a second. */
export type Ticks = i32;
/** The matrix's unit of distance. */
export type Steps = i32;

/**
 * No bound, and in the matrix no way. Every true time and every leg is less, so four of them add up within 32 bits.
 * A route that would end at or after it does not fit.
 */
export const NEVER: i32 = 500_000_000;
export const NONE: i32 = -1;
