// What the four output tables share: units, coordinates and the shape of a feature set.
import type { LonLat } from '../../geo/types.ts';
import type { RuleCode } from '../../plan/model/types.ts';
import { unitsOf } from '../../scenario/settings.ts';
import type { Cell, Scenario } from '../../scenario/types.ts';
import { METRES_PER_UNIT, SECONDS_PER_UNIT } from '../../scenario/units.ts';
import { tidy } from '../../scenario/values/numbers.ts';
import { projectionFor, WGS84 } from '../../scenario/values/spatial-reference.ts';
import type { Feature, FeatureSet, FieldType, Violations } from './types.ts';

const [WEB_MERCATOR, ESRI_WEB_MERCATOR] = [3857, 102_100];
const LEAST_TEXT_LENGTH = 128;
/** A tenth of a millimetre in degrees. More digits only make the reply longer. */
const COORDINATE_SCALE = 1e9;

/** From seconds, metres and degrees to what the scenario asks for. */
export interface Converter {
  time(seconds: number): number;
  distance(metres: number): number;
  point(point: LonLat): [x: number, y: number];
  spatialReference: FeatureSet['spatialReference'];
}

/** An unknown `wkid` is a fault of the scenario, whose empty tables are then said to be in degrees. */
export async function converterFor(scenario: Scenario, asked: number): Promise<Converter> {
  const units = unitsOf(scenario);
  const projection = await projectionFor(asked);
  const wkid = projection ? asked : WGS84;
  const round = (value: number): number => Math.round(value * COORDINATE_SCALE) / COORDINATE_SCALE;
  return {
    time: (seconds) => tidy(seconds / SECONDS_PER_UNIT[units.time]),
    distance: (metres) => tidy(metres / METRES_PER_UNIT[units.distance]),
    point(point): [number, number] {
      const [x, y] = projection?.fromLonLat(point) ?? point;
      return [round(x), round(y)];
    },
    spatialReference: { wkid, latestWkid: wkid === ESRI_WEB_MERCATOR ? WEB_MERCATOR : wkid },
  };
}

export type Schema<Attributes> = Record<keyof Attributes, FieldType>;

export type Unnumbered<Attributes> = Feature<Omit<Attributes, 'ObjectID'>>;

export function featureSet<Attributes>(
  geometryType: FeatureSet['geometryType'],
  { spatialReference }: Converter,
  schema: Schema<Attributes>,
  rows: Unnumbered<Attributes>[],
): FeatureSet<Attributes> {
  const longest = (name: string): number =>
    rows.reduce((most, { attributes }) => Math.max(most, String(attributes[name]).length), LEAST_TEXT_LENGTH);
  const fields = Object.entries<FieldType>(schema).map(([name, type]) => ({
    name,
    type: `esriFieldType${type}` as const,
    alias: name,
    ...(type === 'String' && { length: longest(name) }),
  }));
  const features = rows.map((row, index) => {
    const cells = fields.map(({ name, type }): [string, Cell] => [
      name,
      type === 'esriFieldTypeOID' ? index + 1 : row.attributes[name],
    ]);
    return { ...row, attributes: Object.fromEntries(cells) } as Feature<Attributes>;
  });
  return { displayFieldName: '', geometryType, spatialReference, fields, features, exceededTransferLimit: false };
}

export const VIOLATION_SCHEMA: Schema<Violations> = {
  ViolatedConstraints: 'Integer',
  ViolatedConstraint_1: 'Integer',
  ViolatedConstraint_2: 'Integer',
  ViolatedConstraint_3: 'Integer',
  ViolatedConstraint_4: 'Integer',
};

export function violations(broken: RuleCode[]): Violations {
  const codes = [...new Set(broken)].sort((a, b) => a - b);
  return {
    ViolatedConstraints: codes.reduce<number>((sum, code) => sum + 2 ** code, 0),
    ViolatedConstraint_1: codes[0] ?? null,
    ViolatedConstraint_2: codes[1] ?? null,
    ViolatedConstraint_3: codes[2] ?? null,
    ViolatedConstraint_4: codes[3] ?? null,
  };
}
