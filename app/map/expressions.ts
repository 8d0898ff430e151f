import type { ExpressionSpecification } from 'maplibre-gl';

type Value = number | ExpressionSpecification;

/** A size that grows with the zoom, through these pairs of zoom and size. */
export function byZoom(...stops: [zoom: number, size: Value][]): ExpressionSpecification {
  return ['interpolate', ['exponential', 1.4], ['zoom'], ...stops.flat()] as ExpressionSpecification;
}

export function oneOf(property: string, ...values: string[]): ExpressionSpecification {
  return ['in', ['get', property], ['literal', values]];
}

export function flagged(property: string): ExpressionSpecification {
  return ['==', ['get', property], true];
}
