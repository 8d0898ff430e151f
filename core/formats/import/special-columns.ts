// The columns that are not simply a field: which tables have them, and under which headers.
import { TABLES } from '../../scenario/fields/index.ts';
import { headers } from '../../scenario/fields/shared.ts';
import type { TableName } from '../../scenario/types.ts';
import { SPAN_FIELDS } from './hours/spans.ts';
import { HOME_TARGETS } from './shapes/home-columns.ts';
import { RIDE_TARGETS } from './shapes/ride-columns.ts';
import type { SpecialTarget } from './types.ts';

const PLACE_HEADERS: [SpecialTarget, string[]][] = [
  [
    'longitude',
    headers(
      'longitude, lon, lng, long, x, point x, x coord, coord x, gps lon, gps longitude, longitud, längengrad, länge, geografische länge',
    ),
  ],
  [
    'latitude',
    headers(
      'latitude, lat, y, point y, y coord, coord y, gps lat, gps latitude, latitud, breitengrad, breite, geografische breite',
    ),
  ],
  [
    'coordinates',
    headers(
      'coordinates, coords, lat lon, lat lng, lat long, lon lat, lng lat, latitude longitude, longitude latitude, gps, coordonnées, coordonnées gps, coordenadas, koordinaten',
    ),
  ],
  [
    'address',
    headers(
      'address, full address, delivery address, shipping address, street address, address 1, address line 1, street, street name',
      'adresse, adresse de livraison, adresse complète, adresse 1, rue, voie',
      'dirección, dirección de entrega, domicilio, calle',
      'anschrift, lieferadresse, straße, straße und hausnummer, str',
    ),
  ],
  [
    'houseNumber',
    headers(
      'house number, house no, street number, numéro de rue, número de puerta, puerta, hausnummer, hausnr, civico, numero civico, n civico, huisnummer, huisnr, number, numéro, no, nr, nro, num, n',
    ),
  ],
  ['postcode', headers('postcode, postal code, zip, zip code, code postal, cp, código postal, plz, postleitzahl')],
  [
    'city',
    headers('city, town, locality, ville, commune, localité, ciudad, localidad, municipio, población, ort, stadt'),
  ],
];

const SHAPE_HEADERS = headers(
  'wkt, geometry, shape, geom, the geom, polygon, line, géométrie, forme, geometría, geometrie',
);
const WINDOW_HEADERS = headers(
  'window, time window, delivery window, slot, time slot, opening hours',
  'créneau, créneau horaire, plage horaire, horaire, horaires',
  'horario, ventana, ventana horaria, franja, franja horaria',
  'zeitfenster, öffnungszeiten',
);
const SHIFT_HEADERS = headers('shift, working hours, turno, schicht, arbeitszeit, dienst');
const DAY_HEADERS = headers(
  'delivery date, delivery day, date de livraison, jour de livraison, fecha de entrega, lieferdatum, liefertag',
);
const DEPOT_HEADERS = headers('depot, depot name, base, warehouse, entrepôt, depósito, almacén, lager');

export function specialHeaders(table: TableName): [SpecialTarget, string[]][] {
  const { geometry } = TABLES[table];
  const special: [SpecialTarget, string[]][] = geometry === 'point' ? [...PLACE_HEADERS] : [];
  if (geometry) special.push(['shape', SHAPE_HEADERS]);
  if (SPAN_FIELDS[table]) special.push(['window', [...WINDOW_HEADERS, ...(table === 'routes' ? SHIFT_HEADERS : [])]]);
  if (table === 'routes') special.push(['depot', DEPOT_HEADERS]);
  if (TABLES[table].fields.some((field) => field.type === 'time')) special.push(['day', DAY_HEADERS]);
  // These are told by the shape of the sheet, not by one header.
  if (table === 'orders') for (const target of ['kind', ...RIDE_TARGETS] as const) special.push([target, []]);
  if (table === 'orders' || table === 'routes') special.push(['status', []]);
  if (table === 'routes')
    for (const target of HOME_TARGETS.flatMap(Object.keys)) special.push([target as SpecialTarget, []]);
  return special;
}

/** The special targets that make sense in a table. */
export function specialTargets(table: TableName): SpecialTarget[] {
  return specialHeaders(table).map(([target]) => target);
}
