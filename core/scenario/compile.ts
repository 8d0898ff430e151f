// Validates a scenario, with all its faults together, and turns it into the `Problem` that the solver sees.

import { quantityScale } from './compile/amounts.ts';
import { compileBarriers } from './compile/barriers.ts';
import { breakKindOf } from './compile/breaks.ts';
import { checkEarlyWindows } from './compile/early-windows.ts';
import { checkMatrix } from './compile/matrix.ts';
import { compileModes } from './compile/modes.ts';
import { compilePairs } from './compile/pairs.ts';
import { periodsOf } from './compile/periods.ts';
import { compileDepots, compileOrders, type LoneOrder } from './compile/places.ts';
import { compileRelations } from './compile/relations.ts';
import { routeStartsOf } from './compile/route-start.ts';
import { RowMemory } from './compile/row-memory.ts';
import type { CheckedRow, RowValues } from './compile/rows.ts';
import { checkSequences } from './compile/sequences.ts';
import { checkSettings, goalsOf } from './compile/settings.ts';
import { withSpareVisits } from './compile/splits.ts';
import { type Survey, surveyScenario } from './compile/survey.ts';
import { Timing } from './compile/timing.ts';
import { compileTraffic, trafficSteps } from './compile/traffic.ts';
import { compileVehicle } from './compile/vehicles.ts';
import { hasErrors, makeFault } from './faults/index.ts';
import { sizeFaults } from './limits.ts';
import { DEFAULT_TOLERANCES, readLocateSettings } from './locate-settings.ts';
import type { Problem } from './problem.ts';
import { settingValue } from './settings.ts';
import { type Fault, type Scenario, TABLE_NAMES, type TableName } from './types.ts';
import { METRES_PER_UNIT } from './units.ts';

export interface CompileResult {
  /** `null` if any fault is an error. */
  problem: Problem | null;
  faults: Fault[];
}

/** For a caller that compiles one edit after another, and changes no row or setting in place. */
export class CompileMemory {
  readonly values = new RowMemory<RowValues<'orders'>>();
  readonly orders = new RowMemory<LoneOrder>();
}

interface CompileOptions {
  /** Gives the day to a scenario that has no date. */
  nowMs?: number;
  memory?: CompileMemory;
}

function buildProblem(survey: Survey, memory?: CompileMemory): Problem {
  const { scenario, tables, units } = survey;
  const starts = routeStartsOf(survey);
  const firstStartMs = Math.min(...starts.map((start) => start.earliestMs));
  const timing = new Timing(survey, starts.length > 0 ? firstStartMs : 0);
  const scale = quantityScale(survey);
  const breakKind = breakKindOf(tables.breaks);
  const { modes, modeOfRoute } = compileModes(survey);
  const vehicles = starts.map((start) =>
    compileVehicle(start, modeOfRoute[survey.routes.position(start.row) ?? 0], { survey, timing, scale, breakKind }),
  );
  const windowContext = { survey, timing, periods: periodsOf(survey, starts, vehicles) };
  const orders = compileOrders(windowContext, vehicles, scale, memory?.orders);
  checkSequences(survey, orders, vehicles);
  checkEarlyWindows(survey, orders, starts);
  const pairs = compilePairs(survey, timing, orders);
  const traffic = compileTraffic(
    survey,
    modeOfRoute.map((mode) => modes[mode]),
  );
  return {
    originMs: timing.originMs,
    units: { ...units, ticksPerUnit: timing.ticksPerUnit, metresPerUnit: METRES_PER_UNIT[units.distance] },
    quantityScale: scale,
    depots: compileDepots(windowContext),
    orders,
    vehicles,
    pairs,
    relations: compileRelations(survey, orders, pairs),
    breakKind,
    goals: goalsOf(scenario),
    traffic: trafficSteps(survey, timing, traffic),
    roads: {
      modes,
      traffic,
      ...compileBarriers(survey, timing),
      toleranceMetres: readLocateSettings(scenario.settings.locate_settings) ?? DEFAULT_TOLERANCES,
    },
    givenMatrix: scenario.travelMatrix && { ...scenario.travelMatrix, depotRows: tables.depots.length },
    ignoreInvalidLocations: settingValue(scenario, 'ignore_invalid_order_locations') === true,
  };
}

function emptyTableFaults({ tables }: Survey): Fault[] {
  return (['orders', 'depots', 'routes'] as const).flatMap((table) => {
    if (tables[table].some((row) => !row.excluded)) return [];
    return makeFault('error', tables[table].length === 0 ? 'no-rows' : 'all-excluded', { table });
  });
}

function rowFaults({ tables }: Survey): Fault[] {
  const rows = TABLE_NAMES.flatMap((table) => tables[table] as CheckedRow<TableName>[]);
  return rows.flatMap(({ faults, excluded }) =>
    excluded ? faults.map((fault): Fault => ({ ...fault, severity: 'warning' })) : faults,
  );
}

/** Locks, the plan and progress are not applied here. */
export function compileScenario(
  scenario: Scenario,
  { nowMs = Date.now(), memory }: CompileOptions = {},
): CompileResult {
  const tooLarge = sizeFaults((table) => scenario.tables[table].length);
  if (tooLarge.length > 0) return { problem: null, faults: tooLarge };
  const survey = surveyScenario(scenario, nowMs, memory?.values);
  const problem = withSpareVisits(survey, buildProblem(survey, memory));
  const faults = [
    ...checkSettings(scenario),
    ...emptyTableFaults(survey),
    ...checkMatrix(survey),
    ...survey.faults,
    ...rowFaults(survey),
  ];
  return { problem: hasErrors(faults) ? null : problem, faults };
}
