// A breach's figures as a dispatcher reads them.
import { METRES_PER_UNIT, type Units } from '../../scenario/units.ts';
import type { Breach } from '../model/solution.ts';

export interface FigureFormat {
  locale: string;
  timeZone: string;
  units: Units;
  /** Gives the digits of a load their name or unit. */
  amount?(value: number, digits: string): string;
}

const DISTANCE_SYMBOLS = { Meters: 'm', Kilometers: 'km', Feet: 'ft', Yards: 'yd', Miles: 'mi', NauticalMiles: 'NM' };
const SPACE = '\u00a0';

/** Making an Intl formatter costs far more than using it. */
const formatters = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

function formatted(value: number, key: string, make: () => Intl.NumberFormat | Intl.DateTimeFormat): string {
  const formatter = formatters.get(key) ?? make();
  formatters.set(key, formatter);
  return formatter.format(value);
}

function number(value: number, { locale }: FigureFormat, maximumFractionDigits: number): string {
  return formatted(
    value,
    `${locale} ${maximumFractionDigits}`,
    () => new Intl.NumberFormat(locale, { maximumFractionDigits }),
  );
}

function duration(seconds: number, format: FigureFormat, isFine: boolean): string {
  const rounded = isFine ? seconds : Math.round(seconds / 60) * 60;
  const parts = { h: Math.floor(rounded / 3600), min: Math.floor(rounded / 60) % 60, s: rounded % 60 };
  const shown = Object.entries(parts).flatMap(([unit, value]) =>
    value > 0 ? number(value, format, 2) + SPACE + unit : [],
  );
  return shown.join(SPACE) || `0${SPACE}min`;
}

function instant(ms: number, { locale, timeZone }: FigureFormat, options: Intl.DateTimeFormatOptions): string {
  const key = `${locale} ${timeZone} ${Object.keys(options)}`;
  return formatted(ms, key, () => new Intl.DateTimeFormat(locale, { ...options, timeZone }));
}

function instants(needed: number, allowed: number, format: FigureFormat, isFine: boolean): string[] {
  const date = { day: 'numeric', month: 'short' } as const;
  const spansDays = instant(needed, format, date) !== instant(allowed, format, date);
  const options = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
  return [needed, allowed].map((ms) =>
    instant(ms, format, { ...options, ...(isFine && { second: '2-digit' }), ...(spansDays && date) }),
  );
}

/** Needed, allowed and the gap between them, with enough digits for the first two to differ. */
export function figuresOf({ unit, needed, allowed }: Breach, format: FigureFormat): string[] {
  if (needed === null || allowed === null) return ['', '', ''];
  const gap = Math.abs(needed - allowed);
  if (unit === 'instant' || unit === 'seconds') {
    const seconds = unit === 'instant' ? gap / 1000 : gap;
    const isFine = seconds < 60;
    // Rounded up, so that adding it is enough.
    const over = duration(isFine ? Math.ceil(seconds) : Math.ceil(seconds / 60) * 60, format, isFine);
    if (unit === 'instant') return [...instants(needed, allowed, format, isFine), over];
    return [duration(needed, format, isFine), duration(allowed, format, isFine), over];
  }
  const { amount } = format;
  if (unit === 'amount' && amount)
    return [needed, allowed, gap].map((value) => amount(value, number(value, format, 9)));
  if (unit !== 'metres') return [needed, allowed, gap].map((value) => number(value, format, 9));
  const { distance } = format.units;
  const decimals = gap / METRES_PER_UNIT[distance] < 0.1 ? 3 : 1;
  return [needed, allowed, gap].map(
    (metres) => number(metres / METRES_PER_UNIT[distance], format, decimals) + SPACE + DISTANCE_SYMBOLS[distance],
  );
}
