// A made-up day that is full to the brim: each van's capacity is exactly the load of its route in a hidden plan.
import { readScenario } from '../../core/formats/service/read.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { seededRandom } from './random.ts';
import { type Attributes, clock, table } from './request.ts';

const SIDE_MINUTES = 40;
const SERVICE_MINUTES = 10;
const START = 8 * 60;
const WINDOW_MINUTES = 120;
const SKILLS = [...'ABCDEF'];
const SKILLS_A_VAN = 3;

export function fullDay(vans: number, ordersPerVan: number, seed: number): Scenario {
  const random = seededRandom(seed);
  const spots = [[SIDE_MINUTES / 2, SIDE_MINUTES / 2]];
  const minutes = ([x, y]: number[], [toX, toY]: number[]): number => Math.ceil(Math.hypot(toX - x, toY - y));
  const orders: Attributes[] = [];
  const routes: Attributes[] = [];
  for (let van = 0; van < vans; van++) {
    const unused = [...SKILLS];
    const skills = Array.from(
      { length: SKILLS_A_VAN },
      () => unused.splice(random.between(0, unused.length - 1), 1)[0],
    );
    let [time, load, last] = [START, 0, spots[0]];
    for (let stop = 0; stop < ordersPerVan; stop++) {
      const spot = [random.between(0, SIDE_MINUTES), random.between(0, SIDE_MINUTES)];
      time += minutes(last, spot);
      const opens = time - random.between(0, WINDOW_MINUTES);
      const amount = random.between(5, 40);
      orders.push({
        Name: `O${orders.length}`,
        ServiceTime: SERVICE_MINUTES,
        DeliveryQuantities: amount,
        SpecialtyNames: skills[random.between(0, SKILLS_A_VAN)] ?? null,
        TimeWindowStart1: clock(opens),
        TimeWindowEnd1: clock(opens + WINDOW_MINUTES),
        MaxViolationTime1: 0,
      });
      spots.push(spot);
      [time, load, last] = [time + SERVICE_MINUTES, load + amount, spot];
    }
    routes.push({
      Name: `V${van}`,
      StartDepotName: 'Depot',
      EndDepotName: 'Depot',
      EarliestStartTime: clock(START),
      LatestStartTime: clock(START),
      Capacities: load,
      SpecialtyNames: skills.join(' '),
      MaxTotalTime: time + minutes(last, spots[0]) - START,
    });
  }
  const rows = (list: Attributes[]): unknown => table(list.map((attributes) => ({ attributes })));
  const { scenario, faults } = readScenario({
    depots: rows([{ Name: 'Depot' }]),
    orders: rows(orders),
    routes: rows(routes),
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
  });
  if (faults.length > 0) throw new Error(faults[0].message);
  const legs = spots.map((from) => spots.map((to) => minutes(from, to)));
  return { ...scenario, travelMatrix: { times: legs, distances: legs } };
}
