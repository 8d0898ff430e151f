import { choice, words } from './shared.ts';
import type { Choice, SettingDefinition } from './types.ts';

const IMPORTANCE = [
  choice('High', 'High', 'Élevée'),
  choice('Medium', 'Medium', 'Moyenne'),
  choice('Low', 'Low', 'Faible'),
];

const TIME_IMPEDANCES = [
  choice('TravelTime', 'Driving time, with traffic', 'Temps en voiture, avec le trafic'),
  choice('Minutes', 'Driving time, without traffic', 'Temps en voiture, sans le trafic'),
  choice('TruckTravelTime', 'Truck time, with traffic', 'Temps en camion, avec le trafic'),
  choice('TruckMinutes', 'Truck time, without traffic', 'Temps en camion, sans le trafic'),
  choice('WalkTime', 'Walking time', 'Temps à pied'),
  choice('TimeAt1KPH', 'Time at 1 km/h', 'Temps à 1 km/h'),
];

const DISTANCE_IMPEDANCES = [choice('Miles', 'Miles', 'Miles'), choice('Kilometers', 'Kilometres', 'Kilomètres')];

const OLD_IMPEDANCES = ['Drive Time', 'Truck Time', 'Walk Time', 'Travel Distance'].map(
  (name): Choice => choice(name, `${name} (old name)`, `${name} (ancien nom)`),
);

const GENERAL = {
  time_units: {
    type: 'choice',
    group: 'units',
    default: 'Minutes',
    common: true,
    choices: [
      choice('Seconds', 'Seconds', 'Secondes', 'esriSeconds'),
      choice('Minutes', 'Minutes', 'Minutes', 'esriMinutes'),
      choice('Hours', 'Hours', 'Heures', 'esriHours'),
      choice('Days', 'Days', 'Jours', 'esriDays'),
    ],
    label: words('Unit of time', 'Unité de temps'),
    help: words(
      'The unit of every duration, and of costs per unit of time.',
      'L’unité de toutes les durées et des coûts par unité de temps.',
    ),
  },
  distance_units: {
    type: 'choice',
    group: 'units',
    default: 'Miles',
    common: true,
    choices: [
      choice('Meters', 'Metres', 'Mètres', 'esriMeters', 'm'),
      choice('Kilometers', 'Kilometres', 'Kilomètres', 'esriKilometers', 'km'),
      choice('Feet', 'Feet', 'Pieds', 'esriFeet', 'ft'),
      choice('Yards', 'Yards', 'Yards', 'esriYards', 'yd'),
      choice('Miles', 'Miles', 'Miles', 'esriMiles', 'mi'),
      choice('NauticalMiles', 'Nautical miles', 'Milles marins', 'esriNauticalMiles', 'nmi'),
    ],
    label: words('Unit of distance', 'Unité de distance'),
    help: words(
      'The unit of every distance, and of costs per unit of distance.',
      'L’unité de toutes les distances et des coûts par unité de distance.',
    ),
  },
  default_date: {
    type: 'date',
    group: 'units',
    common: true,
    label: words('Day', 'Jour'),
    help: words(
      'The day on which clock times fall when no field holds a date. Empty is today.',
      'Le jour des heures données sans date, si aucun champ n’en porte. Vide : aujourd’hui.',
    ),
  },
  time_zone_usage_for_time_fields: {
    type: 'choice',
    group: 'units',
    default: 'GEO_LOCAL',
    choices: [
      choice('GEO_LOCAL', 'Local to each stop', 'Heure locale de chaque arrêt', 'Geographically Local', 'local'),
      choice('UTC', 'UTC', 'UTC'),
    ],
    label: words('Times are', 'Fuseau des heures'),
    help: words(
      'A local time is that of its order or depot; for a route and its breaks, that of the start depot, or else the end depot.',
      'L’heure locale est celle de la commande ou du dépôt ; pour une tournée et ses pauses, celle du dépôt de départ, sinon d’arrivée.',
    ),
  },
  time_window_factor: {
    type: 'choice',
    group: 'goals',
    default: 'Medium',
    common: true,
    choices: IMPORTANCE,
    label: words('Importance of being on time', 'Importance de la ponctualité'),
    help: words(
      'A minute late weighs as much as 1000 (High), 1 (Medium) or 0.001 (Low) minutes of driving.',
      'Une minute de retard pèse autant que 1000 (Élevée), 1 (Moyenne) ou 0,001 (Faible) minute de conduite.',
    ),
  },
  excess_transit_factor: {
    type: 'choice',
    group: 'goals',
    default: 'Medium',
    choices: IMPORTANCE,
    label: words('Importance of direct rides', 'Importance des trajets directs'),
    help: words(
      'A minute that a pair rides beyond the direct trip weighs as much as 1000 (High), 1 (Medium) or 0.001 (Low) minutes of driving.',
      'Une minute à bord au-delà du trajet direct d’une paire pèse autant que 1000 (Élevée), 1 (Moyenne) ou 0,001 (Faible) minute de conduite.',
    ),
  },
  spatially_cluster_routes: {
    type: 'flag',
    group: 'goals',
    default: true,
    common: true,
    label: words('Keep each route together', 'Regrouper chaque tournée'),
    help: words(
      'Compact routes, for a few per cent more travel. Routes with a zone are left alone.',
      'Des tournées compactes, pour quelques pour cent de trajet en plus. Sans effet sur celles qui ont une zone.',
    ),
  },
  balance_routes: {
    type: 'choice',
    group: 'goals',
    default: 'none',
    common: true,
    added: true,
    choices: [
      choice('none', 'No', 'Non'),
      choice('time', 'Working time', 'Temps de travail'),
      choice('orders', 'Number of orders', 'Nombre de commandes'),
    ],
    label: words('Even out the routes', 'Équilibrer les tournées'),
    help: words(
      'Evens out the working day or the number of orders.',
      'Égalise la durée des journées ou le nombre de commandes.',
    ),
  },
  use_all_routes: {
    type: 'flag',
    group: 'goals',
    default: false,
    common: true,
    added: true,
    label: words('Use every route', 'Utiliser toutes les tournées'),
    help: words(
      'Gives every route work, even where fewer would cost less.',
      'Donne du travail à chaque tournée, même si cela coûte plus.',
    ),
  },
  skip_unprofitable_orders: {
    type: 'flag',
    group: 'goals',
    default: false,
    added: true,
    label: words('Skip orders that do not pay', 'Ignorer les commandes non rentables'),
    help: words(
      'Leaves out an order that costs more to serve than its revenue.',
      'Écarte une commande qui coûte plus qu’elle ne rapporte.',
    ),
  },
} satisfies Record<string, SettingDefinition>;

const ROADS = {
  travel_mode: {
    type: 'travelMode',
    group: 'roads',
    default: 'Custom',
    common: true,
    label: words('Vehicle type', 'Type de véhicule'),
    help: words(
      'Custom, a stock name or a travel mode JSON. The last two override the impedances, restrictions, attribute values, U-turns, hierarchy and simplification.',
      'Custom, un nom prédéfini ou un JSON. Ces deux derniers remplacent les impédances, restrictions, valeurs d’attributs, demi-tours, hiérarchie et simplification.',
    ),
  },
  impedance: {
    type: 'choice',
    group: 'roads',
    default: 'TravelTime',
    choices: [...TIME_IMPEDANCES, ...DISTANCE_IMPEDANCES, ...OLD_IMPEDANCES],
    label: words('Paths minimise', 'Les trajets minimisent'),
    help: words(
      'What a path between two stops minimises. The old names take the time or distance impedance where that is given.',
      'Ce que minimise un trajet entre deux arrêts. Les anciens noms prennent l’impédance de temps ou de distance si elle est donnée.',
    ),
  },
  time_impedance: {
    type: 'choice',
    group: 'roads',
    choices: TIME_IMPEDANCES,
    label: words('Travel times', 'Temps de trajet'),
    help: words(
      'Where travel times come from when paths minimise distance.',
      'L’origine des temps de trajet quand les trajets minimisent la distance.',
    ),
  },
  distance_impedance: {
    type: 'choice',
    group: 'roads',
    choices: DISTANCE_IMPEDANCES,
    label: words('Distance impedance', 'Impédance de distance'),
    help: words('The unit of the impedance under Travel Distance.', 'L’unité de l’impédance avec Travel Distance.'),
  },
  restrictions: {
    type: 'json',
    group: 'roads',
    label: words('Restrictions', 'Restrictions'),
    help: words(
      'The names of the restrictions that apply, as a list or joined by commas. Absent: those of a car.',
      'Les noms des restrictions à appliquer, en liste ou séparés par des virgules. Absent : celles d’une voiture.',
    ),
  },
  attribute_parameter_values: {
    type: 'json',
    group: 'roads',
    label: words('Vehicle sizes and preferences', 'Gabarit et préférences'),
    help: words(
      'A table of AttributeName, ParameterName and ParameterValue. A value acts only if its restriction is listed.',
      'Une table AttributeName, ParameterName, ParameterValue. Une valeur n’agit que si sa restriction est dans la liste.',
    ),
  },
  uturn_policy: {
    type: 'choice',
    group: 'roads',
    default: 'ALLOW_UTURNS',
    choices: [
      choice('ALLOW_UTURNS', 'At any junction', 'À toute jonction', 'esriNFSBAllowBacktrack', 'Allowed'),
      choice(
        'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
        'At intersections and dead ends',
        'Aux carrefours et dans les impasses',
        'esriNFSBAtDeadEndsAndIntersections',
        'Allowed only at Intersections and Dead Ends',
      ),
      choice(
        'ALLOW_DEAD_ENDS_ONLY',
        'At dead ends only',
        'Dans les impasses seulement',
        'esriNFSBAtDeadEndsOnly',
        'Allowed only at Dead Ends',
      ),
      choice('NO_UTURNS', 'Never', 'Jamais', 'esriNFSBNoBacktrack', 'Not Allowed'),
    ],
    label: words('U-turns', 'Demi-tours'),
    help: words(
      'At junctions. At a stop, its side of the street rules.',
      'Aux jonctions. À un arrêt, c’est son côté de la rue qui décide.',
    ),
  },
  use_hierarchy_in_analysis: {
    type: 'flag',
    group: 'roads',
    default: true,
    label: words('Prefer main roads', 'Préférer les grands axes'),
    help: words(
      'A mild preference, when paths minimise time.',
      'Une préférence légère, quand les trajets minimisent le temps.',
    ),
  },
  traffic_profile: {
    type: 'json',
    group: 'roads',
    added: true,
    label: words('Traffic', 'Trafic'),
    help: words(
      'Speed factors by time of day: 0.5 is half speed. It applies under TravelTime and TruckTravelTime, and is flat when absent.',
      'Facteurs de vitesse selon l’heure : 0,5 pour moitié moins vite. S’applique avec TravelTime et TruckTravelTime ; absent, la vitesse est constante.',
    ),
  },
  locate_settings: {
    type: 'json',
    group: 'roads',
    label: words('Search distance', 'Distance de recherche'),
    help: words(
      'How far from a street a point may lie: 20 km unless set, for all tables or for each.',
      'La distance permise entre un point et une rue : 20 km par défaut, pour toutes les tables ou pour chacune.',
    ),
  },
  ignore_invalid_order_locations: {
    type: 'flag',
    group: 'roads',
    default: false,
    label: words('Carry on past unreachable orders', 'Continuer malgré les commandes inaccessibles'),
    help: words(
      'An order that cannot be located or reached is left unassigned, where otherwise it fails the solve.',
      'Une commande introuvable ou inaccessible reste non affectée, au lieu de faire échouer le calcul.',
    ),
  },
} satisfies Record<string, SettingDefinition>;

const OUTPUTS = {
  populate_route_lines: {
    type: 'flag',
    group: 'outputs',
    default: true,
    label: words('Route lines', 'Tracés des tournées'),
    help: words('Gives each route its line along the streets.', 'Donne à chaque tournée son tracé le long des rues.'),
  },
  route_line_simplification_tolerance: {
    type: 'json',
    group: 'outputs',
    default: '10 Meters',
    label: words('Line simplification', 'Simplification des tracés'),
    help: words(
      'How far a written line may stray from the street: "10 Meters", or {distance, units}.',
      'L’écart permis entre un tracé et la rue : "10 Meters", ou {distance, units}.',
    ),
  },
  populate_stop_shapes: {
    type: 'flag',
    group: 'outputs',
    default: false,
    label: words('Stop points', 'Points des arrêts'),
    help: words('Gives the stops of the result their points.', 'Ajoute leur point aux arrêts du résultat.'),
  },
  populate_directions: {
    type: 'flag',
    group: 'outputs',
    default: false,
    label: words('Directions', 'Feuille de route'),
    help: words('Adds turn-by-turn directions to the result.', 'Ajoute au résultat les instructions de conduite.'),
  },
  directions_language: {
    type: 'text',
    group: 'outputs',
    default: 'en',
    common: true,
    label: words('Language of directions', 'Langue de la feuille de route'),
    help: words(
      'A language code. An exact match is tried, then the language alone, then English.',
      'Un code de langue. À défaut du code exact, la langue seule, puis l’anglais.',
    ),
  },
  directions_style_name: {
    type: 'choice',
    group: 'outputs',
    default: 'NA Desktop',
    choices: [
      choice('NA Desktop', 'For print', 'Pour l’impression'),
      choice('NA Navigation', 'For a navigation device', 'Pour un appareil de navigation'),
    ],
    label: words('Style of directions', 'Style de la feuille de route'),
    help: words('Worded for paper or for a screen in the vehicle.', 'Rédigée pour le papier ou pour un écran à bord.'),
  },
  output_format: {
    type: 'choice',
    group: 'outputs',
    default: 'Feature Set',
    choices: [
      choice('Feature Set', 'Feature sets', 'Jeux d’entités'),
      choice('JSON File', 'JSON files', 'Fichiers JSON'),
      choice('GeoJSON File', 'GeoJSON files', 'Fichiers GeoJSON'),
    ],
    label: words('Output format', 'Format de sortie'),
    help: words(
      'The tables in the reply itself, or in a zip of files.',
      'Les tables dans la réponse même, ou dans une archive zip.',
    ),
  },
  'env:outSR': {
    type: 'json',
    group: 'outputs',
    default: 4326,
    otherNames: ['outSR'],
    label: words('Output coordinates', 'Coordonnées en sortie'),
    help: words(
      'The spatial reference of the result’s geometry, such as 4326, 3857 or 102100.',
      'La référence spatiale des géométries du résultat, par exemple 4326, 3857 ou 102100.',
    ),
  },
  save_route_data: {
    type: 'flag',
    group: 'outputs',
    default: false,
    label: words('Save route data', 'Enregistrer les données des tournées'),
    help: words(
      'Adds a zip of the inputs and results in open formats.',
      'Ajoute une archive des entrées et des résultats dans des formats ouverts.',
    ),
  },
  save_output_layer: {
    type: 'flag',
    group: 'outputs',
    default: false,
    otherNames: ['save_output_network_analysis_layer'],
    label: words('Save the scenario', 'Enregistrer le scénario'),
    help: words('Adds the scenario file, with its plan.', 'Ajoute le fichier du scénario, avec son plan.'),
  },
  analysis_region: {
    type: 'text',
    group: 'inert',
    label: words('Analysis region', 'Région d’analyse'),
    help: words(
      'Accepted and without effect: the streets are those of the region in use.',
      'Accepté et sans effet : les rues sont celles de la région utilisée.',
    ),
  },
  overrides: {
    type: 'json',
    group: 'inert',
    label: words('Overrides', 'Remplacements'),
    help: words('Accepted and without effect.', 'Accepté et sans effet.'),
  },
} satisfies Record<string, SettingDefinition>;

export const SETTING_DEFINITIONS = { ...GENERAL, ...ROADS, ...OUTPUTS };
