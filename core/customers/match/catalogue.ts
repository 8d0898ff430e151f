// The few customers that a row could be, out of many.
import type { LonLat } from '../../geo/types.ts';
import type { Customer, Spelling } from '../customer.ts';
import { type Entry, readSpelling, textOfPoint } from './judge.ts';
import { keyOfName, keysOfAddress } from './keys.ts';
import { numberKey } from './names.ts';

interface Card {
  customer: Customer;
  spelling: Spelling;
  house: string;
  street: string;
  /** Once it has been asked for. */
  entry: Entry | null;
}

/** In place of the house, for a customer without an address. */
const NO_ADDRESS = '?';

/** The cards by one kind of key. It files them when it is asked, since most sheets need only some kinds. */
class Drawer {
  private readonly byKey = new Map<string, Card[]>();
  private filed = 0;

  constructor(
    private readonly cards: Card[],
    private readonly keysOf: (card: Card) => string[],
  ) {}

  get(wanted: string): Card[] {
    for (; this.filed < this.cards.length; this.filed++) {
      const card = this.cards[this.filed];
      for (const key of this.keysOf(card)) if (!this.byKey.get(key)?.push(card)) this.byKey.set(key, [card]);
    }
    return this.byKey.get(wanted) ?? [];
  }
}

/** Cards are only added. Those of a customer that has changed or gone are passed over by whoever asks. */
export class Catalogue {
  private readonly cards: Card[] = [];
  private readonly byNumber = new Drawer(this.cards, ({ spelling: { number } }) => (number ? [numberKey(number)] : []));
  private readonly byName = new Drawer(this.cards, ({ spelling: { name } }) => (name ? [keyOfName(name)] : []));
  private readonly byAddress = new Drawer(this.cards, ({ spelling, house, street }) =>
    spelling.address ? [house + street] : [],
  );
  /** A chain has one name at a thousand addresses. */
  private readonly byHouseAndName = new Drawer(this.cards, ({ spelling: { name, address }, house }) =>
    name ? [`${address ? house : NO_ADDRESS} ${keyOfName(name)}`] : [],
  );
  private readonly byPoint = new Drawer(this.cards, ({ spelling, customer: { place } }) =>
    place && !spelling.name ? [textOfPoint(place.point), ...place.formerPoints] : [],
  );

  add(customer: Customer): void {
    for (const spelling of [customer, ...customer.otherSpellings]) {
      const { house, street } = keysOfAddress(spelling.address);
      this.cards.push({ customer, spelling, house, street, entry: null });
    }
  }

  candidates({ number, name, address }: Spelling, point: LonLat | null): Entry[] {
    const [{ house, street }, key] = [keysOfAddress(address), keyOfName(name)];
    const found: Card[][] = [];
    if (number) found.push(this.byNumber.get(numberKey(number)));
    if (address) found.push(this.byAddress.get(house + street));
    if (name) found.push(address ? this.byHouseAndName.get(`${house} ${key}`) : this.byName.get(key));
    if (name && address && point) found.push(this.byHouseAndName.get(`${NO_ADDRESS} ${key}`));
    if (!name && point) found.push(this.byPoint.get(textOfPoint(point)));
    return [...new Set(found.flat())].map((card) => {
      const { customer, spelling } = card;
      if (card.entry) return card.entry;
      const read = readSpelling(spelling);
      const isFormerAddress = spelling.address !== customer.address;
      card.entry = { number: read.number, name: read.name, address: read.address, customer, isFormerAddress };
      return card.entry;
    });
  }
}
