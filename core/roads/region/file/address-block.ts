import { PbfReader, PbfWriter } from 'pbf';
import { ADDRESS_KINDS, type Address } from '../types.ts';
import { readDeltas, readList, StringTable, writeDeltas, writeList } from './columns.ts';

/** A step is about a metre, which is finer than any doorway is mapped. */
const STEPS_PER_DEGREE = 1e5;
const TEXT_COLUMNS = ['street', 'postcode', 'city', 'name'] as const;
const HOUSE_NUMBER = /^([1-9]\d{0,8})?(.*)$/s;

export function encodeAddresses(addresses: Address[]): Uint8Array {
  const rows = addresses.map((address) => {
    const [, digits, suffix] = HOUSE_NUMBER.exec(address.houseNumber) as RegExpExecArray;
    return { address, number: Number(digits ?? 0), suffix };
  });
  // Up one side of a street and then up the other: neighbours in the file are then neighbours on the ground.
  rows.sort((first, second) => {
    if (first.address.street !== second.address.street) return first.address.street < second.address.street ? -1 : 1;
    return (first.number % 2) - (second.number % 2) || first.number - second.number;
  });
  const table = new StringTable();
  const columns = [
    rows.map(({ address }) => ADDRESS_KINDS.indexOf(address.kind)),
    rows.map(({ address }) => Math.round(address.point[0] * STEPS_PER_DEGREE)),
    rows.map(({ address }) => Math.round(address.point[1] * STEPS_PER_DEGREE)),
    rows.map(({ number }) => number),
    rows.map(({ suffix }) => table.indexOf(suffix)),
    ...TEXT_COLUMNS.map((column) => rows.map(({ address }) => table.indexOf(address[column]))),
  ];
  const pbf = new PbfWriter();
  writeList(pbf, table.strings, (text) => pbf.writeString(text));
  writeList(pbf, columns, (column) => writeDeltas(pbf, column));
  return pbf.finish();
}

/** A city has the same few thousand numbers over and over. */
const DIGITS: string[] = Array(10_000);

function digitsOf(number: number): string {
  if (number >= DIGITS.length) return String(number);
  DIGITS[number] ??= number > 0 ? String(number) : '';
  return DIGITS[number];
}

export function decodeAddresses(bytes: Uint8Array): Address[] {
  const pbf = new PbfReader(bytes);
  const strings = readList(pbf, () => pbf.readString());
  const [kinds, lons, lats, numbers, suffixes, streets, postcodes, cities, names] = readList(pbf, () =>
    readDeltas(pbf),
  );
  const addresses: Address[] = [];
  // A plain loop, as Array.from takes several times as long over a city's houses.
  for (let row = 0; row < kinds.length; row++) {
    addresses.push({
      kind: ADDRESS_KINDS[kinds[row]],
      point: [lons[row] / STEPS_PER_DEGREE, lats[row] / STEPS_PER_DEGREE],
      street: strings[streets[row]],
      houseNumber: digitsOf(numbers[row]) + strings[suffixes[row]],
      postcode: strings[postcodes[row]],
      city: strings[cities[row]],
      name: strings[names[row]],
    });
  }
  return addresses;
}
