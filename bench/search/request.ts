// Pieces of a service request, for generated scenarios.
import type { Geometry } from '../../core/geo/types.ts';
import type { Cell } from '../../core/scenario/types.ts';

export type Attributes = Record<string, Cell>;

export interface Feature {
  geometry?: Geometry;
  attributes: Attributes;
}

export function table(features: Feature[]): { features: Feature[] } {
  return { features };
}

/** "HH:MM" for minutes since midnight. */
export function clock(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

export function rectangle(west: number, south: number, east: number, north: number): Geometry {
  const corners: [number, number][] = [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
  ];
  return { rings: [[...corners, corners[0]]] };
}
