// The sizes of problem at which the search changes its settings.

/** The kernel then tries harder for the very best plan. */
export function isTiny(orderCount: number): boolean {
  return orderCount <= 16;
}

/** A second thread is then not worth starting, and the least penalty is worth following. */
export function isSmall(orderCount: number): boolean {
  return orderCount < 30;
}
