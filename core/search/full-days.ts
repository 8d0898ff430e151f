// Full days: what is done when a plan leaves a few orders out, or is late where that is dear.
import { press, squeeze } from './completing.ts';
import { firstRelaxation, latenessIsDear, mayRelax } from './relaxing.ts';
import type { Search } from './search.ts';
import { isTiny } from './sizes.ts';

/** With more left out than this share, the fleet is too small and swapping orders in and out is of no use. */
const HOPEFUL_SHARE_LEFT_OUT = 0.1;
const ALWAYS_HOPEFUL = 10;
/** The share of the budget that a squeeze gets before a press. */
const SQUEEZE_SHARE = 0.05;

const PRESS_HEAT = 2;

export function mayAllFit({ ordersMissing, orderCount }: Search): boolean {
  return ordersMissing <= Math.max(ALWAYS_HOPEFUL, orderCount * HOPEFUL_SHARE_LEFT_OUT);
}

/** A short squeeze, which may at least leave fewer out, and then a press where rules can be relaxed. */
export async function workLeftOutIn(
  search: Search,
  temperature: number,
  until: number,
  pressUntil: number,
): Promise<void> {
  const { vehicles, goals } = search.scope.part.instance.problem;
  const { kernel } = search;
  if (search.ordersMissing === 0 || !mayAllFit(search) || goals.skipUnprofitable) return;
  search.resume();
  if (mayRelax(search))
    search.hopeless = search.incumbent.routing.leftOut.filter((place) => kernel.calls.fitsNowhere(place));
  const hasRoom = search.hopeless.length > 0 || search.fewestRoutes <= vehicles.length;
  const presses = hasRoom && mayRelax(search) && !isTiny(search.orderCount);
  const squeezeUntil = presses ? search.done + SQUEEZE_SHARE : until;
  if (presses && search.hopeless.length === search.incumbent.routing.leftOut.length) return;
  if ((await squeeze(search, vehicles.length, temperature, squeezeUntil)) || !presses) return;
  search.resume();
  const setAside = search.incumbent.routing.leftOut.filter((place) => search.hopeless.includes(place));
  kernel.relax(firstRelaxation(search, temperature * PRESS_HEAT, false, setAside));
  await press(search, temperature * PRESS_HEAT, pressUntil);
}

/** Where lateness is dear, looks for a plan without any as for one that keeps hard windows. */
export async function pressLatenessOut(search: Search, temperature: number, until: number): Promise<void> {
  const { kernel, incumbent } = search;
  if (incumbent.measures.lateRoutes === 0 || !latenessIsDear(search) || !kernel.calls.mayWarp()) return;
  search.resume();
  kernel.relax(firstRelaxation(search, temperature, true, incumbent.routing.leftOut));
  await press(search, temperature, until);
}
