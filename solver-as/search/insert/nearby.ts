import { Flat, Ints } from '../../common/arrays';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';

const NEIGHBOURS = 30;

/** The vehicles that may have room for an order, and those that do not. */
@unmanaged
export class Listing {
  readonly roomy: Ints = Flat.of<i32>(vehicleCount + 1);
  roomyCount: i32 = 0;
  readonly full: Ints = Flat.of<i32>(vehicleCount + 1);
  fullCount: i32 = 0;
}

/** Lists the routes worth scanning for an order, without looking at the routes. A listing holds until the next. */
@unmanaged
export class RouteLister {
  private readonly listing: Listing = new Listing();
  private readonly gathered: Ints = Flat.of<i32>(2 * NEIGHBOURS + 1);
  /** Per vehicle, the number of the last listing that held it. */
  private readonly listedIn: Ints = Flat.of<i32>(vehicleCount);
  private listings: i32 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {}

  /** The routes that hold a near neighbour of the order or of its partner. */
  near(place: i32, partner: i32, load: f64): Listing {
    const vehicles = this.plan.vehicleOf;
    const list = this.gathered;
    const last = min(neighbourCount, NEIGHBOURS);
    const now = ++this.listings;
    // One bit a vehicle. In a large fleet two share a bit, and the farther is passed over this once.
    let seen: u64 = 0;
    let count = 0;
    for (let half = place; half !== NONE; half = half === place ? partner : NONE) {
      const neighbours = neighboursOf(half);
      for (let index = 0; index < last; index++) {
        const vehicle = vehicles[neighbours[index]];
        const bit = u64(vehicle !== NONE) << u64(vehicle + (vehicle >> 6) * now);
        list[count] = vehicle;
        count += i32((bit & ~seen) !== 0);
        seen |= bit;
      }
    }
    const listing = this.listing;
    const roomy = listing.roomy;
    const full = listing.full;
    const listedIn = this.listedIn;
    const spareLoads = this.plan.spareLoads;
    let withRoom = 0;
    for (let index = 0; index < count; index++) {
      const vehicle = list[index];
      listedIn[vehicle] = now;
      roomy[withRoom] = vehicle;
      full[index - withRoom] = vehicle;
      withRoom += i32(spareLoads[vehicle] >= load);
    }
    listing.roomyCount = withRoom;
    listing.fullCount = count - withRoom;
    return listing;
  }

  /** Ends the last listing with the route that passes so many stops in all. */
  shortenTo(stops: i32): void {
    const listing = this.listing;
    let count = 0;
    for (let left = stops; left > 0 && count < listing.roomyCount; count++)
      left -= this.plan.routes[listing.roomy[count]].count;
    listing.roomyCount = count;
  }

  /** Looks at up to `most` routes, and lists those with room that `near` has not just listed. */
  others(most: i32, load: f64): Listing {
    const working = this.plan.roster.working;
    const listing = this.listing;
    const listedIn = this.listedIn;
    const now = this.listings;
    const size = working.size;
    const members = working.members;
    const spare = this.plan.spareLoads;
    const list = listing.roomy;
    let count = 0;
    for (let index = this.random.below(size), left = min(size, most); left > 0; left--) {
      const vehicle = members[index];
      list[count] = vehicle;
      count += i32(listedIn[vehicle] !== now) & i32(spare[vehicle] >= load);
      index = index + 1 === size ? 0 : index + 1;
    }
    listing.roomyCount = count;
    listing.fullCount = 0;
    return listing;
  }
}
