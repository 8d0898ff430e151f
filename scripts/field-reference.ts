// The text of docs/fields.md, from the field tables.
import { type SavedState, SCENARIO_FORMAT_VERSION } from '../core/formats/service/saved-state.ts';
import {
  type Field,
  SETTINGS,
  type SettingGroup,
  TABLES,
  type Table,
  type UnitKind,
} from '../core/scenario/fields/index.ts';
import { LIMITS } from '../core/scenario/limits.ts';
import { LOAD_UNITS } from '../core/scenario/loads/units.ts';
import { FASTEST_FACTOR, MOST_STEPS, SLOWEST_FACTOR } from '../core/scenario/traffic-profile.ts';

const UNITS: Record<UnitKind, string> = {
  duration: 'duration',
  distance: 'distance',
  money: 'money',
  moneyPerDuration: 'money per time unit',
  moneyPerDistance: 'money per distance unit',
  degrees: 'degrees',
  impedance: 'impedance units',
  factor: 'factor',
};

const TYPES: Partial<Record<Field['type'], string>> = {
  integer: 'whole number',
  flag: 'yes or no',
  travelMode: 'travel mode',
  json: 'JSON',
};
const SHAPES = { point: 'a point, `{x, y}`', line: 'a line, `{paths}`', polygon: 'an area, `{rings}`' };
const GROUPS: Record<SettingGroup, string> = {
  units: 'Units and time',
  goals: 'Goals',
  roads: 'Roads',
  outputs: 'Outputs',
  inert: 'Without effect',
};

const code = (text: unknown): string => `\`${text}\``;
const count = (value: number): string => value.toLocaleString('en');

function rangeOf({ min, max, positive }: Field): string {
  if (positive) return max === undefined ? ' above 0' : ` above 0, up to ${max}`;
  if (max === undefined) return '';
  return min === undefined ? `, up to ${max}` : `, ${min} to ${max}`;
}

function typeOf(field: Field): string {
  const { type, unit, references } = field;
  if (references) return `name in ${code(references)}`;
  return (unit ? UNITS[unit] : (TYPES[type] ?? type)) + rangeOf(field);
}

function meaningOf({ label, help, choices = [], otherNames = [], numbered }: Field): string {
  const described = choices.map(({ value, label: { en } }) =>
    String(value).toLowerCase() === en.toLowerCase() || en.startsWith(`${value} (`)
      ? code(value)
      : `${code(value)} ${en.replace(` (${value})`, '')}`,
  );
  const names = [
    ...otherNames.map(code),
    ...(numbered ? [`${code(`${numbered}_1`)} to ${code(`_${LIMITS.dimensions}`)}`] : []),
  ];
  return [
    `*${label.en}.* ${help('en')}`,
    described.length > 0 && `${described.join('; ')}.`,
    names.length > 0 && `Also ${names.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function fieldTable(heading: string, fields: Field[]): string {
  const rows = fields.map((field) => {
    const fallback = field.required ? 'required' : field.default === undefined ? '' : code(field.default);
    return `| ${code(field.name)}${field.added ? ' (+)' : ''} | ${typeOf(field)} | ${fallback} | ${meaningOf(field)} |`;
  });
  return [`| ${heading} | Type | Default | Meaning |`, '|---|---|---|---|', ...rows].join('\n');
}

function tableSection({ name, help, geometry, fields }: Table): string {
  return `### ${name}\n\n${help('en')}${geometry ? ` Each row's geometry is ${SHAPES[geometry]}.` : ''}\n\n${fieldTable('Field', fields)}`;
}

const INTRODUCTION = `# Fields and settings

<!-- Written by "npm run docs:fields" from core/scenario/fields and the English catalogue. Edit those, not this page. -->

A scenario is one JSON document: each table is a feature set and each setting a top-level key. The names are those of
Esri's Solve Vehicle Routing Problem service, and (+) marks what Tournee adds. The words in italics are the app's labels.
For spreadsheets and the looser forms of JSON, see [importing](importing.md).

\`\`\`json
{
  "orders": { "features": [{ "geometry": { "x": -56.18, "y": -34.9 }, "attributes": { "Name": "Bakery", "ServiceTime": 10 } }] },
  "depots": { "features": [{ "geometry": { "x": -56.19, "y": -34.89 }, "attributes": { "Name": "Yard" } }] },
  "routes": { "features": [{ "attributes": { "Name": "Van 1", "StartDepotName": "Yard", "EndDepotName": "Yard" } }] },
  "distance_units": "Kilometers"
}
\`\`\`

Names of tables, fields, choices and rows match without regard to case. A column that is no field is kept, and those of
the orders come out again with their stops.

## Values

| Type | Written as |
|---|---|
| duration, distance | A number, 0 or more, in \`time_units\` or \`distance_units\`, or text with its own unit: \`45 min\`, \`1:30\`, \`12 km\`. Times are kept to 0.01 s. |
| time | A clock time (\`08:30\`, or \`02:00 (+1)\` for the next day), a date and time (\`2026-03-02T08:30\`) or epoch milliseconds. |
| date | \`2026-03-02\`. |
| amounts | One number for each kind of load, or *dimension*, with spaces between: \`120 1.5\`. A \`-\` skips a dimension. Decimals add up exactly. |
| names | Words with spaces between. |
| yes or no | \`1\` or \`0\`, \`true\` or \`false\`. |

A clock time falls on the earliest date among the fields that have one; failing that on \`default_date\`; failing that,
today. In [a week](week.md) it holds on each working day. A window that passes midnight ends at a time such as
\`02:00 (+1)\`, or has dates. A plain \`02:00\` after \`22:00\` is an error, except in \`TimeWindows\` and in
[spreadsheets](importing.md#windows-and-shifts).

Epoch milliseconds are decoded as UTC and then read like any date and time, so where \`time_zone_usage_for_time_fields\` is
\`GEO_LOCAL\` they give the local clock reading. A time with an offset or a \`Z\` is that instant whatever that setting says.
In the hour that summer time skips, 02:30 is 03:30; in the hour that it doubles, it is the first 02:30.

A place's time zone comes from its point, with borders good to about 100 m (timezone-boundary-builder, © OpenStreetMap
contributors, ODbL). A place without a point takes the zone of the first that has one, and UTC if none has.`;

const SHAPED_SETTINGS = `### traffic_profile

\`\`\`json
[{ "from": "07:00", "factor": 0.6 }, { "from": "09:30", "factor": 1 }]
\`\`\`

Each factor (${SLOWEST_FACTOR} to ${FASTEST_FACTOR}) holds until the next of up to ${MOST_STEPS} steps, round the clock and every day. The times are those of the first
depot, or UTC if the scenario's are. A step with a \`"to"\` goes back to 1 then. These forms are read too:
\`{"07:00": 0.6, "09:30": 1}\`, \`[["07:00", 0.6], ["09:30", 1]]\`, and a bare list of factors spread evenly over the day,
such as 24 of them.

### load_dimensions

\`\`\`json
[{ "name": "weight", "unit": "kg" }, { "name": "pallets" }]
\`\`\`

Names the numbers of every list of amounts, in their order: \`35 3\` is then 35 kg and 3 pallets. It changes no plan. A name
is any word, and the units are ${LOAD_UNITS.map(({ symbol }) => symbol).join(', ')}. Gallons are US ones, and ldm is loading metres.
\`["weight (kg)", "pallets"]\` and \`"kg, pallets"\` are read too.

### locate_settings

\`\`\`json
{ "default": { "tolerance": 2, "toleranceUnits": "esriKilometers" }, "overrides": { "orders": { "tolerance": 0.5 } } }
\`\`\`

Overrides are for \`orders\`, \`depots\` and \`point_barriers\`, and take what they omit from the default. Without a unit, a
tolerance is in metres. The inner object alone, or a length such as \`"500 m"\`, sets all three. \`sources\` and
\`allowAutoRelocate\` have no effect.

### travel_matrix (+)

\`{"times": [[…]], "distances": [[…]]}\` replaces the roads: two square arrays in the scenario's units, over the depots and
then the orders in table order, excluded ones too. They may be asymmetric, and \`null\` is no way. Geometry is then optional,
except for orders when a route has a zone. Barriers have no effect. Through the library, a row may be a typed array, with
\`NaN\` for no way; it is not copied.`;

const SAVED_PARTS: Record<'version' | keyof SavedState, string> = {
  version: `Up to ${SCENARIO_FORMAT_VERSION}; a file with a higher one is refused as newer. [The lowest that can hold the scenario](formats.md#scenario-file) is written.`,
  name: "The scenario's name.",
  region: 'The id of the region whose streets it uses.',
  plan: 'For each route, its orders and reloads in sequence, by id. Times and breaks follow from it.',
  locks: 'The ids of locked `orders` and `routes`.',
  progress:
    "Once the day is re-planned: the time, each route's finished stops and what it carries, the failed orders, and any delays and breakdowns.",
  marks:
    'The stops that a driver or the dispatcher has marked as done or failed, with any time, reason, note and receiver.',
};

const FAULTS = `## Faults and limits

Validation reports all faults together. An error stops the solve and a warning does not. Each has a stable \`code\`, its
table, row and field, and a message:

\`\`\`
routes row 1 "Van 1", StartDepotName: there is no depot named "Yadr"; expected the Name of a depot. Did you mean "Yard"?
\`\`\`

- The faults of an excluded order are only warnings. An excluded route's breaks, reloads and zones are left out with it.
- An order pinned to an excluded route, or paired with an excluded order, is unassigned, with a warning.
- Several \`route_zones\` rows for one route make one zone. They must be all hard or all soft.
- A key or column that is a slip away from a known one gets a warning with a suggestion, and has no effect.

| What | Limit |
|---|---|
| Orders; routes; barriers of all kinds | ${count(LIMITS.orders)}; ${count(LIMITS.routes)}; ${count(LIMITS.barriers)} |
| Dimensions of a load | ${LIMITS.dimensions} |
| From the earliest time to the latest; any one service time or delay | ${LIMITS.horizonDays} days |
| A cost, revenue or factor | ${LIMITS.magnitude.toExponential()} |
| The sum of all loads in one dimension | 15 digits, decimals included. Finer amounts are rounded, with a warning, if 6 decimals remain. |

## The saved file

A saved scenario is the same document with an \`id\` on each feature and one more key, \`tournee\`.
[scenario-v${SCENARIO_FORMAT_VERSION}.json](../test/samples/scenario-v${SCENARIO_FORMAT_VERSION}.json) is a whole one.

| Key in \`tournee\` | Holds |
|---|---|
${Object.entries(SAVED_PARTS)
  .map(([key, holds]) => `| ${code(key)} | ${holds} |`)
  .join('\n')}

A value that could not be read is saved as it was typed. If one of these parts is damaged, the tables still open, with a warning.`;

export function fieldReference(): string {
  const groups = Object.entries(GROUPS).map(
    ([group, title]) =>
      `### ${title}\n\n${fieldTable(
        'Setting',
        SETTINGS.filter((setting) => setting.group === group),
      )}`,
  );
  const sections = [
    INTRODUCTION,
    '## Tables',
    ...Object.values(TABLES).map(tableSection),
    '## Settings',
    'Travel modes and restrictions are described in [roads](roads.md).',
    ...groups,
    SHAPED_SETTINGS,
    FAULTS,
  ];
  return `${sections.join('\n\n')}\n`;
}
