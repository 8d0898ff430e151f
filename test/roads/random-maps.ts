// Seeded towns with every kind of rule on them, and days to plan there.
import { lineBarrier, parameter, pointBarrier, polygonBarrier, problemOf, rectangle } from './maps.ts';

const STREET_TAGS = [
  {},
  {},
  {},
  {},
  {},
  { oneway: 'yes' },
  { oneway: '-1' },
  { highway: 'primary' },
  { highway: 'secondary', maxspeed: '30' },
  { highway: 'footway' },
  { hgv: 'no' },
  { hgv: 'designated' },
  { maxheight: '3' },
  { access: 'private' },
  { surface: 'dirt' },
];
const NODE_TAGS = [{ barrier: 'bollard' }, { barrier: 'gate' }, { highway: 'traffic_signals' }, { maxheight: '3.5' }];
const RULE_TAGS = [
  { restriction: 'no_left_turn' },
  { restriction: 'no_left_turn' },
  { restriction: 'only_straight_on' },
  { 'restriction:hgv': 'no_right_turn' },
];

const MODES = [
  {},
  { impedance: 'Kilometers', uturn_policy: 'ALLOW_DEAD_ENDS_ONLY' },
  { travel_mode: 'Driving Time' },
  { travel_mode: 'Trucking Time' },
  { travel_mode: 'Walking Distance' },
  {
    restrictions: ['Driving a Truck', 'Height Restriction'],
    ...parameter('Height Restriction', 'Vehicle Height (meters)', 3.8),
  },
];

function randomRules(random, ways, count) {
  const names = Object.keys(ways);
  const waysAt = {};
  for (const name of names) {
    for (const end of [ways[name][0][0], ways[name][0].at(-1)]) waysAt[end] = [...(waysAt[end] ?? []), name];
  }
  return Array.from({ length: count }, () => {
    const run = [random.pick(names)];
    const junctions = [random.pick([ways[run[0]][0][0], ways[run[0]][0].at(-1)])];
    for (let length = random.pick([2, 2, 3, 4]); run.length < length; ) {
      const at = junctions.at(-1);
      run.push(random.pick(waysAt[at]));
      const [nodes] = ways[run.at(-1)];
      junctions.push(nodes[0] === at ? nodes.at(-1) : nodes[0]);
    }
    return [run[0], run.length === 2 ? [junctions[0]] : run.slice(1, -1), run.at(-1), random.pick(RULE_TAGS)];
  });
}

/** A grid with gaps, diagonals, twin streets and loops. Half the towns are true squares, where many paths tie. */
export function randomTown(random, side, pitch) {
  const jitter = random.pick([0, 0.3]) * pitch;
  const [nodes, ways] = [{}, {}];
  let count = 0;
  const bend = (east, north) => {
    const name = `bend ${count++}`;
    nodes[name] = [east * pitch, north * pitch];
    return name;
  };
  const street = (...names) => {
    ways[`street ${count++}`] = [names, random.pick(STREET_TAGS)];
  };
  for (let east = 0; east < side; east++) {
    for (let north = 0; north < side; north++) {
      const here = `${east},${north}`;
      const tags = random.chance(0.08) ? random.pick(NODE_TAGS) : undefined;
      nodes[here] = [east * pitch + random.next() * jitter, north * pitch + random.next() * jitter, tags];
      const [west, south] = [`${east - 1},${north}`, `${east},${north - 1}`];
      if (east > 0 && random.chance(0.85)) street(west, here);
      if (north > 0 && random.chance(0.85)) street(south, here);
      if (east > 0 && north > 0 && random.chance(0.1)) street(west, south);
      if (east > 0 && random.chance(0.05)) street(west, bend(east - 0.5, north + 0.4), here);
      if (random.chance(0.03)) street(here, bend(east + 0.5, north + 0.2), bend(east + 0.4, north + 0.5), here);
    }
  }
  return { nodes, ways, rules: randomRules(random, ways, Math.ceil((side * side) / 4)) };
}

export function randomStop(random, extent) {
  return [random.next() * extent, random.next() * extent, { curb: random.pick([0, 0, 0, 1, 2, 3]) }];
}

/** Stops fall within `extent` metres of the corner, and barriers within `barrierExtent`. */
export function randomDay(random, stopCount, extent, barrierExtent = extent) {
  const place = () => randomStop(random, barrierExtent).slice(0, 2);
  const some = (most, make) => Array.from({ length: random.between(0, most) }, make);
  const near = ([east, north]) => [east + (random.next() * extent) / 4, north + (random.next() * extent) / 4];
  const added = { blocks: false, addedSeconds: 40, addedMetres: 70, addedCost: 0.1 };
  const scaled = { timeFactor: 0.3, distanceFactor: 2.5, costFactor: 1.2 };
  const stops = Array.from({ length: stopCount }, () => randomStop(random, extent));
  return problemOf([...stops, stops[0]], {
    modes: [random.pick(MODES), random.pick(MODES)],
    pointBarriers: some(8, () =>
      pointBarrier(place(), {
        ...random.pick([{}, { fullEdge: true }, added]),
        approach: { curb: random.between(0, 2) },
      }),
    ),
    lineBarriers: some(2, place).map((from) => lineBarrier(from, near(from))),
    polygonBarriers: some(3, place).map((from) =>
      polygonBarrier([rectangle(...from, ...near(from))], random.pick([null, scaled])),
    ),
  });
}
