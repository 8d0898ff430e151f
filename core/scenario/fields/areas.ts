import { BEARING, CURB_APPROACH, choice, DISTANCE, DURATION, headers, NAME, ROUTE_NAME, words } from './shared.ts';
import type { FieldDefinition } from './types.ts';

export const ZONE_FIELDS = {
  RouteName: ROUTE_NAME,
  IsHardZone: {
    type: 'flag',
    default: 1,
    common: true,
    label: words('Strict', 'Stricte'),
    help: words(
      'A strict zone bars the route from orders outside it. Otherwise they are penalised, the more the farther out.',
      'Une zone stricte interdit à la tournée les commandes situées hors d’elle. Sinon elles sont pénalisées, d’autant plus qu’elles sont loin.',
    ),
    aliases: headers('hard, hard zone, estricta, hart'),
  },
} satisfies Record<string, FieldDefinition>;

const BARRIER_NAME = { ...NAME, help: words('For your own use.', 'Pour votre usage.') } satisfies FieldDefinition;
const BLOCKS = choice(0, 'Closed', 'Fermé', 'restriction', 'block', 'blocks');
const EFFECT = { type: 'choice', default: 0, common: true, label: words('Effect', 'Effet') } as const;

export const POINT_BARRIER_FIELDS = {
  Name: BARRIER_NAME,
  BarrierType: {
    ...EFFECT,
    choices: [BLOCKS, choice(2, 'Delay', 'Retard', 'added cost')],
    help: words(
      'Closes the street at this point, or adds to the cost of passing it.',
      'Ferme la rue en ce point, ou ajoute un coût à chaque passage.',
    ),
  },
  FullEdge: {
    type: 'flag',
    default: 0,
    common: true,
    label: words('Whole street segment', 'Tout le tronçon'),
    help: words(
      'Closes the street from junction to junction, not only at the point.',
      'Ferme la rue d’un carrefour à l’autre, et pas seulement en ce point.',
    ),
  },
  Additional_Time: {
    ...DURATION,
    default: 0,
    common: true,
    label: words('Added time', 'Temps ajouté'),
    help: words('Added at each passing of a delay.', 'Ajouté à chaque passage.'),
  },
  Additional_Distance: {
    ...DISTANCE,
    default: 0,
    label: words('Added distance', 'Distance ajoutée'),
    help: words('Added at each passing of a delay.', 'Ajoutée à chaque passage.'),
  },
  AdditionalCost: {
    type: 'number',
    unit: 'impedance',
    min: 0,
    default: 0,
    label: words('Added cost', 'Coût ajouté'),
    help: words(
      'Added at each passing of a delay, in the units of the impedance.',
      'Ajouté à chaque passage, dans l’unité de l’impédance.',
    ),
  },
  CurbApproach: {
    ...CURB_APPROACH,
    choices: CURB_APPROACH.choices.slice(0, 3),
    help: words(
      'Limits the barrier to vehicles that have it on this side.',
      'Limite l’obstacle aux véhicules qui l’ont de ce côté.',
    ),
  },
  ...BEARING,
} satisfies Record<string, FieldDefinition>;

export const LINE_BARRIER_FIELDS = { Name: BARRIER_NAME } satisfies Record<string, FieldDefinition>;

const FACTOR = { type: 'number', unit: 'factor', positive: true, default: 1 } as const;

export const POLYGON_BARRIER_FIELDS = {
  Name: BARRIER_NAME,
  BarrierType: {
    ...EFFECT,
    choices: [BLOCKS, choice(1, 'Slowed', 'Ralenti', 'scaled cost')],
    help: words(
      'Closes the streets inside, or scales the part of them that is inside.',
      'Ferme les rues de la zone, ou multiplie le coût de leur partie intérieure.',
    ),
  },
  ScaledTimeFactor: {
    ...FACTOR,
    common: true,
    otherNames: ['Scaled_Time'],
    label: words('Time factor', 'Facteur de temps'),
    help: words('2 doubles the travel time inside.', '2 double le temps de trajet dans la zone.'),
  },
  ScaledDistanceFactor: {
    ...FACTOR,
    otherNames: ['Scaled_Distance'],
    label: words('Distance factor', 'Facteur de distance'),
    help: words('2 doubles the distance inside.', '2 double la distance dans la zone.'),
  },
  ScaledCostFactor: {
    ...FACTOR,
    label: words('Cost factor', 'Facteur de coût'),
    help: words('2 doubles the impedance inside.', '2 double l’impédance dans la zone.'),
  },
} satisfies Record<string, FieldDefinition>;
