// Faults that show only once the stops are on the streets. The French is model-translated.
import { en, fr, plain, type Wording } from './wording.ts';

const inMode: Wording = {
  en: ({ mode }) => (mode ? ` in the travel mode ${en(mode)}` : ''),
  fr: ({ mode }) => (mode ? ` dans le mode ${fr(mode)}` : ''),
};

const length = (metres: string | number, locale: string): string =>
  Number(metres) < 1000
    ? `${Number(metres).toLocaleString(locale, { maximumSignificantDigits: 3 })} m`
    : `${(Number(metres) / 1000).toLocaleString(locale, { maximumFractionDigits: 1 })} km`;

export const LOCATION_CAUSES = {
  'not-located': {
    en: (values) =>
      `no street of the map ${en(values.region)} is within ${length(values.metres, 'en')} of ${values.point}${values.bearing === '' ? '' : ` along the Bearing ${values.bearing}`}${inMode.en(values)} (Status 1, not located). Check the coordinates, or use a map that covers them.`,
    fr: (values) =>
      `aucune rue de la carte ${fr(values.region)} n’est à moins de ${length(values.metres, 'fr')} de ${values.point}${values.bearing === '' ? '' : ` dans le cap ${values.bearing}`}${inMode.fr(values)}. Vérifiez les coordonnées, ou prenez une carte qui les couvre.`,
  },
  'not-traversable': {
    en: (values) =>
      `every street nearby is closed by a barrier or a restriction${inMode.en(values)} (Status 3, street not traversable).`,
    fr: (values) => `toutes les rues voisines sont fermées par un obstacle ou une restriction${inMode.fr(values)}.`,
  },
  'not-reached': {
    en: (values) => `no way leads there and on again${inMode.en(values)} (Status 5, not reached).`,
    fr: (values) => `aucun chemin ne permet d’y aller et d’en repartir${inMode.fr(values)}.`,
  },
  'far-from-street': {
    en: ({ metres }) => `the nearest street that may be used is ${length(metres, 'en')} away. Check the coordinates.`,
    fr: ({ metres }) => `la rue praticable la plus proche est à ${length(metres, 'fr')}. Vérifiez les coordonnées.`,
  },
  'no-region': plain(
    'there is no map to plan on; a region or a travel_matrix is expected.',
    'il n’y a pas de carte ; il faut une région ou une travel_matrix.',
  ),
} satisfies Record<string, Wording>;
