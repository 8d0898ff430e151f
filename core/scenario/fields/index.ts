// Every table, field and setting, described once. Validation, import, grids, forms and the reference page read this.
import type { TableName } from '../types.ts';
import { LINE_BARRIER_FIELDS, POINT_BARRIER_FIELDS, POLYGON_BARRIER_FIELDS, ZONE_FIELDS } from './areas.ts';
import { BREAK_FIELDS, RENEWAL_FIELDS, ROUTE_FIELDS } from './fleet.ts';
import { SETTING_DEFINITIONS } from './settings.ts';
import { headers, words } from './shared.ts';
import { DEPOT_FIELDS, ORDER_FIELDS, PAIR_FIELDS } from './stops.ts';
import type { Field, FieldDefinition, Setting, Table } from './types.ts';

export type * from './types.ts';

const DEFINITIONS = {
  orders: ORDER_FIELDS,
  depots: DEPOT_FIELDS,
  routes: ROUTE_FIELDS,
  breaks: BREAK_FIELDS,
  route_renewals: RENEWAL_FIELDS,
  order_pairs: PAIR_FIELDS,
  route_zones: ZONE_FIELDS,
  point_barriers: POINT_BARRIER_FIELDS,
  line_barriers: LINE_BARRIER_FIELDS,
  polygon_barriers: POLYGON_BARRIER_FIELDS,
} satisfies Record<TableName, Record<string, FieldDefinition>>;

export type Definitions = typeof DEFINITIONS;
export type FieldName<T extends TableName> = keyof Definitions[T] & string;
export type SettingName = keyof typeof SETTING_DEFINITIONS;

function table(name: TableName, about: Omit<Table, 'name' | 'fields'>): Table {
  const definitions: Record<string, FieldDefinition> = DEFINITIONS[name];
  return { name, ...about, fields: Object.entries(definitions).map(([key, field]) => ({ name: key, ...field })) };
}

export const TABLES: Record<TableName, Table> = {
  orders: table('orders', {
    label: words('Orders', 'Commandes'),
    rowLabel: words('Order', 'Commande'),
    help: words('The places to visit.', 'Les lieux à visiter.'),
    geometry: 'point',
    aliases: headers(
      'stops, customers, deliveries, jobs',
      'ordres, clients, livraisons, arrêts',
      'pedidos, clientes, entregas, órdenes, paradas',
      'aufträge, kunden, lieferungen, bestellungen',
    ),
  }),
  depots: table('depots', {
    label: words('Depots', 'Dépôts'),
    rowLabel: words('Depot', 'Dépôt'),
    help: words('Where routes start, reload and end.', 'Là où les tournées partent, rechargent et finissent.'),
    geometry: 'point',
    aliases: headers('warehouses, entrepôts, depósitos, almacenes, lager'),
  }),
  routes: table('routes', {
    label: words('Routes', 'Tournées'),
    rowLabel: words('Route', 'Tournée'),
    help: words('A vehicle and its driver.', 'Un véhicule et son chauffeur.'),
    geometry: null,
    aliases: headers(
      'vehicles, fleet, vans, trucks, drivers',
      'véhicules, flotte, itinéraires, camions',
      'rutas, vehículos, flota',
      'touren, routen, fahrzeuge, fuhrpark',
    ),
  }),
  breaks: table('breaks', {
    label: words('Breaks', 'Pauses'),
    rowLabel: words('Break', 'Pause'),
    help: words(
      'Rests. All breaks of a scenario are of one kind: within a window, after so much driving, or after so much work.',
      'Les repos. Toutes les pauses d’un scénario sont du même type : dans un créneau, après un temps de conduite ou après un temps de travail.',
    ),
    geometry: null,
    aliases: headers('descansos, pausas, pausen'),
  }),
  route_renewals: table('route_renewals', {
    label: words('Reloads', 'Rechargements'),
    rowLabel: words('Reload', 'Rechargement'),
    help: words(
      'The depots at which a route may reload and unload on its way.',
      'Les dépôts où une tournée peut recharger et décharger en chemin.',
    ),
    geometry: null,
    aliases: headers('renewals, renouvellements, recargas, renovaciones, nachladen, nachladungen'),
  }),
  order_pairs: table('order_pairs', {
    label: words('Pairs', 'Paires'),
    rowLabel: words('Pair', 'Paire'),
    help: words(
      'A pickup and its delivery: same route, first before second, both or neither.',
      'Un enlèvement et sa livraison : même tournée, dans cet ordre, les deux ou aucun.',
    ),
    geometry: null,
    aliases: headers('paires de commandes, pares, pares de pedidos, paare, auftragspaare'),
  }),
  route_zones: table('route_zones', {
    label: words('Zones', 'Zones'),
    rowLabel: words('Zone', 'Zone'),
    help: words('The area in which a route works.', 'Le secteur où travaille une tournée.'),
    geometry: 'polygon',
    aliases: headers('territories, secteurs, zonas, zonen, gebiete'),
  }),
  point_barriers: table('point_barriers', {
    label: words('Point barriers', 'Obstacles ponctuels'),
    rowLabel: words('Point barrier', 'Obstacle ponctuel'),
    help: words('A closure or a delay at one point of a street.', 'Une fermeture ou un retard en un point d’une rue.'),
    geometry: 'point',
    aliases: headers('interruptions ponctuelles, barreras de punto, punktbarrieren'),
  }),
  line_barriers: table('line_barriers', {
    label: words('Line barriers', 'Obstacles linéaires'),
    rowLabel: words('Line barrier', 'Obstacle linéaire'),
    help: words('A line that closes every street it crosses.', 'Une ligne qui ferme toutes les rues qu’elle coupe.'),
    geometry: 'line',
    aliases: headers('polyline barriers, interruptions linéaires, barreras de línea, linienbarrieren'),
  }),
  polygon_barriers: table('polygon_barriers', {
    label: words('Area barriers', 'Obstacles surfaciques'),
    rowLabel: words('Area barrier', 'Obstacle surfacique'),
    help: words('An area whose streets are closed or slowed.', 'Une zone dont les rues sont fermées ou ralenties.'),
    geometry: 'polygon',
    aliases: headers('interruptions polygonales, barreras de polígono, polygonbarrieren'),
  }),
};

export const SETTINGS: Setting[] = Object.entries(SETTING_DEFINITIONS).map(([name, setting]) => ({ name, ...setting }));

/** By its canonical name; `undefined` for one of the user's own columns. */
export function fieldOf(tableName: TableName, name: string): Field | undefined {
  return TABLES[tableName].fields.find((field) => field.name === name);
}

const SETTING_BY_NAME = Object.fromEntries(SETTINGS.map((setting) => [setting.name, setting]));

export function settingOf(name: SettingName): Setting {
  return SETTING_BY_NAME[name];
}
