// Faults in one value.
import { didYouMean, en, expected, fr, plain, type Wording } from './wording.ts';

export const VALUE_CAUSES = {
  'not-text': expected('text', 'un texte'),
  'not-number': expected('a number', 'un nombre'),
  'not-duration': expected('a duration such as 15, 45 min or 1:30', 'une durée comme 15, 45 min ou 1:30'),
  'not-integer': expected('a whole number', 'un nombre entier'),
  'not-time': expected(
    'a time such as 08:30, a date and time such as 2026-03-02 08:30, or epoch milliseconds',
    'une heure comme 08:30, une date et une heure comme 2026-03-02 08:30, ou des millisecondes depuis 1970',
  ),
  'not-date': expected(
    'a date such as 2026-03-02, or epoch milliseconds',
    'une date comme 2026-03-02, ou des millisecondes depuis 1970',
  ),
  'not-amounts': expected(
    'numbers with spaces between, such as "120 1.5"',
    'des nombres séparés par des espaces, comme « 120 1,5 »',
  ),
  'not-flag': expected('yes or no (1 or 0, true or false)', 'oui ou non (1 ou 0, true ou false)'),
  'not-traffic': expected(
    'a list of steps such as {"from": "07:00", "factor": 0.6}, each at its own time of day, with factors from 0.01 to 100',
    'une liste de paliers comme {"from": "07:00", "factor": 0.6}, chacun à une heure différente, avec des facteurs de 0,01 à 100',
  ),
  'not-locate-settings': expected(
    'a tolerance above 0, such as {"default": {"tolerance": 500, "toleranceUnits": "esriMeters"}}',
    'une tolérance supérieure à 0, comme {"default": {"tolerance": 500, "toleranceUnits": "esriMeters"}}',
  ),
  'not-choice': {
    en: (values) => `${en(values.value)} is not one of ${values.choices}.${didYouMean.en(values)}`,
    fr: (values) => `${fr(values.value)} ne fait pas partie de ${values.choices}.${didYouMean.fr(values)}`,
  },
  'ambiguous-date': {
    en: ({ value }) => `in ${en(value)} either the day or the month could come first; write it as year-month-day.`,
    fr: ({ value }) => `dans ${fr(value)}, le jour ou le mois peut venir en premier ; écrivez année-mois-jour.`,
  },
  required: plain('it is empty; a value is expected.', 'ce champ est vide ; il faut une valeur.'),
  negative: {
    en: ({ value }) => `${en(value)} is negative; expected 0 or more.`,
    fr: ({ value }) => `${fr(value)} est négatif ; il faut 0 ou plus.`,
  },
  'not-positive': {
    en: ({ value }) => `${en(value)} is too small; expected more than 0.`,
    fr: ({ value }) => `${fr(value)} est trop petit ; il faut plus de 0.`,
  },
  'out-of-range': {
    en: ({ value, min, max }) => `${en(value)} is out of range; expected ${min} to ${max}.`,
    fr: ({ value, min, max }) => `${fr(value)} est hors limites ; il faut de ${min} à ${max}.`,
  },
  'too-large': {
    en: ({ value, limit }) => `${en(value)} is too large to count exactly; the limit is ${limit}.`,
    fr: ({ value, limit }) => `${fr(value)} est trop grand pour un calcul exact ; la limite est ${limit}.`,
  },
  'too-long': {
    en: ({ value, limit }) => `${en(value)} is longer than the horizon, which is limited to ${limit} days.`,
    fr: ({ value, limit }) => `${fr(value)} dépasse l’horizon, limité à ${limit} jours.`,
  },
  'too-many-dimensions': {
    en: ({ value, count, limit }) => `${en(value)} has ${count} dimensions; the limit is ${limit}.`,
    fr: ({ value, count, limit }) => `${fr(value)} a ${count} dimensions ; la limite est ${limit}.`,
  },
  'no-point': plain(
    'it has no location; expected a point with x (longitude) and y (latitude).',
    'il manque la position ; il faut un point avec x (longitude) et y (latitude).',
  ),
  'no-point-for-zone': plain(
    'it has no location, which is needed to tell whether it lies in a route’s zone.',
    'il manque la position, nécessaire pour savoir s’il est dans la zone d’une tournée.',
  ),
  'no-line': plain(
    'it has no line; expected paths of at least two points.',
    'il manque la ligne ; il faut des tracés (paths) d’au moins deux points.',
  ),
  'no-polygon': plain(
    'it has no area; expected rings of at least three points.',
    'il manque la surface ; il faut des contours (rings) d’au moins trois points.',
  ),
  'off-the-earth': {
    en: ({ value }) =>
      `${en(value)} is not on the Earth; expected a longitude from -180 to 180, then a latitude from -90 to 90, or else a spatialReference.`,
    fr: ({ value }) =>
      `${fr(value)} n’est pas sur Terre ; il faut une longitude de -180 à 180 puis une latitude de -90 à 90, ou bien une spatialReference.`,
  },
  'unknown-setting': {
    en: (values) => `there is no such setting, so it has no effect.${didYouMean.en(values)}`,
    fr: (values) => `ce réglage n’existe pas et reste sans effet.${didYouMean.fr(values)}`,
  },
  'misspelt-field': {
    en: (values) => `there is no such field, so it is only kept as your own column.${didYouMean.en(values)}`,
    fr: (values) => `ce champ n’existe pas ; il est seulement gardé comme colonne personnelle.${didYouMean.fr(values)}`,
  },
} satisfies Record<string, Wording>;
