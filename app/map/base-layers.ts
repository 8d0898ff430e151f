// The base map, drawn from the region's own tiles.
import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { MapLayer, type MapLayerName, type StreetClass } from '../../core/roads/region/map-layers.ts';
import { byZoom, flagged, oneOf } from './expressions.ts';
import { MEDIUM_FONT, type Palette, REGULAR_FONT } from './palette.ts';

export const BASE_SOURCE = 'region';

interface StreetStyle {
  classes: StreetClass[];
  fill: keyof Palette;
  casing: keyof Palette;
  /** In pixels at zooms 10, 14 and 18. */
  widths: [number, number, number];
  /** The least zooms. Side streets are most of the work of drawing, and only a haze from far away. */
  drawnFrom: number;
  casedFrom: number;
}

// From the bottom up.
const STREETS: StreetStyle[] = [
  { classes: ['service'], fill: 'street', casing: 'casing', widths: [0, 0.8, 7], drawnFrom: 13.5, casedFrom: 15 },
  { classes: ['minor'], fill: 'street', casing: 'casing', widths: [0.3, 2.2, 16], drawnFrom: 11.8, casedFrom: 13 },
  {
    classes: ['tertiary', 'runway'],
    fill: 'mainStreet',
    casing: 'casing',
    widths: [0.5, 3.2, 19],
    drawnFrom: 9,
    casedFrom: 12,
  },
  {
    classes: ['secondary', 'primary'],
    fill: 'mainStreet',
    casing: 'mainCasing',
    widths: [1, 4.4, 23],
    drawnFrom: 4,
    casedFrom: 11.5,
  },
  {
    classes: ['trunk', 'motorway'],
    fill: 'motorway',
    casing: 'mainCasing',
    widths: [1.6, 5.4, 26],
    drawnFrom: 4,
    casedFrom: 4,
  },
];

function from(layer: MapLayerName): { source: string; 'source-layer': string } {
  return { source: BASE_SOURCE, 'source-layer': layer };
}

function streetLayer(style: StreetStyle, part: 'fill' | 'casing', palette: Palette): LayerSpecification {
  const edge = part === 'casing' ? 1.2 : 0;
  const width = (at: number): ExpressionSpecification => [
    'case',
    flagged('link'),
    style.widths[at] * 0.6 + edge,
    style.widths[at] + edge,
  ];
  return {
    id: `street-${style.classes[0]}-${part}`,
    type: 'line',
    ...from(MapLayer.streets),
    minzoom: part === 'casing' ? style.casedFrom : style.drawnFrom,
    filter: oneOf('class', ...style.classes),
    layout: { 'line-cap': part === 'fill' ? 'square' : 'butt' },
    paint: {
      'line-color': palette[style[part]],
      'line-width': byZoom([10, width(0)], [14, width(1)], [18, width(2)]),
      'line-opacity': ['case', oneOf('level', 'tunnel'), 0.5, 1],
    },
  };
}

function dashedLayer(kind: StreetClass, color: string, minzoom: number): LayerSpecification {
  return {
    id: `street-${kind}`,
    type: 'line',
    ...from(MapLayer.streets),
    minzoom,
    filter: oneOf('class', kind),
    paint: { 'line-color': color, 'line-width': byZoom([11, 0.7], [18, 2]), 'line-dasharray': [3, 2] },
  };
}

export function groundLayers(palette: Palette): LayerSpecification[] {
  return [
    {
      id: 'green',
      type: 'fill',
      ...from(MapLayer.green),
      paint: { 'fill-color': ['case', oneOf('class', 'sand'), palette.sand, palette.park], 'fill-antialias': false },
    },
    { id: 'water', type: 'fill', ...from(MapLayer.water), paint: { 'fill-color': palette.water } },
    {
      id: 'waterways',
      type: 'line',
      ...from(MapLayer.waterways),
      paint: { 'line-color': palette.water, 'line-width': byZoom([10, 0.8], [18, 7]) },
    },
    dashedLayer('path', palette.rail, 15),
    dashedLayer('ferry', palette.waterLabel, 9),
    dashedLayer('rail', palette.rail, 11),
    ...STREETS.map((style) => streetLayer(style, 'casing', palette)),
    ...STREETS.map((style) => streetLayer(style, 'fill', palette)),
    {
      id: 'one-ways',
      type: 'symbol',
      ...from(MapLayer.streets),
      minzoom: 16,
      filter: flagged('oneway'),
      layout: { 'symbol-placement': 'line', 'symbol-spacing': 160, 'icon-image': 'one-way' },
    },
  ];
}

function streetNames(classes: StreetClass[], minzoom: number, palette: Palette): LayerSpecification {
  return {
    id: `street-names-${classes[0]}`,
    type: 'symbol',
    ...from(MapLayer.streets),
    minzoom,
    filter: oneOf('class', ...classes),
    layout: {
      'symbol-placement': 'line',
      'symbol-spacing': 380,
      'text-field': ['coalesce', ['get', 'name'], ['get', 'ref'], ''],
      'text-font': REGULAR_FONT,
      'text-size': byZoom([13, 10], [18, 13]),
    },
    paint: { 'text-color': palette.label, 'text-halo-color': palette.halo, 'text-halo-width': 1.4 },
  };
}

export function labelLayers(palette: Palette): LayerSpecification[] {
  const halo = { 'text-halo-color': palette.halo, 'text-halo-width': 1.2 };
  const name: ExpressionSpecification = ['get', 'name'];
  return [
    {
      id: 'waterway-names',
      type: 'symbol',
      ...from(MapLayer.waterways),
      minzoom: 13,
      layout: { 'symbol-placement': 'line', 'text-field': name, 'text-font': REGULAR_FONT, 'text-size': 11 },
      paint: { 'text-color': palette.waterLabel, ...halo },
    },
    streetNames(['minor', 'service'], 14.8, palette),
    streetNames(['tertiary', 'secondary', 'primary', 'trunk', 'motorway'], 13.2, palette),
    {
      id: 'district-names',
      type: 'symbol',
      ...from(MapLayer.places),
      minzoom: 11,
      maxzoom: 15.5,
      filter: oneOf('class', 'suburb', 'neighbourhood', 'village'),
      layout: {
        'text-field': name,
        'text-font': MEDIUM_FONT,
        'text-size': byZoom([11, 9], [15, 12]),
        'text-transform': 'uppercase',
        'text-letter-spacing': 0.06,
        'text-max-width': 7,
        'text-padding': 18,
      },
      paint: { 'text-color': palette.placeLabel, ...halo },
    },
    {
      id: 'town-names',
      type: 'symbol',
      ...from(MapLayer.places),
      maxzoom: 13,
      filter: oneOf('class', 'city', 'town'),
      layout: { 'text-field': name, 'text-font': MEDIUM_FONT, 'text-size': ['case', oneOf('class', 'city'), 16, 13] },
      paint: { 'text-color': palette.label, ...halo },
    },
  ];
}
