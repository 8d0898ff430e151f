// The few customers that a row could be, out of many.
import type { LonLat } from '../../geo/types.ts';
import type { Customer } from '../customer.ts';
import { type Entry, type ReadSpelling, readSpelling, textOfPoint } from './judge.ts';

/** Entries are only added. Those of a customer that has changed or gone are passed over by whoever asks. */
export class Catalogue {
  private readonly byKey = new Map<string, Entry[]>();

  add(customer: Customer): void {
    const { place, otherSpellings } = customer;
    for (const spelling of [customer, ...otherSpellings]) {
      const { number, name, address } = readSpelling(spelling);
      const entry = { number, name, address, customer, isFormerAddress: spelling.address !== customer.address };
      if (number) this.file(`#${number}`, entry);
      if (name) this.file(`n${name.key}`, entry);
      if (address) this.file(`a${address.key}`, entry);
      // A chain has one name at a thousand addresses.
      if (name) this.file(`h${address ? address.house : '?'} ${name.key}`, entry);
      if (!name && place)
        for (const text of [textOfPoint(place.point), ...place.formerPoints]) this.file(`p${text}`, entry);
    }
  }

  private file(key: string, entry: Entry): void {
    if (!this.byKey.get(key)?.push(entry)) this.byKey.set(key, [entry]);
  }

  candidates({ number, name, address }: ReadSpelling, point: LonLat | null): Set<Entry> {
    const keys = [
      number && `#${number}`,
      address && `a${address.key}`,
      name && (address ? `h${address.house} ${name.key}` : `n${name.key}`),
      name && address && point && `h? ${name.key}`,
      !name && point && `p${textOfPoint(point)}`,
    ];
    return new Set(keys.flatMap((key) => (key && this.byKey.get(key)) || []));
  }
}
