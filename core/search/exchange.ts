// Good plans trade patches of routes. Separate coolings each get other parts of the map right, and this gathers them.
import type { Routing } from '../kernel/routing.ts';
import type { Relaxation } from '../kernel/search.ts';
import { compareScores } from '../plan/model/objective.ts';
import type { Score } from '../plan/model/types.ts';
import { openSplits } from '../scenario/shares.ts';
import { type Breeder, type Child, cross } from './crossing.ts';
import type { Epoch } from './epoch.ts';
import { runTask } from './helper.ts';
import { dispatch } from './parallel.ts';
import { placesOfNodes } from './part.ts';
import { firstRelaxation, ordersToSetAside, ticksPerOrder } from './relaxing.ts';
import type { Search } from './search.ts';

interface Elite {
  routing: Routing;
  score: Score;
}

const FEWEST_ROUTES = 6;
/** A child is mended by a short, cool annealing of its patch. Temperatures are multiples of the cost scale. */
const MENDING = { iterationsPerOrder: 7, first: 0.25, last: 0.03, reach: 5 };
const RELEASE: [number, number] = [3000, 300];
/** Crossing and reading plans take about as long as so many iterations, which a counted search is charged. */
const ITERATIONS_A_CROSSING = 40;
/** After so many crossings in a row without a child, the plans have become alike. */
const MOST_BARREN = 200;

/** Not where a rule ties routes together, a route has stops other than its orders, or orders are optional. */
export function mayExchange(search: Search): boolean {
  const { kernel, scope, incumbent, workers } = search;
  const { problem, weights } = scope.part.instance;
  const areTied = weights.balancing > 0 || problem.relations.length > 0 || openSplits(problem).length > 0;
  const isSettled = !problem.goals.skipUnprofitable && search.ordersMissing <= search.hopeless.length;
  return (
    !areTied &&
    isSettled &&
    !kernel.calls.isRich() &&
    workers.holdsWholeProblem &&
    incumbent.measures.routesUsed >= FEWEST_ROUTES
  );
}

function judge(search: Search, routing: Routing): Elite {
  search.resume(routing);
  search.noteBest();
  return { routing: search.kernel.current(), score: search.scope.toScore(search.kernel.measureBest()) };
}

function breederOf({ scope, kernel }: Search): Breeder {
  const placeOf = placesOfNodes(scope.part.instance.travel);
  return { placeOf, kinds: kernel.kinds, drawBelow: kernel.calls.drawBelow };
}

/** One child to a thread. Returns each as a whole plan, or `null` where it found no valid one. */
async function mend(
  search: Search,
  children: Child[],
  scale: number,
  relaxation: Partial<Relaxation>,
): Promise<(Routing | null)[]> {
  const sizes = children.map(({ patch }) => patch.routes.reduce((sum, { nodes }) => sum + nodes.length, 1));
  const epoch: Epoch = {
    seconds: Infinity,
    iterations: Math.ceil((MENDING.iterationsPerOrder * sizes.reduce((sum, size) => sum + size)) / sizes.length),
    firstTemperature: scale * MENDING.first,
    lastTemperature: scale * MENDING.last,
    steering: {
      overloaded: 0,
      warped: 0,
      reach: MENDING.reach,
      ticksPerOrder: ticksPerOrder(search),
      release: RELEASE,
    },
    fills: true,
  };
  const { kernel } = search;
  kernel.relax(relaxation);
  const [own, ...others] = children.map(({ patch }) => patch);
  const { results } = await dispatch(search, others, epoch);
  const all = [runTask(kernel, { routing: own, relaxation: kernel.relaxation(), epoch }), ...(await results)];
  search.iterations += all.reduce((sum, { iterations }) => sum + iterations, 0);
  return all.map(({ best }, at) => best && { ...best, routes: [...best.routes, ...children[at].unchanged] });
}

/** A child replaces the parent that it mostly is, if it is better. Towards the end only the best plans are such parents. */
export async function exchangeRoutes(search: Search, plans: Routing[], scale: number, until: number): Promise<void> {
  const elite = plans.map((routing) => judge(search, routing));
  const breeder = breederOf(search);
  const setAside = ordersToSetAside(search);
  const punctual = search.incumbent.measures.lateRoutes === 0;
  let relaxation = setAside ? firstRelaxation(search, scale, punctual, setAside) : {};
  let barren = 0;
  for (const from = search.done; elite.length > 1 && search.goesOnUntil(until); await search.pauseNowAndThen()) {
    elite.sort((one, other) => compareScores(one.score, other.score));
    const hostCount = Math.max(1, Math.ceil((elite.length * (until - search.done)) / (until - from)));
    const births = Array.from({ length: search.workers.size + 1 }).flatMap(() => {
      const host = breeder.drawBelow(Math.min(elite.length, hostCount));
      const donor = (host + 1 + breeder.drawBelow(elite.length - 1)) % elite.length;
      const child = cross(elite[host].routing, elite[donor].routing, breeder);
      if (Number.isFinite(search.budget.iterations)) search.iterations += ITERATIONS_A_CROSSING;
      return child ? [{ host, child }] : [];
    });
    barren = births.length === 0 ? barren + 1 : 0;
    if (barren >= MOST_BARREN) break;
    if (barren > 0) continue;
    const mended = await mend(
      search,
      births.map(({ child }) => child),
      scale,
      relaxation,
    );
    relaxation = search.kernel.relaxation();
    for (const [at, { host }] of births.entries()) {
      const grown = mended[at] && judge(search, mended[at]);
      if (grown && compareScores(grown.score, elite[host].score) < 0) elite[host] = grown;
    }
  }
  search.resume();
}
