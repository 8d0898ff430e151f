// A standing order has no sheet, and so borrows the headers of the orders beside it.
import { addressColumnsOf } from '../../formats/import/places/row-address.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import type { Row } from '../../scenario/types.ts';
import { isPhoneColumn } from '../details.ts';
import { identityColumn } from '../match/identity.ts';

type Attributes = Row['attributes'];
type Headers = Partial<Record<'number' | 'phone' | 'address', string>>;

function headersOfRow(attributes: Attributes): Headers {
  const own = Object.keys(attributes).filter((header) => !fieldOf('orders', header));
  const { address, ...parts } = addressColumnsOf(attributes);
  return {
    number: own.find((header) => identityColumn(header) === 'number'),
    phone: own.find(isPhoneColumn),
    // A column for the street alone is no place for a whole address.
    address: Object.keys(parts).length === 0 ? address : undefined,
  };
}

/** Gives a row's cells under the headers that these rows have for the same things. */
export function headedLike(rows: Pick<Row, 'attributes'>[]): (attributes: Attributes) => Attributes {
  const theirs: Headers = {};
  const kinds = ['number', 'phone', 'address'] as const;
  for (const headers of rows.map(({ attributes }) => headersOfRow(attributes)))
    for (const kind of kinds) theirs[kind] ??= headers[kind];
  return (attributes) => {
    const own = headersOfRow(attributes);
    const headerFor = (header: string): string => {
      const kind = kinds.find((each) => own[each] === header);
      const wanted = kind && theirs[kind];
      return wanted && !(wanted in attributes) ? wanted : header;
    };
    return Object.fromEntries(Object.entries(attributes).map(([header, cell]) => [headerFor(header), cell]));
  };
}
