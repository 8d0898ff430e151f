import {
  ACCESS_STREET,
  BEARING,
  CURB_APPROACH,
  choice,
  DESCRIPTION,
  DURATION,
  headers,
  LATENESS,
  NAME,
  PLACE_MARKS,
  ROUTE_NAME,
  SERVICE_TIME_HEADERS,
  SPECIALTY_HEADERS,
  WINDOWS,
} from './shared.ts';
import type { FieldDefinition } from './types.ts';

export const ORDER_FIELDS = {
  Name: {
    ...NAME,
    aliases: headers(
      'order, order name, order id, order number, order no, customer, customer name, client, stop, stop name, company, shop, store, reference, ref, id',
      'commande, n° commande, numéro de commande, nom du client, nom client, destinataire, raison sociale, société, magasin',
      'nombre, pedido, cliente, nombre del cliente, nombre cliente, destinatario, empresa, referencia',
      'bezeichnung, auftrag, auftragsnummer, kunde, kundenname, empfänger, firma',
      'razão social, ragione sociale, bedrijf, bedrijfsnaam, alias',
    ),
  },
  Description: DESCRIPTION,
  ServiceTime: { ...DURATION, default: 0, common: true, aliases: SERVICE_TIME_HEADERS },
  ...WINDOWS,
  MaxViolationTime1: { ...LATENESS, common: true, otherNames: ['MaxViolationTime'] },
  MaxViolationTime2: { ...LATENESS, aliases: [] },
  TimeWindows: { type: 'text', added: true },
  AllowedDays: {
    type: 'text',
    added: true,
    aliases: headers(
      'days, delivery days, visit days, service days, possible days, available days, weekdays',
      'jours, jours de livraison, jours de passage, jours possibles',
      'días, días de entrega, días de reparto, días de visita, días posibles',
      'tage, liefertage, besuchstage, mögliche tage, wochentage',
    ),
  },
  DeliveryQuantities: {
    type: 'amounts',
    common: true,
    numbered: 'DeliveryQuantity',
    aliases: headers(
      'delivery, delivery quantity, quantity, qty, demand, load',
      'livraison, quantité, qté, quantité livrée, quantité à livrer, charge',
      'entrega, cantidad, demanda, carga',
      'lieferung, liefermenge, menge, anzahl, ladung',
    ),
  },
  PickupQuantities: {
    type: 'amounts',
    common: true,
    numbered: 'PickupQuantity',
    aliases: headers(
      'pickup quantity, collect, collection, returns',
      'enlèvement, collecte, ramassage, reprise, quantité à enlever',
      'recogida, retiro',
      'abholung, abholmenge',
    ),
  },
  SetupTime: {
    ...DURATION,
    default: 0,
    added: true,
    aliases: headers('setup, parking time', 'temps de stationnement', 'tiempo de estacionamiento', 'parkzeit'),
  },
  MaySplit: {
    type: 'flag',
    default: 0,
    added: true,
    aliases: headers(
      'splittable, can split, can be split, allow split, split allowed, split delivery',
      'fractionnable, livraison fractionnée',
      'divisible, entrega dividida',
      'teilbar, teillieferung, teillieferung erlaubt',
    ),
  },
  InboundArriveTime: { type: 'time', aliases: headers('inbound, release time') },
  OutboundDepartTime: { type: 'time', aliases: headers('outbound') },
  Revenue: {
    type: 'number',
    unit: 'money',
    min: 0,
    default: 0,
    aliases: headers('income, prize', 'revenu, recettes, chiffre d’affaires', 'ingreso, ingresos', 'umsatz, erlös'),
  },
  SpecialtyNames: { type: 'names', aliases: [...SPECIALTY_HEADERS, ...headers('needs, exige, requiere, benötigt')] },
  AssignmentRule: {
    type: 'choice',
    default: 3,
    choices: [
      choice(3, 'override', 'free'),
      choice(2, 'preserve route'),
      choice(1, 'preserve route and relative sequence'),
      choice(4, 'anchor first', 'first'),
      choice(5, 'anchor last', 'last'),
      choice(0, 'exclude'),
    ],
    aliases: headers('règle d’affectation, regla de asignación, zuweisungsregel'),
  },
  RouteName: {
    ...ROUTE_NAME,
    required: false,
    aliases: headers('itinéraire, ruta, tour'),
    common: false,
  },
  Sequence: { type: 'integer', min: 0, aliases: headers('seq, ordre de passage, secuencia, reihenfolge') },
  UsualRoute: { type: 'reference', references: 'routes', added: true },
  StandingOrder: { type: 'text', added: true },
  CurbApproach: CURB_APPROACH,
  ...BEARING,
  AccessStreet: ACCESS_STREET,
  ...PLACE_MARKS,
  CarriedFrom: { type: 'text', added: true },
} satisfies Record<string, FieldDefinition>;

export const DEPOT_FIELDS = {
  Name: {
    ...NAME,
    required: true,
    aliases: headers(
      'depot, depot name, warehouse, site, id',
      'nom du dépôt, entrepôt',
      'nombre, depósito, almacén',
      'bezeichnung, lager, standort',
    ),
  },
  Description: DESCRIPTION,
  ...WINDOWS,
  CurbApproach: CURB_APPROACH,
  ...BEARING,
  AccessStreet: ACCESS_STREET,
  ...PLACE_MARKS,
} satisfies Record<string, FieldDefinition>;

export const PAIR_FIELDS = {
  FirstOrderName: {
    type: 'reference',
    references: 'orders',
    required: true,
    common: true,
    aliases: headers(
      'first order, first, pickup, from',
      'première commande, enlèvement',
      'primer pedido, recogida, origen',
      'erster auftrag, abholung, von',
    ),
  },
  SecondOrderName: {
    type: 'reference',
    references: 'orders',
    required: true,
    common: true,
    aliases: headers(
      'second order, second, delivery, drop off, to',
      'seconde commande, deuxième commande, livraison',
      'segundo pedido, entrega, destino',
      'zweiter auftrag, lieferung, nach',
    ),
  },
  MaxTransitTime: {
    ...DURATION,
    common: true,
    aliases: headers('max transit, max ride time, temps de transit max, tiempo máximo de tránsito, max transitzeit'),
  },
} satisfies Record<string, FieldDefinition>;

export const RELATION_FIELDS = {
  Rule: {
    type: 'choice',
    required: true,
    common: true,
    added: true,
    choices: [{ value: 'SameRoute' }, { value: 'InSequence' }, { value: 'SeparateRoutes' }, { value: 'OneOf' }],
    aliases: headers('relation', 'relación', 'beziehung'),
  },
  OrderNames: { type: 'text', lists: 'orders', required: true, common: true, added: true },
} satisfies Record<string, FieldDefinition>;
