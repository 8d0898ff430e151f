// Every table, field and setting, described once. Validation, import, grids, forms and the reference page read this.
import { coreMessages } from '../../i18n/index.ts';
import { labelOf } from '../../i18n/labels.ts';
import type { TableName } from '../types.ts';
import { LINE_BARRIER_FIELDS, POINT_BARRIER_FIELDS, POLYGON_BARRIER_FIELDS, ZONE_FIELDS } from './areas.ts';
import { BREAK_FIELDS, RENEWAL_FIELDS, ROUTE_FIELDS } from './fleet.ts';
import { SETTING_DEFINITIONS } from './settings.ts';
import { headers } from './shared.ts';
import { DEPOT_FIELDS, ORDER_FIELDS, PAIR_FIELDS, RELATION_FIELDS } from './stops.ts';
import type { Field, FieldDefinition, Setting, Table } from './types.ts';
import { withWords } from './words.ts';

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
  order_relations: RELATION_FIELDS,
} satisfies Record<TableName, Record<string, FieldDefinition>>;

export type Definitions = typeof DEFINITIONS;
export type FieldName<T extends TableName> = keyof Definitions[T] & string;
export type SettingName = keyof typeof SETTING_DEFINITIONS;

function table(name: TableName, about: Pick<Table, 'geometry' | 'aliases'>): Table {
  const definitions: Record<string, FieldDefinition> = DEFINITIONS[name];
  return {
    name,
    ...about,
    label: labelOf(({ tables }) => tables[name]),
    rowLabel: labelOf(({ rows }) => rows[name]),
    help: (language) => coreMessages.in(language).help.tables[name],
    fields: Object.entries(definitions).map(([key, field]) => withWords(name, key, field)),
  };
}

export const TABLES: Record<TableName, Table> = {
  orders: table('orders', {
    geometry: 'point',
    aliases: headers(
      'stops, customers, deliveries, jobs',
      'ordres, clients, livraisons, arrêts',
      'pedidos, clientes, entregas, órdenes, paradas',
      'aufträge, kunden, lieferungen, bestellungen',
      'encomendas, ordini, clienti, consegne, opdrachten, klanten, bestellingen, leveringen',
    ),
  }),
  depots: table('depots', {
    geometry: 'point',
    aliases: headers('warehouses, entrepôts, depósitos, almacenes, lager, armazéns, depositi, magazzini, magazijnen'),
  }),
  routes: table('routes', {
    geometry: null,
    aliases: headers(
      'vehicles, fleet, vans, trucks, drivers',
      'véhicules, flotte, itinéraires, camions',
      'rutas, vehículos, flota',
      'touren, routen, fahrzeuge, fuhrpark',
      'veículos, viaturas, rotas, frota, veicoli, mezzi, furgoni, voertuigen, wagens',
    ),
  }),
  breaks: table('breaks', { geometry: null, aliases: headers('descansos, pausas, pausen') }),
  route_renewals: table('route_renewals', {
    geometry: null,
    aliases: headers('renewals, renouvellements, recargas, renovaciones, nachladen, nachladungen'),
  }),
  order_pairs: table('order_pairs', {
    geometry: null,
    aliases: headers('paires de commandes, pares, pares de pedidos, paare, auftragspaare'),
  }),
  route_zones: table('route_zones', {
    geometry: 'polygon',
    aliases: headers('territories, secteurs, zonas, zonen, gebiete'),
  }),
  point_barriers: table('point_barriers', {
    geometry: 'point',
    aliases: headers('interruptions ponctuelles, barreras de punto, punktbarrieren'),
  }),
  line_barriers: table('line_barriers', {
    geometry: 'line',
    aliases: headers('polyline barriers, interruptions linéaires, barreras de línea, linienbarrieren'),
  }),
  polygon_barriers: table('polygon_barriers', {
    geometry: 'polygon',
    aliases: headers('interruptions polygonales, barreras de polígono, polygonbarrieren'),
  }),
  order_relations: table('order_relations', {
    geometry: null,
    aliases: headers('relations entre commandes, relaciones de pedidos, auftragsbeziehungen'),
  }),
};

export const SETTINGS: Setting[] = Object.entries(SETTING_DEFINITIONS).map(([name, setting]) => ({
  ...withWords('settings', name, setting),
  group: setting.group,
}));

/** By its canonical name; `undefined` for one of the user's own columns. */
export function fieldOf(tableName: TableName, name: string): Field | undefined {
  return TABLES[tableName].fields.find((field) => field.name === name);
}

const SETTING_BY_NAME = Object.fromEntries(SETTINGS.map((setting) => [setting.name, setting]));

export function settingOf(name: SettingName): Setting {
  return SETTING_BY_NAME[name];
}
