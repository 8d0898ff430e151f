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
  words,
} from './shared.ts';
import type { FieldDefinition } from './types.ts';

const DEPOT = { type: 'reference', references: 'depots', common: true } as const;

export const ROUTE_FIELDS = {
  Name: {
    ...NAME,
    aliases: [...headers('route, route name, tournée, nombre, bezeichnung'), ...ROUTE_NAME.aliases, 'id'],
  },
  Description: DESCRIPTION,
  StartDepotName: {
    ...DEPOT,
    label: words('Starts at', 'Dépôt de départ'),
    help: words(
      'Empty: the route begins at its first order. A route needs at least one depot.',
      'Vide : la tournée commence à sa première commande. Il lui faut au moins un dépôt.',
    ),
    aliases: headers(
      'start depot, from depot',
      'dépôt départ',
      'depósito de salida, depósito inicial, depósito de inicio, almacén de salida',
      'startdepot, startlager',
    ),
  },
  EndDepotName: {
    ...DEPOT,
    label: words('Ends at', 'Dépôt d’arrivée'),
    help: words('Empty: the route ends at its last order.', 'Vide : la tournée finit à sa dernière commande.'),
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
    label: words('Earliest start', 'Départ au plus tôt'),
    help: words(
      'The solver picks the best start between the earliest and the latest.',
      'Le calcul choisit le meilleur départ entre le plus tôt et le plus tard.',
    ),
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
    label: words('Latest start', 'Départ au plus tard'),
    help: words(
      'A default that would cross the other start time takes its value.',
      'Une valeur par défaut qui croiserait l’autre heure de départ prend sa valeur.',
    ),
    aliases: headers('salida más tardía, spätester start'),
  },
  Capacities: {
    type: 'amounts',
    common: true,
    numbered: 'Capacity',
    label: words('Capacity', 'Capacité'),
    help: words(
      'One amount for each dimension, with spaces between. Empty or missing is unlimited.',
      'Une quantité par dimension, séparées par des espaces. Vide ou absente : sans limite.',
    ),
    aliases: headers(
      'max load, payload, max weight, max volume, weight, volume, pallets, parcels, weight capacity, volume capacity',
      'capacités, charge utile, charge max, poids max, volume max, poids, palettes, colis',
      'capacidad, capacidades, carga máxima, peso máximo, volumen máximo, peso, volumen, palés, bultos',
      'kapazität, nutzlast, max gewicht, max volumen, gewicht, paletten, pakete',
    ),
  },
  MaxOrderCount: {
    type: 'integer',
    min: 0,
    default: 30,
    common: true,
    label: words('Most orders', 'Commandes au plus'),
    help: words('The most orders that the route may serve.', 'Le nombre maximal de commandes de la tournée.'),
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
    label: words('Longest day', 'Durée maximale'),
    help: words(
      'From start to end, with waiting and all breaks. Empty is unlimited.',
      'Du départ au retour, attentes et pauses comprises. Vide : sans limite.',
    ),
    aliases: headers(
      'max time, max duration, shift length',
      'durée max',
      'duración máxima, tiempo máximo, jornada',
      'max dauer, maximale dauer, schichtlänge',
    ),
  },
  MaxTotalTravelTime: {
    ...DURATION,
    label: words('Most driving', 'Conduite maximale'),
    help: words(
      'Travel time over the whole route. Empty is unlimited.',
      'Le temps de trajet de toute la tournée. Vide : sans limite.',
    ),
    aliases: headers(
      'max driving, max travel time',
      'conduite max',
      'conducción máxima',
      'max fahrzeit, maximale fahrzeit',
    ),
  },
  MaxTotalDistance: {
    ...DISTANCE,
    label: words('Longest distance', 'Distance maximale'),
    help: words('Over the whole route. Empty is unlimited.', 'Sur toute la tournée. Vide : sans limite.'),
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
    label: words('Loading time', 'Durée de chargement'),
    help: words('Spent at the start depot.', 'Le temps passé au dépôt de départ.'),
    aliases: headers('loading, chargement, temps de chargement, tiempo de carga, ladezeit, beladezeit'),
  },
  EndDepotServiceTime: {
    ...DURATION,
    default: 0,
    label: words('Unloading time', 'Durée de déchargement'),
    help: words('Spent at the end depot.', 'Le temps passé au dépôt d’arrivée.'),
    aliases: headers('unloading, déchargement, temps de déchargement, tiempo de descarga, entladezeit'),
  },
  ArriveDepartDelay: {
    ...DURATION,
    default: 0,
    label: words('Parking time', 'Temps de stationnement'),
    help: words(
      'Travel time added once to each leg between two different places.',
      'Temps de trajet ajouté une fois à chaque trajet entre deux lieux différents.',
    ),
    aliases: headers('tiempo de estacionamiento, parkzeit'),
  },
  FixedCost: {
    type: 'number',
    unit: 'money',
    min: 0,
    default: 0,
    label: words('Fixed cost', 'Coût fixe'),
    help: words('Paid only if the route is used.', 'Dû seulement si la tournée est utilisée.'),
    aliases: headers('coste fijo, costo fijo, fixkosten'),
  },
  CostPerUnitTime: {
    type: 'number',
    unit: 'moneyPerDuration',
    min: 0,
    default: 1,
    label: words('Cost of time', 'Coût du temps'),
    help: words('For each unit of paid time, waiting included.', 'Par unité de temps payé, attente comprise.'),
    aliases: headers('time cost, coût par unité de temps, coste por tiempo, costo por tiempo, zeitkosten'),
  },
  CostPerUnitDistance: {
    type: 'number',
    unit: 'moneyPerDistance',
    min: 0,
    default: 0,
    label: words('Cost of distance', 'Coût de la distance'),
    help: words('For each unit of distance.', 'Par unité de distance.'),
    aliases: headers(
      'distance cost, coût par unité de distance, coste por distancia, costo por distancia, streckenkosten',
    ),
  },
  OvertimeStartTime: {
    ...DURATION,
    label: words('Overtime after', 'Heures supplémentaires après'),
    help: words(
      'The paid time after which overtime begins. Empty: never.',
      'Le temps payé au-delà duquel commencent les heures supplémentaires. Vide : jamais.',
    ),
    aliases: headers('horas extra después de, überstunden ab'),
  },
  CostPerUnitOvertime: {
    type: 'number',
    unit: 'moneyPerDuration',
    min: 0,
    label: words('Cost of overtime', 'Coût des heures supplémentaires'),
    help: words(
      'For each unit of overtime. Empty: the same as the cost of time.',
      'Par unité de temps supplémentaire. Vide : comme le coût du temps.',
    ),
    aliases: headers('overtime cost, coste de horas extra, überstundenkosten'),
  },
  SpecialtyNames: {
    type: 'names',
    label: words('Offers', 'Dispose de'),
    help: words(
      'The skills and equipment that it has, with spaces between.',
      'Ses compétences et équipements, séparés par des espaces.',
    ),
    aliases: SPECIALTY_HEADERS,
  },
  TravelMode: {
    type: 'travelMode',
    added: true,
    label: words('Vehicle type', 'Type de véhicule'),
    help: words(
      'A travel mode for this route alone: a stock name or a travel mode JSON. Empty: that of the scenario.',
      'Un mode de déplacement propre à cette tournée : un nom prédéfini ou un JSON. Vide : celui du scénario.',
    ),
    aliases: headers('mode de déplacement, modo de viaje, reisemodus'),
  },
  AssignmentRule: {
    type: 'choice',
    default: 1,
    choices: [
      choice(1, 'Available', 'Disponible', 'include', 'inclure'),
      choice(0, 'Left out', 'Exclue', 'exclude', 'exclure'),
      choice(2, 'Left out (2)', 'Exclue (2)'),
    ],
    label: words('Availability', 'Disponibilité'),
    help: words(
      'A route that is left out takes no orders and appears in no output.',
      'Une tournée exclue ne prend aucune commande et ne figure dans aucun résultat.',
    ),
    aliases: headers('règle d’affectation, regla de asignación, zuweisungsregel'),
  },
} satisfies Record<string, FieldDefinition>;

export const BREAK_FIELDS = {
  RouteName: ROUTE_NAME,
  ServiceTime: {
    ...DURATION,
    default: 60,
    common: true,
    label: words('Length', 'Durée'),
    help: words('How long the break lasts.', 'La durée de la pause.'),
    aliases: SERVICE_TIME_HEADERS,
  },
  TimeWindowStart: {
    type: 'time',
    common: true,
    label: words('Begins from', 'Début au plus tôt'),
    help: words(
      'The break begins no earlier. The windows of a route’s breaks do not overlap.',
      'La pause ne commence pas avant. Les créneaux de pause d’une tournée ne se chevauchent pas.',
    ),
    otherNames: ['TimeWindowStart1'],
    aliases: WINDOW_START_HEADERS,
  },
  TimeWindowEnd: {
    type: 'time',
    common: true,
    label: words('Begins by', 'Début au plus tard'),
    help: words('The break begins by then.', 'La pause commence au plus tard à cette heure.'),
    otherNames: ['TimeWindowEnd1'],
    aliases: WINDOW_END_HEADERS,
  },
  MaxViolationTime: { ...LATENESS, otherNames: ['MaxViolationTime1'] },
  MaxTravelTimeBetweenBreaks: {
    ...DURATION,
    label: words('After driving at most', 'Après une conduite d’au plus'),
    help: words(
      'Driving since the start or the previous break. The last break’s limit also binds the driving after it.',
      'La conduite depuis le départ ou la pause précédente. La limite de la dernière pause vaut aussi pour la conduite qui la suit.',
    ),
    aliases: headers('max driving, conduite max, conducción máxima, max lenkzeit'),
  },
  MaxCumulWorkTime: {
    ...DURATION,
    label: words('After working at most', 'Après un travail d’au plus'),
    help: words(
      'Travel, service and earlier breaks since the start. Waiting is not work.',
      'Trajets, visites et pauses précédentes depuis le départ. L’attente n’est pas du travail.',
    ),
    aliases: headers('max work, travail max, trabajo máximo, max arbeitszeit'),
  },
  IsPaid: {
    type: 'flag',
    default: 1,
    common: true,
    label: words('Paid', 'Payée'),
    help: words(
      'Unpaid time counts neither in the cost nor toward overtime.',
      'Une pause non payée ne compte ni dans le coût ni pour les heures supplémentaires.',
    ),
    aliases: headers('rémunérée, pagado, pagada, bezahlt'),
  },
  SkipIfFinished: {
    type: 'flag',
    default: 0,
    added: true,
    label: words('Skip on a short day', 'Sauter si la journée est finie'),
    help: words(
      'Not taken if the route ends by the break’s deadline.',
      'La pause n’est pas prise si la tournée finit avant son échéance.',
    ),
  },
  Precedence: {
    type: 'integer',
    min: 0,
    label: words('Order among breaks', 'Ordre des pauses'),
    help: words(
      'Lower numbers come first. Empty: the order of the rows.',
      'Les plus petits numéros d’abord. Vide : l’ordre des lignes.',
    ),
    aliases: headers('priorité, precedencia, rangfolge'),
  },
  Sequence: {
    type: 'integer',
    min: 0,
    label: words('Sequence', 'Rang'),
    help: words(
      'Its place among the orders of a starting plan. Gaps are allowed.',
      'Son rang parmi les commandes d’un plan de départ. Les numéros peuvent ne pas se suivre.',
    ),
    aliases: headers('secuencia, reihenfolge'),
  },
} satisfies Record<string, FieldDefinition>;

export const RENEWAL_FIELDS = {
  RouteName: ROUTE_NAME,
  DepotName: {
    ...DEPOT,
    required: true,
    label: words('Depot', 'Dépôt'),
    help: words(
      'The route may reload and unload here any number of times.',
      'La tournée peut y recharger et décharger autant de fois qu’il le faut.',
    ),
    aliases: headers('warehouse, entrepôt, depósito, almacén, lager'),
  },
  ServiceTime: {
    ...DURATION,
    default: 0,
    common: true,
    label: words('Reload time', 'Durée de rechargement'),
    help: words('How long each call at the depot takes.', 'La durée de chaque passage au dépôt.'),
    aliases: SERVICE_TIME_HEADERS,
  },
} satisfies Record<string, FieldDefinition>;
