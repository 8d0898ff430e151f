import {
  BEARING,
  CURB_APPROACH,
  choice,
  DESCRIPTION,
  DURATION,
  headers,
  LATENESS,
  NAME,
  ROUTE_NAME,
  SERVICE_TIME_HEADERS,
  SPECIALTY_HEADERS,
  WINDOWS,
  words,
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
    ),
  },
  Description: DESCRIPTION,
  ServiceTime: {
    ...DURATION,
    default: 0,
    common: true,
    label: words('Time at stop', 'Durée sur place'),
    help: words('How long the visit takes.', 'Le temps que prend la visite.'),
    aliases: SERVICE_TIME_HEADERS,
  },
  ...WINDOWS,
  MaxViolationTime1: { ...LATENESS, common: true, otherNames: ['MaxViolationTime'] },
  MaxViolationTime2: {
    ...LATENESS,
    label: words('Lateness allowed, second window', 'Retard toléré, second créneau'),
    aliases: [],
  },
  DeliveryQuantities: {
    type: 'amounts',
    common: true,
    numbered: 'DeliveryQuantity',
    label: words('Deliver', 'À livrer'),
    help: words(
      'What is brought from the depot: one amount for each dimension, such as weight and volume, with spaces between.',
      'Ce qui est apporté du dépôt : une quantité par dimension (poids, volume…), séparées par des espaces.',
    ),
    aliases: headers(
      'delivery, delivery quantity, quantity, qty, demand, load, weight, volume, pallets, parcels, boxes',
      'livraison, quantité, qté, quantité livrée, quantité à livrer, poids, charge, colis, palettes',
      'entrega, cantidad, demanda, carga, peso, volumen, bultos, palés',
      'lieferung, liefermenge, menge, anzahl, gewicht, ladung, pakete, paletten',
    ),
  },
  PickupQuantities: {
    type: 'amounts',
    common: true,
    numbered: 'PickupQuantity',
    label: words('Pick up', 'À enlever'),
    help: words(
      'What is collected here: one amount for each dimension, with spaces between.',
      'Ce qui est ramassé ici : une quantité par dimension, séparées par des espaces.',
    ),
    aliases: headers(
      'pickup quantity, collect, collection, returns',
      'enlèvement, collecte, ramassage, reprise, quantité à enlever',
      'recogida, retiro',
      'abholung, abholmenge',
    ),
  },
  InboundArriveTime: {
    type: 'time',
    label: words('Goods reach the depot', 'Arrivée de la marchandise au dépôt'),
    help: words(
      'The route may not start, loading included, before this.',
      'La tournée ne peut pas commencer avant, chargement compris.',
    ),
    aliases: headers('inbound, release time'),
  },
  OutboundDepartTime: {
    type: 'time',
    label: words('Goods leave the depot', 'Départ de la marchandise du dépôt'),
    help: words(
      'The route must have ended, unloading included, by this.',
      'La tournée doit être terminée à cette heure, déchargement compris.',
    ),
    aliases: headers('outbound'),
  },
  Revenue: {
    type: 'number',
    unit: 'money',
    min: 0,
    default: 0,
    label: words('Revenue', 'Recette'),
    help: words(
      'Decides who is served when not all can be. It is never part of the cost.',
      'Départage les commandes quand toutes ne peuvent être servies. N’entre jamais dans le coût.',
    ),
    aliases: headers('income, prize', 'revenu, recettes, chiffre d’affaires', 'ingreso, ingresos', 'umsatz, erlös'),
  },
  SpecialtyNames: {
    type: 'names',
    label: words('Needs', 'Exige'),
    help: words(
      'Skills or equipment, with spaces between. The route must have them all.',
      'Compétences ou équipements, séparés par des espaces. La tournée doit tous les avoir.',
    ),
    aliases: SPECIALTY_HEADERS,
  },
  AssignmentRule: {
    type: 'choice',
    default: 3,
    choices: [
      choice(3, 'Any route', 'Toute tournée', 'override', 'free'),
      choice(2, 'Keep its route', 'Garder sa tournée', 'preserve route'),
      choice(1, 'Keep its route and sequence', 'Garder sa tournée et son rang', 'preserve route and relative sequence'),
      choice(4, 'First on a route', 'En premier', 'anchor first', 'first'),
      choice(5, 'Last on a route', 'En dernier', 'anchor last', 'last'),
      choice(0, 'Leave out', 'Exclure', 'exclude'),
    ],
    label: words('Assignment', 'Affectation'),
    help: words(
      'How freely it may be placed. An order that must keep its route and does not fit there is unassigned.',
      'La liberté laissée au calcul. Une commande qui doit garder sa tournée et n’y tient pas reste non affectée.',
    ),
    aliases: headers('règle d’affectation, regla de asignación, zuweisungsregel'),
  },
  RouteName: {
    ...ROUTE_NAME,
    required: false,
    aliases: headers('itinéraire, ruta, tour'),
    common: false,
    help: words(
      'The route that it must keep, or that it has in the starting plan.',
      'La tournée à garder, ou celle du plan de départ.',
    ),
  },
  Sequence: {
    type: 'integer',
    min: 0,
    label: words('Sequence', 'Rang'),
    help: words(
      'Its place on that route. Gaps are allowed.',
      'Son rang dans cette tournée. Les numéros peuvent ne pas se suivre.',
    ),
    aliases: headers('seq, ordre de passage, secuencia, reihenfolge'),
  },
  CurbApproach: CURB_APPROACH,
  ...BEARING,
} satisfies Record<string, FieldDefinition>;

const DEPOT_HOURS = words(
  'Always hard, for every visit: start, reload and end. An early vehicle waits.',
  'Toujours strict, à chaque passage : départ, rechargement et retour. Un véhicule en avance attend.',
);

export const DEPOT_FIELDS = {
  Name: {
    ...NAME,
    required: true,
    help: words('Unique. Routes name their depots by it.', 'Unique. Les tournées désignent leurs dépôts par ce nom.'),
    aliases: headers(
      'depot, depot name, warehouse, site, id',
      'nom du dépôt, entrepôt',
      'nombre, depósito, almacén',
      'bezeichnung, lager, standort',
    ),
  },
  Description: DESCRIPTION,
  ...WINDOWS,
  TimeWindowStart1: { ...WINDOWS.TimeWindowStart1, label: words('Opens', 'Ouverture'), help: DEPOT_HOURS },
  TimeWindowEnd1: { ...WINDOWS.TimeWindowEnd1, label: words('Closes', 'Fermeture'), help: DEPOT_HOURS },
  TimeWindowStart2: { ...WINDOWS.TimeWindowStart2, label: words('Opens again', 'Réouverture') },
  TimeWindowEnd2: { ...WINDOWS.TimeWindowEnd2, label: words('Closes again', 'Seconde fermeture') },
  CurbApproach: CURB_APPROACH,
  ...BEARING,
} satisfies Record<string, FieldDefinition>;

export const PAIR_FIELDS = {
  FirstOrderName: {
    type: 'reference',
    references: 'orders',
    required: true,
    common: true,
    label: words('Pick up at', 'Enlèvement chez'),
    help: words(
      'The order visited first. It picks up exactly what the second delivers.',
      'La commande visitée en premier. On y enlève exactement ce que la seconde reçoit.',
    ),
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
    label: words('Deliver to', 'Livraison chez'),
    help: words('The order visited later, on the same route.', 'La commande visitée ensuite, dans la même tournée.'),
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
    label: words('Longest ride', 'Durée maximale à bord'),
    help: words(
      'From the end of service at the first to the start of service at the second. Empty is unlimited.',
      'De la fin de la première visite au début de la seconde. Vide : sans limite.',
    ),
    aliases: headers('max transit, max ride time, temps de transit max, tiempo máximo de tránsito, max transitzeit'),
  },
} satisfies Record<string, FieldDefinition>;
