import type { Geometry } from '../../geo/types.ts';
import {
  type GivenMatrix,
  type Row,
  type RowId,
  type Scenario,
  TABLE_NAMES,
  type TableName,
} from '../../scenario/types.ts';
import { type SavedState, scenarioVersion } from './saved-state.ts';

export interface SavedTable {
  features: { id: RowId; geometry?: Geometry; attributes: Row['attributes'] }[];
}

/** The service's request, which any of its clients can send on, with Tournee's own state beside it. */
export interface SavedScenario extends Partial<Record<TableName, SavedTable>> {
  tournee: { version: number } & SavedState;
  travel_matrix?: GivenMatrix;
  [setting: string]: unknown;
}

function plainRows(rows: GivenMatrix['times']): GivenMatrix['times'] {
  return rows.map((row) =>
    Array.isArray(row) ? row : Array.from(row, (cell) => (Number.isFinite(cell) ? cell : null)),
  );
}

/** Ready for `JSON.stringify`. It shares its rows with the scenario. */
export function writeScenario(scenario: Scenario): SavedScenario {
  const { name, region, plan, locks, progress, marks, tables, settings, travelMatrix } = scenario;
  const saved: SavedScenario = {
    tournee: {
      version: scenarioVersion(scenario),
      name,
      region,
      plan,
      locks,
      progress,
      ...(marks?.length && { marks }),
    },
    ...settings,
  };
  for (const table of TABLE_NAMES) {
    const features = tables[table].map(({ id, geometry, attributes }) =>
      geometry ? { id, geometry, attributes } : { id, attributes },
    );
    if (features.length > 0) saved[table] = { features };
  }
  if (travelMatrix)
    saved.travel_matrix = { times: plainRows(travelMatrix.times), distances: plainRows(travelMatrix.distances) };
  return saved;
}
