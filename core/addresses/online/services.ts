// How each online geocoder is asked, and how its answer is read.
import * as v from 'valibot';
import { centreOf } from '../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../geo/types.ts';
import type { Candidate } from '../types.ts';

export interface Hit {
  point: LonLat;
  kind: Candidate['kind'];
  name?: string;
  street?: string;
  houseNumber?: string;
  postcode?: string;
  city?: string;
}

interface Service {
  /** Where it has one public server that allows this use. */
  url?: string;
  path: string;
  keyParameter: string;
  /** Unless the user knows that their server allows more. */
  perSecond: number;
  credit: string;
  parameters(text: string, bounds: Bounds): Record<string, string | number>;
  /** Throws if the answer is not this service's. */
  read(answer: unknown): Hit[];
}

const LIMIT = 3;
const OSM = '© OpenStreetMap contributors';
const Properties = v.record(v.string(), v.unknown());
const Features = v.object({
  features: v.array(
    v.object({ geometry: v.object({ coordinates: v.tuple([v.number(), v.number()]) }), properties: Properties }),
  ),
});
const Places = v.array(v.looseObject({ lon: v.string(), lat: v.string(), address: v.optional(Properties, {}) }));

type Texts = Partial<Record<string, string>>;

const textsOf = (properties: Record<string, unknown>): Texts =>
  Object.fromEntries(
    Object.entries(properties).flatMap(([key, value]) => (typeof value === 'string' ? [[key, value]] : [])),
  );

function features(hitOf: (properties: Texts) => Omit<Hit, 'point'>): Service['read'] {
  return (answer) =>
    v
      .parse(Features, answer)
      .features.map(({ geometry, properties }) => ({ ...hitOf(textsOf(properties)), point: geometry.coordinates }));
}

/** Three of the services speak GeocodeJSON, more or less. */
function plainHit({ name, street, housenumber, postcode, city }: Texts, isStreet: boolean): Omit<Hit, 'point'> {
  if (housenumber) return { kind: 'house', street, houseNumber: housenumber, postcode, city };
  return isStreet
    ? { kind: 'street', street: street ?? name, postcode, city }
    : { kind: 'place', name, postcode, city };
}

const geoplateforme: Service = {
  url: 'https://data.geopf.fr/geocodage',
  path: 'search',
  keyParameter: '',
  // Its limit is 50 for an address on the network, which colleagues share.
  perSecond: 25,
  credit: 'Géoplateforme (IGN), Base Adresse Nationale',
  parameters(q, bounds) {
    const [lon, lat] = centreOf(bounds);
    return { q, limit: LIMIT, autocomplete: 0, lon, lat };
  },
  read: features((found) => plainHit(found, found.type === 'street')),
};

const photon: Service = {
  path: 'api',
  keyParameter: 'api_key',
  perSecond: 1,
  credit: OSM,
  parameters: (q, bounds) => ({ q, limit: LIMIT, bbox: bounds.join(',') }),
  read: features((found) => plainHit(found, found.osm_key === 'highway')),
};

const pelias: Service = {
  path: 'search',
  keyParameter: 'api_key',
  perSecond: 1,
  credit: `Pelias, ${OSM}, OpenAddresses, Who’s On First`,
  parameters: (text, [west, south, east, north]) => ({
    text,
    size: LIMIT,
    'boundary.rect.min_lon': west,
    'boundary.rect.min_lat': south,
    'boundary.rect.max_lon': east,
    'boundary.rect.max_lat': north,
  }),
  read: features((found) => {
    const hit = plainHit({ ...found, postcode: found.postalcode, city: found.locality }, found.layer === 'street');
    if (found.layer === 'postalcode') return { ...hit, kind: 'postcode' };
    return found.match_type === 'interpolated' ? { ...hit, kind: 'range' } : hit;
  }),
};

const nominatim: Service = {
  path: 'search',
  keyParameter: 'key',
  perSecond: 1,
  credit: OSM,
  parameters: (q, bounds) => ({
    q,
    format: 'json',
    addressdetails: 1,
    limit: LIMIT,
    viewbox: bounds.join(','),
    bounded: 1,
  }),
  read: (answer) =>
    v.parse(Places, answer).map((place): Hit => {
      const [found, address] = [textsOf(place), textsOf(place.address)];
      const { road: street, house_number: housenumber, postcode } = address;
      const [name, city] = [found.display_name?.split(',')[0], address.city ?? address.town ?? address.village];
      const hit = plainHit({ name, street, housenumber, postcode, city }, found.class === 'highway');
      // An interpolated number is a "house" that belongs to a way.
      const isRange = found.class === 'place' && found.type === 'house' && found.osm_type === 'way';
      const kind = isRange ? 'range' : found.type === 'postcode' ? 'postcode' : hit.kind;
      return { ...hit, kind, point: [Number(place.lon), Number(place.lat)] };
    }),
};

export const SERVICES = { geoplateforme, photon, pelias, nominatim };

export type ServiceName = keyof typeof SERVICES;
