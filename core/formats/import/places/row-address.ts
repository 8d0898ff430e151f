// A row keeps its address in columns of the user's own. They are found again by their names.
import { remembering } from '../../../addresses/remembering.ts';
import type { AddressQuery } from '../../../addresses/types.ts';
import { fieldOf } from '../../../scenario/fields/index.ts';
import type { Row } from '../../../scenario/types.ts';
import { meaningOf } from '../headers.ts';
import { ADDRESS_PARTS, type AddressPart, addressOfParts } from './query.ts';

const TAGS: Record<AddressPart, string> = {
  address: 'address',
  houseNumber: 'number',
  postcode: 'postcode',
  city: 'town',
};
/** "No" beside an address that has its number is a row number. */
const HAS_NUMBER = /^\d+\s+\S+\s*$|^\d+[\s,]+(?!de\b)\p{L}|\d\w?$|\d,/u;

/** For a column whose header alone would not say what part of the address it holds. */
export function taggedName(name: string, part: AddressPart): string {
  return `${name} [${TAGS[part]}]`;
}

const claimOf = remembering((name): { part: AddressPart; rank: number } | null => {
  const tagged = ADDRESS_PARTS.find((part) => name.endsWith(taggedName('', part)));
  if (tagged) return { part: tagged, rank: -1 };
  const meaning = fieldOf('orders', name) ? undefined : meaningOf('orders', name);
  const part = ADDRESS_PARTS.find((each) => each === meaning?.target);
  return meaning && part ? { part, rank: meaning.rank } : null;
});

/** Tagged columns, where a row has any, are the only ones that count. */
export function addressColumnsOf(attributes: Row['attributes']): Partial<Record<AddressPart, string>> {
  const claims = Object.keys(attributes)
    .flatMap((name) => {
      const claim = (attributes[name] ?? '') === '' ? null : claimOf(name);
      return claim ? { name, ...claim } : [];
    })
    .sort((first, second) => first.rank - second.rank);
  const isTagged = claims[0]?.rank < 0;
  const columns: Partial<Record<AddressPart, string>> = {};
  for (const { name, part, rank } of claims) if (rank < 0 || !isTagged) columns[part] ??= name;
  if (!isTagged && columns.address && HAS_NUMBER.test(String(attributes[columns.address]).trim()))
    delete columns.houseNumber;
  return columns;
}

export function addressOfRow(attributes: Row['attributes']): AddressQuery | null {
  const columns = addressColumnsOf(attributes);
  return addressOfParts((part) => (columns[part] === undefined ? null : attributes[columns[part]]));
}
