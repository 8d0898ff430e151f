// Two ways to a plan that serves every order. Both let cost go until all have a place.
import type { Routing } from '../kernel/routing.ts';
import type { Epoch } from './epoch.ts';
import { runTask } from './helper.ts';
import { dispatch } from './parallel.ts';
import { ticksPerOrder } from './relaxing.ts';
import type { Search } from './search.ts';

/** In a press the penalties rise while the plan is strained, and are then let go, so that it may settle another way. */
const RELEASE: [number, number] = [1000, 10];
/** How far their logarithm moves in as many iterations as there are orders. */
const PRESS_PACE = 0.02;
const SLICES_AN_EPOCH = 0.25;

/** The method of an epoch in which each thread is likely to make so many iterations. */
type Method = (iterations: number) => Pick<Epoch, 'mostRoutes' | 'steering'>;

/** From the kernel's current plan, on every thread. True when one has placed all; the kernel then has that plan, unrelaxed. */
async function complete(search: Search, method: Method, temperature: number, until: number): Promise<boolean> {
  const { kernel, workers } = search;
  const helpers = workers.holdsWholeProblem ? workers.size : 0;
  const { setAside } = kernel.relaxation();
  for (let routing: Routing | null = kernel.current(); search.goesOnUntil(until); routing = null) {
    const { endsAt, ...length } = search.nextSlice(until, helpers + 1, SLICES_AN_EPOCH);
    const iterations = ((search.iterations / search.done) * (endsAt - search.done)) / (helpers + 1) || 0;
    const heat = { firstTemperature: temperature, lastTemperature: temperature };
    const epoch: Epoch = { ...length, ...heat, ...method(iterations), endsWhenComplete: true };
    const others = await dispatch(search, new Array(helpers).fill(routing), epoch);
    const own = runTask(kernel, { routing: null, relaxation: kernel.relaxation(), epoch });
    const results = [own, ...(await others.results)];
    search.iterations += results.reduce((sum, task) => sum + task.iterations, 0);
    search.noteBest();
    const whole = results.find(({ current, isStrained }) => {
      const spared = search.scope.sparedIn(current);
      return !isStrained && current.leftOut.every((node) => spared.has(node) || setAside.includes(node));
    });
    if (whole) {
      search.resume(whole.current);
      search.noteBest();
      return true;
    }
    await search.pause();
  }
  return false;
}

/** Left-out orders go in, in place of others that have been absent less often. */
export function squeeze(search: Search, mostRoutes: number, temperature: number, until: number): Promise<boolean> {
  return complete(search, () => ({ mostRoutes }), temperature, until);
}

/** With rules relaxed: all orders go in at once, and the strain is annealed away. */
export function press(search: Search, temperature: number, until: number): Promise<boolean> {
  const method: Method = (iterations) => {
    const reach = (PRESS_PACE * iterations) / search.orderCount;
    return { steering: { overloaded: 0, warped: 0, reach, ticksPerOrder: ticksPerOrder(search), release: RELEASE } };
  };
  return complete(search, method, temperature, until);
}
