import { boundsContain, boundsOf, centreOf } from '../../../geo/bounds.ts';
import { metresBetween } from '../../../geo/distance.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { Address, Tags } from '../types.ts';
import type { Extract } from './extract.ts';
import { ABSENT } from './id-index.ts';
import type { Segments } from './segments.ts';
import { isFerry } from './street-tags.ts';

const MAX_INTERPOLATED_HOUSES = 500;
const INTERPOLATION_STEPS: Record<string, number> = { odd: 2, even: 2, all: 1 };
/** A street gets a point in each square of about this side that it passes through. */
const STREET_POINT_DEGREES = 0.005;

/** Everything that the geocoder can find. */
export function addressesOf(extract: Extract, segments: Segments): Address[] {
  const { addresses, box } = extract;
  nameAssociatedStreets(extract);
  const stated = [...addresses.onNodes.values(), ...addresses.onWays.values(), ...multipolygonAddresses(extract)];
  const interpolated = addresses.interpolations.flatMap(({ nodes, tags }) => interpolate(extract, nodes, tags));
  return stated
    .flatMap(oneForEachNumber)
    .concat(interpolated, streetPoints(extract, segments))
    .filter((address) => (address.street || address.name) && (!box || boundsContain(box, address.point)));
}

/** A building with several doors lists its numbers: "12;14" or "12,12 bis". A shop keeps the first. */
function oneForEachNumber(address: Address): Address | Address[] {
  if (!/[,;]/.test(address.houseNumber)) return address;
  const numbers = new Set(address.houseNumber.split(/\s*[,;]\s*/).filter(Boolean));
  return Array.from(numbers, (houseNumber, index) =>
    index === 0 ? { ...address, houseNumber } : { ...address, houseNumber, kind: 'house', name: '' },
  );
}

/** In France above all, a house names no street: a relation gathers the houses of each. */
function nameAssociatedStreets({ streetRelations, addresses, nodes, ways }: Extract): void {
  for (const { members, tags } of streetRelations) {
    for (const { type, id } of members) {
      if (type === 'relation') continue;
      const address =
        type === 'node' ? addresses.onNodes.get(nodes.ids.indexOf(id)) : addresses.onWays.get(ways.ids.indexOf(id));
      if (!address) continue;
      address.street ||= tags.name ?? tags['addr:street'] ?? '';
      address.postcode ||= tags['addr:postcode'] ?? '';
      address.city ||= tags['addr:city'] ?? '';
    }
  }
}

function multipolygonAddresses(extract: Extract): Address[] {
  return extract.multipolygons.flatMap(({ members, tags }) => {
    const outline = extract
      .memberWays(members, (role) => role !== 'inner')
      .flatMap((way) => extract.nodes.pointsOf(extract.ways.nodesOf(way)));
    if (outline.length === 0) return [];
    const address = extract.addresses.addressAt(centreOf(boundsOf(outline)), tags);
    return address.houseNumber || address.name ? [address] : [];
  });
}

function pointAlong(line: LonLat[], share: number): LonLat {
  const lengths = line.slice(1).map((point, index) => metresBetween(line[index], point));
  let left = share * lengths.reduce((sum, metres) => sum + metres, 0);
  let leg = 0;
  while (leg < lengths.length - 1 && left > lengths[leg]) left -= lengths[leg++];
  const part = left / (lengths[leg] || 1);
  const [from, to] = [line[leg], line[leg + 1]];
  return [from[0] + (to[0] - from[0]) * part, from[1] + (to[1] - from[1]) * part];
}

/** The houses between each two numbered nodes of an `addr:interpolation` way. */
function interpolate(extract: Extract, nodes: number[], tags: Tags): Address[] {
  const step = INTERPOLATION_STEPS[tags['addr:interpolation']] ?? Number(tags['addr:interpolation']);
  if (!Number.isInteger(step) || step < 1) return [];
  const ends = nodes.flatMap((node, position) => {
    const address = node === ABSENT ? undefined : extract.addresses.onNodes.get(node);
    const number = Number.parseInt(address?.houseNumber ?? '', 10);
    return address && number >= 0 ? [{ address, number, position }] : [];
  });
  for (const { address } of ends) address.street ||= tags['addr:street'] ?? '';
  return ends.slice(1).flatMap((to, index) => {
    const from = ends[index];
    const steps = Math.abs(to.number - from.number) / step;
    if (!Number.isInteger(steps) || steps < 2 || steps > MAX_INTERPOLATED_HOUSES) return [];
    const line = extract.nodes.pointsOf(nodes.slice(from.position, to.position + 1));
    return Array.from({ length: steps - 1 }, (_, house): Address => {
      const houseNumber = String(from.number + Math.sign(to.number - from.number) * step * (house + 1));
      return {
        ...from.address,
        kind: 'interpolated',
        name: '',
        houseNumber,
        point: pointAlong(line, (house + 1) / steps),
      };
    });
  });
}

/** So that a street can be found even where nobody has mapped its houses. */
function streetPoints({ nodes, ways }: Extract, segments: Segments): Address[] {
  const points = new Map<string, Address>();
  for (let segment = 0; segment < segments.count; segment++) {
    const tags = ways.tagSets[segments.tagSetOf(segment)];
    if (!tags.name || isFerry(tags)) continue;
    const line = segments.nodesOf(segment);
    const middle = line.length >> 1;
    const point = centreOf(boundsOf(nodes.pointsOf([line[middle - 1], line[middle]])));
    const key = `${Math.floor(point[0] / STREET_POINT_DEGREES)} ${Math.floor(point[1] / STREET_POINT_DEGREES)} ${tags.name}`;
    if (points.has(key)) continue;
    points.set(key, { kind: 'street', point, street: tags.name, houseNumber: '', postcode: '', city: '', name: '' });
  }
  return [...points.values()];
}
