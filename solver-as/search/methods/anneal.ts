// Simulated annealing. An iteration is one ruin and recreate, and perhaps a local move and a SWAP*.
import { skipUnprofitable } from '../constants/goals';
import { Toolkit } from '../trials/toolkit';

/** The chance of these after each ruin and recreate. */
const LOCAL_MOVE = 0.6;
const SWAP_STAR = 0.25;
/** Local moves run cooler, because they take the first step that is allowed and not the best. */
const LOCAL_TEMPERATURE = 0.5;
/** The chance that a trial centres on an order that is left out. */
const SEED_LEFT_OUT = 0.1;

export function annealPlan(kit: Toolkit, iterations: i32, temperature: f64): void {
  const plan = kit.plan;
  const trial = kit.trial;
  const random = kit.random;
  if (plan.orders.size === 0) return;
  kit.inserter.configure(true, i32.MAX_VALUE);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const seedsLeftOut = plan.leftOut.size > 0 && !skipUnprofitable && random.chance(SEED_LEFT_OUT);
    const seed = seedsLeftOut ? kit.seeds.drawLeftOut() : kit.seeds.draw();
    trial.begin(temperature);
    trial.judge(kit.ruinAndRecreate.around(seed, trial.limit, false));
    if (random.chance(LOCAL_MOVE)) kit.tryLocalMove(temperature * LOCAL_TEMPERATURE);
    if (random.chance(SWAP_STAR)) {
      trial.begin(temperature);
      trial.judge(kit.swapStar.around(kit.seeds.draw(), trial.limit));
    }
  }
}
