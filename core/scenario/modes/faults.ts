import type { Language, Words } from '../fields/types.ts';
import type { Fault } from '../types.ts';
import { asText } from '../values/json.ts';

const CAUSES = {
  'mode-unknown': {
    en: '"{value}" is not a travel mode. Expected {expected}, or a travel mode JSON.',
    fr: '« {value} » n’est pas un mode de déplacement. Attendu : {expected}, ou un JSON.',
  },
  'mode-unreadable': {
    en: '"{value}" cannot be read as {name}. Expected {expected}.',
    fr: '« {value} » ne convient pas pour {name}. Attendu : {expected}.',
  },
  'mode-unknown-restriction': {
    en: '"{value}" is not a restriction. Expected a name such as "{expected}".',
    fr: '« {value} » n’est pas une restriction. Attendu : un nom tel que « {expected} ».',
  },
  'mode-unknown-parameter': {
    en: '"{name}" has no parameter "{value}", so it has no effect. Expected {expected}.',
    fr: '« {name} » n’a pas de paramètre « {value} » : il est sans effet. Attendu : {expected}.',
  },
  'mode-unknown-attribute': {
    en: '"{value}" is neither a restriction nor an impedance, so its value has no effect.',
    fr: '« {value} » n’est ni une restriction ni une impédance : sa valeur est sans effet.',
  },
  'mode-not-listed': {
    en: 'The value {value} for "{name}" has no effect, because that restriction is not listed in restrictions.',
    fr: 'La valeur {value} de « {name} » est sans effet : cette restriction n’est pas dans la liste.',
  },
  'mode-other-impedance': {
    en: 'The speed {value} for {name} has no effect, because travel times come from {expected}.',
    fr: 'La vitesse {value} de {name} est sans effet : les temps de trajet viennent de {expected}.',
  },
  'mode-two-times': {
    en: '{value} has no effect, because paths minimise {expected}, which also gives the travel times.',
    fr: '{value} est sans effet : les trajets minimisent {expected}, qui donne aussi les temps de trajet.',
  },
  'mode-no-tag': {
    en: '"{name}" has no effect, because OpenStreetMap has no tag for it.',
    fr: '« {name} » est sans effet : OpenStreetMap n’a pas d’attribut pour cela.',
  },
  'mode-no-vehicle': {
    en: 'No vehicle is listed, so one-way streets, turn bans and access rules are not obeyed. Add one such as "{expected}".',
    fr: 'Aucun véhicule dans la liste : sens uniques, interdictions de tourner et règles d’accès sont ignorés. Ajoutez par exemple « {expected} ».',
  },
  'mode-overridden': {
    en: 'It has no effect, because travel_mode is "{value}" and not Custom.',
    fr: 'Sans effet : travel_mode vaut « {value} » et non Custom.',
  },
} satisfies Record<string, Words>;

export type ModeFaultCode = keyof typeof CAUSES;

const ERRORS: ModeFaultCode[] = ['mode-unknown', 'mode-unreadable', 'mode-unknown-restriction'];
const LONGEST_QUOTE = 160;

/** Notes a fault in one part of a travel mode. */
export type Report = (code: ModeFaultCode, values: Record<string, unknown>) => void;

/** The cause of a travel mode's fault, without the setting or row that holds it. `null` for any other fault. */
export function modeFaultCause({ code, values }: Pick<Fault, 'code' | 'values'>, language: Language): string | null {
  if (!Object.hasOwn(CAUSES, code)) return null;
  return CAUSES[code as ModeFaultCode][language].replace(/\{(\w+)\}/g, (_, key: string) => String(values?.[key]));
}

function quote(value: unknown): string {
  const text = asText(value).replace(/\p{Cc}/gu, ' ');
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function reporter(faults: Fault[], field: string): Report {
  return (code, given) => {
    const values = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, quote(value)]));
    const message = `Setting ${field}: ${modeFaultCause({ code, values }, 'en')}`;
    faults.push({ severity: ERRORS.includes(code) ? 'error' : 'warning', code, field, values, message });
  };
}
