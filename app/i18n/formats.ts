import { isCurrency } from '../../core/scenario/units.ts';
import type { DecimalMark } from '../../core/scenario/values/numbers.ts';

/** By the names that a scenario's `distance_units` takes. */
const DISTANCE_UNITS: Record<string, { metres: number; symbol: string; decimals: number }> = {
  meters: { metres: 1, symbol: 'm', decimals: 0 },
  kilometers: { metres: 1000, symbol: 'km', decimals: 1 },
  feet: { metres: 0.3048, symbol: 'ft', decimals: 0 },
  yards: { metres: 0.9144, symbol: 'yd', decimals: 0 },
  miles: { metres: 1609.344, symbol: 'mi', decimals: 1 },
  nauticalmiles: { metres: 1852, symbol: 'NM', decimals: 1 },
};

const SPACE = '\u00a0';

export interface Formats {
  locale: string;
  /** For reading what is typed. None where neither mark parts thousands, so that either may come before decimals. */
  decimalMark: DecimalMark | undefined;
  /** "km", "mi". */
  distanceSymbol: string;
  number(value: number, maxDecimals?: number): string;
  /** With the currency, if there is one. Whole from 1,000 up. */
  cost(value: number): string;
  /** With its sign: "+4.20". */
  costChange(value: number): string;
  percent(fraction: number): string;
  /** In the scenario's unit. */
  distance(metres: number): string;
  /** In metres or feet while it is short. */
  shortDistance(metres: number): string;
  /** An area's sides, in kilometres or miles: "15 × 16 km". */
  extent(kilometres: number[], maxDecimals: number): string;
  /** "45 s", "12 min", "2 h 05". */
  duration(seconds: number): string;
  /** The time of day in a stop's zone. */
  clock(epochMs: number, timeZone: string): string;
  date(epochMs: number, timeZone: string): string;
  dateTime(epochMs: number, timeZone: string): string;
  /** "Mon 2 Mar" for "2026-03-02". */
  day(date: string): string;
  bytes(count: number): string;
  list(items: string[]): string;
}

function formatDuration(seconds: number): string {
  const sign = seconds <= -0.5 ? '−' : '';
  const whole = Math.round(Math.abs(seconds));
  if (whole > 0 && whole < 60) return `${sign}${whole}${SPACE}s`;
  const minutes = Math.round(whole / 60);
  if (minutes < 60) return `${sign}${minutes}${SPACE}min`;
  const rest = minutes % 60 === 0 ? '' : SPACE + String(minutes % 60).padStart(2, '0');
  return `${sign}${Math.floor(minutes / 60)}${SPACE}h${rest}`;
}

/** Making an Intl formatter costs as much as using it a hundred times. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** "€" for EUR. */
export function currencySymbol(locale: string, currency: unknown): string | undefined {
  if (!isCurrency(currency)) return undefined;
  const parts = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  }).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value;
}

function createFormats(locale: string, distanceUnits: string, currency: string): Formats {
  const unit = DISTANCE_UNITS[distanceUnits.toLowerCase()] ?? DISTANCE_UNITS.miles;
  const small = ['mi', 'ft', 'yd'].includes(unit.symbol) ? DISTANCE_UNITS.feet : DISTANCE_UNITS.meters;
  const large = small === DISTANCE_UNITS.feet ? DISTANCE_UNITS.miles : DISTANCE_UNITS.kilometers;
  const upTo = remembered((digits: number) => new Intl.NumberFormat(locale, { maximumFractionDigits: digits }));
  const money: Intl.NumberFormatOptions = currency
    ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }
    : {};
  const [whole, cents] = [0, 2].map(
    (digits) =>
      new Intl.NumberFormat(locale, { ...money, minimumFractionDigits: digits, maximumFractionDigits: digits }),
  );
  const inZone = (options: Intl.DateTimeFormatOptions): Formats['clock'] => {
    const formatter = remembered((timeZone: string) => new Intl.DateTimeFormat(locale, { ...options, timeZone }));
    return (epochMs, timeZone) => formatter(timeZone).format(epochMs);
  };
  const dayOfWeek = inZone({ weekday: 'short', day: 'numeric', month: 'short' });
  const number = (value: number, maxDecimals = 3): string => upTo(maxDecimals).format(value);
  const cost = (value: number): string => (Math.abs(value) >= 1000 ? whole : cents).format(value);
  const length = (metres: number, shown: typeof unit): string =>
    number(metres / shown.metres, shown.decimals) + SPACE + shown.symbol;
  return {
    locale,
    decimalMark: number(0.5).includes('.') ? '.' : number(10_000).includes('.') ? ',' : undefined,
    distanceSymbol: unit.symbol,
    number,
    cost,
    costChange: (value) => (value <= -0.005 ? '−' : '+') + cost(Math.abs(value)),
    percent: new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 }).format,
    distance: (metres) => length(metres, unit),
    shortDistance: (metres) => length(metres, metres / small.metres < 1000 ? small : unit),
    extent: (kilometres, maxDecimals) =>
      `${kilometres.map((side) => number((1000 * side) / large.metres, maxDecimals)).join(' × ')} ${large.symbol}`,
    duration: formatDuration,
    clock: inZone({ timeStyle: 'short' }),
    date: inZone({ dateStyle: 'medium' }),
    dateTime: inZone({ dateStyle: 'medium', timeStyle: 'short' }),
    day: (date) => dayOfWeek(Date.parse(date), 'UTC'),
    bytes(count: number): string {
      const step = Math.min(2, Math.max(0, Math.floor(Math.log10(Math.max(count, 1)) / 3) - 1));
      const name = ['kilobyte', 'megabyte', 'gigabyte'][step];
      const value = count / 1000 ** (step + 1);
      return value.toLocaleString(locale, { style: 'unit', unit: name, maximumFractionDigits: value < 10 ? 1 : 0 });
    },
    list: (items) => new Intl.ListFormat(locale).format(items),
  };
}

const byLocale = remembered((locale: string) =>
  remembered((units: string) => remembered((currency: string) => createFormats(locale, units, currency))),
);

/** The same object for the same arguments. `distanceUnits` is the scenario's setting; absent, it is Miles. */
export function formatsFor(locale: string, distanceUnits?: unknown, currency?: unknown): Formats {
  return byLocale(locale)(typeof distanceUnits === 'string' ? distanceUnits : 'Miles')(
    isCurrency(currency) ? currency : '',
  );
}
