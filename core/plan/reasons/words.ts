// The sentences for broken rules. The French is model-translated.
import type { Language } from '../../scenario/fields/types.ts';

/** A breach's names and figures, ready to be shown. */
export interface Told {
  route: string;
  stop: string;
  needed: string;
  allowed: string;
  /** Needed less allowed. */
  over: string;
  names: string;
  /** From 1; `null` where there is only one. */
  dimension: number | null;
}

/** What went wrong, and what would put it right. */
type Phrase = (told: Told) => [text: string, remedy: string];

const ENGLISH = {
  orderCount: (t) => [
    `${t.route} takes at most ${t.allowed} orders, and this makes ${t.needed}.`,
    `Allow ${t.route} more orders, or add a route.`,
  ],
  capacity: (t) => [
    `The load reaches ${t.needed}${t.dimension ? ` in dimension ${t.dimension}` : ''}; ${t.route} holds ${t.allowed}.`,
    `Raise the capacity of ${t.route} to ${t.needed}, make time for a reload, or add a route.`,
  ],
  capacityAlone: (t) => [
    `Needs ${t.needed}${t.dimension ? ` in dimension ${t.dimension}` : ''}; ${t.route}, which comes closest, holds ${t.allowed}.`,
    `Split the order, or raise the capacity of ${t.route} to ${t.needed}.`,
  ],
  totalTime: (t) => [
    `The day of ${t.route} lasts ${t.needed}; its limit is ${t.allowed}.`,
    `Lengthen its day by ${t.over}, or add a route.`,
  ],
  travelTime: (t) => [
    `${t.route} drives for ${t.needed}; its limit is ${t.allowed}.`,
    `Allow it ${t.over} more driving, or add a route.`,
  ],
  distance: (t) => [
    `${t.route} covers ${t.needed}; its limit is ${t.allowed}.`,
    `Allow it ${t.over} more, or add a route.`,
  ],
  window: (t) => [
    `${t.route} reaches ${t.stop} at ${t.needed}, ${t.over} after the last moment, ${t.allowed}.`,
    `Keep ${t.stop} open until ${t.needed}, or start a route earlier.`,
  ],
  lateStart: (t) => [
    `${t.route} starts at ${t.needed}; its latest start is ${t.allowed}.`,
    `Let it start as late as ${t.needed}.`,
  ],
  specialty: (t) => [
    `${t.stop} needs ${t.names}, which ${t.route} does not offer.`,
    `Give a route ${t.names}, or take the need off the order.`,
  ],
  zone: (t) => [`${t.stop} lies outside the zone of ${t.route}.`, 'Widen the zone, or make it soft.'],
  transit: (t) => [
    `The ride to ${t.stop} lasts ${t.needed}; its limit is ${t.allowed}.`,
    `Allow the ride ${t.over} more, or bring the pair's windows closer together.`,
  ],
  pairLacksFirst: (t) => [
    `The pickup for ${t.stop} does not come before it on the same route.`,
    'Put both orders on one route, the pickup first.',
  ],
  pairLacksSecond: (t) => [
    `The delivery for ${t.stop} is not on the same route.`,
    'Put both orders on one route, the pickup first.',
  ],
  pairHalfExcluded: (t) => [
    `The other half of the pair of ${t.stop} is left out.`,
    'Include that order, or delete the pair.',
  ],
  pairPinnedApart: (t) => [
    `${t.stop} is pinned to another route than its pickup, or before it.`,
    'Unlock or free one of the two orders.',
  ],
  unreachable: (t) => [
    `${t.route} has no way to ${t.stop} from the stop before.`,
    'Check the location, the barriers and what the vehicle may drive on.',
  ],
  breakLate: (t) => [
    `The break of ${t.route} cannot begin before ${t.needed}; it is due by ${t.allowed}.`,
    `Let the break begin ${t.over} later.`,
  ],
  breakMissing: (t) => [`${t.route} misses a break.`, 'Shorten the route, or change the break.'],
  renewal: (t) => [
    `${t.route} has left without the goods for ${t.stop}, and no reload comes first.`,
    'Allow the route a reload and the time for it, or use a route that has yet to leave.',
  ],
  travelBreak: (t) => [
    `${t.route} drives for ${t.needed} without a break; the limit is ${t.allowed}.`,
    `Add a break, or allow ${t.over} more between breaks.`,
  ],
  workBreak: (t) => [
    `${t.route} works for ${t.needed} before its break; the limit is ${t.allowed}.`,
    `Allow ${t.over} more work before the break.`,
  ],
  inbound: (t) => [
    `The goods for ${t.stop} come in at ${t.needed}, and ${t.route} starts at ${t.allowed}.`,
    `Let a route start at ${t.needed}, or have the goods in sooner.`,
  ],
  outbound: (t) => [
    `${t.route} ends at ${t.needed}; the goods from ${t.stop} must be in by ${t.allowed}.`,
    `Let them leave ${t.over} later, or use a shorter route.`,
  ],
  anchor: (t) => [
    `${t.stop} must be first or last on its route, and cannot be so on ${t.route}.`,
    'Free this order or the one in its place, or add a route.',
  ],
  pinnedElsewhere: (t) => [`${t.stop} is pinned to another route than ${t.route}.`, 'Unlock or free the order.'],
  pinnedToExcluded: (t) => [
    `${t.stop} is pinned to a route that is left out.`,
    'Include that route, or free the order.',
  ],
  pinnedSequence: (t) => [`${t.stop} is out of its fixed sequence on ${t.route}.`, 'Unlock or free the order.'],
  locked: (t) => [`Every route that ${t.stop} may use is locked or left out.`, 'Unlock a route, or add one.'],
  notLocated: () => [
    'No street that the vehicles may use is near it.',
    'Move it nearer to a street, or check its address.',
  ],
  fits: (t) => [`It fits on ${t.route}.`, 'Solve again, or move it there.'],
  unplanned: () => ['It is not in the plan.', 'Solve again, or move it onto a route.'],
  unprofitable: () => ['It would cost more than it earns.', 'Raise its revenue, or stop skipping unprofitable orders.'],
} satisfies Record<string, Phrase>;

export type Situation = keyof typeof ENGLISH;

const FRENCH: Record<Situation, Phrase> = {
  orderCount: (t) => [
    `${t.route} prend au plus ${t.allowed} commandes, et cela en fait ${t.needed}.`,
    `Autorisez plus de commandes à ${t.route}, ou ajoutez une tournée.`,
  ],
  capacity: (t) => [
    `La charge atteint ${t.needed}${t.dimension ? ` en dimension ${t.dimension}` : ''}\u00a0; ${t.route} contient ${t.allowed}.`,
    `Portez la capacité de ${t.route} à ${t.needed}, prévoyez le temps d’un rechargement ou ajoutez une tournée.`,
  ],
  capacityAlone: (t) => [
    `Demande ${t.needed}${t.dimension ? ` en dimension ${t.dimension}` : ''}\u00a0; ${t.route}, qui s’en approche le plus, contient ${t.allowed}.`,
    `Scindez la commande, ou portez la capacité de ${t.route} à ${t.needed}.`,
  ],
  totalTime: (t) => [
    `La journée de ${t.route} dure ${t.needed}\u00a0; sa limite est de ${t.allowed}.`,
    `Allongez sa journée de ${t.over}, ou ajoutez une tournée.`,
  ],
  travelTime: (t) => [
    `${t.route} roule ${t.needed}\u00a0; sa limite est de ${t.allowed}.`,
    `Accordez-lui ${t.over} de conduite en plus, ou ajoutez une tournée.`,
  ],
  distance: (t) => [
    `${t.route} parcourt ${t.needed}\u00a0; sa limite est de ${t.allowed}.`,
    `Accordez-lui ${t.over} de plus, ou ajoutez une tournée.`,
  ],
  window: (t) => [
    `${t.route} atteint ${t.stop} à ${t.needed}, ${t.over} après la limite de ${t.allowed}.`,
    `Prolongez le créneau de ${t.stop} jusqu’à ${t.needed}, ou faites partir une tournée plus tôt.`,
  ],
  lateStart: (t) => [
    `${t.route} part à ${t.needed}\u00a0; son départ au plus tard est à ${t.allowed}.`,
    `Autorisez un départ jusqu’à ${t.needed}.`,
  ],
  specialty: (t) => [
    `${t.stop} exige ${t.names}, dont ${t.route} ne dispose pas.`,
    `Ajoutez ${t.names} à une tournée, ou retirez cette exigence de la commande.`,
  ],
  zone: (t) => [`${t.stop} est hors de la zone de ${t.route}.`, 'Agrandissez la zone, ou rendez-la souple.'],
  transit: (t) => [
    `Le trajet jusqu’à ${t.stop} dure ${t.needed}\u00a0; sa limite est de ${t.allowed}.`,
    `Accordez ${t.over} de plus au trajet, ou rapprochez les créneaux de la paire.`,
  ],
  pairLacksFirst: (t) => [
    `L’enlèvement destiné à ${t.stop} ne précède pas sa livraison sur la même tournée.`,
    'Mettez les deux commandes sur une même tournée, l’enlèvement d’abord.',
  ],
  pairLacksSecond: (t) => [
    `La livraison liée à ${t.stop} n’est pas sur la même tournée.`,
    'Mettez les deux commandes sur une même tournée, l’enlèvement d’abord.',
  ],
  pairHalfExcluded: (t) => [
    `L’autre moitié de la paire de ${t.stop} est exclue.`,
    'Incluez cette commande, ou supprimez la paire.',
  ],
  pairPinnedApart: (t) => [
    `La commande ${t.stop} est fixée sur une autre tournée que son enlèvement, ou avant lui.`,
    'Déverrouillez ou libérez l’une des deux commandes.',
  ],
  unreachable: (t) => [
    `${t.route} ne peut pas rejoindre ${t.stop} depuis l’arrêt précédent.`,
    'Vérifiez l’emplacement, les obstacles et les voies permises au véhicule.',
  ],
  breakLate: (t) => [
    `La pause de ${t.route} ne peut commencer avant ${t.needed}\u00a0; elle est due à ${t.allowed} au plus tard.`,
    `Laissez la pause commencer ${t.over} plus tard.`,
  ],
  breakMissing: (t) => [`Il manque une pause à ${t.route}.`, 'Raccourcissez la tournée, ou modifiez la pause.'],
  renewal: (t) => [
    `${t.route} est déjà en route sans la marchandise de ${t.stop}, et aucun rechargement ne précède.`,
    'Accordez à la tournée un rechargement et le temps de le faire, ou prenez une tournée qui n’est pas partie.',
  ],
  travelBreak: (t) => [
    `${t.route} roule ${t.needed} sans pause\u00a0; la limite est de ${t.allowed}.`,
    `Ajoutez une pause, ou accordez ${t.over} de plus entre les pauses.`,
  ],
  workBreak: (t) => [
    `${t.route} travaille ${t.needed} avant sa pause\u00a0; la limite est de ${t.allowed}.`,
    `Accordez ${t.over} de travail en plus avant la pause.`,
  ],
  inbound: (t) => [
    `La marchandise de ${t.stop} arrive à ${t.needed}, et ${t.route} part à ${t.allowed}.`,
    `Laissez une tournée partir à ${t.needed}, ou faites arriver la marchandise plus tôt.`,
  ],
  outbound: (t) => [
    `${t.route} finit à ${t.needed}\u00a0; la marchandise de ${t.stop} doit être rentrée à ${t.allowed}.`,
    `Faites-la repartir ${t.over} plus tard, ou prenez une tournée plus courte.`,
  ],
  anchor: (t) => [
    `La commande ${t.stop} doit ouvrir ou clore sa tournée, ce qui est impossible sur ${t.route}.`,
    'Libérez cette commande ou celle qui occupe sa place, ou ajoutez une tournée.',
  ],
  pinnedElsewhere: (t) => [
    `La commande ${t.stop} est fixée sur une autre tournée que ${t.route}.`,
    'Déverrouillez ou libérez la commande.',
  ],
  pinnedToExcluded: (t) => [
    `La commande ${t.stop} est fixée sur une tournée exclue.`,
    'Incluez cette tournée, ou libérez la commande.',
  ],
  pinnedSequence: (t) => [
    `La commande ${t.stop} n’est pas à son rang imposé sur ${t.route}.`,
    'Déverrouillez ou libérez la commande.',
  ],
  locked: (t) => [
    `Toutes les tournées permises à ${t.stop} sont verrouillées ou exclues.`,
    'Déverrouillez une tournée, ou ajoutez-en une.',
  ],
  notLocated: () => [
    'Aucune rue permise aux véhicules ne passe à proximité.',
    'Rapprochez-la d’une rue, ou vérifiez son adresse.',
  ],
  fits: (t) => [`Elle tient sur ${t.route}.`, 'Relancez le calcul, ou déplacez-la sur cette tournée.'],
  unplanned: () => ['Elle n’est pas dans le plan.', 'Relancez le calcul, ou placez-la sur une tournée.'],
  unprofitable: () => [
    'Elle coûterait plus qu’elle ne rapporte.',
    'Augmentez sa recette, ou cessez d’écarter les commandes non rentables.',
  ],
};

export const PHRASES: Record<Language, Record<Situation, Phrase>> = { en: ENGLISH, fr: FRENCH };

/** By code. */
export const RULE_NAMES: Record<Language, string>[] = [
  { en: 'Too many orders', fr: 'Trop de commandes' },
  { en: 'Over capacity', fr: 'Capacité dépassée' },
  { en: 'Day too long', fr: 'Journée trop longue' },
  { en: 'Too much driving', fr: 'Trop de conduite' },
  { en: 'Too far', fr: 'Distance dépassée' },
  { en: 'Window missed', fr: 'Créneau manqué' },
  { en: 'Specialty missing', fr: 'Spécialité manquante' },
  { en: 'Outside the zone', fr: 'Hors zone' },
  { en: 'Ride too long', fr: 'Trajet trop long' },
  { en: 'Pair broken', fr: 'Paire rompue' },
  { en: 'Unreachable', fr: 'Inaccessible' },
  { en: 'Break does not fit', fr: 'Pause impossible' },
  { en: 'Reload needed', fr: 'Rechargement nécessaire' },
  { en: 'Driving without a break', fr: 'Conduite sans pause' },
  { en: 'Work without a break', fr: 'Travail sans pause' },
  { en: 'Goods in or out too late', fr: 'Marchandise hors délai' },
  { en: 'Fixed place not kept', fr: 'Place imposée non tenue' },
];

interface Joints {
  /** Before the breaches of an attempt with the order alone on a route, and of one within the plan. */
  alone: string;
  inPlan: string;
  more(count: number): string;
  /** For a row that is gone or has no name. */
  someRoute: string;
  someStop: string;
  fix(row: string, field: string, value: string): string;
}

export const JOINTS: Record<Language, Joints> = {
  en: {
    alone: 'Even with nothing else to do:',
    inPlan: 'Where it fits best:',
    more: (count) => `And ${count} more.`,
    someRoute: 'the route',
    someStop: 'this stop',
    fix: (row, field, value) => `${row}: set “${field}” to ${value}`,
  },
  fr: {
    alone: 'Même sans autre commande\u00a0:',
    inPlan: 'À sa meilleure place\u00a0:',
    more: (count) => `Et ${count} de plus.`,
    someRoute: 'la tournée',
    someStop: 'cet arrêt',
    fix: (row, field, value) => `${row}\u00a0: mettre «\u00a0${field}\u00a0» à ${value}`,
  },
};
