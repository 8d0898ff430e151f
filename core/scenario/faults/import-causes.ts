// Faults in spreadsheets and pasted text.
import { en, fr, plain, shown, type Wording } from './wording.ts';

export const IMPORT_CAUSES = {
  'file-empty': plain('the file is empty.', 'le fichier est vide.'),
  'file-too-large': {
    en: ({ megabytes, limit }) => `the file has ${megabytes} MB; the limit for its kind is ${limit} MB.`,
    fr: ({ megabytes, limit }) => `le fichier fait ${megabytes} Mo ; la limite pour ce type est de ${limit} Mo.`,
  },
  'zip-swells': {
    en: ({ limit }) => `the workbook unpacks to more than the limit of ${limit} MB.`,
    fr: ({ limit }) => `une fois décompressé, le classeur dépasse la limite de ${limit} Mo.`,
  },
  'too-many-cells': {
    en: ({ rows, columns }) => `the table is too large; the limit is ${rows} rows and ${columns} columns.`,
    fr: ({ rows, columns }) => `le tableau est trop grand ; la limite est de ${rows} lignes et ${columns} colonnes.`,
  },
  'wrong-kind': {
    en: ({ kind }) =>
      `this is ${kind ? `a file of another kind (${kind})` : 'not a text file'}; expected CSV, xlsx, GeoJSON or JSON.`,
    fr: ({ kind }) =>
      `${kind ? `ce fichier est d’un autre type (${kind})` : 'ce n’est pas un fichier texte'} ; il faut du CSV, xlsx, GeoJSON ou JSON.`,
  },
  'old-workbook': plain(
    'this is an old .xls workbook, or one with a password; save it as .xlsx without a password, or as CSV.',
    'c’est un ancien classeur .xls, ou un classeur protégé par mot de passe ; enregistrez-le en .xlsx sans mot de passe, ou en CSV.',
  ),
  'broken-workbook': plain(
    'the workbook is damaged or cut off; save or download it again.',
    'le classeur est endommagé ou tronqué ; enregistrez-le ou téléchargez-le de nouveau.',
  ),
  'unknown-encoding': {
    en: ({ value }) =>
      `the text is not in UTF-8, UTF-16 or Windows-1252 (it reads ${en(value)}); save it as "CSV UTF-8".`,
    fr: ({ value }) =>
      `le texte n’est ni en UTF-8, ni en UTF-16, ni en Windows-1252 (on lit ${fr(value)}) ; enregistrez-le en « CSV UTF-8 ».`,
  },
  'open-quote': plain(
    'a quotation mark opens here and is not closed at the end of its cell; the file may be cut off.',
    'un guillemet s’ouvre ici sans se fermer à la fin de sa cellule ; le fichier est peut-être tronqué.',
  ),
  'no-header': {
    en: ({ value }) =>
      `no column is recognised in ${en(value)}; expected a header row with names such as Name, Longitude, Latitude or Address.`,
    fr: ({ value }) =>
      `aucune colonne n’est reconnue dans ${fr(value)} ; il faut une ligne d’en-tête avec des noms comme Nom, Longitude, Latitude ou Adresse.`,
  },
  'sheet-skipped': plain(
    'neither its name nor its columns are those of a table, so it is not read.',
    'ni son nom ni ses colonnes ne sont ceux d’une table ; la feuille n’est pas lue.',
  ),
  'total-row': plain(
    'this looks like a row of totals, so it is not read.',
    'cela ressemble à une ligne de totaux ; elle n’est pas lue.',
  ),
  'extra-cells': {
    en: ({ value }) =>
      `the row has more cells than the header (${en(value)}); a value that holds the separator needs quotation marks.`,
    fr: ({ value }) =>
      `la ligne a plus de cellules que l’en-tête (${fr(value)}) ; une valeur qui contient le séparateur doit être entre guillemets.`,
  },
  'not-coordinate': {
    en: ({ value }) =>
      `${en(value)} cannot be read as a location; expected both a longitude and a latitude, in degrees.`,
    fr: ({ value }) =>
      `${fr(value)} n’est pas une position lisible ; il faut une longitude et une latitude, en degrés.`,
  },
  'not-shape': {
    en: ({ value }) => `${en(value)} cannot be read as a shape; expected WKT such as POLYGON ((…)), or GeoJSON.`,
    fr: ({ value }) => `${fr(value)} n’est pas une forme lisible ; il faut du WKT comme POLYGON ((…)), ou du GeoJSON.`,
  },
  'ask-dateOrder': {
    en: ({ value }) =>
      `the date ${en(value)} is ambiguous: either the day or the month could come first. Pass --dates day-first or --dates month-first.`,
    fr: ({ value }) => `dans la date ${fr(value)}, le jour ou le mois peut venir en premier.`,
  },
  'ask-decimal': {
    en: ({ value }) =>
      `the number ${en(value)} is ambiguous: its mark could set off decimals or thousands. Pass --decimal point or --decimal comma.`,
    fr: ({ value }) => `dans le nombre ${fr(value)}, le signe peut séparer les décimales ou les milliers.`,
  },
  'ask-coordinates': {
    en: ({ value }) =>
      `latitude and longitude look swapped: ${en(value)} and most other points are on the map only the other way round. Pass --coordinates swapped or --coordinates as-written.`,
    fr: ({ value }) =>
      `latitude et longitude semblent inversées : ${fr(value)} et la plupart des autres points ne sont sur la carte que dans l’autre sens.`,
  },
  'columns-as-dimensions': {
    en: ({ columns }) =>
      `the columns ${shown(columns)} are read as its dimensions, in that order; capacities and loads must agree on it.`,
    fr: ({ columns }) =>
      `les colonnes ${shown(columns)} sont lues comme ses dimensions, dans cet ordre ; capacités et charges doivent s’y accorder.`,
  },
  'address-not-found': {
    en: ({ value }) => `the address ${en(value)} was not found in the region; correct it, or give coordinates.`,
    fr: ({ value }) =>
      `l’adresse ${fr(value)} est introuvable dans la région ; corrigez-la, ou donnez des coordonnées.`,
  },
  'address-doubtful': {
    en: ({ value, match, confidence }) =>
      `the address ${en(value)} is placed at ${en(match)}, which is doubtful (confidence ${confidence}%).`,
    fr: ({ value, match, confidence }) =>
      `l’adresse ${fr(value)} est placée à ${fr(match)}, ce qui est incertain (confiance ${confidence} %).`,
  },
} satisfies Record<string, Wording>;
