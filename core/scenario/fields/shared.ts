// Fields that several tables have.
import type { Choice, FieldDefinition, Words } from './types.ts';

export function words(en: string, fr: string): Words {
  return { en, fr };
}

export function choice(value: string | number, en: string, fr: string, ...aliases: string[]): Choice {
  return { value, label: { en, fr }, aliases };
}

/** Aliases are written as one comma-separated line per language. */
export function headers(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(', '));
}

export const DURATION = { type: 'number', unit: 'duration', min: 0 } as const;
export const DISTANCE = { type: 'number', unit: 'distance', min: 0 } as const;

export const NAME = {
  type: 'text',
  common: true,
  label: words('Name', 'Nom'),
  help: words(
    'Unique in its table. One is made up if it is empty.',
    'Unique dans sa table. Il est créé s’il est vide.',
  ),
  aliases: headers('nombre, bezeichnung'),
} satisfies FieldDefinition;

export const DESCRIPTION = {
  type: 'text',
  label: words('Description', 'Description'),
  help: words('Free text, which comes out again with the plan.', 'Texte libre, repris avec le plan.'),
  aliases: headers('descripción, beschreibung'),
} satisfies FieldDefinition;

export const ROUTE_NAME = {
  type: 'reference',
  references: 'routes',
  required: true,
  common: true,
  label: words('Route', 'Tournée'),
  help: words('The route that this row belongs to.', 'La tournée à laquelle cette ligne s’applique.'),
  aliases: headers(
    'vehicle, van, truck, driver',
    'véhicule, camion, chauffeur, itinéraire',
    'ruta, vehículo, conductor',
    'tour, fahrzeug, fahrer',
  ),
} satisfies FieldDefinition;

export const SERVICE_TIME_HEADERS = headers(
  'service, duration, service duration, stop time, stop duration, time on site, dwell time',
  'durée, temps de service, durée de service, temps d’arrêt, durée d’arrêt, temps sur place',
  'duración, tiempo de servicio, servicio, tiempo de parada, tiempo de descarga',
  'dauer, servicezeit, standzeit, aufenthalt, aufenthaltsdauer, bearbeitungszeit',
);

export const WINDOW_START_HEADERS = headers(
  'from, start, open, opens, opening time, earliest, window start, window from, time from, start time, not before, ready time, tw start',
  'de, début, ouverture, heure de début, heure début, début créneau, début du créneau, créneau début, au plus tôt, à partir de',
  'desde, inicio, apertura, hora inicio, hora de inicio, hora desde, inicio ventana, ventana inicio, horario desde',
  'von, ab, beginn, frühestens, zeit von, zeitfenster von, zeitfenster beginn, zeitfenster start, öffnung, startzeit',
);

export const WINDOW_END_HEADERS = headers(
  'to, until, end, close, closes, closing time, latest, window end, window to, time to, end time, not after, deadline, due time, tw end',
  'à, fin, fermeture, heure de fin, heure fin, fin créneau, fin du créneau, créneau fin, au plus tard, jusqu’à',
  'hasta, cierre, hora fin, hora de fin, hora hasta, fin ventana, ventana fin, horario hasta',
  'bis, ende, spätestens, zeit bis, zeitfenster bis, zeitfenster ende, schließung, endzeit',
);

const second = (aliases: string[]): string[] => aliases.map((alias) => `${alias} 2`);

export const WINDOWS = {
  TimeWindowStart1: {
    type: 'time',
    common: true,
    label: words('Window from', 'Créneau de'),
    help: words(
      'The visit begins no earlier; an early vehicle waits.',
      'La visite ne commence pas avant ; un véhicule en avance attend.',
    ),
    otherNames: ['TimeWindowStart'],
    aliases: WINDOW_START_HEADERS,
  },
  TimeWindowEnd1: {
    type: 'time',
    common: true,
    label: words('Window until', 'Créneau jusqu’à'),
    help: words(
      'The visit begins by then. It may end later.',
      'La visite commence au plus tard à cette heure. Elle peut finir après.',
    ),
    otherNames: ['TimeWindowEnd'],
    aliases: WINDOW_END_HEADERS,
  },
  TimeWindowStart2: {
    type: 'time',
    label: words('Second window from', 'Second créneau de'),
    help: words(
      'A second window needs a first, and follows it without overlap.',
      'Un second créneau suppose un premier et le suit sans le chevaucher.',
    ),
    aliases: second(WINDOW_START_HEADERS),
  },
  TimeWindowEnd2: {
    type: 'time',
    label: words('Second window until', 'Second créneau jusqu’à'),
    help: words(
      'The end of the second window. Empty leaves it open.',
      'La fin du second créneau. Vide, il reste ouvert.',
    ),
    aliases: second(WINDOW_END_HEADERS),
  },
} satisfies Record<string, FieldDefinition>;

export const LATENESS = {
  ...DURATION,
  label: words('Lateness allowed', 'Retard toléré'),
  help: words(
    'How long past the end of the window it may begin. 0 makes the window hard; empty allows any lateness, at a penalty.',
    'Le retard permis après la fin du créneau. 0 rend le créneau strict ; vide, tout retard est permis mais pénalisé.',
  ),
  aliases: headers(
    'max late, max lateness, late tolerance',
    'retard max, retard maximum',
    'retraso máximo, tolerancia',
    'max verspätung, toleranz',
  ),
} satisfies FieldDefinition;

export const SPECIALTY_HEADERS = headers(
  'specialties, specialty, specialty name, skills, skill, requirements',
  'spécialités, spécialité, compétences, compétence',
  'especialidades, habilidades',
  'fähigkeiten, qualifikationen, qualifikation',
);

export const BEARING = {
  Bearing: {
    type: 'number',
    unit: 'degrees',
    min: 0,
    max: 360,
    label: words('Bearing', 'Cap'),
    help: words(
      'Degrees clockwise from north. The point snaps only to a street that runs this way, in either direction.',
      'En degrés depuis le nord, dans le sens horaire. Le point n’est placé que sur une rue orientée ainsi, dans un sens ou dans l’autre.',
    ),
    aliases: headers('heading, rumbo, peilung'),
  },
  BearingTol: {
    type: 'number',
    unit: 'degrees',
    min: 0,
    max: 180,
    default: 30,
    label: words('Bearing tolerance', 'Tolérance de cap'),
    help: words(
      'The street may differ from the bearing by half of this.',
      'La rue peut s’écarter du cap de la moitié de cette valeur.',
    ),
  },
  NavLatency: {
    type: 'number',
    unit: 'impedance',
    min: 0,
    label: words('Position delay', 'Latence de position'),
    help: words(
      'How far a moving vehicle goes on along its bearing before it is placed, in the units of the impedance.',
      'Ce qu’un véhicule en mouvement parcourt encore selon son cap avant d’être placé, dans l’unité de l’impédance.',
    ),
  },
} satisfies Record<string, FieldDefinition>;

export const CURB_APPROACH = {
  type: 'choice',
  default: 0,
  choices: [
    choice(0, 'Either side', 'Des deux côtés', 'either side of vehicle', 'esriNAEitherSideOfVehicle'),
    choice(
      1,
      'On the vehicle’s right',
      'À droite du véhicule',
      'right',
      'right side of vehicle',
      'esriNARightSideOfVehicle',
      'droite',
      'derecha',
      'rechts',
    ),
    choice(
      2,
      'On the vehicle’s left',
      'À gauche du véhicule',
      'left',
      'left side of vehicle',
      'esriNALeftSideOfVehicle',
      'gauche',
      'izquierda',
      'links',
    ),
    choice(3, 'Either side, no U-turn', 'Des deux côtés, sans demi-tour', 'no u-turn', 'esriNANoUTurn'),
  ],
  label: words('Side of the street', 'Côté de la rue'),
  help: words(
    'The side of the vehicle on which the stop must lie, and whether the vehicle may turn round there.',
    'Le côté du véhicule où doit se trouver l’arrêt, et s’il peut y faire demi-tour.',
  ),
  aliases: headers('curb, kerb, side, côté, lado, straßenseite'),
} satisfies FieldDefinition;
