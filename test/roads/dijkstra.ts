// The hierarchy's judge: plain Dijkstra over the turn graph, with no shortcuts and no kernel.
import { beats, INFINITE, sumOf, WORDS_PER_COST } from '../../core/roads/graph/cost.ts';
import { costTurns } from '../../core/roads/graph/turn-costs.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import { directCost } from '../../core/roads/stops/sites.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { withClass } from '../../core/scenario/leg-class.ts';

const NONE = { weight: INFINITE, ticks: 0, centimetres: 0, congestible: 0 };
const bestOf = (costs) => costs.reduce((best, cost) => (cost && beats(cost, best) ? cost : best), NONE);

function costsFrom({ firstTurn, turnHead }, turnCosts, departures) {
  const [settled, open] = [new Map(), new Map()];
  const offer = (node, cost) => {
    if (!settled.has(node) && beats(cost, open.get(node) ?? NONE)) open.set(node, cost);
  };
  for (const seed of departures) offer(seed.node, seed);
  while (open.size > 0) {
    const [node, cost] = [...open].reduce((best, entry) => (beats(entry[1], best[1]) ? entry : best));
    open.delete(node);
    settled.set(node, cost);
    for (let turn = firstTurn[node]; turn < firstTurn[node + 1]; turn++) {
      const [weight, ticks, centimetres, congestible] = turnCosts.subarray(WORDS_PER_COST * turn);
      offer(turnHead[turn], sumOf(cost, { weight, ticks, centimetres, congestible }));
    }
  }
  return settled;
}

export async function matrixByDijkstra({ graph, marks }, sites) {
  const turnCosts = await costTurns(graph, marks, new Pacer());
  const legs = sites.flatMap((origin, from) => {
    const reached = costsFrom(graph, turnCosts, origin.departures);
    return sites.map((target, to) =>
      from === to
        ? { weight: 0, ticks: 0, centimetres: 0, congestible: 0 }
        : bestOf([
            ...target.arrivals.map((seed) => reached.has(seed.node) && sumOf(reached.get(seed.node), seed)),
            ...origin.stands.flatMap((start) => target.stands.map((end) => directCost(start, end))),
          ]),
    );
  });
  const timeOf = ({ ticks, congestible }) => (graph.inTraffic ? withClass(ticks, congestible) : ticks);
  return {
    times: Int32Array.from(legs, (leg) => (leg === NONE ? NO_WAY : timeOf(leg))),
    distances: Int32Array.from(legs, (leg) => (leg === NONE ? NO_WAY : Math.round(leg.centimetres / 10))),
  };
}
