import { fieldOf } from '../../../scenario/fields/index.ts';
import type { ConvertedSheet } from '../converted.ts';
import { ADDRESS_PARTS, type AddressPart, addressKey, partOf } from './query.ts';
import { addressOfRow, taggedName } from './row-address.ts';

/**
 * Where the user has said that "Dest" is the address, or has chosen one of two, the columns are renamed to say so. An
 * edit to the right one can then move the stop, and the driver is sent the right one.
 */
export function withTaggedAddress(converted: ConvertedSheet): ConvertedSheet {
  const { rows } = converted;
  if (rows.every(({ address, attributes }) => !address || addressKey(addressOfRow(attributes)) === addressKey(address)))
    return converted;
  const holds = (name: string, part: AddressPart): boolean =>
    rows.every(
      ({ address, attributes }) => !address || String(attributes[name] ?? '').trim() === partOf(address, part),
    );
  const names = [...new Set(rows.flatMap(({ attributes }) => Object.keys(attributes)))].filter(
    (name) => !fieldOf('orders', name) && rows.some(({ address, attributes }) => address && attributes[name]),
  );
  const renamed = new Map(
    ADDRESS_PARTS.flatMap((part) => {
      const name = names.find((each) => holds(each, part));
      return name === undefined ? [] : [[name, taggedName(name, part)] as const];
    }),
  );
  const tagged = rows.map((row) => ({
    ...row,
    attributes: Object.fromEntries(
      Object.entries(row.attributes).map(([name, cell]) => [renamed.get(name) ?? name, cell]),
    ),
  }));
  return { ...converted, rows: tagged };
}
