// Whose order a row is: the customer's number, name and address among its columns.
import { remembering } from '../../addresses/remembering.ts';
import { isAny, mentions, wordsOf } from '../../formats/import/columns/words.ts';
import { meaningOf } from '../../formats/import/headers.ts';
import { addressText } from '../../formats/import/places/query.ts';
import { addressOfRow } from '../../formats/import/places/row-address.ts';
import type { LonLat } from '../../geo/types.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import { doubtOf } from '../../scenario/place-check.ts';
import type { Row } from '../../scenario/types.ts';
import type { Spelling } from '../customer.ts';

export interface Identity extends Spelling {
  /** Unless it is in doubt. */
  point: LonLat | null;
}

export type OrderCells = Pick<Row, 'attributes' | 'geometry'>;

const ACCOUNT = /^(account|acct?|compte|cuenta|debitor(en)?|debiteur|kd)(nr|nummer|no)?$/;
/** A "customer reference" is the customer's own number for the order. */
const REFERENCE = /^ref/;

/** `customer` is a column that holds the name or, if it looks like one, the number. */
export const identityColumn = remembering((header): 'number' | 'customer' | 'company' | null => {
  const words = wordsOf(header).filter((word) => !isAny(word, ['filler']) && word.text !== 'own');
  const others = words.filter((word) => !isAny(word, ['customer']) && !ACCOUNT.test(word.text));
  if (others.length < words.length) {
    if (others.every((word) => isAny(word, ['name'])))
      return others.length > 0 || !ACCOUNT.test(words[0].text) ? 'customer' : 'number';
    return others.every((word) => isAny(word, ['number']) && !REFERENCE.test(word.text)) ? 'number' : null;
  }
  const isName = meaningOf('orders', header.replace(/ \(own\)$/, ''))?.target === 'Name';
  return isName && !mentions(words, 'number', 'order') ? 'company' : null;
});

/** "SO-1042" and "Order 17" name an order. "7-Eleven" and "Bar 21" are customers. */
export function isCode(text: string): boolean {
  if (!/\d/.test(text)) return false;
  if (!/\s|\p{Ll}{3}/u.test(text)) return true;
  return wordsOf(text).every((word) => /^\d/.test(word.text) || isAny(word, ['order', 'stop', 'number']));
}

const isOwnColumn = remembering((column) => !fieldOf('orders', column));

export function surePoint({ geometry, attributes }: OrderCells): LonLat | null {
  if (!geometry || !('x' in geometry) || doubtOf(attributes)) return null;
  return Math.abs(geometry.x) <= 180 && Math.abs(geometry.y) <= 90 ? [geometry.x, geometry.y] : null;
}

export function identityOf(row: OrderCells): Identity {
  const { attributes } = row;
  const cells = { number: '', customer: '', company: '' };
  for (const column in attributes) {
    const kind = isOwnColumn(column) && identityColumn(column);
    const text = kind ? String(attributes[column] ?? '').trim() : '';
    if (kind) cells[kind === 'customer' && isCode(text) ? 'number' : kind] ||= text;
  }
  // The import numbers a name that is repeated.
  const own = String(attributes.Name ?? '')
    .replace(/ \(\d+\)$/, '')
    .trim();
  const name = [cells.customer, own, cells.company].find((text) => text && text !== cells.number && !isCode(text));
  const address = addressOfRow(attributes);
  return {
    number: cells.number,
    name: name ?? '',
    address: address ? addressText(address) : '',
    point: surePoint(row),
  };
}
