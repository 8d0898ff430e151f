// Lengths, weights, speeds and durations as mappers write them. A value that sets no limit gives `null`.
import { METRES_PER_UNIT } from '../../scenario/units.ts';

const METRES_PER_INCH = METRES_PER_UNIT.Feet / 12;
const KILOGRAMS_PER_POUND = 0.453_592_37;
const KPH_PER_MPH = METRES_PER_UNIT.Miles / 1000;
/** No road takes this many tonnes, so a bare number from here up is in kilograms or pounds. */
const LEAST_BARE_KILOGRAMS = 500;

/** Under `below_default`: vans pass most such places, and no truck can count on it. */
const LOW_CLEARANCE_METRES = 3;

/** A limit in feet, once in metres, must still admit a vehicle of just that size. */
export const SIZE_SLACK = 1e-4;

type Units = [RegExp, number][];

const LENGTHS: Units = [
  [/^(m|meters?|metres?)?$/, 1],
  [/^cm$/, 0.01],
];

const WEIGHTS: Units = [
  [/^(t|to|tonnes?|tons?|т)?$/, 1000],
  [/^kgs?$/, 1],
  [/^(st|short ?tons?|us ?tons?)$/, 2000 * KILOGRAMS_PER_POUND],
  [/^(lt|long ?tons?)$/, 2240 * KILOGRAMS_PER_POUND],
  [/^cwt$/, 112 * KILOGRAMS_PER_POUND],
  [/^(lbs?|pounds?)$/, KILOGRAMS_PER_POUND],
];

const SPEEDS: Units = [
  [/^(km\/h|kmh|kph)?$/, 1],
  [/^mph$/, KPH_PER_MPH],
  [/^(knots?|kn)$/, METRES_PER_UNIT.NauticalMiles / 1000],
];

/** Limits that are written as a kind of road, such as `FR:urban`. The first that matches counts. */
const IMPLIED_KPH: Units = [
  [/walk|living_street/, 10],
  [/^(gb|uk):(motorway|nsl_dual)/, 70 * KPH_PER_MPH],
  [/^(gb|uk):nsl_single/, 60 * KPH_PER_MPH],
  [/^(gb|uk):(urban|nsl_restricted)/, 30 * KPH_PER_MPH],
  [/^(ru|by):urban/, 60],
  [/:urban/, 50],
  [/:(rural|trunk)/, 90],
  [/^none$|:motorway/, 130],
];

function measure(text: string, units: Units): number | null {
  const match = /^(\d+(?:[.,]\d+)?) ?(\D*?)\.?$/.exec(text.replace(/(\d),(\d{3})(?!\d)/, '$1$2'));
  const unit = match && units.find(([pattern]) => pattern.test(match[2]));
  return match && unit ? Number(match[1].replace(',', '.')) * unit[1] : null;
}

/** Of several values, or of one per lane, the lowest. */
function lowest(value: string | undefined, read: (text: string) => number | null): number | null {
  if (value === undefined) return null;
  const parts = value.toLowerCase().split(/[;|]/);
  const least = Math.min(...parts.map((part) => read(part.trim()) || Infinity));
  return least === Infinity ? null : least;
}

/** `3.5`, `3,5 m`, `11'6"`, `11 ft 6 in`, `12 ft`, `78"`. */
export function parseLength(value: string | undefined): number | null {
  return lowest(value, (text) => {
    const imperial = /^(?:([\d.]+) ?(?:['’′]|ft\.?|feet|foot)[ -]?)?(?:([\d.]+) ?(["”″]|''|in\.?|inch(?:es)?)?)?$/.exec(
      text,
    );
    if (!imperial?.[1] && !imperial?.[3]) return measure(text, LENGTHS);
    return (Number(imperial[1] ?? 0) * 12 + Number(imperial[2] ?? 0)) * METRES_PER_INCH;
  });
}

export function parseHeightLimit(value: string | undefined): number | null {
  return value === 'below_default' ? LOW_CLEARANCE_METRES : parseLength(value);
}

/** In kilograms: `7.5`, `7.5 t`, `3500 kg`, `10 st`, `10,000 lbs`. */
export function parseWeight(value: string | undefined): number | null {
  return lowest(value, (text) => (Number(text) >= LEAST_BARE_KILOGRAMS ? Number(text) : measure(text, WEIGHTS)));
}

export function parseCount(value: string | undefined): number | null {
  return lowest(value, (text) => (/^\d+$/.test(text) ? Number(text) : null));
}

/** In km/h: `50`, `30 mph`, `DE:urban`, `FR:zone30`, `walk`. */
export function parseSpeed(value: string | undefined): number | null {
  return lowest(value, (text) => {
    const zone = /^(\w+):(?:zone:?)?(\d+)$/.exec(text);
    if (zone) return Number(zone[2]) * (['gb', 'uk', 'us'].includes(zone[1]) ? KPH_PER_MPH : 1);
    return measure(text, SPEEDS) ?? IMPLIED_KPH.find(([pattern]) => pattern.test(text))?.[1] ?? null;
  });
}

/** In seconds: `20` (minutes), `01:30`, `01:30:15`, `PT1H30M`. */
export function parseCrossingTime(value: string | undefined): number | null {
  return lowest(value, (text) => {
    const parts =
      /^(\d+):(\d\d)(?::(\d\d))?$/.exec(text) ??
      /^pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(text) ??
      /^()(\d+(?:\.\d+)?)(?: ?min\w*)?$/.exec(text);
    return parts && Number(parts[1] ?? 0) * 3600 + Number(parts[2] ?? 0) * 60 + Number(parts[3] ?? 0);
  });
}
