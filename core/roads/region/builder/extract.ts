import { boundsContain, padBounds } from '../../../geo/bounds.ts';
import { metresBetween } from '../../../geo/distance.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import type { Member, OsmReader, OsmSink, WayLocations } from '../../osm/types.ts';
import { placeShape, type Shape, shapeOf } from '../basemap/classify.ts';
import { DEGREES_PER_UNIT, type Tags } from '../types.ts';
import { AddressBook, bearsAddress } from './address-book.ts';
import { ABSENT } from './id-index.ts';
import { Nodes } from './nodes.ts';
import { isStreet, keptNodeTags, keptRuleTags, keptWayTags } from './street-tags.ts';
import { Ways } from './ways.ts';

/** Nodes are kept this far outside the box, so that a street that leaves it can reach its next node. */
const BOX_MARGIN_DEGREES = 0.02;

export interface Relation {
  members: Member[];
  tags: Tags;
}

/** What the builder keeps of an OSM file as it streams past. */
export class Extract implements OsmSink {
  readonly nodes = new Nodes();
  readonly ways = new Ways();
  readonly addresses = new AddressBook();
  readonly places: { point: LonLat; shape: Shape }[] = [];
  readonly restrictions: Relation[] = [];
  readonly multipolygons: Relation[] = [];
  readonly streetRelations: Relation[] = [];
  readonly box: Bounds | undefined;
  declaredBounds: Bounds | null = null;
  streetCount = 0;
  /** Streets of which less than a quarter can be built, for want of their nodes. */
  brokenStreetCount = 0;
  private readonly reach: Bounds;

  constructor(box: Bounds | undefined, earlier?: Extract) {
    this.box = box;
    this.reach = padBounds(box ?? [-180, -90, 180, 90], BOX_MARGIN_DEGREES);
    if (!earlier) return;
    this.nodes = earlier.nodes;
    this.places = earlier.places;
    this.addresses = earlier.addresses.ofNodesAlone();
  }

  bounds(bounds: Bounds): void {
    if (bounds[0] < bounds[2] && bounds[1] < bounds[3]) this.declaredBounds = bounds;
  }

  /** It runs for every node of a state, so it makes no point. */
  reaches(lon: number, lat: number): boolean {
    const { reach } = this;
    const x = lon * DEGREES_PER_UNIT;
    const y = lat * DEGREES_PER_UNIT;
    return x >= reach[0] && x <= reach[2] && y >= reach[1] && y <= reach[3];
  }

  node(id: number, lon: number, lat: number, tags: Tags | null): void {
    if (!this.reaches(lon, lat)) return;
    const node = this.nodes.add(id, lon, lat);
    if (node === ABSENT || !tags) return;
    const point: LonLat = [lon * DEGREES_PER_UNIT, lat * DEGREES_PER_UNIT];
    const kept = keptNodeTags(tags);
    if (kept) this.nodes.tags.set(node, kept);
    const shape = placeShape(tags);
    if (shape) this.places.push({ point, shape });
    if (bearsAddress(tags)) this.addresses.addNode(node, point, tags);
  }

  way(id: number, nodeIds: number[], tags: Tags, locations?: WayLocations): void {
    if (locations)
      for (const [at, nodeId] of nodeIds.entries()) this.node(nodeId, locations.lons[at], locations.lats[at], null);
    const nodes = nodeIds.map((nodeId) => this.nodes.ids.indexOf(nodeId));
    if (isStreet(tags)) this.countStreet(nodes);
    if (nodes.every((node) => node === ABSENT)) return;
    const streetTags = isStreet(tags) ? this.streetTags(nodes, tags) : null;
    const way = this.ways.add(id, nodes, streetTags);
    if (way === ABSENT || streetTags) return;
    const shape = shapeOf(tags, nodeIds[0] === nodeIds.at(-1));
    if (shape) this.ways.shapes.set(way, shape);
    // On a building with a number of its own, such as 10-14, the tag only says which numbers the range holds.
    if (tags['addr:interpolation'] && !tags['addr:housenumber']) this.addresses.addInterpolation(nodes, tags);
    else if (bearsAddress(tags)) this.addresses.addArea(way, this.nodes.pointsOf(nodes), tags);
  }

  relation(members: Member[], tags: Tags): void {
    const type = tags.type ?? '';
    if (type.startsWith('restriction')) this.restrictions.push({ members, tags: keptRuleTags(tags) });
    else if (type === 'associatedStreet' || type === 'street') this.streetRelations.push({ members, tags });
    else if (type === 'multipolygon' && (shapeOf(tags, true) || bearsAddress(tags) || Object.keys(tags).length === 1)) {
      this.multipolygons.push({ members, tags });
    }
  }

  holdsAny(members: Member[]): boolean {
    return members.some(({ type, id }) => (type === 'way' ? this.ways : this.nodes).ids.indexOf(id) !== ABSENT);
  }

  /** The numbers of the member ways that the extract holds. */
  memberWays(members: Member[], hasRole: (role: string) => boolean): number[] {
    return members
      .filter((member) => member.type === 'way' && hasRole(member.role))
      .map((member) => this.ways.ids.indexOf(member.id))
      .filter((way) => way !== ABSENT);
  }

  /** A box leaves nodes out on purpose, so there only the streets that are known to enter it count. */
  private countStreet(nodes: number[]): void {
    const { box } = this;
    if (box && !nodes.some((node) => node !== ABSENT && boundsContain(box, this.nodes.pointOf(node)))) return;
    const links = nodes.filter((node, at) => at > 0 && node !== ABSENT && nodes[at - 1] !== ABSENT).length;
    this.streetCount++;
    if (links * 4 < nodes.length - 1) this.brokenStreetCount++;
  }

  private streetTags(nodes: number[], tags: Tags): Tags {
    const kept = keptWayTags(tags);
    if (!kept.duration) return kept;
    // A duration is for the whole way, so each of its segments must know its share.
    const points = this.nodes.pointsOf(nodes);
    const metres = points.reduce((sum, point, index) => sum + metresBetween(points[Math.max(0, index - 1)], point), 0);
    return { ...kept, way_metres: metres.toFixed(0) };
  }
}

/** One pass serves when nodes come before ways. Otherwise the ways are read again, once every node is known. */
export async function readExtract(
  read: OsmReader,
  box: Bounds | undefined,
  onRead: (done: number) => Promise<void>,
): Promise<Extract> {
  const extract = new Extract(box);
  let hasWays = false;
  let hasDroppedRelations = false;
  let isSorted = true;
  let doneWhileSorted = 0;
  const onShareRead = (pass: number) => (done: number) => {
    if (isSorted) doneWhileSorted = done;
    const work = pass + done - doneWhileSorted;
    return onRead(doneWhileSorted + ((1 - doneWhileSorted) * work) / (2 - doneWhileSorted));
  };
  const meetWay = (): void => {
    hasWays = true;
    if (hasDroppedRelations) isSorted = false;
  };
  const needsWay = (nodeIds: number[]): boolean => {
    meetWay();
    return nodeIds.some((id) => extract.nodes.ids.indexOf(id) !== ABSENT);
  };
  const firstPass: OsmSink = {
    ...(box && { needsNode: (lon, lat) => extract.reaches(lon, lat), needsWay }),
    bounds: (bounds) => extract.bounds(bounds),
    node: (id, lon, lat, tags) => {
      if (hasWays) isSorted = false;
      extract.node(id, lon, lat, tags);
    },
    way: (id, nodeIds, tags, locations) => {
      meetWay();
      if (isSorted) extract.way(id, nodeIds, tags, locations);
    },
    // Those of a whole state would fill the memory.
    relation: (members, tags) => {
      if (box && hasWays && !extract.holdsAny(members)) hasDroppedRelations = true;
      else extract.relation(members, tags);
    },
  };
  await read(firstPass, onShareRead(0));
  if (isSorted) return extract;
  const again = new Extract(box, extract);
  await read(again, onShareRead(1));
  return again;
}
