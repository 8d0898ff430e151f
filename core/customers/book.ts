// The customers, and which of them a row is.
import { boundsContain } from '../geo/bounds.ts';
import { metresBetween } from '../geo/distance.ts';
import type { Bounds, LonLat } from '../geo/types.ts';
import type { Customer, CustomerPlace, Spelling } from './customer.ts';
import { addressLikeness, readAddress } from './match/addresses.ts';
import { Catalogue } from './match/catalogue.ts';
import type { Identity } from './match/identity.ts';
import {
  type Basis,
  type Clash,
  type Entry,
  type Fit,
  isAt,
  judge,
  readSpelling,
  SAME_DOOR_METRES,
} from './match/judge.ts';
import { SAME } from './match/words.ts';

export interface Match {
  customer: Customer;
  by: Basis;
  /** `unknown` where the row or the customer has nothing to compare. `former` is an address that was put right. */
  site: 'same' | 'respelt' | 'former' | 'unknown';
}

/** No customer is taken for the row. `others` are those that it could be mistaken for. */
export interface Miss {
  customer: null;
  why: Clash | 'several' | 'off-map' | 'new';
  others: Customer[];
}

function matchOf({ entry, by, site }: Fit): Match {
  const compared = entry.isFormerAddress ? 'former' : site === SAME ? 'same' : 'respelt';
  return { customer: entry.customer, by, site: site === null ? 'unknown' : compared };
}

/** Every town has a High Street, so a customer off the day's map is another, unless the row is there too. */
function isWithin(bounds: Bounds | undefined, { place }: Customer, point: LonLat | null): boolean {
  return !bounds || !place || boundsContain(bounds, place.point) || (point !== null && isAt(place, point));
}

export class Book {
  private readonly byId = new Map<string, Customer>();
  /** Made when it is first needed. */
  private catalogue: Catalogue | null = null;

  constructor(customers: Iterable<Customer> = []) {
    for (const customer of customers) this.put(customer);
  }

  get size(): number {
    return this.byId.size;
  }

  all(): Customer[] {
    return [...this.byId.values()];
  }

  get(id: string): Customer | undefined {
    return this.byId.get(id);
  }

  /** A customer is never changed in place. */
  put(customer: Customer): void {
    this.byId.set(customer.id, customer);
    this.catalogue?.add(customer);
  }

  remove(id: string): void {
    this.byId.delete(id);
  }

  private entries(row: Spelling, point: LonLat | null): Entry[] {
    if (!this.catalogue) {
      this.catalogue = new Catalogue();
      for (const customer of this.byId.values()) this.catalogue.add(customer);
    }
    return this.catalogue.candidates(row, point).filter(({ customer }) => this.byId.get(customer.id) === customer);
  }

  find(identity: Identity, bounds?: Bounds): Match | Miss {
    const [row, { point }] = [readSpelling(identity), identity];
    let best: Fit[] = [];
    const missed: Partial<Record<Miss['why'], Customer[]>> = {};
    for (const entry of this.entries(identity, point)) {
      const fit = judge(row, point, entry);
      if (fit === null) continue;
      if (typeof fit === 'string' || !isWithin(bounds, entry.customer, point)) {
        const why = typeof fit === 'string' ? fit : 'off-map';
        if (!missed[why]?.push(entry.customer)) missed[why] = [entry.customer];
      } else if (best.length === 0 || fit.rank > best[0].rank) best = [fit];
      else if (fit.rank === best[0].rank) best.push(fit);
    }
    const fitting = [...new Set(best.map(({ entry }) => entry.customer))];
    if (fitting.length === 1) return matchOf(best.find(({ entry }) => !entry.isFormerAddress) ?? best[0]);
    if (fitting.length > 1) return { customer: null, why: 'several', others: fitting };
    const why = (['off-map', 'other-address', 'other-name'] as const).find((each) => missed[each]) ?? 'new';
    return { customer: null, why, others: [...new Set(missed[why])] };
  }

  /** Where others at this very house were confirmed to be, if they agree. */
  placeAt(address: string, bounds?: Bounds): CustomerPlace | null {
    const wanted = readAddress(address);
    if (wanted.streetNumbers.length === 0) return null;
    const places = this.entries({ number: '', name: '', address }, null).flatMap(
      ({ customer, address: theirs, isFormerAddress }) => {
        const isThere = theirs && !isFormerAddress && addressLikeness(wanted, theirs) === SAME;
        return isThere && customer.place?.isConfirmed && isWithin(bounds, customer, null) ? customer.place : [];
      },
    );
    const agree = places.every(({ point }) => metresBetween(point, places[0].point) <= SAME_DOOR_METRES);
    return (agree && places[0]) || null;
  }
}
