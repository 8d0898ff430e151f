// The columns of a shop's export, which has a row for each item of an order.
import type { Cell } from '../../../scenario/types.ts';
import { parseNumber, tidy } from '../../../scenario/values/numbers.ts';
import { anyOf, exactly, spaced, within } from '../folded.ts';
import type { Guess } from '../guesses.ts';
import { targetField } from '../headers.ts';
import type { Sheet, Target } from '../types.ts';
import { partBeside } from './header-parts.ts';

const ITEM = new RegExp(
  `\\b${anyOf(
    'line ?items?, items?\\b, sku\\b, products?\\b, articles?\\b, produits?\\b, articulos?\\b, productos?\\b, artikel, produkt',
    'produtos?\\b, artigos?\\b, articol[oi]\\b, prodott[oi]\\b, productnaam',
  )}`,
);
const SHIPPING =
  /\b(?:(?:shipping|ship to|ship|delivery|livraison|expedition|envio|entrega|spedizione|consegna)\b|liefer|versand|verzend|bezorg)/;
const BILLING =
  /\b(?:(?:billing|bill to|invoice|facturation|facturacion|cobranca|faturacao|fatturazione)\b|rechnungs?|factuur)/;
const BOOKKEEPING = within(
  'price, cost, subtotal, tax, taxes, vat, discount, refunded, refund amount, paid, payment, balance, fees?, duties, currency, receipt',
  'created, cancell?ed, fulfilled, order date, total amount, shipping amount, prix, tva, precio, iva, preis, mwst, preco, prezzo, prijs, btw',
);
const MONEY = exactly('total, shipping, order total, line total, item total, item, item id, product id, variant id');
const ORDER_NUMBER = exactly(
  'order(?: (?:number|no|nr|id|name|ref|reference))?, (?:(?:n|no|numero|id|ref) (?:de |do |d )?)?(?:commande|pedido|ordine|encomenda)',
  '(?:bestell|auftrags|order|bestel) ?(?:nummer|nr), bestellung, auftrag, bestelling',
);
const QUANTITY = within('quantity, qty, quantite, qte, cantidad, menge, anzahl, quantidade, qtd, quantita, aantal');
const OF_ONE_UNIT = /\b(?:unit|each|per item|per piece|unitaire|unitario|stuck|einzel|per stuk)/;
const OF_ORDER = /\b(?:total|order|cart|commande|pedido|gesamt|totale|ordine|totaal)/;
const PLACE_PARTS = ['address', 'houseNumber', 'postcode', 'city', 'longitude', 'latitude'];

export function itemColumns({ headers }: Sheet): number[] {
  return headers.flatMap((header, column) => (ITEM.test(spaced(header)) ? column : []));
}

export function isOrderNumber(header: string): boolean {
  return ORDER_NUMBER.test(spaced(header));
}

export function quantityColumn({ headers }: Sheet): number {
  return headers.findIndex((header) => QUANTITY.test(spaced(header)));
}

/** Whether a column of loads would be taken as that of one unit. */
export function isMultiplied(sheet: Sheet, column: number): boolean {
  return OF_ONE_UNIT.test(spaced(sheet.headers[column])) && itemColumns(sheet).length > 0 && quantityColumn(sheet) >= 0;
}

/** The goods go to the shipping address. The billing address and the sums of money are only kept. */
export function shopColumns(sheet: Sheet): Map<number, Target> {
  const claims = new Map<number, Target>();
  const headers = sheet.headers.map(spaced);
  const hasItems = itemColumns(sheet).length > 0;
  if (!hasItems && !headers.some((header) => BILLING.test(header))) return claims;
  const shipping = sheet.headers.map((header) => partBeside(header, SHIPPING)?.part ?? '');
  // Shopify's "Shipping Street" joins the first line to the flat or floor.
  const firstLine = shipping.findIndex((part, column) => part === 'address' && /address.* 1$/.test(headers[column]));
  for (const part of PLACE_PARTS)
    claims.set(part === 'address' && firstLine >= 0 ? firstLine : shipping.indexOf(part as 'address'), part);
  claims.delete(-1);
  const shipsElsewhere = [...claims.values()].includes('address');
  for (const [column, header] of headers.entries()) {
    const isAside = BILLING.test(header) ? shipsElsewhere : PLACE_PARTS.includes(shipping[column]);
    if (
      !claims.has(column) &&
      (isAside || (hasItems && (BOOKKEEPING.test(header) || (shipsElsewhere && MONEY.test(header)))))
    )
      claims.set(column, 'own');
  }
  const quantity = quantityColumn(sheet);
  if (/^line ?item/.test(headers[quantity] ?? '')) claims.set(quantity, 'DeliveryQuantities');
  const number = sheet.headers.findIndex(isOrderNumber);
  if (hasItems && number >= 0 && !headers.includes('name')) claims.set(number, 'Name');
  return claims;
}

/** Sets a row's loads to its share of the order: a unit's weight times the quantity, and the order's total only once. */
export function withLoadsByItem(sheet: Sheet, targets: Target[]): { sheet: Sheet; guesses: Guess[] } {
  const items = sheet.role === 'orders' ? itemColumns(sheet) : [];
  if (items.length === 0 || sheet.rows.length === 0) return { sheet, guesses: [] };
  const loads = targets.flatMap((target, column) =>
    targetField('orders', target)?.field.type === 'amounts' ? column : [],
  );
  const [name, quantity] = [targets.indexOf('Name'), quantityColumn(sheet)];
  const headed = (words: RegExp): number[] => loads.filter((column) => words.test(spaced(sheet.headers[column])));
  const perUnit = quantity >= 0 ? headed(OF_ONE_UNIT).filter((column) => column !== quantity) : [];
  const isAlike = (column: number): boolean =>
    sheet.rows.every(
      ({ cells }, at) =>
        cells[name] !== sheet.rows[at - 1]?.cells[name] ||
        !cells[column] ||
        cells[column] === sheet.rows[at - 1].cells[column],
    );
  const perOrder =
    name >= 0
      ? headed(OF_ORDER).filter((column) => !/\bline/.test(spaced(sheet.headers[column])) && isAlike(column))
      : [];
  const guessed = (code: Guess['code'], columns: number[]): Guess[] =>
    columns.map((column) => ({ code, line: sheet.rows[0].line, columns: [column], topic: String(column) }));
  const guesses = [...guessed('guess-per-unit', perUnit), ...guessed('guess-per-order', perOrder)];
  if (guesses.length === 0) return { sheet, guesses };
  const times = (cell: Cell, count: number): Cell =>
    typeof cell === 'number'
      ? tidy(cell * count)
      : cell &&
        String(cell).replace(/^\d+([.,]\d+)?(?![\d.,])/, (digits) => {
          const product = String(tidy(Number(digits.replace(',', '.')) * count));
          return digits.includes(',') ? product.replace('.', ',') : product;
        });
  const rows = sheet.rows.map((row, at) => {
    const count = parseNumber(String(row.cells[quantity] ?? '')) ?? 1;
    const repeats = row.cells[name] === sheet.rows[at - 1]?.cells[name];
    const cells = row.cells.map((cell, column) =>
      perUnit.includes(column) ? times(cell, count) : repeats && perOrder.includes(column) ? null : cell,
    );
    return { ...row, cells };
  });
  return { sheet: { ...sheet, rows }, guesses };
}
