// One cooling of the plan, on as many threads as are ready.
import { type ShiftResult, workShift } from './helper.ts';
import { KN } from './knobs.ts';
import { join, type Routing } from './routing.ts';
import type { Search } from './search.ts';
import { split } from './split.ts';
import { runStint, type Stint } from './stint.ts';
import { breathe } from './time.ts';

export interface Cooling {
  /** The share of the budget at which it ends. */
  until: number;
  firstTemperature: number;
  lastTemperature: number;
}

/** With fewer routes a thread, the threads each take the whole plan and trade their best. */
const FEWEST_ROUTES_A_SHARE = 4;
const TRADES = 10;
const MOST_NODES_TO_SEND = 3500;
/** A helper that must be sent its legs for each shift works so many slices on them. */
const SLICES_A_LOADED_SHIFT = 60;

/** Runs the same stint on every thread. This thread's own is cut into slices, so that Stop is heard. */
async function workTogether(
  search: Search,
  routings: (Routing | null)[],
  stint: Stint,
  slices: number,
): Promise<ShiftResult[]> {
  const { kernel, crew } = search;
  const overloadPrice = kernel.calls.currentOverloadPrice();
  const others = Promise.all(
    routings.slice(1).map((routing, member) => crew.work(member, { routing, overloadPrice, stint })),
  );
  // Its failure is awaited below, unless the search is stopped first.
  others.catch(() => {});
  // The shifts must be on their way before this thread gets busy.
  await breathe();
  if (slices === 1) return [workShift(kernel, { routing: routings[0], overloadPrice, stint }), ...(await others)];

  let finished = false;
  void others.finally(() => (finished = true)).catch(() => {});
  if (routings[0]) kernel.read(routings[0]);
  const cooling = stint.lastTemperature / stint.firstTemperature;
  const at = (slice: number): number => stint.firstTemperature * cooling ** Math.min(1, slice / slices);
  const length = {
    seconds: stint.seconds / slices,
    trials: Math.ceil(stint.trials / slices),
    overloads: stint.overloads && { ...stint.overloads, reach: stint.overloads.reach / slices },
  };
  const timed = !Number.isFinite(stint.trials);
  let trials = 0;
  // The helpers begin late by the time that they take to load, and this thread need not stand idle meanwhile.
  for (let slice = 0; search.goesOnUntil(1) && (slice < slices || (timed && !finished)); slice++) {
    trials += runStint(kernel, { ...length, firstTemperature: at(slice), lastTemperature: at(slice + 1) });
    await search.pause();
  }
  const own = {
    present: kernel.present(),
    best: kernel.best(),
    overloadPrice: kernel.calls.currentOverloadPrice(),
    trials,
  };
  const idle = routings
    .slice(1)
    .flatMap((routing) => (routing ? [{ ...own, present: routing, best: routing, trials: 0 }] : []));
  return [own, ...(search.stopped ? idle : await others)];
}

/** Each thread improves its own group of routes, and the groups are put together again. */
async function annealInShares(
  search: Search,
  stint: Stint,
  shares: number,
  round: number,
  slices: number,
): Promise<void> {
  const { kernel, scope } = search;
  // A helper that must be sent its legs gets no more than a small matrix holds, and this thread takes the rest.
  const small = search.crew.holdsWholeProblem ? 0 : Math.ceil(scope.part.legs.nodes.length / MOST_NODES_TO_SEND);
  const groups = split(scope.part, kernel.present(), Math.max(shares, small), round);
  const results = await workTogether(
    search,
    [join(groups.slice(shares - 1)), ...groups.slice(0, shares - 1)],
    stint,
    slices,
  );
  search.trials += results.reduce((sum, { trials }) => sum + trials, 0);
  const bests = results.flatMap(({ best }) => best ?? []);
  if (bests.length === results.length) {
    kernel.read(join(bests));
    search.noteBest();
  }
  kernel.calls.setOverloadPrice(
    results.reduce((product, { overloadPrice }) => product * overloadPrice ** (1 / shares), 1),
  );
  kernel.read(join(results.map(({ present }) => present)));
}

/** Each thread improves the whole plan. At a trade all go on from the best plan that any has found. */
async function annealSideBySide(search: Search, stint: Stint, trade: boolean): Promise<void> {
  const { kernel, crew } = search;
  const routings = new Array<Routing | null>(crew.size + 1).fill(trade ? search.champion.routing : null);
  const results = await workTogether(search, routings, stint, 1);
  search.trials += results.reduce((sum, { trials }) => sum + trials, 0);
  for (const { best } of results) {
    if (!best) continue;
    kernel.read(best);
    search.noteBest();
  }
  kernel.read(results[0].present);
}

export async function anneal(search: Search, { until, firstTemperature, lastTemperature }: Cooling): Promise<void> {
  const { kernel, crew, scope } = search;
  const from = search.done;
  const progressAt = (done: number): number => Math.min(1, (done - from) / (until - from));
  const temperatureAt = (done: number): number =>
    firstTemperature * (lastTemperature / firstTemperature) ** progressAt(done);
  search.resume();
  const mayOverload = kernel.calls.mayOverload() && KN[42] && until > 0.5;
  if (mayOverload) kernel.calls.setOverloadPrice(firstTemperature * 3);
  for (let round = 0, trades = -1; search.goesOnUntil(until); round++) {
    const groups = Math.floor(search.champion.measures.routesUsed / FEWEST_ROUTES_A_SHARE);
    const shares = scope.part.instance.weights.balancing > 0 ? 1 : Math.min(crew.size + 1, groups);
    const threads = shares > 1 ? shares : crew.holdsWholeProblem ? crew.size + 1 : 1;
    const slices = threads > 1 && !crew.holdsWholeProblem ? SLICES_A_LOADED_SHIFT : 1;
    const { endsAt, ...length } = search.nextSlice(Math.min(1, until), threads, slices);
    const stint = {
      ...length,
      overloads: mayOverload
        ? {
            share: KN[28] * Math.max(0, 1 - progressAt(endsAt) / KN[48]),
            reach: KN[27] * (progressAt(endsAt) - progressAt(search.done)),
          }
        : undefined,
      firstTemperature: temperatureAt(search.done),
      lastTemperature: temperatureAt(endsAt),
    };
    if (shares > 1) await annealInShares(search, stint, shares, round, slices);
    else if (threads > 1) {
      const due = Math.floor(progressAt(search.done) * TRADES);
      await annealSideBySide(search, stint, due > trades);
      trades = due;
    } else {
      search.trials += runStint(kernel, stint);
      search.noteBest();
    }
    await search.pause();
  }
}
