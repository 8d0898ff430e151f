// The layers that show the scenario and its plan. Their data comes from features.ts.
import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { byZoom, flagged, oneOf } from './expressions.ts';
import { BOLD_FONT, MEDIUM_FONT, type Palette } from './palette.ts';

export const PLAN_SOURCES = [
  'areas',
  'closed-streets',
  'routes',
  'focus-routes',
  'orders',
  'focus-orders',
  'selected',
  'sites',
  'pins',
  'sketch',
] as const;

export type PlanSource = (typeof PLAN_SOURCES)[number];

const COLOR: ExpressionSpecification = ['get', 'color'];
const ICON: ExpressionSpecification = ['get', 'icon'];
const ROUND = { 'line-cap': 'round', 'line-join': 'round' } as const;
const IS_POINT: ExpressionSpecification = ['==', ['geometry-type'], 'Point'];

function areaLayers(palette: Palette): LayerSpecification[] {
  const source = 'areas';
  const outline = { 'line-color': COLOR, 'line-width': 2 };
  return [
    {
      id: 'zone-fill',
      type: 'fill',
      source,
      filter: oneOf('table', 'route_zones'),
      paint: { 'fill-color': COLOR, 'fill-opacity': 0.09 },
    },
    {
      id: 'barrier-fill',
      type: 'fill',
      source,
      filter: oneOf('table', 'polygon_barriers'),
      paint: { 'fill-pattern': ['case', flagged('hard'), 'hatch|blocked', 'hatch|slowed'] },
    },
    { id: 'area-edge', type: 'line', source, filter: flagged('hard'), layout: ROUND, paint: outline },
    {
      id: 'soft-area-edge',
      type: 'line',
      source,
      filter: ['!', flagged('hard')],
      paint: { ...outline, 'line-dasharray': [3, 2] },
    },
    {
      id: 'line-barrier',
      type: 'line',
      source,
      filter: oneOf('table', 'line_barriers'),
      paint: { 'line-color': COLOR, 'line-width': 9, 'line-dasharray': [0.25, 0.9] },
    },
    {
      id: 'closed-street',
      type: 'line',
      source: 'closed-streets',
      paint: { 'line-color': palette.danger, 'line-width': byZoom([12, 3], [18, 10]), 'line-dasharray': [0.8, 0.5] },
    },
  ];
}

function routeLayers(source: 'routes' | 'focus-routes', palette: Palette): LayerSpecification[] {
  const extra = source === 'routes' ? 0 : 1.2;
  const width = (edge: number): ExpressionSpecification =>
    byZoom([9, 1.4 + edge], [12, 2.5 + edge], [15, 4 + edge], [18, 7 + edge]);
  // To one side, so that two routes that pass each other in a street both show.
  const offset = byZoom([12, 0], [15, 2], [18, 5]);
  const line = { 'line-color': COLOR, 'line-width': width(extra), 'line-offset': offset };
  return [
    {
      id: `${source}-casing`,
      type: 'line',
      source,
      minzoom: source === 'routes' ? 12 : 0,
      filter: ['!', flagged('dashed')],
      layout: { 'line-miter-limit': 1.5 },
      paint: { ...line, 'line-color': palette.halo, 'line-width': width(extra + 2) },
    },
    {
      id: `${source}-line`,
      type: 'line',
      source,
      filter: ['!', flagged('dashed')],
      layout: { 'line-miter-limit': 1.5 },
      paint: line,
    },
    {
      id: `${source}-dashes`,
      type: 'line',
      source,
      filter: flagged('dashed'),
      paint: { ...line, 'line-dasharray': [1.2, 1.2] },
    },
    {
      id: `${source}-arrows`,
      type: 'symbol',
      source,
      minzoom: 11,
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 110,
        'icon-image': ['concat', 'arrow|', COLOR],
        'icon-size': byZoom([11, 0.8 + extra / 8], [15, 1.15], [18, 1.45]),
        'icon-offset': [
          'interpolate',
          ['exponential', 1.4],
          ['zoom'],
          12,
          ['literal', [0, 0]],
          18,
          ['literal', [0, 4]],
        ],
        'icon-padding': 1,
      },
    },
  ];
}

/** Every order is a dot; its numbered disc covers the dot wherever there is room for it. */
function orderLayers(source: 'orders' | 'focus-orders' | 'selected', palette: Palette): LayerSpecification[] {
  const size = (full: number): ExpressionSpecification => byZoom([10, full * 0.8], [12, full * 0.88], [15, full]);
  return [
    {
      id: `${source}-dots`,
      type: 'circle',
      source,
      paint: {
        'circle-radius': byZoom([9, 2.5], [13, 4], [16, 5]),
        'circle-color': ['case', flagged('unassigned'), palette.halo, COLOR],
        'circle-stroke-color': ['case', flagged('unassigned'), COLOR, palette.halo],
        'circle-stroke-width': ['case', flagged('unassigned'), 2, 1],
      },
    },
    {
      id: `${source}-discs`,
      type: 'symbol',
      source,
      filter: ['has', 'icon'],
      layout: {
        'icon-image': ICON,
        'icon-size': size(1),
        'icon-padding': 0,
        'symbol-sort-key': ['get', 'rank'],
        'text-field': ['get', 'number'],
        'text-font': BOLD_FONT,
        'text-size': size(11.5),
        'text-padding': 0,
      },
      paint: { 'text-color': palette.halo },
    },
  ];
}

function nameLayer(source: 'orders' | 'sites' | 'pins', minzoom: number, palette: Palette): LayerSpecification {
  return {
    id: `${source}-names`,
    type: 'symbol',
    source,
    minzoom,
    layout: {
      'text-field': ['get', 'name'],
      'text-font': source === 'orders' ? MEDIUM_FONT : BOLD_FONT,
      'text-size': 11.5,
      'text-variable-anchor': ['top', 'left', 'right'],
      'text-radial-offset': 1.45,
    },
    paint: { 'text-color': palette.ink, 'text-halo-color': palette.halo, 'text-halo-width': 1.6 },
  };
}

function iconLayer(source: 'sites' | 'pins' | 'sketch'): LayerSpecification {
  const layout = { 'icon-image': ICON, 'icon-allow-overlap': true };
  return { id: `${source}-icons`, type: 'symbol', source, filter: IS_POINT, layout };
}

/** These go under the base map's labels. */
export function planLineLayers(palette: Palette): LayerSpecification[] {
  return [...areaLayers(palette), ...routeLayers('routes', palette), ...routeLayers('focus-routes', palette)];
}

export function planPointLayers(palette: Palette): LayerSpecification[] {
  const sketched = { type: 'line', source: 'sketch', layout: ROUND } as const;
  return [
    { id: 'sketch-casing', ...sketched, paint: { 'line-color': palette.halo, 'line-width': 7 } },
    { id: 'sketch-line', ...sketched, paint: { 'line-color': COLOR, 'line-width': 3.5, 'line-dasharray': [1, 1.8] } },
    nameLayer('orders', 15, palette),
    ...orderLayers('orders', palette),
    ...orderLayers('focus-orders', palette),
    {
      id: 'selected-ring',
      type: 'circle',
      source: 'selected',
      paint: {
        'circle-radius': ['get', 'ring'],
        'circle-color': palette.halo,
        'circle-opacity': 0.85,
        'circle-stroke-color': palette.ink,
        'circle-stroke-width': 2,
      },
    },
    ...orderLayers('selected', palette),
    nameLayer('sites', 11, palette),
    iconLayer('sites'),
    nameLayer('pins', 0, palette),
    iconLayer('pins'),
    iconLayer('sketch'),
  ];
}

/** What fades while some routes are in focus. */
export const FADING = [
  ['routes-casing', 'line-opacity'],
  ['routes-line', 'line-opacity'],
  ['routes-dashes', 'line-opacity'],
  ['routes-arrows', 'icon-opacity'],
  ['orders-dots', 'circle-opacity'],
  ['orders-dots', 'circle-stroke-opacity'],
  ['orders-discs', 'icon-opacity'],
] as const;
