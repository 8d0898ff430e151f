// A whole scenario with its plan. Rows give up their ids, and points are kept to a millionth of a degree.

import type { Geometry } from '../../geo/types.ts';
import type { Solution } from '../../plan/model/solution.ts';
import type { Plan, PlanVisit } from '../../scenario/plan.ts';
import { withoutSpeeds } from '../../scenario/speeds/mention.ts';
import { type Row, type RowId, type Scenario, TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { readScenario } from '../service/read.ts';
import { readSavedState, scenarioVersion } from '../service/saved-state.ts';
import { type SavedScenario, writeScenario } from '../service/write.ts';
import { type Columns, differences, fromColumns, runningSum, toColumns } from './columns.ts';
import { LinkError, seal, unseal } from './envelope.ts';
import { type PackedLines, packStreetLines, withStreetLines } from './packed-lines.ts';
import { type PackedSolution, packSolution, unpackSolution } from './packed-solution.ts';
import { renumbered } from './renumbered.ts';
import { linkedId, RowNumbers } from './row-numbers.ts';

export interface SharedScenario {
  scenario: Scenario;
  solution: Solution | null;
}

type PackedVisit = number | [row: number, heading: 0 | 1 | null, share?: number];
type PackedGeometry = { x?: number; y?: number; shape?: Geometry };

interface Content {
  /** The saved scenario without its tables and plan. */
  rest: SavedScenario;
  tables: Partial<Record<TableName, [attributes: Columns, geometries: Columns]>>;
  plan: [route: number, visits: PackedVisit[]][] | null;
  solution: PackedSolution | null;
  lines?: PackedLines;
}

const PER_DEGREE = 1e6;

function packGeometries(rows: Row[]): Columns {
  const [east, north] = [differences(), differences()];
  const pack = ({ geometry }: Row): PackedGeometry =>
    geometry && 'x' in geometry
      ? { x: east(Math.round(geometry.x * PER_DEGREE)), y: north(Math.round(geometry.y * PER_DEGREE)) }
      : { shape: geometry ?? undefined };
  return toColumns(rows.map(pack));
}

function unpackGeometries(columns: Columns): (Geometry | undefined)[] {
  const [east, north] = [runningSum(), runningSum()];
  return fromColumns<PackedGeometry>(columns).map(({ x, y, shape }) =>
    x === undefined || y === undefined ? shape : { x: east(x) / PER_DEGREE, y: north(y) / PER_DEGREE },
  );
}

function packPlan({ routes }: Plan, rows: RowNumbers): Content['plan'] {
  const packVisit = ({ id, heading, share }: PlanVisit): PackedVisit[] => {
    const row = rows.numberOf(id);
    if (row !== undefined && share !== undefined) return [[row, heading ?? null, share]];
    return row === undefined ? [] : [heading === undefined ? row : [row, heading]];
  };
  return routes.flatMap(({ routeId, visits }): NonNullable<Content['plan']> => {
    const row = rows.numberOf(routeId);
    return row === undefined ? [] : [[row, visits.flatMap(packVisit)]];
  });
}

function unpackPlan(packed: NonNullable<Content['plan']>, rows: RowNumbers): Plan {
  const unpackVisit = (visit: PackedVisit): PlanVisit => {
    if (!Array.isArray(visit))
      return { kind: rows.at(visit).table === 'orders' ? 'order' : 'renewal', id: rows.at(visit).id };
    const [row, heading, share] = visit;
    return { ...unpackVisit(row), ...(heading !== null && { heading }), ...(share !== undefined && { share }) };
  };
  return { routes: packed.map(([row, visits]) => ({ routeId: rows.at(row).id, visits: visits.map(unpackVisit) })) };
}

/** The fragment, without its `#`. Street lines are left to the reader's region, unless `hasLines`. */
export function writeScenarioLink({ scenario, solution }: SharedScenario, { hasLines = false } = {}): string {
  const rows = new RowNumbers(scenario);
  const newId = (id: RowId): RowId => {
    const number = rows.numberOf(id);
    return number === undefined ? `gone-${id}` : rows.idAt(number);
  };
  const rest = writeScenario({
    ...withoutSpeeds(scenario),
    plan: null,
    locks: { orders: scenario.locks.orders.map(newId), routes: scenario.locks.routes.map(newId) },
    progress: scenario.progress && renumbered(scenario.progress, newId),
    marks: scenario.marks?.map((mark) => ({ ...mark, orderId: newId(mark.orderId) })),
  });
  const tables: Content['tables'] = {};
  for (const table of TABLE_NAMES) {
    const own = scenario.tables[table];
    if (own.length > 0) tables[table] = [toColumns(own.map((row) => row.attributes)), packGeometries(own)];
    delete rest[table];
  }
  const plan = scenario.plan && packPlan(scenario.plan, rows);
  const content: Content = { rest, tables, plan, solution: solution && packSolution(scenario, solution) };
  if (hasLines && solution) content.lines = packStreetLines(solution);
  return seal('scenario', content, scenarioVersion(scenario));
}

function unpack({ rest, tables, plan, solution, lines }: Content): SharedScenario {
  const saved: SavedScenario = { ...rest };
  let row = 0;
  for (const table of TABLE_NAMES) {
    const [attributes, shapes] = tables[table] ?? [[0], [0]];
    const geometries = unpackGeometries(shapes);
    const features = fromColumns<Row['attributes']>(attributes).map((cells, at) => ({
      id: linkedId(row++),
      geometry: geometries[at],
      attributes: cells,
    }));
    saved[table] = { features };
  }
  const { scenario: unplanned, faults } = readScenario(saved);
  const error = faults.find(({ severity }) => severity === 'error');
  if (error) throw new LinkError(error.code === 'newer-version' ? 'newer' : 'altered');
  const state = { ...saved.tournee, plan: plan && unpackPlan(plan, new RowNumbers(unplanned)) };
  const scenario = { ...unplanned, plan: readSavedState(state, faults).plan };
  const timed = solution && unpackSolution(scenario, solution);
  return { scenario, solution: timed && lines ? withStreetLines(timed, lines) : timed };
}

/** Throws a `LinkError`. It never fetches anything, whatever the link holds. */
export function readScenarioLink(link: string): SharedScenario {
  return unseal('scenario', link, unpack);
}
