// Regions and their planners, made once for all the tests of a file.
import { createPlanner } from '../../core/pipeline/planner.ts';

const [regions, planners] = [new Map(), new Map()];

export function regionAt(path, load) {
  if (!regions.has(path)) regions.set(path, load(path));
  return regions.get(path);
}

export function plannerOn(region) {
  if (!planners.has(region)) planners.set(region, createPlanner({ region: async () => region }));
  return planners.get(region);
}
