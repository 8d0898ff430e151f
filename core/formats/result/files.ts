// The outputs that are files: output_format, save_route_data and save_output_layer.
import { strToU8, zipSync } from 'fflate';
import type { Direction } from '../../directions/types.ts';
import type { Solution } from '../../plan/model/solution.ts';
import type { Scenario } from '../../scenario/types.ts';
import { WGS84 } from '../../scenario/values/spatial-reference.ts';
import { outputSettings } from '../service/outputs.ts';
import { writeScenario } from '../service/write.ts';
import { toGeoJson } from './geojson.ts';
import { buildTables, type Shapes } from './tables.ts';
import { RESULT_TABLES, type ResultFile } from './types.ts';

type Entries = Record<string, Uint8Array>;

const SCENARIO_FILE = 'scenario.json';

const encode = (value: unknown): Uint8Array => strToU8(JSON.stringify(value));

export async function buildFiles(
  scenario: Scenario,
  solution: Solution,
  directions: Direction[],
): Promise<ResultFile[]> {
  const settings = outputSettings(scenario);
  const saved = (): Uint8Array => encode(writeScenario({ ...scenario, plan: solution.plan }));
  const asJson = async (shapes: Shapes): Promise<Entries> => {
    const tables = await buildTables(scenario, solution, directions, shapes);
    return Object.fromEntries(RESULT_TABLES.map((name) => [`${name}.json`, encode(tables[name])]));
  };
  // GeoJSON is in degrees by definition, whatever env:outSR says.
  const asGeoJson = async (shapes: Shapes): Promise<Entries> => {
    const tables = await buildTables(scenario, solution, directions, { ...shapes, wkid: WGS84 });
    return Object.fromEntries(RESULT_TABLES.map((name) => [`${name}.geojson`, encode(toGeoJson(tables[name]))]));
  };

  const files: ResultFile[] = [];
  if (settings.saveOutputLayer)
    files.push({ output: 'out_network_analysis_layer', name: SCENARIO_FILE, bytes: saved() });
  if (settings.saveRouteData) {
    const shapes = { wkid: settings.wkid, routeLines: true, stopShapes: true };
    const entries = { [SCENARIO_FILE]: saved(), ...(await asJson(shapes)), ...(await asGeoJson(shapes)) };
    files.push({ output: 'out_route_data', name: 'route-data.zip', bytes: zipSync(entries) });
  }
  if (settings.format !== 'Feature Set') {
    const entries = await (settings.format === 'JSON File' ? asJson : asGeoJson)(settings);
    files.push({ output: 'out_result_file', name: 'results.zip', bytes: zipSync(entries) });
  }
  return files;
}
