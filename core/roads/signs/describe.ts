// Names the tags that keep a vehicle out.
import type { RestrictionName } from '../../scenario/modes/restrictions.ts';
import type { Restriction } from '../../scenario/road-settings.ts';
import type { Sign } from '../../scenario/sign.ts';
import type { Tags } from '../region/types.ts';
import type { Traveller } from '../tags/access.ts';
import { clausesOf } from '../tags/clauses.ts';
import { isPath } from '../tags/highways.ts';

const LOAD: [Sign['kind'], RegExp] = ['load', /^(hazmat|maxtrailers|trailer|hgv:trailer|hgv_articulated)/];

const SUBJECTS: Partial<Record<RestrictionName, [kind: Sign['kind'], keys: RegExp]>> = {
  'Height Restriction': ['height', /^maxheight/],
  'Width Restriction': ['width', /^maxwidth/],
  'Length Restriction': ['length', /^maxlength/],
  'Weight Restriction': ['weight', /^max((gc)?weight|gvw)/],
  'Weight per Axle Restriction': ['weight', /^maxaxleload/],
  'Axle Count Restriction': ['axles', /^maxaxles/],
  'Truck with Trailers Restriction': LOAD,
  'Any Hazmat Prohibited': LOAD,
  'Semi or Tractor with One or More Trailers Prohibited': LOAD,
  'Roads Under Construction Prohibited': ['works', /^highway$/],
  'Avoid Toll Roads': ['avoided', /^(toll|barrier)/],
  'Avoid Toll Roads for Trucks': ['avoided', /^(toll|barrier)/],
  'Avoid Unpaved Roads': ['avoided', /^(surface|tracktype)$/],
  'Avoid Limited Access Roads': ['avoided', /^(highway|motorroad)$/],
  'Avoid Ferries': ['avoided', /^route$/],
  'Avoid Gates': ['avoided', /^barrier$/],
  'Avoid Carpool Roads': ['closed', /^hov/],
};

function written(tags: Tags, keys: string[]): string {
  return keys.map((key) => `${key}=${tags[key]}`).join(', ');
}

export function streetName({ name, ref }: Tags): string {
  return name ?? ref ?? '';
}

/** `ban` is the restriction that prohibits these tags of a street or a node. */
export function describeBan(tags: Tags, ban: Restriction | undefined, traveller: Traveller, street: string): Sign {
  const keys = Object.keys(tags);
  const subject = ban && SUBJECTS[ban.name as RestrictionName];
  if (subject) {
    const own = keys.filter((key) => subject[1].test(key));
    return { kind: subject[0], street, tag: written(tags, own) };
  }
  const keysOf = (stem: string): string[] => keys.filter((key) => key.split(':')[0] === stem);
  const access = traveller.map(keysOf).find((found) => found.length > 0) ?? [];
  if (tags.barrier) return { kind: 'barrier', street, tag: written(tags, ['barrier', ...keysOf('locked'), ...access]) };
  if (access.length > 0 && !isPath(tags)) return { kind: 'closed', street, tag: written(tags, access) };
  const nature = ['highway', 'impassable', 'area'].filter((key) => key in tags);
  return { kind: isPath(tags) ? 'pedestrian' : 'closed', street, tag: written(tags, [...nature, ...access]) };
}

/** The hours as the map has them: of the keys that name this traveller or no kind of traveller. */
export function describeHours(tags: Tags, traveller: Traveller, street: string): Sign {
  const isOwn = (key: string): boolean =>
    traveller.includes(key.split(':')[0]) || /^(max|oneway|restriction|hazmat|locked|toll|hov)/.test(key);
  const timed = clausesOf(tags).filter(({ key, condition }) => condition.hours.length > 0 && isOwn(key));
  const keys = [...timed.map(({ key }) => `${key}:conditional`), 'opening_hours', 'hour_on', 'hour_off'];
  const given = [...new Set(keys)].filter((key) => key in tags);
  return { kind: 'hours', street, tag: written(tags, given) };
}
