// Fields that several tables have.
import { PLACE_DOUBTS } from '../place-check.ts';
import type { ChoiceDefinition, FieldDefinition } from './types.ts';

export function choice(value: string | number, ...aliases: string[]): ChoiceDefinition {
  return { value, aliases };
}

/** Aliases are written as one comma-separated line per language. */
export function headers(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(', '));
}

export const DURATION = { type: 'number', unit: 'duration', min: 0 } as const;
export const DISTANCE = { type: 'number', unit: 'distance', min: 0 } as const;

export const NAME = { type: 'text', common: true, aliases: headers('nombre, bezeichnung') } satisfies FieldDefinition;

export const DESCRIPTION = { type: 'text', aliases: headers('descripción, beschreibung') } satisfies FieldDefinition;

export const ROUTE_NAME = {
  type: 'reference',
  references: 'routes',
  required: true,
  common: true,
  aliases: headers(
    'vehicle, van, truck, driver',
    'véhicule, camion, chauffeur, itinéraire',
    'ruta, vehículo, conductor',
    'tour, fahrzeug, fahrer',
  ),
} satisfies FieldDefinition;

export const SERVICE_TIME_HEADERS = headers(
  'service, svc, duration, service duration, stop time, stop duration, time on site, dwell time',
  'durée, temps de service, durée de service, temps d’arrêt, durée d’arrêt, temps sur place',
  'duración, tiempo de servicio, servicio, tiempo de parada, tiempo de descarga',
  'dauer, servicezeit, standzeit, aufenthalt, aufenthaltsdauer, bearbeitungszeit',
  'duração, serviço, atendimento, durata, servizio, sosta, duur',
);

export const WINDOW_START_HEADERS = headers(
  'from, start, open, opens, opening time, earliest, window start, window from, time from, start time, not before, ready time, tw start',
  'de, début, ouverture, heure de début, heure début, début créneau, début du créneau, créneau début, au plus tôt, à partir de',
  'desde, inicio, apertura, hora inicio, hora de inicio, hora desde, inicio ventana, ventana inicio, horario desde',
  'von, ab, beginn, frühestens, zeit von, zeitfenster von, zeitfenster beginn, zeitfenster start, öffnung, startzeit',
  'das, da',
);

export const WINDOW_END_HEADERS = headers(
  'to, until, end, close, closes, closing time, latest, window end, window to, time to, end time, not after, deadline, due time, tw end',
  'à, fin, fermeture, heure de fin, heure fin, fin créneau, fin du créneau, créneau fin, au plus tard, jusqu’à',
  'hasta, cierre, hora fin, hora de fin, hora hasta, fin ventana, ventana fin, horario hasta',
  'bis, ende, spätestens, zeit bis, zeitfenster bis, zeitfenster ende, schließung, endzeit',
  'às',
);

const second = (aliases: string[]): string[] => aliases.map((alias) => `${alias} 2`);

export const WINDOWS = {
  TimeWindowStart1: { type: 'time', common: true, otherNames: ['TimeWindowStart'], aliases: WINDOW_START_HEADERS },
  TimeWindowEnd1: { type: 'time', common: true, otherNames: ['TimeWindowEnd'], aliases: WINDOW_END_HEADERS },
  TimeWindowStart2: { type: 'time', aliases: second(WINDOW_START_HEADERS) },
  TimeWindowEnd2: { type: 'time', aliases: second(WINDOW_END_HEADERS) },
} satisfies Record<string, FieldDefinition>;

export const LATENESS = {
  ...DURATION,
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
  Bearing: { type: 'number', unit: 'degrees', min: 0, max: 360, aliases: headers('heading, rumbo, peilung') },
  BearingTol: { type: 'number', unit: 'degrees', min: 0, max: 180, default: 30 },
  NavLatency: { type: 'number', unit: 'impedance', min: 0 },
} satisfies Record<string, FieldDefinition>;

export const CURB_APPROACH = {
  type: 'choice',
  default: 0,
  choices: [
    choice(0, 'either side of vehicle', 'esriNAEitherSideOfVehicle'),
    choice(1, 'right', 'right side of vehicle', 'esriNARightSideOfVehicle', 'droite', 'derecha', 'rechts'),
    choice(2, 'left', 'left side of vehicle', 'esriNALeftSideOfVehicle', 'gauche', 'izquierda', 'links'),
    choice(3, 'no u-turn', 'esriNANoUTurn'),
  ],
  aliases: headers('curb, kerb, side, côté, lado, straßenseite'),
} satisfies FieldDefinition;

/** How a point came about, where it was found from an address or put right. */
export const PLACE_MARKS = {
  PlaceCheck: { type: 'choice', added: true, choices: ['confirmed', ...PLACE_DOUBTS].map((value) => choice(value)) },
  MatchedPlace: { type: 'text', added: true },
  CorrectedFrom: { type: 'text', added: true },
} satisfies Record<string, FieldDefinition>;

export const ACCESS_STREET = { type: 'text', added: true } satisfies FieldDefinition;
