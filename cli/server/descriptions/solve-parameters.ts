// The parameters of the two tasks that solve, from the field tables.
import type { FieldType } from '../../../core/formats/result/types.ts';
import { type Field, SETTINGS, TABLES, type Table } from '../../../core/scenario/fields/index.ts';
import { readSimplification } from '../../../core/scenario/modes/read.ts';
import { DEFAULT_RESTRICTIONS, RESTRICTION_NAMES } from '../../../core/scenario/modes/restrictions.ts';
import { WGS84 } from '../../../core/scenario/values/spatial-reference.ts';
import { tableDataType } from '../intake.ts';
import { RESULT_NAMES, RESULTS } from '../replies.ts';
import { defaultParameterValues } from '../travel-modes.ts';
import { inputParameter, outputParameter, type TaskParameter } from './parameter.ts';

/** Scripts may pass arguments by position, so the service's come first, as it had them. */
const SERVICE_ORDER = `orders depots routes breaks time_units distance_units analysis_region default_date uturn_policy
  time_window_factor spatially_cluster_routes route_zones route_renewals order_pairs excess_transit_factor point_barriers
  line_barriers polygon_barriers use_hierarchy_in_analysis restrictions attribute_parameter_values populate_route_lines
  route_line_simplification_tolerance populate_directions directions_language directions_style_name travel_mode impedance
  time_zone_usage_for_time_fields save_output_layer overrides save_route_data time_impedance distance_impedance
  populate_stop_shapes output_format ignore_invalid_order_locations`.split(/\s+/);

const REQUIRED_TABLES = ['orders', 'depots', 'routes'];
const GEOMETRY_TYPES = { point: 'esriGeometryPoint', line: 'esriGeometryPolyline', polygon: 'esriGeometryPolygon' };
const TEXT_LENGTH = 500;

const COLUMN_TYPES: Partial<Record<Field['type'], FieldType>> = {
  number: 'Double',
  integer: 'Integer',
  flag: 'Integer',
  time: 'Date',
  date: 'Date',
};

const SETTING_TYPES: Partial<Record<Field['type'], string>> = {
  number: 'GPDouble',
  integer: 'GPLong',
  flag: 'GPBoolean',
  date: 'GPDate',
};

function column(name: string, type: FieldType): object {
  return { name, type: `esriFieldType${type}`, alias: name, ...(type === 'String' && { length: TEXT_LENGTH }) };
}

function columnOf({ name, type, choices }: Field): object {
  const isCoded = choices?.every(({ value }) => typeof value === 'number');
  return column(name, isCoded ? 'Integer' : (COLUMN_TYPES[type] ?? 'String'));
}

function recordSet(columns: object[], rows: object[] = []): object {
  return {
    displayFieldName: '',
    fields: [column('ObjectID', 'OID'), ...columns],
    features: rows.map((row, index) => ({ attributes: { ObjectID: index + 1, ...row } })),
    exceededTransferLimit: false,
  };
}

function tableParameter({ name, label, help, geometry, fields }: Table): TaskParameter {
  const spatialReference = { wkid: WGS84, latestWkid: WGS84 };
  const defaultValue = {
    ...recordSet(fields.map(columnOf)),
    ...(geometry && { geometryType: GEOMETRY_TYPES[geometry], spatialReference }),
  };
  return inputParameter(
    { name, dataType: tableDataType(name), displayName: label.en, description: help('en'), defaultValue },
    REQUIRED_TABLES.includes(name),
  );
}

/** The settings with a shape of their own for which the service had a data type. The others are JSON text. */
function shapeOf(name: string): Partial<TaskParameter> {
  if (name === 'restrictions') {
    return { dataType: 'GPMultiValue:GPString', defaultValue: DEFAULT_RESTRICTIONS, choiceList: RESTRICTION_NAMES };
  }
  if (name === 'route_line_simplification_tolerance') {
    return { dataType: 'GPLinearUnit', defaultValue: { distance: readSimplification(null), units: 'esriMeters' } };
  }
  if (name !== 'attribute_parameter_values') return {};
  const rows = defaultParameterValues().map(({ attributeName, parameterName, value }) => ({
    AttributeName: attributeName,
    ParameterName: parameterName,
    ParameterValue: String(value),
  }));
  const columns = Object.keys(rows[0]).map((key) => column(key, 'String'));
  return { dataType: 'GPRecordSet', defaultValue: recordSet(columns, rows) };
}

function settingParameter({ name, type, label, help, choices, default: defaultValue }: Field): TaskParameter {
  return inputParameter({
    name,
    dataType: SETTING_TYPES[type] ?? 'GPString',
    displayName: label.en,
    description: help('en'),
    defaultValue,
    choiceList: choices?.map(({ value }) => String(value)),
    ...shapeOf(name),
  });
}

export function solveParameters(): TaskParameter[] {
  const inputs = [
    ...Object.values(TABLES).map(tableParameter),
    // Clients send their environment apart, and its names would not do for arguments.
    ...SETTINGS.filter(({ name }) => !name.startsWith('env:')).map(settingParameter),
    inputParameter({ name: 'travel_matrix', dataType: 'GPString', displayName: 'Travel matrix' }),
  ];
  const rank = ({ name }: TaskParameter): number =>
    SERVICE_ORDER.includes(name) ? SERVICE_ORDER.indexOf(name) : SERVICE_ORDER.length;
  return [
    ...inputs.sort((a, b) => rank(a) - rank(b)),
    ...RESULT_NAMES.map((name) => outputParameter(name, RESULTS[name].dataType, RESULTS[name].label)),
  ];
}
