// The two ways in which threads share one stint of annealing.
import { type ShiftResult, workShift } from './helper.ts';
import { join, type Routing } from './routing.ts';
import type { Search } from './search.ts';
import { split } from './split.ts';
import { runStint, type Stint, sliceOf } from './stint.ts';
import { breathe } from './time.ts';

export interface Team {
  threads: number;
  /** Each thread has its own group of routes. Otherwise each has the whole plan. */
  inShares: boolean;
  /** The length of a stint. */
  slices: number;
}

const FEWEST_ROUTES_A_SHARE = 4;
/** A helper that is sent its legs for each shift gets about so many nodes, and works so many slices on them. */
const MOST_NODES_TO_SEND = 3500;
const SLICES_A_LOADED_SHIFT = 60;

export function planThreads({ crew, champion, scope }: Search): Team {
  // Balancing ties every route to all the others.
  const groups = scope.part.instance.weights.balancing > 0 ? 1 : champion.measures.routesUsed / FEWEST_ROUTES_A_SHARE;
  const shares = Math.min(crew.size + 1, Math.floor(groups));
  if (shares > 1)
    return { threads: shares, inShares: true, slices: crew.holdsWholeProblem ? 1 : SLICES_A_LOADED_SHIFT };
  return { threads: crew.holdsWholeProblem ? crew.size + 1 : 1, inShares: false, slices: 1 };
}

/** Gives each helper its routing. The results come inside an object, so that awaiting this does not wait for them. */
export async function dispatch(
  { kernel, crew }: Search,
  routings: (Routing | null)[],
  stint: Stint,
): Promise<{ results: Promise<ShiftResult[]> }> {
  const terms = kernel.terms();
  const results = Promise.all(routings.map((routing, member) => crew.work(member, { routing, terms, stint })));
  // A failure is thrown where the results are awaited, which a search that is stopped may never do.
  results.catch(() => {});
  // The shifts must be on their way before this thread gets busy.
  if (routings.length > 0) await breathe();
  return { results };
}

/** This thread's part of a long stint, in slices so that Stop is heard. */
async function workInSlices(search: Search, stint: Stint, slices: number, others: Promise<unknown>): Promise<number> {
  let othersAreBusy = !Number.isFinite(stint.trials);
  const note = (): void => {
    othersAreBusy = false;
  };
  others.then(note, note);
  let trials = 0;
  // The helpers end late by the time that they took to load, and this thread need not stand idle meanwhile.
  for (let slice = 0; search.goesOnUntil(1) && (slice < slices || othersAreBusy); slice++) {
    trials += runStint(search.kernel, sliceOf(stint, Math.min(slice, slices - 1), slices));
    if (slices > 1) await search.pause();
    else break;
  }
  return trials;
}

/** Each thread improves its own group of routes, and the groups are put together again. */
export async function annealInShares(search: Search, stint: Stint, team: Team, round: number): Promise<void> {
  const { kernel, crew, scope } = search;
  const small = crew.holdsWholeProblem ? 0 : Math.ceil(scope.part.legs.nodes.length / MOST_NODES_TO_SEND);
  const groups = split(scope.part, kernel.present(), Math.max(team.threads, small), round);
  const given = groups.slice(0, team.threads - 1);
  const { results } = await dispatch(search, given, stint);
  kernel.read(join(groups.slice(given.length)));
  const trials = await workInSlices(search, stint, team.slices, results);

  const own = { present: kernel.present(), best: kernel.best(), terms: kernel.terms(), trials };
  const asGiven = given.map((routing) => ({ ...own, present: routing, best: routing, trials: 0 }));
  const all = [own, ...(search.stopped && team.slices > 1 ? asGiven : await results)];
  search.trials += all.reduce((sum, shift) => sum + shift.trials, 0);
  const bests = all.flatMap(({ best }) => best ?? []);
  if (bests.length === all.length) {
    kernel.read(join(bests));
    search.noteBest();
  }
  kernel.setTerms({
    overloadPrice: all.reduce((mean, { terms }) => mean * terms.overloadPrice ** (1 / all.length), 1),
  });
  kernel.read(join(all.map(({ present }) => present)));
}

/** Each thread improves the whole plan. At a trade all go on from the best plan that any has found. */
export async function annealSideBySide(search: Search, stint: Stint, trade: boolean): Promise<void> {
  const { kernel, crew } = search;
  const routing = trade ? search.champion.routing : null;
  const { results } = await dispatch(search, new Array(crew.size).fill(routing), stint);
  const own = workShift(kernel, { routing, terms: kernel.terms(), stint });
  for (const { best, trials } of [own, ...(await results)]) {
    search.trials += trials;
    if (!best) continue;
    kernel.read(best);
    search.noteBest();
  }
  kernel.read(own.present);
}
