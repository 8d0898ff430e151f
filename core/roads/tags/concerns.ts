// Which streets and nodes each restriction concerns.
import type { RestrictionName } from '../../scenario/modes/restrictions.ts';
import type { Tags } from '../region/types.ts';
import {
  barsNode,
  barsStreet,
  type Direction,
  directed,
  isCarpoolRoad,
  isGate,
  isYes,
  TRAVELLERS,
  type Traveller,
  type TravellerName,
  taggedAccess,
} from './access.ts';
import { highwayOf, isCrossing, isMotorway } from './highways.ts';
import { parseCount, parseHeightLimit, parseLength, parseWeight, SIZE_SLACK } from './measures.ts';

export interface Passage {
  tags: Tags;
  direction: Direction;
  traveller: Traveller;
  /** The vehicle's size, for a restriction that has one. */
  size: number;
}

type Concern = (passage: Passage) => boolean;

/** A goods vehicle over this many kilograms is a heavy one. */
const LIGHT_GOODS_KILOGRAMS = 3500;

const UNPAVED = new Set(
  `unpaved compacted fine_gravel gravel pebblestone rock ground dirt earth soil grass mud sand clay woodchips salt
  laterite shells snow ice`.split(/\s+/),
);

function barring(name: TravellerName): Concern {
  return ({ tags, direction }) =>
    direction ? barsStreet(tags, TRAVELLERS[name], direction) : barsNode(tags, TRAVELLERS[name]);
}

/** The kinds of vehicle whose limits bind a traveller. Every truck is a goods vehicle, and a heavy van a truck. */
function limitKinds(traveller: Traveller, isHeavy: boolean): Traveller {
  if (traveller[0] === 'hgv') return ['hgv', 'goods', ...traveller.slice(1)];
  return traveller[0] === 'goods' && isHeavy ? ['hgv', ...traveller] : traveller;
}

/** Each key sets a limit of its own. Its form for the traveller, such as `maxweight:hgv`, takes its place. */
function limitedBy(keys: string[], parse: (value: string | undefined) => number | null): Concern {
  return ({ tags, direction, traveller, size }) =>
    keys.some((key) => {
      const kinds = limitKinds(traveller, parse === parseWeight && size > LIGHT_GOODS_KILOGRAMS);
      const forms = [...kinds.map((kind) => `${key}:${kind}`), key];
      const limit = parse(forms.map((form) => directed(tags, form, direction)).find((value) => value !== undefined));
      return limit !== null && size > limit * (1 + SIZE_SLACK);
    });
}

function tagged(keys: string[], ...values: string[]): Concern {
  return ({ tags, direction }) => keys.some((key) => values.includes(directed(tags, key, direction) ?? ''));
}

function tolled(keysOf: (traveller: Traveller) => Traveller): Concern {
  return ({ tags, direction, traveller }) => {
    const keys = [...keysOf(traveller).map((key) => `toll:${key}`), 'toll'];
    const toll = keys.map((key) => directed(tags, key, direction)).find((value) => value !== undefined);
    return toll ? isYes(toll) : tags.barrier === 'toll_booth' || tags.highway === 'toll_gantry';
  };
}

function isUnpaved({ tags }: Passage): boolean {
  if (tags.surface) return tags.surface.split(/[;/]/).some((surface) => UNPAVED.has(surface.trim()));
  return tags.tracktype ? tags.tracktype !== 'grade1' : tags.highway === 'track';
}

function bansHazmat({ tags, direction }: Passage): boolean {
  const opposite = direction === 'forward' ? ':backward' : ':forward';
  const isBan = (key: string): boolean => /^hazmat(:|$)/.test(key) && tags[key] === 'no' && !key.endsWith(opposite);
  return Object.keys(tags).some(isBan);
}

function isUnsuitableOnFoot({ tags }: Passage): boolean {
  if (['discouraged', 'use_sidepath'].includes(tags.foot)) return true;
  const sides = [tags.sidewalk, tags['sidewalk:both'], tags['sidewalk:left'], tags['sidewalk:right']].filter(Boolean);
  if (tags.foot === 'designated' || sides.some((side) => ['yes', 'both', 'left', 'right'].includes(side))) return false;
  const highway = highwayOf(tags);
  return isMotorway(tags) || highway.startsWith('trunk') || (sides.length > 0 && /^(primary|secondary)/.test(highway));
}

const bansTrailers = tagged(['trailer', 'hgv:trailer'], 'no');
const limitsTrailers = limitedBy(['maxtrailers'], parseCount);
const discouragesTrucks = tagged(['hgv'], 'discouraged', 'no');
const isTruckRoute = tagged(['hgv'], 'designated');
const isOnTruckNetwork = tagged(['hgv:national_network', 'hgv:state_network'], 'yes');
const isFootway = tagged(['highway'], 'footway', 'pedestrian', 'path', 'living_street');

/** `null` where OpenStreetMap has no tag. */
export const CONCERNS: Record<RestrictionName, Concern | null> = {
  'Driving an Automobile': barring('Driving an Automobile'),
  'Driving a Delivery Vehicle': barring('Driving a Delivery Vehicle'),
  'Driving a Truck': barring('Driving a Truck'),
  'Driving a Bus': barring('Driving a Bus'),
  'Driving a Taxi': barring('Driving a Taxi'),
  'Driving an Emergency Vehicle': barring('Driving an Emergency Vehicle'),
  'Riding a Motorcycle': barring('Riding a Motorcycle'),
  'Riding a Bicycle': barring('Riding a Bicycle'),
  Walking: barring('Walking'),
  'Height Restriction': limitedBy(['maxheight', 'maxheight:physical'], parseHeightLimit),
  'Width Restriction': limitedBy(['maxwidth', 'maxwidth:physical'], parseLength),
  'Length Restriction': limitedBy(['maxlength'], parseLength),
  'Weight Restriction': limitedBy(
    ['maxweight', 'maxweightrating', 'maxgcweight', 'maxgcweightrating', 'maxgvw'],
    parseWeight,
  ),
  'Weight per Axle Restriction': limitedBy(['maxaxleload'], parseWeight),
  'Axle Count Restriction': limitedBy(['maxaxles'], parseCount),
  'Truck with Trailers Restriction': (passage) =>
    passage.size > 0 && (bansTrailers(passage) || limitsTrailers(passage)),
  'Kingpin to Rear Axle Length Restriction': null,
  'Any Hazmat Prohibited': bansHazmat,
  'Use Preferred Hazmat Routes': tagged(['hazmat'], 'designated'),
  'Semi or Tractor with One or More Trailers Prohibited': tagged(['hgv_articulated', 'trailer', 'hgv:trailer'], 'no'),
  'Single Axle Vehicles Prohibited': null,
  'Tandem Axle Vehicles Prohibited': null,
  'Avoid Toll Roads': tolled((traveller) => traveller),
  'Avoid Toll Roads for Trucks': tolled(() => ['hgv', 'N3', 'N2']),
  'Avoid Ferries': ({ tags }) => isCrossing(tags),
  'Avoid Limited Access Roads': ({ tags, direction }) => direction !== null && isMotorway(tags),
  'Avoid Unpaved Roads': isUnpaved,
  'Avoid Private Roads': ({ tags, traveller, direction }) => taggedAccess(tags, traveller, direction) === 'private',
  'Avoid Gates': ({ tags }) => isGate(tags),
  'Through Traffic Prohibited': ({ tags, traveller, direction }) =>
    taggedAccess(tags, traveller, direction) === 'local',
  'Avoid Truck Restricted Roads': (passage) =>
    discouragesTrucks(passage) ||
    taggedAccess(passage.tags, TRAVELLERS['Driving a Truck'], passage.direction) === 'local',
  'Use Preferred Truck Routes': (passage) => isTruckRoute(passage) || isOnTruckNetwork(passage),
  'Roads Under Construction Prohibited': tagged(['highway'], 'construction'),
  'Avoid Carpool Roads': ({ tags, direction, traveller }) =>
    isCarpoolRoad(tags, direction) && !['yes', 'designated'].includes(tags[traveller[0]]),
  'Avoid Express Lanes': null,
  'Avoid Stairways': tagged(['highway'], 'steps'),
  'Avoid Roads Unsuitable for Pedestrians': isUnsuitableOnFoot,
  'Preferred for Pedestrians': (passage) => isFootway(passage) || passage.tags.foot === 'designated',
};
