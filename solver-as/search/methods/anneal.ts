// Simulated annealing. An iteration is one ruin and recreate, and perhaps a few smaller or rarer trials.
import { kindCount } from '../constants/fleet';
import { skipUnprofitable } from '../constants/goals';
import { Toolkit } from '../trials/toolkit';

/** The chance of these after each ruin and recreate. */
const LOCAL_MOVE = 0.6;
const SWAP_STAR = 0.25;
/** Local moves run cooler, because they take the first step that is allowed and not the best. */
const LOCAL_TEMPERATURE = 0.5;
/** The chance that a trial centres on an order that is left out. */
const SEED_LEFT_OUT = 0.1;

/** In temperatures. */
const WARP_WORTH_A_LOOK = 25.0;
/** The chances of a trial that decides on whole routes or stretches. */
const OTHER_VEHICLE = 0.003;
const PRUNE = 0.1;
const VILLAGE = 0.01;

function decideOnWholeRoutes(kit: Toolkit, temperature: f64): void {
  const trial = kit.trial;
  const random = kit.random;
  if (kindCount > 1 && random.chance(OTHER_VEHICLE)) {
    trial.begin(temperature);
    trial.judge(kit.ruinAndRecreate.withOtherVehicle(kit.seeds.draw(), trial.limit));
  }
  if (!skipUnprofitable) return;
  if (random.chance(PRUNE)) {
    trial.begin(temperature);
    trial.judge(kit.prune.around(kit.seeds.draw()));
  }
  if (kit.plan.leftOut.size > 0 && random.chance(VILLAGE)) {
    trial.begin(temperature);
    trial.judge(kit.ruinAndRecreate.withVillage(kit.seeds.drawLeftOut(), trial.limit));
  }
}

export function annealPlan(kit: Toolkit, iterations: i32, temperature: f64): void {
  const plan = kit.plan;
  const trial = kit.trial;
  const random = kit.random;
  if (plan.orders.size === 0) return;
  plan.relaxation.lookAsFarAs(WARP_WORTH_A_LOOK * temperature);
  kit.inserter.configure(true, i32.MAX_VALUE);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const seedsLeftOut = plan.leftOut.size > 0 && !skipUnprofitable && random.chance(SEED_LEFT_OUT);
    const seed = seedsLeftOut ? kit.seeds.drawLeftOut() : kit.seeds.draw();
    trial.begin(temperature);
    trial.judge(kit.ruinAndRecreate.around(seed, trial.limit, false));
    decideOnWholeRoutes(kit, temperature);
    if (random.chance(LOCAL_MOVE)) kit.tryLocalMove(temperature * LOCAL_TEMPERATURE);
    if (random.chance(SWAP_STAR)) {
      trial.begin(temperature);
      trial.judge(kit.swapStar.around(kit.seeds.draw(), trial.limit));
    }
  }
}
