import { carriers, kindCount } from '../constants/fleet';
import { hasPairs, hasWindows } from '../constants/traits';
import { JoinHeads } from '../moves/join-heads';
import { force } from '../moves/move';
import { SwapTails } from '../moves/swap-tails';
import { SwapVehicles } from '../moves/swap-vehicles';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Ruin } from './ruin';

/** The chance of each shake in a trial. */
const SWAP_TAILS = 0.05;
const SPLIT_ROUTE = 0.01;
const SWAP_VEHICLES = 0.08;
/** The chance that heads are joined instead of tails swapped, where stops may be reversed. */
const JOIN_HEADS_INSTEAD = 0.5;
/** The chance that vehicles are swapped with another ruined route, and failing that, with an idle vehicle. */
const WITH_RUINED_ROUTE = 0.5;
const WITH_IDLE_VEHICLE = 0.5;

/** Now and then forces a large move on the ruined routes, which insertions alone would never make. */
@unmanaged
export class Shake {
  private readonly swapTails: SwapTails;
  private readonly joinHeads: JoinHeads;
  private readonly swapVehicles: SwapVehicles;

  constructor(
    private readonly plan: Plan,
    private readonly ruin: Ruin,
    private readonly random: Random,
  ) {
    this.swapTails = new SwapTails(plan);
    this.joinHeads = new JoinHeads(plan);
    this.swapVehicles = new SwapVehicles(plan);
  }

  run(mayOpenRoute: bool): void {
    const touched = this.plan.touched;
    if (touched.size === 0) return;
    const vehicle = touched.at(0);
    if (touched.size > 1 && this.random.chance(SWAP_TAILS)) this.cross(vehicle, this.drawOtherRuined());
    else if (mayOpenRoute && this.random.chance(SPLIT_ROUTE)) this.split(vehicle);
    if (kindCount > 1 && this.random.chance(SWAP_VEHICLES)) this.changeVehicle(vehicle);
  }

  private cross(vehicle: i32, otherVehicle: i32): void {
    const one = this.plan.routes[vehicle];
    const other = this.plan.routes[otherVehicle];
    const gap = this.ruin.cutOf(vehicle);
    const otherGap = this.ruin.cutOf(otherVehicle);
    const reverses = !hasWindows && !hasPairs && this.random.chance(JOIN_HEADS_INSTEAD);
    if (reverses) force(this.joinHeads.at(one, gap, other, otherGap));
    else force(this.swapTails.at(one, gap, other, otherGap));
  }

  private split(vehicle: i32): void {
    const idle = this.plan.routes[this.plan.roster.drawIdle(this.random).index];
    force(this.swapTails.at(this.plan.routes[vehicle], this.ruin.cutOf(vehicle), idle, 0));
  }

  /** For one of another kind. Orders that their new vehicle may not serve become pending. */
  private changeVehicle(vehicle: i32): void {
    const routes = this.plan.routes;
    if (routes[vehicle].count === 0) return;
    const other = this.drawOtherVehicle();
    if (carriers[other].kind === carriers[vehicle].kind) return;
    this.ruin.removeBarred(vehicle, carriers[other]);
    this.ruin.removeBarred(other, carriers[vehicle]);
    force(this.swapVehicles.at(routes[vehicle], routes[other]));
  }

  private drawOtherRuined(): i32 {
    return this.plan.touched.at(1 + this.random.below(this.plan.touched.size - 1));
  }

  private drawOtherVehicle(): i32 {
    const random = this.random;
    const roster = this.plan.roster;
    if (this.plan.touched.size > 1 && random.chance(WITH_RUINED_ROUTE)) return this.drawOtherRuined();
    if (roster.idleKinds.size > 0 && random.chance(WITH_IDLE_VEHICLE)) return roster.drawIdle(random).index;
    return roster.working.at(random.below(roster.working.size));
  }
}
