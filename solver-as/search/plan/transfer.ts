// Plans pass between the host and the kernel as one list of numbers: for each vehicle that the search works on, its
// index, a count and its nodes; and last NONE, a count and the orders left out.
import { Doubles, Flat, Ints } from '../../common/arrays';
import { carriers } from '../constants/fleet';
import { jobAt } from '../constants/job';
import { IndexSet } from '../index-set';
import { depotCount, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Random } from '../random';
import { appendNode, beginRoute, endRoute } from '../route/build';
import { Route } from '../route/route';
import { Incumbent } from './incumbent';
import { Plan } from './plan';
import { withRemaining } from './remaining';

@unmanaged
export class PlanReader {
  private readonly given: IndexSet = IndexSet.below(placeCount);
  private readonly passed: IndexSet = IndexSet.below(placeCount);

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {}

  /** The search then works on the listed vehicles and orders alone. What breaks a rule is left out. */
  read(list: Doubles): void {
    const plan = this.plan;
    plan.clear();
    this.given.clear();
    for (let at = 0, vehicle = 0; vehicle !== NONE; ) {
      vehicle = i32(list[at]);
      const count = i32(list[at + 1]);
      at += 2;
      if (vehicle !== NONE) this.readRoute(vehicle, list.from(at), count);
      for (const end = at + count; at < end; at++) {
        const job = jobAt(i32(list[at]));
        this.given.include(job.place);
        if (job.partner !== NONE) this.given.include(job.partner);
      }
    }
    for (let place = depotCount; place < placeCount; place++) {
      if (!this.given.has(place)) continue;
      plan.orders.add(place);
      if (plan.vehicleOf[place] !== NONE) continue;
      plan.totals.countLeftOut(jobAt(place), 1);
      if (plan.lacks(place)) plan.leftOut.add(place);
    }
  }

  private readRoute(vehicle: i32, nodes: Doubles, count: i32): void {
    let route = count > 0 ? this.build(vehicle, nodes, count) : this.plan.emptyRoute(vehicle);
    if (count > 0 && !this.plan.admit(route)) {
      const faulty = this.build(vehicle, nodes, count);
      route = this.mend(faulty);
      faulty.release();
    }
    for (let stop = 1; stop <= route.count; stop++) this.claim(route, stop, vehicle);
    this.plan.addRoute(route);
  }

  private build(vehicle: i32, nodes: Doubles, count: i32): Route {
    const route = beginRoute(this.plan.pool, carriers[vehicle]);
    for (let index = 0; index < count; index++) appendNode(route, i32(nodes[index]));
    return endRoute(route);
  }

  private claim(route: Route, stop: i32, vehicle: i32): void {
    const job = jobAt(route.nodes[stop]);
    if (!job.isOrder) return;
    this.plan.vehicleOf[job.place] = vehicle;
    if (job.partner !== NONE) this.plan.vehicleOf[job.partner] = vehicle;
  }

  /** Keeps as many of a faulty route's orders as fit, in their order. */
  private mend(faulty: Route): Route {
    const vehicle = faulty.carrier.index;
    let mended = this.plan.emptyRoute(vehicle);
    this.passed.clear();
    for (let stop = 1; stop <= faulty.count; stop++) {
      const job = jobAt(faulty.nodes[stop]);
      this.passed.include(job.place);
      // A pair is tried when its second order follows its first.
      if (!job.isOrder || (job.partner !== NONE && !(job.isSecond && this.passed.has(job.partner)))) continue;
      this.claim(faulty, stop, vehicle);
      const longer = withRemaining(faulty, this.plan.vehicleOf, this.random);
      if (this.plan.admit(longer)) {
        mended.release();
        mended = longer;
      } else this.claim(faulty, stop, NONE);
    }
    return mended;
  }
}

@unmanaged
export class PlanWriter {
  private readonly listed: IndexSet = IndexSet.below(placeCount);
  private readonly list: Ints = Flat.of<i32>(3 * placeCount + 4 * vehicleCount + 4);

  constructor(
    private readonly plan: Plan,
    private readonly incumbent: Incumbent,
  ) {}

  /** The length of the list, and then the list. It holds until the next call. */
  write(ofIncumbent: bool): Ints {
    const list = this.list;
    const listed = this.listed;
    const orders = this.plan.orders;
    let at = 1;
    listed.clear();
    for (let index = 0; index < this.plan.vehicles.size; index++) {
      const vehicle = this.plan.vehicles.at(index);
      const route: Route | null = ofIncumbent ? this.incumbent.routes[vehicle] : this.plan.routes[vehicle];
      list[at++] = vehicle;
      list[at++] = route ? route.count : 0;
      for (let stop = 1; route && stop <= route.count; stop++) {
        list[at++] = route.nodes[stop];
        listed.include(jobAt(route.nodes[stop]).place);
      }
    }
    list[at++] = NONE;
    const countAt = at++;
    for (let index = 0; index < orders.size; index++) {
      if (!listed.has(orders.at(index)) && !jobAt(orders.at(index)).isSecond) list[at++] = orders.at(index);
    }
    list[countAt] = at - countAt - 1;
    list[0] = at - 1;
    return list;
  }
}
