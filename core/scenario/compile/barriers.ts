import { makeFault } from '../faults/index.ts';
import { TICKS_PER_SECOND } from '../problem.ts';
import type { RoadSettings } from '../road-settings.ts';
import { METRES_PER_UNIT } from '../units.ts';
import { approachOf } from './places.ts';
import { pathsOf, pointOf, ringsOf } from './shapes.ts';
import type { Survey } from './survey.ts';
import type { Timing } from './timing.ts';

type Barriers = Pick<RoadSettings, 'pointBarriers' | 'lineBarriers' | 'polygonBarriers'>;

export function compileBarriers({ scenario, tables, units, faults }: Survey, timing: Timing): Barriers {
  const pointBarriers = tables.point_barriers.flatMap((row) => {
    const { source, values } = row;
    if (!row.geometry) row.fail('geometry', 'no-point');
    const point = pointOf(row);
    const barrier = {
      id: source.id,
      name: source.name,
      approach: approachOf(row),
      blocks: values.BarrierType === 0,
      fullEdge: values.FullEdge,
      addedSeconds: timing.spent(row, 'Additional_Time') / TICKS_PER_SECOND,
      addedMetres: values.Additional_Distance * METRES_PER_UNIT[units.distance],
      addedCost: values.AdditionalCost,
    };
    return point ? [{ ...barrier, point }] : [];
  });
  const lineBarriers = tables.line_barriers.map((row) => ({
    id: row.source.id,
    name: row.source.name,
    paths: pathsOf(row),
  }));
  const polygonBarriers = tables.polygon_barriers.map((row) => ({
    id: row.source.id,
    name: row.source.name,
    rings: ringsOf(row),
    blocks: row.values.BarrierType === 0,
    timeFactor: row.values.ScaledTimeFactor,
    distanceFactor: row.values.ScaledDistanceFactor,
    costFactor: row.values.ScaledCostFactor,
  }));
  if (scenario.travelMatrix && pointBarriers.length + lineBarriers.length + polygonBarriers.length > 0) {
    faults.push(makeFault('warning', 'barriers-without-roads', { field: 'travel_matrix' }));
  }
  return { pointBarriers, lineBarriers, polygonBarriers };
}
