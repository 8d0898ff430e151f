// A move by hand or a solve changes the plan and not the problem, whose weights and scheduler then serve again.
import type { Travel } from '../../roads/travel.ts';
import type { Problem } from '../../scenario/problem.ts';
import { weigh } from '../model/objective.ts';
import { createScheduler, type Scheduler } from '../model/scheduler.ts';
import type { Instance } from '../model/types.ts';

const instances = new WeakMap<Problem, Instance>();
const schedulers = new WeakMap<Instance, Scheduler>();

export function instanceOf(problem: Problem, travel: Travel): Instance {
  const known = instances.get(problem);
  const instance = known?.travel === travel ? known : { problem, travel, weights: weigh(problem, travel) };
  instances.set(problem, instance);
  return instance;
}

export async function schedulerOf(instance: Instance): Promise<Scheduler> {
  const scheduler = schedulers.get(instance) ?? (await createScheduler(instance));
  schedulers.set(instance, scheduler);
  return scheduler;
}
