// Faults in a file or a request, before there are rows to check.
import { didYouMean, en, expected, fr, plain, shown, type Wording } from './wording.ts';

export const FILE_CAUSES = {
  'not-json': {
    en: ({ line, column }) => `the JSON is broken or cut off at line ${line}, column ${column}.`,
    fr: ({ line, column }) => `le JSON est incorrect ou tronqué à la ligne ${line}, colonne ${column}.`,
  },
  'not-scenario': plain(
    'this is not a scenario; expected a JSON object with orders, depots and routes.',
    'ce n’est pas un scénario ; il faut un objet JSON avec orders, depots et routes.',
  ),
  'too-deep': {
    en: ({ limit }) => `the JSON is nested deeper than the limit of ${limit} levels.`,
    fr: ({ limit }) => `le JSON est imbriqué sur plus de ${limit} niveaux, la limite.`,
  },
  'newer-version': {
    en: ({ version, known }) =>
      `this scenario was saved by a newer Tournee (format ${shown(version)}; this one reads up to ${known}). Update Tournee to open it.`,
    fr: ({ version, known }) =>
      `ce scénario vient d’une version plus récente de Tournee (format ${shown(version)} ; celle-ci lit jusqu’au ${known}). Mettez Tournee à jour pour l’ouvrir.`,
  },
  'damaged-part': {
    en: ({ part }) => `the saved ${part} is damaged and was left out; the tables are intact.`,
    fr: ({ part }) => `la partie ${fr(part)} est endommagée et a été écartée ; les tables sont intactes.`,
  },
  'given-twice': {
    en: ({ value, other }) => `it is given twice, as ${en(other)} and as ${en(value)}; expected once.`,
    fr: ({ value, other }) =>
      `la valeur est donnée deux fois, par ${fr(other)} et par ${fr(value)} ; une seule est attendue.`,
  },
  'not-table': expected(
    'a table such as {"features": [{"attributes": {…}}]}',
    'une table comme {"features": [{"attributes": {…}}]}',
  ),
  'not-row': expected('a row such as {"attributes": {…}}', 'une ligne comme {"attributes": {…}}'),
  'not-geometry': expected(
    '{x, y} for a point, {paths} for a line or {rings} for an area',
    '{x, y} pour un point, {paths} pour une ligne ou {rings} pour une surface',
  ),
  'not-matrix': expected(
    '{"times": [[…]], "distances": [[…]]}, two square arrays',
    '{"times": [[…]], "distances": [[…]]}, deux tableaux carrés',
  ),
  'spatial-reference': {
    en: ({ value }) =>
      `the spatial reference ${en(value)} is not known; use WGS84 (4326), Web Mercator (3857 or 102100) or a UTM zone, or give an input’s wkt.`,
    fr: ({ value }) =>
      `la référence spatiale ${fr(value)} est inconnue ; utilisez WGS84 (4326), Web Mercator (3857 ou 102100) ou un fuseau UTM, ou donnez le wkt d’une entrée.`,
  },
  'url-refused': {
    en: ({ value }) =>
      `the table is given by the address ${en(value)}, and fetching tables is turned off; give its features instead.`,
    fr: ({ value }) =>
      `la table est donnée par l’adresse ${fr(value)}, et le téléchargement des tables est désactivé ; fournissez son contenu.`,
  },
  'url-failed': {
    en: ({ value, reason }) => `the table at ${en(value)} could not be fetched: ${reason}`,
    fr: ({ value, reason }) => `la table à l’adresse ${fr(value)} n’a pas pu être téléchargée : ${reason}`,
  },
  'specialty-owner': {
    en: (values) =>
      `the table of specialties names ${en(values.value)}, which is not in this table.${didYouMean.en(values)}`,
    fr: (values) =>
      `la table des spécialités cite ${fr(values.value)}, qui n’est pas dans cette table.${didYouMean.fr(values)}`,
  },
} satisfies Record<string, Wording>;
