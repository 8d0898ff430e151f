// Faults between values, and limits.
import { didYouMean, en, fr, plain, type Wording } from './wording.ts';

export const RULE_CAUSES = {
  'too-many-rows': {
    en: ({ count, limit }) => `there are ${count} rows; the limit is ${Number(limit).toLocaleString('en')}.`,
    fr: ({ count, limit }) => `il y a ${count} lignes ; la limite est ${Number(limit).toLocaleString('fr')}.`,
  },
  'too-many-barriers': {
    en: ({ count, limit }) => `There are ${count} barriers in all; the limit is ${Number(limit).toLocaleString('en')}.`,
    fr: ({ count, limit }) =>
      `Il y a ${count} obstacles en tout ; la limite est ${Number(limit).toLocaleString('fr')}.`,
  },
  horizon: {
    en: ({ value, days, other, limit }) =>
      `${en(value)} is ${days} days from ${en(other)}, elsewhere in the scenario; the horizon is limited to ${limit} days.`,
    fr: ({ value, days, other, limit }) =>
      `${fr(value)} est à ${days} jours de ${fr(other)}, ailleurs dans le scénario ; l’horizon est limité à ${limit} jours.`,
  },
  'no-rows': plain('there are none; at least one is expected.', 'la table est vide ; il faut au moins une ligne.'),
  'all-excluded': plain(
    'all are left out by their AssignmentRule; at least one is expected.',
    'toutes sont exclues par leur AssignmentRule ; il en faut au moins une.',
  ),
  'duplicate-name': {
    en: ({ value, row }) => `${en(value)} is also the name of row ${row}; names must be unique, whatever their case.`,
    fr: ({ value, row }) =>
      `${fr(value)} est aussi le nom de la ligne ${row} ; un nom doit être unique, majuscules ou non.`,
  },
  'unknown-depot': {
    en: (values) =>
      `there is no depot named ${en(values.value)}; expected the Name of a depot.${didYouMean.en(values)}`,
    fr: (values) => `aucun dépôt ne s’appelle ${fr(values.value)}.${didYouMean.fr(values)}`,
  },
  'unknown-route': {
    en: (values) =>
      `there is no route named ${en(values.value)}; expected the Name of a route.${didYouMean.en(values)}`,
    fr: (values) => `aucune tournée ne s’appelle ${fr(values.value)}.${didYouMean.fr(values)}`,
  },
  'unknown-order': {
    en: (values) =>
      `there is no order named ${en(values.value)}; expected the Name of an order.${didYouMean.en(values)}`,
    fr: (values) => `aucune commande ne s’appelle ${fr(values.value)}.${didYouMean.fr(values)}`,
  },
  'ends-before-start': {
    en: ({ value, otherField, other }) =>
      `${en(value)} is before ${otherField} ${en(other)}; expected the same time or later. Past midnight, give dates too.`,
    fr: ({ value, otherField, other }) =>
      `${fr(value)} précède ${otherField} ${fr(other)} ; il faut la même heure ou plus tard. Après minuit, indiquez aussi les dates.`,
  },
  'second-window-alone': {
    en: ({ value }) =>
      `${en(value)} belongs to a second window, but there is no first; expected TimeWindowStart1 and TimeWindowEnd1.`,
    fr: ({ value }) =>
      `${fr(value)} appartient à un second créneau, sans premier ; il faut TimeWindowStart1 et TimeWindowEnd1.`,
  },
  'windows-overlap': {
    en: ({ value, other }) =>
      `the second window (from ${en(value)}) overlaps or precedes the first (TimeWindowEnd1 ${en(other)}); it must begin once the first has ended.`,
    fr: ({ value, other }) =>
      `le second créneau (dès ${fr(value)}) chevauche ou précède le premier (TimeWindowEnd1 ${fr(other)}) ; il doit commencer après sa fin.`,
  },
  'no-depot': plain(
    'it is empty, and so is EndDepotName; a route needs at least one depot.',
    'ce champ est vide, comme EndDepotName ; il faut au moins un dépôt.',
  ),
  'pin-without-route': {
    en: ({ rule }) =>
      `it is empty, but AssignmentRule ${rule} keeps the order on its route; expected the Name of a route.`,
    fr: ({ rule }) =>
      `ce champ est vide, alors que AssignmentRule ${rule} garde la commande dans sa tournée ; il faut le nom d’une tournée.`,
  },
  'pin-to-excluded-route': {
    en: ({ value }) => `the order must stay on ${en(value)}, which is left out, so it cannot be served.`,
    fr: ({ value }) => `la commande doit rester dans ${fr(value)}, qui est exclue ; elle ne peut donc pas être servie.`,
  },
  'sequence-without-route': {
    en: ({ value }) => `${en(value)} has no effect without a RouteName.`,
    fr: ({ value }) => `${fr(value)} est sans effet sans RouteName.`,
  },
  'used-twice-on-route': {
    en: ({ value, route, other }) =>
      `${en(value)} is used twice on route ${en(route)}, also by ${en(other)}; each number is expected once.`,
    fr: ({ value, route, other }) =>
      `${fr(value)} sert deux fois dans la tournée ${fr(route)}, aussi pour ${fr(other)} ; chaque numéro doit être unique.`,
  },
  'break-without-kind': plain(
    'the break has no window, no MaxTravelTimeBetweenBreaks and no MaxCumulWorkTime; one of the three is expected.',
    'la pause n’a ni créneau, ni MaxTravelTimeBetweenBreaks, ni MaxCumulWorkTime ; il faut l’un des trois.',
  ),
  'mixed-break-kinds': {
    en: ({ value, otherField, row }) =>
      `${en(value)} makes this another kind of break than ${otherField} in row ${row}; all breaks must be of one kind: TimeWindowStart and TimeWindowEnd, MaxTravelTimeBetweenBreaks, or MaxCumulWorkTime.`,
    fr: ({ value, otherField, row }) =>
      `${fr(value)} en fait une pause d’un autre type que ${otherField} à la ligne ${row} ; toutes doivent être du même type : créneau, temps de conduite ou temps de travail.`,
  },
  'breaks-overlap': {
    en: ({ value, row }) =>
      `the window from ${en(value)} overlaps that of the same route’s break in row ${row}; it must begin once that has ended (TimeWindowEnd).`,
    fr: ({ value, row }) =>
      `le créneau dès ${fr(value)} chevauche celui de la pause de la ligne ${row}, dans la même tournée ; il doit commencer après sa fin.`,
  },
  'breaks-out-of-order': {
    en: ({ value, row }) =>
      `this break comes after that of row ${row}, but its window (until ${en(value)}) is earlier; Precedence is expected to follow the windows.`,
    fr: ({ value, row }) =>
      `cette pause vient après celle de la ligne ${row}, mais son créneau (jusqu’à ${fr(value)}) est antérieur ; Precedence doit suivre les créneaux.`,
  },
  'lateness-without-window': {
    en: ({ value }) => `${en(value)} has no effect on a break without a window.`,
    fr: ({ value }) => `${fr(value)} est sans effet sur une pause sans créneau.`,
  },
  'paired-twice': {
    en: ({ value, row }) => `${en(value)} is already in the pair of row ${row}; an order can be one half of one pair.`,
    fr: ({ value, row }) =>
      `${fr(value)} figure déjà dans la paire de la ligne ${row} ; une commande n’entre qu’une fois dans une paire.`,
  },
  'pair-half-excluded': {
    en: ({ value }) => `the other half of its pair is left out, so ${en(value)} cannot be served.`,
    fr: ({ value }) => `l’autre moitié de sa paire est exclue ; ${fr(value)} ne peut donc pas être servie.`,
  },
  'pair-first-delivers': {
    en: ({ value, other }) =>
      `${en(value)} is delivered here, but this is the first order of a pair with ${en(other)} (order_pairs); expected only a pickup.`,
    fr: ({ value, other }) =>
      `${fr(value)} est livré ici, alors que c’est la première commande d’une paire avec ${fr(other)} ; elle ne peut avoir qu’un enlèvement.`,
  },
  'pair-second-picks-up': {
    en: ({ value, other }) =>
      `${en(value)} is picked up here, but this is the second order of a pair with ${en(other)} (order_pairs); expected only a delivery.`,
    fr: ({ value, other }) =>
      `${fr(value)} est enlevé ici, alors que c’est la seconde commande d’une paire avec ${fr(other)} ; elle ne peut avoir qu’une livraison.`,
  },
  'pair-amounts-differ': {
    en: ({ first, second, pickup, delivery }) =>
      `${en(first)} has PickupQuantities ${en(pickup)} but ${en(second)} has DeliveryQuantities ${en(delivery)}; they must be the same.`,
    fr: ({ first, second, pickup, delivery }) =>
      `on enlève ${fr(pickup)} chez ${fr(first)} mais on livre ${fr(delivery)} chez ${fr(second)} ; les quantités doivent être égales.`,
  },
  'zones-differ': {
    en: ({ row }) =>
      `it differs from the same route’s zone in row ${row}; the parts of a zone are all hard or all soft.`,
    fr: ({ row }) =>
      `la valeur diffère de celle de la ligne ${row}, pour la même tournée ; les parties d’une zone sont toutes strictes ou toutes souples.`,
  },
  'route-mode': { en: (causes) => String(causes.en), fr: (causes) => String(causes.fr) },
  'amounts-not-exact': {
    en: ({ value, dimension }) =>
      `${en(value)} cannot be counted exactly: the loads of dimension ${dimension} add up to more than the limit of 15 digits, decimals included. Use a larger unit or fewer decimals.`,
    fr: ({ value, dimension }) =>
      `${fr(value)} ne peut être compté exactement : le total de la dimension ${dimension} dépasse 15 chiffres, décimales comprises. Prenez une unité plus grande ou moins de décimales.`,
  },
  'amounts-rounded': {
    en: ({ value, decimals }) =>
      `${en(value)}, like the other amounts of its dimension, is rounded to ${decimals} decimals.`,
    fr: ({ value, decimals }) =>
      `${fr(value)}, comme les autres quantités de sa dimension, est arrondi à ${decimals} décimales.`,
  },
  'loads-without-capacity': {
    en: ({ dimension }) =>
      `orders have loads in dimension ${dimension}, but no route has a capacity for it, so it limits nothing.`,
    fr: ({ dimension }) =>
      `des commandes ont une charge dans la dimension ${dimension}, mais aucune tournée n’a de capacité pour elle ; rien ne la limite.`,
  },
  'matrix-size': {
    en: ({ part, found, size }) =>
      `${part} has ${found} entries; expected ${size}, one for each depot and then each order, excluded ones too.`,
    fr: ({ part, found, size }) =>
      `${part} a ${found} entrées ; il en faut ${size}, une par dépôt puis par commande, même exclue.`,
  },
  'matrix-value': {
    en: ({ part, value, from, to }) =>
      `${part} from ${en(from)} to ${en(to)} is ${en(value)}; expected a number that is not negative, or null for no way.`,
    fr: ({ part, value, from, to }) =>
      `${part} de ${fr(from)} à ${fr(to)} vaut ${fr(value)} ; il faut un nombre positif ou nul, ou null sans trajet possible.`,
  },
  'barriers-without-roads': plain(
    'barriers have no effect, because travel_matrix replaces the roads.',
    'les obstacles sont sans effet, car travel_matrix remplace les rues.',
  ),
} satisfies Record<string, Wording>;
