// What the base map draws for an OSM element, and from which zoom.
import {
  type GreenClass,
  MAP_MIN_ZOOM,
  MapLayer,
  type MapLayerName,
  type MapProperties,
  type PlaceClass,
  type StreetClass,
} from '../map-layers.ts';
import type { Tags } from '../types.ts';

export interface Shape {
  layer: MapLayerName;
  minZoom: number;
  properties: MapProperties;
}

function byValue<Class extends string>(lists: Partial<Record<Class, string>>): Map<string, Class> {
  const entries = Object.entries(lists) as [Class, string][];
  return new Map(entries.flatMap(([kind, list]) => list.split(' ').map((value) => [value, kind])));
}

const STREET_CLASSES = byValue<StreetClass>({
  motorway: 'motorway',
  trunk: 'trunk',
  primary: 'primary',
  secondary: 'secondary',
  tertiary: 'tertiary',
  minor: 'residential unclassified living_street road',
  service: 'service track busway pedestrian',
  path: 'footway path cycleway steps bridleway',
});

const GREEN_CLASSES = byValue<GreenClass>({
  park: 'park garden golf_course pitch recreation_ground village_green grass cemetery allotments',
  wood: 'wood forest scrub',
  sand: 'beach sand',
});

const PLACE_CLASSES = byValue<PlaceClass>({
  city: 'city',
  town: 'town',
  village: 'village',
  suburb: 'suburb borough',
  neighbourhood: 'neighbourhood quarter hamlet',
});

const MIN_ZOOMS: Partial<Record<MapProperties['class'], number>> = {
  trunk: 6,
  primary: 7,
  secondary: 9,
  tertiary: 10,
  minor: 11,
  service: 13,
  path: 14,
  ferry: 9,
  rail: 11,
  runway: 10,
  river: 9,
  stream: 13,
  park: 9,
  wood: 8,
  sand: 10,
  town: 7,
  village: 10,
  suburb: 10,
  neighbourhood: 12,
};
const LINK_MIN_ZOOM = 11;

function shape(layer: MapLayerName, properties: MapProperties): Shape {
  const minZoom = Math.max(MIN_ZOOMS[properties.class] ?? MAP_MIN_ZOOM, properties.link ? LINK_MIN_ZOOM : 0);
  return { layer, minZoom, properties };
}

/** A line of the coast has the land on its left. These lines are gathered into the sea, not drawn. */
export const SEA = shape(MapLayer.water, { class: 'sea' });
const INLAND_WATER = shape(MapLayer.water, { class: 'inland' });

function isSet(value: string | undefined): boolean {
  return value !== undefined && value !== 'no';
}

function levelOf(tags: Tags): MapProperties['level'] {
  if (isSet(tags.bridge)) return 'bridge';
  return isSet(tags.tunnel) && tags.tunnel !== 'building_passage' ? 'tunnel' : undefined;
}

export function streetShape(tags: Tags): Shape | null {
  if (tags.route === 'ferry') return shape(MapLayer.streets, { class: 'ferry', name: tags.name });
  const highway = tags.highway ?? '';
  const kind = STREET_CLASSES.get(highway.replace(/_link$/, ''));
  if (!kind || tags.footway === 'sidewalk' || tags.footway === 'crossing' || isSet(tags.indoor)) return null;
  return shape(MapLayer.streets, {
    class: kind,
    name: tags.name,
    ref: tags.ref,
    link: highway.endsWith('_link') || undefined,
    oneway: tags.oneway === 'yes' || tags.oneway === '-1' || tags.junction === 'roundabout' || undefined,
    level: levelOf(tags),
  });
}

export function placeShape(tags: Tags): Shape | null {
  const kind = PLACE_CLASSES.get(tags.place);
  return kind && tags.name ? shape(MapLayer.places, { class: kind, name: tags.name }) : null;
}

function areaShape(tags: Tags): Shape | null {
  const { natural, landuse, waterway, leisure } = tags;
  const isWater = natural === 'water' || waterway === 'riverbank' || waterway === 'dock' || landuse === 'reservoir';
  if (isWater) return isSet(tags.covered) || isSet(tags.tunnel) ? null : INLAND_WATER;
  const kind = GREEN_CLASSES.get(leisure) ?? GREEN_CLASSES.get(landuse) ?? GREEN_CLASSES.get(natural);
  return kind ? shape(MapLayer.green, { class: kind }) : null;
}

/** For a way that is not a street, or a multipolygon. */
export function shapeOf(tags: Tags, isClosed: boolean): Shape | null {
  if (tags.natural === 'coastline') return SEA;
  const area = isClosed ? areaShape(tags) : null;
  if (area || levelOf(tags) === 'tunnel') return area;
  const { waterway, railway, name } = tags;
  if (waterway === 'river' || waterway === 'canal') return shape(MapLayer.waterways, { class: 'river', name });
  if (waterway === 'stream') return shape(MapLayer.waterways, { class: 'stream', name });
  if ((railway === 'rail' || railway === 'light_rail') && !tags.service)
    return shape(MapLayer.streets, { class: 'rail' });
  return tags.aeroway === 'runway' && !isClosed ? shape(MapLayer.streets, { class: 'runway' }) : null;
}

export function isArea({ layer }: Shape): boolean {
  return layer === MapLayer.water || layer === MapLayer.green;
}
