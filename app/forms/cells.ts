// How a field's values are shown and read, in the user's language and the scenario's units.
import type { Field } from '../../core/scenario/fields/index.ts';
import { type Dimension, readDimensions } from '../../core/scenario/loads/dimensions.ts';
import { placeParts, readLoadParts } from '../../core/scenario/loads/parts.ts';
import { namedAmounts } from '../../core/scenario/loads/text.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import type { Cell, Json, Scenario } from '../../core/scenario/types.ts';
import type { Units } from '../../core/scenario/units.ts';
import { formatCell, type Notation, parseCell } from '../../core/scenario/values/cells.ts';
import { type DecimalMark, formatAmounts } from '../../core/scenario/values/numbers.ts';
import { currencySymbol, formatsFor, remembered } from '../i18n/formats.ts';
import { type Language, localeFor } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { useLanguage } from '../i18n/react.ts';
import { useScenario } from '../store/index.ts';
import { assumedValue } from './empty-cells.ts';

export interface Cells {
  language: Language;
  dimensions: readonly Dimension[];
  show(field: Field, value: Cell | undefined): string;
  parse(field: Field, text: string, decimal?: DecimalMark): Cell;
  unit(field: Field): string | undefined;
  /** What an empty cell is planned with, if that is a value which binds. */
  assumed(field: Field): Cell;
  /** What any other empty cell means. */
  placeholder(field: Field): string | undefined;
}

const SHOWN_DIGITS = 9;

export function createCells(
  locale: string,
  language: Language,
  units: Units,
  dimensions: readonly Dimension[] = [],
  settings: Scenario['settings'] = {},
): Cells {
  const t = appMessages(language).forms;
  const formats = formatsFor(locale, units.distance);
  const monthIsFirst = new Intl.DateTimeFormat(locale).formatToParts(0)[0].type === 'month';
  const notation: Notation = {
    units,
    decimal: formats.decimalMark,
    dateOrder: monthIsFirst ? 'month-first' : 'day-first',
  };
  const clock = remembered((reading: string) => formats.clock(Date.parse(`2000-01-01T${reading}Z`), 'UTC'));
  const time = t.timeSymbols[units.time];
  const money = currencySymbol(locale, settings.currency);
  const per = money ? `${money} /` : '/';
  const symbols: Record<string, string | undefined> = {
    duration: time,
    distance: formats.distanceSymbol,
    moneyPerDuration: `${per} ${time}`,
    moneyPerDistance: `${per} ${formats.distanceSymbol}`,
    money,
    degrees: '°',
  };
  const exact = (amount: number): string => String(amount).replace('.', notation.decimal ?? formats.number(0.5)[1]);
  const show: Cells['show'] = (field, value) => {
    if (field.type === 'time' && /^([01]\d|2[0-3]):[0-5]\d$/.test(String(value))) return clock(String(value));
    const loads = namedAmounts(field, value, { dimensions, language, number: exact });
    if (loads !== undefined) return loads;
    const isFraction = typeof value === 'number' && !Number.isInteger(value);
    return formatCell(field, isFraction ? Number(value.toPrecision(SHOWN_DIGITS)) : value, language, notation.decimal);
  };
  return {
    language,
    show,
    dimensions,
    parse(field, text, decimal = notation.decimal): Cell {
      const parts = field.type === 'amounts' && /\p{L}/u.test(text) ? readLoadParts(text, decimal) : undefined;
      const amounts = parts && placeParts(parts, dimensions);
      return amounts ? formatAmounts(amounts) : parseCell(field, text, { ...notation, decimal });
    },
    unit: (field) => symbols[field.unit ?? ''],
    assumed: (field) => assumedValue(field, { settings }),
    placeholder(field: Field): string | undefined {
      if (field.name === 'LatestStartTime') return t.suitsStops;
      if (field.name === 'SpecialtyNames') return t.skillsExample;
      if (field.default !== undefined && field.name !== 'MaxOrderCount') return show(field, field.default);
      if (field.type === 'time') return t.anyTime;
      return /^(Max|Capacities)/.test(field.name) ? t.noLimit : undefined;
    },
  };
}

/** Those that bear on how a cell is shown. */
const CELL_SETTINGS = [
  'time_units',
  'distance_units',
  'load_dimensions',
  'currency',
  'default_service_minutes',
  'default_route_limits',
];

export function useCells(): Cells {
  const language = useLanguage();
  return cellsFor(
    useScenario(({ settings }) => JSON.stringify([language, CELL_SETTINGS.map((name) => [name, settings[name]])])),
  );
}

const cellsFor = remembered((key: string): Cells => {
  const [language, entries] = JSON.parse(key) as [Language, [string, Json][]];
  const settings = Object.fromEntries(entries);
  return createCells(
    localeFor(language),
    language,
    unitsOf({ settings }),
    readDimensions(settings.load_dimensions),
    settings,
  );
});
