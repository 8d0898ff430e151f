// A small made-up town by the sea, in France, as OSM XML. Positions are in metres east and north of its origin.
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../core/geo/distance.ts';
import type { LonLat } from '../../core/geo/types.ts';
import type { Tags } from '../../core/roads/region/types.ts';

const [ORIGIN_LON, ORIGIN_LAT] = [2, 48];

export function at(east: number, north: number): LonLat {
  const lon = ORIGIN_LON + east / METRES_PER_DEGREE / Math.cos(ORIGIN_LAT * RADIANS_PER_DEGREE);
  return [Number(lon.toFixed(7)), Number((ORIGIN_LAT + north / METRES_PER_DEGREE).toFixed(7))];
}

function tagsXml(tags: Tags): string {
  return Object.entries(tags)
    .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
    .join('');
}

export function node(id: number, east: number, north: number, tags: Tags = {}): string {
  const [lon, lat] = at(east, north);
  return `<node id="${id}" lon="${lon}" lat="${lat}">${tagsXml(tags)}</node>`;
}

export function way(id: number, nodes: number[], tags: Tags = {}): string {
  return `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}${tagsXml(tags)}</way>`;
}

/** Members are written as "way 101 from". */
export function relation(members: string[], tags: Tags): string {
  const xml = members
    .map((member) => member.split(' '))
    .map(([type, ref, role]) => `<member type="${type}" ref="${ref}" role="${role}"/>`);
  return `<relation id="1">${xml.join('')}${tagsXml(tags)}</relation>`;
}

export function osm(elements: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${elements.join('\n')}\n</osm>\n`;
}

export function street(name: string, tags: Tags = {}): Tags {
  return { highway: 'residential', name, ...tags };
}

/**
 *        6 --- Rue Haute --- 7
 *        |                   |
 *  1 --- 2 ------- 3 ------- 4 --- 5     Grande Rue; 2 to 4 is 1,000 m, and round the top 1,600 m
 *  ~~~~~~~~~~~~~~ sea ~~~~~~~~~~~~~~
 */
export const TOWN = [
  node(1, -200, 0),
  node(2, 0, 0, { highway: 'traffic_signals' }),
  node(3, 500, 0),
  node(4, 1000, 0),
  node(5, 1200, 0),
  node(6, 0, 300),
  node(7, 1000, 300),
  node(8, -900, -200),
  node(9, 1900, -200),
  node(10, 500, 150, { place: 'village', name: 'Sainte-Éloïse' }),
  node(11, 1100, -10, { shop: 'bakery', name: 'Le Fournil', 'addr:street': 'Quai Est', 'addr:housenumber': '12' }),
  way(101, [1, 2], street('Quai Ouest')),
  way(102, [2, 3, 4], street('Grande Rue', { maxspeed: '30', 'maxweight:conditional': '3.5 @ (22:00-06:00)' })),
  way(103, [4, 5], street('Quai Est')),
  way(104, [2, 6, 7, 4], street('Rue Haute')),
  way(105, [8, 9], { natural: 'coastline' }),
  relation(['way 102 from', 'node 4 via', 'way 104 to'], {
    type: 'restriction',
    restriction: 'no_left_turn',
    except: 'bus',
  }),
];
