// Who may go where: OpenStreetMap's access hierarchy, one-way streets, barrier nodes and turn restrictions.
import type { RestrictionName } from '../../scenario/modes/restrictions.ts';
import type { Tags } from '../region/types.ts';
import { isForBikes } from './cycling.ts';
import { highwayOf, isCrossing, isMotorway, isPath, isRoad } from './highways.ts';

/** Along the way as drawn, or against it. A node has no direction. */
export type Direction = 'forward' | 'backward' | null;

/** A kind of traveller's access keys, the most specific first. */
export type Traveller = readonly string[];

const MOTOR = ['motor_vehicle', 'vehicle', 'access'];

export const TRAVELLERS = {
  'Driving an Automobile': ['motorcar', ...MOTOR],
  'Driving a Delivery Vehicle': ['goods', 'motorcar', ...MOTOR],
  'Driving a Truck': ['hgv', 'motorcar', ...MOTOR],
  'Driving a Bus': ['bus', 'psv', ...MOTOR],
  'Driving a Taxi': ['taxi', 'psv', 'motorcar', ...MOTOR],
  'Driving an Emergency Vehicle': ['emergency', ...MOTOR],
  'Riding a Motorcycle': ['motorcycle', ...MOTOR],
  'Riding a Bicycle': ['bicycle', 'vehicle', 'access'],
  Walking: ['foot', 'access'],
} satisfies Partial<Record<RestrictionName, Traveller>>;

export type TravellerName = keyof typeof TRAVELLERS;

/** From the most open to the least, so that of several values the most open counts. */
const GRADES = ['open', 'local', 'private', 'closed'] as const;
export type Access = (typeof GRADES)[number];

const ACCESS_VALUES: Record<Access, string[]> = {
  open: ['yes', 'permissive', 'designated', 'official', 'public', 'discouraged', 'use_sidepath', 'dismount'],
  local: ['destination', 'delivery', 'customers', 'customer', 'local'],
  private: ['private', 'permit', 'residents', 'employees', 'restricted'],
  closed: ['no', 'agricultural', 'forestry', 'military', 'emergency', 'psv', 'bus', 'taxi', 'foot'],
};

const GATES = new Set(
  'gate lift_gate swing_gate sliding_gate sliding_beam hampshire_gate bump_gate sally_port'.split(' '),
);
const DRIVABLE = new Set(
  'no entrance arch kerb toll_booth border_control checkpoint cattle_grid height_restrictor spikes'.split(' '),
);
const WALLS = new Set('wall fence hedge retaining_wall city_wall ditch'.split(' '));
const STILES = new Set('stile turnstile full-height_turnstile kissing_gate horse_stile'.split(' '));
const NO = new Set(['no', 'false', '0']);

export function walks(traveller: Traveller): boolean {
  return traveller[0] === 'foot';
}

export function cycles(traveller: Traveller): boolean {
  return traveller[0] === 'bicycle';
}

/** A tag's value in one direction: `key:forward` before `key`. */
export function directed(tags: Tags, key: string, direction: Direction): string | undefined {
  return (direction ? tags[`${key}:${direction}`] : undefined) ?? tags[key];
}

function gradeOf(value: string, traveller: Traveller): Access | undefined {
  const parts = value.split(';').map((part) => part.trim());
  const isOwnTrade = (part: string): boolean => part === 'delivery' && traveller[0] === 'goods';
  if (parts.some((part) => traveller.includes(part) || isOwnTrade(part))) return 'open';
  return GRADES.find((grade) => parts.some((part) => ACCESS_VALUES[grade].includes(part)));
}

/** Whether a value lets this traveller in only to call there. */
export function isForCallers(value: string, traveller: Traveller = []): boolean {
  return gradeOf(value, []) === 'local' && !value.split(';').some((part) => traveller.includes(part.trim()));
}

export function isAccessValue(value: string): boolean {
  return gradeOf(value, []) !== undefined;
}

/** What the most specific tag says, if any does. */
export function taggedAccess(tags: Tags, traveller: Traveller, direction: Direction): Access | undefined {
  for (const key of traveller) {
    const value = directed(tags, key, direction);
    const grade = value === undefined ? undefined : gradeOf(value, traveller);
    if (grade) return grade;
  }
  return undefined;
}

/** Whether a tag names this traveller as allowed. A plain `access=yes` does not open a footway to cars. */
export function isInvited(tags: Tags, traveller: Traveller, direction: Direction): boolean {
  const named = taggedAccess(tags, traveller.slice(0, -1), direction);
  if (named) return named !== 'closed';
  const { access = '', highway } = tags;
  // On a footway, `access=destination` is said of walkers. Deliveries come on wheels.
  const isForVehicles = highway === 'pedestrian' ? /delivery|destination/ : /delivery/;
  return traveller.includes(access) || (isPath(tags) && isForVehicles.test(access));
}

function isOpenByDefault(tags: Tags, traveller: Traveller): boolean {
  if (walks(traveller)) return isCrossing(tags) ? tags.route === 'ferry' : !isMotorway(tags);
  if (cycles(traveller)) return isCrossing(tags) ? tags.route === 'ferry' : isForBikes(tags);
  // A ferry that names only walkers and cyclists carries no vehicles.
  if (isCrossing(tags)) return !(tags.foot ?? tags.bicycle) && !isPath({ highway: tags.ferry });
  if (highwayOf(tags) === 'busway') return traveller[0] === 'bus';
  if (tags.service === 'emergency_access') return traveller[0] === 'emergency';
  return isRoad(tags) && tags.area !== 'yes';
}

function onewayOf(tags: Tags, traveller: Traveller): string | undefined {
  if (walks(traveller)) return tags['oneway:foot'] ?? (tags.highway === 'steps' ? tags.oneway : undefined);
  for (const key of traveller) if (tags[`oneway:${key}`]) return tags[`oneway:${key}`];
  const hasContraflow = [tags.busway, tags['busway:left'], tags['busway:right']].includes('opposite_lane');
  if (traveller[0] === 'bus' && hasContraflow) return 'no';
  const isImplied = tags.junction === 'roundabout' || tags.junction === 'circular' || tags.highway === 'motorway';
  return tags.oneway ?? (isImplied ? 'yes' : undefined);
}

export function runsAgainstOneway(tags: Tags, traveller: Traveller, direction: Direction): boolean {
  const oneway = onewayOf(tags, traveller) ?? 'no';
  // Which way a reversible road runs depends on the hour.
  if (oneway === 'reversible') return true;
  const barred = ['yes', 'true', '1'].includes(oneway) ? 'backward' : ['-1', 'reverse'].includes(oneway) && 'forward';
  const isExempt = (key: string): boolean => ['yes', 'designated'].includes(tags[`${key}:${direction}`]);
  return direction === barred && !traveller.some(isExempt);
}

export function barsStreet(tags: Tags, traveller: Traveller, direction: Direction): boolean {
  if (runsAgainstOneway(tags, traveller, direction)) return true;
  if (!walks(traveller) && (tags.impassable === 'yes' || tags.smoothness === 'impassable')) return true;
  if (cycles(traveller) && directed(tags, 'bicycle', direction) === 'use_sidepath') return true;
  // A carpool road is closed to others only by its own restriction.
  if (taggedAccess(tags, traveller, direction) === 'closed')
    return walks(traveller) || cycles(traveller) || !isCarpoolRoad(tags, direction);
  return !isOpenByDefault(tags, traveller) && !isInvited(tags, traveller, direction);
}

export function isCarpoolRoad(tags: Tags, direction: Direction): boolean {
  const lanes = directed(tags, 'hov:lanes', direction);
  return lanes ? lanes.split('|').every((lane) => lane === 'designated') : tags.hov === 'designated';
}

export function isGate({ barrier, bollard }: Tags): boolean {
  return GATES.has(barrier) || bollard === 'rising';
}

export function barsNode(tags: Tags, traveller: Traveller): boolean {
  const access = taggedAccess(tags, traveller, null);
  if (access) return access === 'closed';
  const { barrier, bollard, locked } = tags;
  if (traveller[0] === 'emergency' && (locked === 'yes' || ['removable', 'foldable'].includes(bollard))) return false;
  if (barrier === undefined || locked === 'yes') return locked === 'yes';
  if (walks(traveller)) return WALLS.has(barrier);
  if (cycles(traveller)) return WALLS.has(barrier) || STILES.has(barrier);
  if (barrier === 'bus_trap' || barrier === 'sump_buster') return !['bus', 'hgv'].includes(traveller[0]);
  return !DRIVABLE.has(barrier) && !isGate(tags);
}

export function isYes(value: string | undefined): boolean {
  return value !== undefined && !NO.has(value);
}

export type TurnRuleKind = 'no' | 'only';

/** How a turn restriction binds a traveller. Walkers heed only one that names them. */
export function turnRuleFor(tags: Tags, traveller: Traveller): TurnRuleKind | null {
  const named = traveller.map((key) => tags[`restriction:${key}`]).find((value) => value !== undefined);
  const [, onlyFor] = (tags.type ?? '').split(':');
  const excepted = (tags.except ?? '').split(/[;,]/).map((key) => key.trim());
  // `motorcar` stands for all four-wheelers where it closes a street, but an exception for cars is not one for trucks.
  const isExcepted = traveller.some((key) => excepted.includes(key) && (key !== 'motorcar' || traveller[0] !== 'hgv'));
  const binds = onlyFor ? traveller.includes(onlyFor) : !walks(traveller);
  const value = named ?? (binds && !isExcepted ? tags.restriction : undefined);
  if (!value || value.endsWith('_on_red')) return null;
  return value.startsWith('no_') ? 'no' : value.startsWith('only_') ? 'only' : null;
}
