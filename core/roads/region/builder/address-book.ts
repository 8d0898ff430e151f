import { boundsOf, centreOf } from '../../../geo/bounds.ts';
import type { LonLat } from '../../../geo/types.ts';
import { placeShape } from '../basemap/classify.ts';
import { StringTable } from '../file/columns.ts';
import type { Address, Tags } from '../types.ts';

const SITE_KEYS = ['shop', 'amenity', 'office', 'craft', 'tourism', 'healthcare', 'leisure', 'building', 'industrial'];

function isNamedSite(tags: Tags): boolean {
  return Boolean(tags.name) && SITE_KEYS.some((key) => key in tags);
}

export function bearsAddress(tags: Tags): boolean {
  return Boolean(tags['addr:housenumber']) || isNamedSite(tags) || placeShape(tags) !== null;
}

/** The addresses that an extract's elements state, by the element's number. */
export class AddressBook {
  onNodes = new Map<number, Address>();
  readonly onWays = new Map<number, Address>();
  readonly interpolations: { nodes: number[]; tags: Tags }[] = [];
  /** Thousands of addresses then share one copy of their street's name. */
  private readonly texts = new StringTable();

  ofNodesAlone(): AddressBook {
    const book = new AddressBook();
    book.onNodes = this.onNodes;
    return book;
  }

  addNode(node: number, point: LonLat, tags: Tags): void {
    this.onNodes.set(node, this.addressAt(point, tags));
  }

  addArea(way: number, outline: LonLat[], tags: Tags): void {
    this.onWays.set(way, this.addressAt(centreOf(boundsOf(outline)), tags));
  }

  addInterpolation(nodes: number[], tags: Tags): void {
    this.interpolations.push({ nodes, tags });
  }

  addressAt(point: LonLat, tags: Tags): Address {
    const shared = (text = ''): string => this.texts.strings[this.texts.indexOf(text.trim())];
    const kind = placeShape(tags) ? 'place' : isNamedSite(tags) ? 'shop' : 'house';
    return {
      kind,
      point,
      street: shared(tags['addr:street'] ?? tags['addr:place']),
      houseNumber: shared(tags['addr:housenumber']),
      postcode: shared(tags['addr:postcode']),
      city: shared(tags['addr:city']),
      name: kind === 'house' ? '' : shared(tags.name),
    };
  }
}
