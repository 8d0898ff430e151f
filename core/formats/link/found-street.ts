// A street that was found by a respelling reaches the driver as the map spells it, too.
import { slipCost } from '../../addresses/spelling.ts';
import { wordsOf } from '../../addresses/tokens.ts';
import { addressLine } from '../../scenario/contact.ts';
import type { Row } from '../../scenario/types.ts';

const LEAST_LETTERS = 4;

/** Words that are only left out or cut short are no misspelling. */
function isMisspelt(address: string, street: string): boolean {
  const [typed, written] = [address, street].map((text) =>
    wordsOf(text).filter((word) => word.length >= LEAST_LETTERS),
  );
  const strange = typed.filter((word) => !written.some((each) => each.startsWith(word)));
  return written.some((word) => !typed.includes(word) && strange.some((each) => slipCost(each, word) < Infinity));
}

export function addressForDriver(row: Row | undefined): string {
  const [address, street] = [addressLine(row), String(row?.attributes.AccessStreet ?? '')];
  return street && isMisspelt(address, street) ? `${address} (→ ${street})` : address;
}
