// The few customers that a row could be, out of many.
import type { LonLat } from '../../geo/types.ts';
import type { Customer, Spelling } from '../customer.ts';
import { type Entry, readSpelling, textOfPoint } from './judge.ts';
import { keyOfName, keysOfAddress } from './keys.ts';
import { numberKey } from './names.ts';

interface Card {
  customer: Customer;
  spelling: Spelling;
  /** Once it has been asked for. */
  entry: Entry | null;
}

/** In place of the house, for a customer without an address. */
const NO_ADDRESS = '?';

/** Cards are only added. Those of a customer that has changed or gone are passed over by whoever asks. */
export class Catalogue {
  private readonly byKey = new Map<string, Card[]>();

  add(customer: Customer): void {
    for (const spelling of [customer, ...customer.otherSpellings]) {
      const card = { customer, spelling, entry: null };
      const { number, name, address } = spelling;
      const { house, street } = keysOfAddress(address);
      if (number) this.file(`#${numberKey(number)}`, card);
      if (address) this.file(`a${house} ${street}`, card);
      if (name) {
        const key = keyOfName(name);
        this.file(`n${key}`, card);
        // A chain has one name at a thousand addresses.
        this.file(`h${address ? house : NO_ADDRESS} ${key}`, card);
      } else if (customer.place) {
        for (const text of [textOfPoint(customer.place.point), ...customer.place.formerPoints]) this.file(`p${text}`, card);
      }
    }
  }

  private file(key: string, card: Card): void {
    if (!this.byKey.get(key)?.push(card)) this.byKey.set(key, [card]);
  }

  candidates({ number, name, address }: Spelling, point: LonLat | null): Entry[] {
    const [{ house, street }, key] = [keysOfAddress(address), keyOfName(name)];
    const keys = [
      number && `#${numberKey(number)}`,
      address && `a${house} ${street}`,
      name && (address ? `h${house} ${key}` : `n${key}`),
      name && address && point && `h${NO_ADDRESS} ${key}`,
      !name && point && `p${textOfPoint(point)}`,
    ];
    return [...new Set(keys.flatMap((each) => (each && this.byKey.get(each)) || []))].map((card) => {
      const { customer, spelling } = card;
      card.entry ??= { ...readSpelling(spelling), customer, isFormerAddress: spelling.address !== customer.address };
      return card.entry;
    });
  }
}
