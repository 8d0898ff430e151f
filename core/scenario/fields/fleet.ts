import {
  choice,
  DESCRIPTION,
  DISTANCE,
  DURATION,
  headers,
  LATENESS,
  NAME,
  ROUTE_NAME,
  SERVICE_TIME_HEADERS,
  SPECIALTY_HEADERS,
  WINDOW_END_HEADERS,
  WINDOW_START_HEADERS,
} from './shared.ts';
import type { FieldDefinition } from './types.ts';

const DEPOT = { type: 'reference', references: 'depots', common: true } as const;
/** The greatest is low enough to catch a percentage. */
const TIME_FACTOR = { type: 'number', unit: 'factor', min: 0, max: 20, default: 1, added: true } as const;

export const ROUTE_FIELDS = {
  Name: {
    ...NAME,
    aliases: [...headers('route, route name, tournée, nombre, bezeichnung'), ...ROUTE_NAME.aliases, 'id'],
  },
  Description: DESCRIPTION,
  StartDepotName: {
    ...DEPOT,
    aliases: headers(
      'start depot, from depot',
      'dépôt départ',
      'depósito de salida, depósito inicial, depósito de inicio, almacén de salida',
      'startdepot, startlager',
    ),
  },
  EndDepotName: {
    ...DEPOT,
    aliases: headers(
      'end depot, to depot',
      'dépôt arrivée, dépôt de retour, dépôt de fin',
      'depósito de llegada, depósito final, almacén de llegada',
      'enddepot, zieldepot',
    ),
  },
  EarliestStartTime: {
    type: 'time',
    default: '08:00',
    common: true,
    aliases: headers(
      'start, start time, shift start',
      'départ, heure de départ, début',
      'salida, hora de salida, inicio, salida más temprana',
      'frühester start, abfahrt, startzeit, beginn',
    ),
  },
  LatestStartTime: {
    type: 'time',
    default: '10:00',
    common: true,
    aliases: headers('salida más tardía, spätester start'),
  },
  LatestEndTime: {
    type: 'time',
    common: true,
    added: true,
    aliases: headers(
      'end, end time, shift end, finish, finish time',
      'fin, heure de fin, fin de service, heure de retour',
      'hora de fin, fin de turno, hora de regreso',
      'ende, endzeit, schichtende, arbeitsende',
    ),
  },
  WorkDays: {
    type: 'text',
    added: true,
    aliases: headers(
      'days, working days, available days, weekdays',
      'jours, jours travaillés, jours de service',
      'días, días laborables, días de servicio',
      'tage, einsatztage, wochentage',
    ),
  },
  Capacities: {
    type: 'amounts',
    common: true,
    numbered: 'Capacity',
    aliases: headers(
      'max load, load',
      'capacités, charge max',
      'capacidad, capacidades, carga máxima',
      'kapazität, zuladung',
    ),
  },
  MaxOrderCount: {
    type: 'integer',
    min: 0,
    default: 30,
    common: true,
    aliases: headers(
      'max orders, max stops',
      'commandes max, nombre max de commandes, arrêts max',
      'máximo de pedidos, max pedidos, max paradas',
      'max aufträge, max stopps',
    ),
  },
  MaxTotalTime: {
    ...DURATION,
    common: true,
    aliases: headers(
      'max time, max duration, shift length',
      'durée max',
      'duración máxima, tiempo máximo, jornada',
      'max dauer, maximale dauer, schichtlänge',
    ),
  },
  MaxTotalTravelTime: {
    ...DURATION,
    aliases: headers(
      'max driving, max travel time',
      'conduite max',
      'conducción máxima',
      'max fahrzeit, maximale fahrzeit',
    ),
  },
  MaxTotalDistance: {
    ...DISTANCE,
    aliases: headers(
      'max distance, range',
      'distance max, autonomie',
      'distancia máxima',
      'max strecke, maximale strecke, reichweite',
    ),
  },
  StartDepotServiceTime: {
    ...DURATION,
    default: 0,
    aliases: headers('loading, chargement, temps de chargement, tiempo de carga, ladezeit, beladezeit'),
  },
  EndDepotServiceTime: {
    ...DURATION,
    default: 0,
    aliases: headers('unloading, déchargement, temps de déchargement, tiempo de descarga, entladezeit'),
  },
  ArriveDepartDelay: { ...DURATION, default: 0, aliases: headers('tiempo de estacionamiento, parkzeit') },
  ServiceTimeFactor: { ...TIME_FACTOR, aliases: headers('service factor') },
  TravelTimeFactor: { ...TIME_FACTOR, positive: true, aliases: headers('travel factor') },
  FixedCost: {
    type: 'number',
    unit: 'money',
    min: 0,
    default: 0,
    aliases: headers('coste fijo, costo fijo, fixkosten'),
  },
  CostPerUnitTime: {
    type: 'number',
    unit: 'moneyPerDuration',
    min: 0,
    default: 1,
    aliases: headers('time cost, coût par unité de temps, coste por tiempo, costo por tiempo, zeitkosten'),
  },
  CostPerUnitDistance: {
    type: 'number',
    unit: 'moneyPerDistance',
    min: 0,
    default: 0,
    aliases: headers(
      'distance cost, coût par unité de distance, coste por distancia, costo por distancia, streckenkosten',
    ),
  },
  OvertimeStartTime: { ...DURATION, aliases: headers('horas extra después de, überstunden ab') },
  CostPerUnitOvertime: {
    type: 'number',
    unit: 'moneyPerDuration',
    min: 0,
    aliases: headers('overtime cost, coste de horas extra, überstundenkosten'),
  },
  SpecialtyNames: { type: 'names', aliases: [...SPECIALTY_HEADERS, ...headers('offers, dispose de, ofrece, bietet')] },
  TravelMode: { type: 'travelMode', added: true, aliases: headers('mode de déplacement, modo de viaje, reisemodus') },
  AssignmentRule: {
    type: 'choice',
    default: 1,
    choices: [choice(1, 'include', 'inclure'), choice(0, 'exclude', 'exclure'), choice(2)],
    aliases: headers('règle d’affectation, regla de asignación, zuweisungsregel'),
  },
} satisfies Record<string, FieldDefinition>;

export const BREAK_FIELDS = {
  RouteName: ROUTE_NAME,
  ServiceTime: { ...DURATION, default: 60, common: true, aliases: SERVICE_TIME_HEADERS },
  TimeWindowStart: { type: 'time', common: true, otherNames: ['TimeWindowStart1'], aliases: WINDOW_START_HEADERS },
  TimeWindowEnd: { type: 'time', common: true, otherNames: ['TimeWindowEnd1'], aliases: WINDOW_END_HEADERS },
  MaxViolationTime: { ...LATENESS, otherNames: ['MaxViolationTime1'] },
  MaxTravelTimeBetweenBreaks: {
    ...DURATION,
    aliases: headers('max driving, conduite max, conducción máxima, max lenkzeit'),
  },
  MaxCumulWorkTime: { ...DURATION, aliases: headers('max work, travail max, trabajo máximo, max arbeitszeit') },
  IsPaid: { type: 'flag', default: 1, common: true, aliases: headers('rémunérée, pagado, pagada, bezahlt') },
  SkipIfFinished: { type: 'flag', default: 0, added: true },
  Precedence: { type: 'integer', min: 0, aliases: headers('priorité, precedencia, rangfolge') },
  Sequence: { type: 'integer', min: 0, aliases: headers('secuencia, reihenfolge') },
} satisfies Record<string, FieldDefinition>;

export const RENEWAL_FIELDS = {
  RouteName: ROUTE_NAME,
  DepotName: { ...DEPOT, required: true, aliases: headers('warehouse, entrepôt, depósito, almacén, lager') },
  ServiceTime: { ...DURATION, default: 0, common: true, aliases: SERVICE_TIME_HEADERS },
} satisfies Record<string, FieldDefinition>;
