// What the steps share: changed copies of rows, their places, and a pickup and its drop-off as a pair.
import { nameKey } from '../../../scenario/names.ts';
import type { Cell } from '../../../scenario/types.ts';
import type { ImportedRow } from '../convert.ts';
import type { ConvertedSheet } from '../converted.ts';

export function withAttributes(row: ImportedRow, attributes: Record<string, Cell>): ImportedRow {
  return { ...row, attributes: { ...row.attributes, ...attributes } };
}

export function loadOf({ attributes }: ImportedRow): Cell {
  return attributes.DeliveryQuantities ?? attributes.PickupQuantities ?? null;
}

export const asPickup = (row: ImportedRow, load: Cell): ImportedRow =>
  withAttributes(row, { PickupQuantities: load, DeliveryQuantities: null });

export const asDropOff = (row: ImportedRow, load: Cell): ImportedRow =>
  withAttributes(row, { PickupQuantities: null, DeliveryQuantities: load });

export function pairRow(first: ImportedRow, second: ImportedRow, more: Record<string, Cell> = {}): ImportedRow {
  const attributes = { FirstOrderName: first.attributes.Name, SecondOrderName: second.attributes.Name, ...more };
  return { line: first.line, geometry: null, attributes, address: null, faults: [] };
}

/** Pairs that are there already stay, unless they begin at one of these pickups. */
export function pairSheet(from: ConvertedSheet, source: number, rows: ImportedRow[]): ConvertedSheet {
  const targets = from.targets.map((target) => (target === 'maxRide' ? 'MaxTransitTime' : 'ignore'));
  return {
    ...from,
    sheet: { ...from.sheet, role: 'order_pairs' },
    targets,
    mode: 'update',
    rows,
    questions: [],
    source,
  };
}

export function hasPlace({ geometry, address, faults }: ImportedRow): boolean {
  return geometry !== null || address !== null || faults.some(({ code }) => code === 'not-coordinate');
}

export function placeKey({ geometry, address }: ImportedRow): string {
  return nameKey(JSON.stringify([geometry, address]));
}
