// A row's address, phone, mail and notes. They stand in columns of the user's own, which are known by their headings.
import type { Row } from './types.ts';

const TAGGED_ADDRESS = / \[(address|number|postcode|town)\]$/;

const HEADINGS = {
  phone: /phone|mobile|portable|celular|movil|handy|telefo|whatsapp|(^|[^a-z])(tel|cell|gsm)([^a-z]|$)/,
  mail: /e-?mail|(^|[^a-z])(mail|mel)([^a-z]|$)|courriel|correo/,
  address: /^(?!.*mail|accessstreet$).*(address|adresse|direccion|endereco|indirizzo|street)|^(rue|city|ville|town)$/,
  note: /^description$|(^|[^a-z])not(e|a|iz)|instruc|comment|remar[kq]|consigne|observa|bemerk|hinweis/,
};

type Attributed = Pick<Row, 'attributes'> | undefined;

function columnsLike(row: Attributed, heading: RegExp): string[] {
  const plain = (column: string): string => column.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return Object.entries(row?.attributes ?? {}).flatMap(([column, value]) =>
    String(value ?? '').trim() !== '' && heading.test(plain(column)) ? column : [],
  );
}

/** The filled columns of a kind. Where the import had to mark the address that placed the stop, only those count. */
export function contactColumns(row: Attributed, kind: keyof typeof HEADINGS): string[] {
  const tagged = kind === 'address' ? columnsLike(row, TAGGED_ADDRESS) : [];
  return tagged.length > 0 ? tagged : columnsLike(row, HEADINGS[kind]);
}

export function contactCells(row: Attributed, kind: keyof typeof HEADINGS): string[] {
  return contactColumns(row, kind).map((column) => String(row?.attributes[column]).trim());
}

export function addressLine(row: Attributed): string {
  return contactCells(row, 'address').join(', ');
}
