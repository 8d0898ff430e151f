// What the host asks the search to aim for.

/** The weight of the balancing penalty; 0 for none. */
export let balancing: f64 = 0;
export let balancesTime = false;
export let useAllRoutes = false;
export let skipUnprofitable = false;
/** Excess transit weighs too little to steer the search, and counts only when plans are scored. */
export let overlooksExcess = false;
/** There are so few orders that the search can afford to distrust its estimates and try blind changes. */
export let isTiny = false;

export function setGoals(balance: f64, byTime: bool, allRoutes: bool, unprofitable: bool, overlook: bool): void {
  balancing = balance;
  balancesTime = byTime;
  useAllRoutes = allRoutes;
  skipUnprofitable = unprofitable;
  overlooksExcess = overlook;
}

export function setTiny(tiny: bool): void {
  isTiny = tiny;
}
