import type { Travel } from '../../roads/travel.ts';
import type { Problem } from '../../scenario/problem.ts';
import { keepDeliveryHours } from './delivery-hours.ts';
import { workingDays } from './working-days.ts';

/** The problem as the signs make it: each vehicle on the matrix of its own day, and stops kept to their delivery hours. */
export function underSigns(problem: Problem, travel: Travel): { problem: Problem; travel: Travel } {
  if (!travel.signs) return { problem, travel };
  const { modeOfMatrix, vehicles } = travel.signs;
  const onOwnMatrices = {
    ...problem,
    roads: { ...problem.roads, modes: modeOfMatrix.map((mode) => problem.roads.modes[mode]) },
    vehicles: problem.vehicles.map((vehicle, index) =>
      vehicle.mode === vehicles[index].matrix ? vehicle : { ...vehicle, mode: vehicles[index].matrix },
    ),
  };
  return keepDeliveryHours(onOwnMatrices, travel, workingDays(problem));
}
