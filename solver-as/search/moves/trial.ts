// One trial: ruin the plan around an order, shake what is left, and put the orders back.
import { floorOf, notePrice } from '../insert/floors';
import { insertInto, insertOrder, mostRoutes, spoiled } from '../insert/insert';
import { setThorough } from '../insert/shortlist';
import { depotCount, placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { kindCount } from '../plan/fleet';
import { idleCarrier, idleKinds } from '../plan/idle';
import { jobAt } from '../plan/job';
import { neighbourCount, neighboursOf } from '../plan/neighbours';
import { before, leftOut, routes, totals, touched, vehicleOf } from '../plan/plan';
import {
  balancing,
  hasPairs,
  hasRenewals,
  hasRevenue,
  hasRichRules,
  hasWindows,
  skipUnprofitable,
  useAllRoutes,
} from '../plan/traits';
import { below, chance, fraction } from '../random';
import { crossHeads, exchangeTails } from './exchange';
import { absencesOf, drawRanking, holdsPin, pending, Ranking, revenueOf, sortPending } from './pending';
import { improveRenewals } from './renewals';
import { clearRoute, cutAt, ruinAround } from './ruin';
import { throwIntoRoute } from './shuffle';
import { swapVehicle, takeCheaperVehicle } from './vehicles';

/** The chance in each trial of a shake between the ruin and the recreating. */
const EXCHANGE_TAILS = 0.05;
const SPLIT_ROUTE = 0.01;
const SWAP_VEHICLE = 0.08;
const OPEN_ROUTE = 0.002;
const CLEAR_ROUTE = 0.02;
const LONGEST_ROUTE_TO_CLEAR = 12;
/** Left-out orders that a trial tries again, from among so many neighbours. */
const MOST_CALLED_BACK = 10;
const CALL_BACK_REACH = 40;
const WEIGHTIEST_FIRST = 0.4;
const OVERPAY = 0.6;
/** The chance that a finished trial looks for cheaper renewals and vehicles. */
const POLISH = 0.2;
/** Up to so many orders, a share of the trials distrust the filters. */
const SMALL_PROBLEM = 16;

export function isSmall(): bool {
  return placeCount - depotCount <= SMALL_PROBLEM;
}

function callBack(place: i32): void {
  const job = jobAt(place);
  const first = job.isSecond ? job.partner : place;
  if (leftOut.has(first)) pending.include(first);
}

/** Makes some of the left-out orders near the seed pending. */
function callBackNear(seed: i32): void {
  if (leftOut.size === 0) return;
  callBack(seed);
  const most = 1 + below(MOST_CALLED_BACK);
  const neighbours = neighboursOf(seed);
  for (let index = 0, last = min(neighbourCount, CALL_BACK_REACH); index < last && pending.size < most; index++) {
    if (vehicleOf[neighbours[index]] === NONE && chance(0.8)) callBack(neighbours[index]);
  }
  if (chance(0.1)) callBack(leftOut.at(below(leftOut.size)));
}

function shake(): void {
  if (touched.size > 1 && chance(EXCHANGE_TAILS)) {
    const one = touched.at(0);
    const other = touched.at(1 + below(touched.size - 1));
    if (!hasWindows && !hasPairs && chance(0.5)) crossHeads(routes[one], cutAt[one], routes[other], cutAt[other]);
    else exchangeTails(routes[one], cutAt[one], routes[other], cutAt[other]);
  } else if (touched.size > 0 && idleKinds.size > 0 && totals.routesUsed < mostRoutes && chance(SPLIT_ROUTE)) {
    const one = touched.at(0);
    exchangeTails(routes[one], cutAt[one], routes[idleCarrier(below(idleKinds.size)).index], 0);
  }
  if (kindCount > 1 && touched.size > 0 && chance(SWAP_VEHICLE)) swapVehicle(touched.at(0));
}

/** Where an order may be left out for its cost. Some trials overpay, for a detour can take several orders to earn. */
function recreateForProfit(limit: f64): bool {
  const generosity = chance(OVERPAY) ? 1 / fraction() : 1;
  let atStake: f64 = 0;
  for (let index = 0; index < pending.size; index++) {
    if (vehicleOf[pending.at(index)] === NONE) atStake += revenueOf(pending.at(index));
  }
  for (let index = 0; index < pending.size; index++) {
    const place = pending.at(index);
    if (vehicleOf[place] !== NONE) continue;
    const room = limit - totals.objective + atStake;
    if (room < 0) return false;
    const mayOpenRoute = useAllRoutes && idleKinds.size > 0;
    insertOrder(place, !holdsPin(place) && !mayOpenRoute ? min(room, revenueOf(place) * generosity + 1e-9) : Infinity);
    if (spoiled) return false;
    atStake -= revenueOf(place);
  }
  return true;
}

/** What it weighs to leave the order out. */
function lossOf(place: i32, squeezing: bool): f64 {
  if (squeezing) return absencesOf(place);
  if (holdsPin(place)) return Infinity;
  return hasRevenue ? revenueOf(place) : jobAt(place).partner === NONE ? 1 : 2;
}

/** What the pending orders are likely to cost at the least. */
function sumFloors(): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < pending.size; index++) {
    if (vehicleOf[pending.at(index)] === NONE) sum += floorOf(pending.at(index));
  }
  return sum;
}

/** Gives up as soon as the objective passes `limit`, or the orders that find no place weigh more than `bearable`. */
function recreate(limit: f64, bearable: f64, squeezing: bool): bool {
  // Where insertions are cheap, a wrong guess loses more than an early end saves.
  const guesses = hasRichRules;
  let toCome = guesses ? sumFloors() : 0;
  let loss: f64 = 0;
  for (let index = 0; index < pending.size; index++) {
    const place = pending.at(index);
    if (vehicleOf[place] !== NONE) continue;
    if (guesses) toCome -= floorOf(place);
    const spent = totals.spending;
    if (insertOrder(place, limit - spent - toCome)) {
      if (guesses) notePrice(place, totals.spending - spent);
      continue;
    }
    loss += lossOf(place, squeezing);
    if (spoiled || loss > bearable) return false;
  }
  return true;
}

function polish(): void {
  for (let index = touched.size - 1; index >= 0; index--) {
    if (hasRenewals) improveRenewals(touched.at(index));
    if (kindCount > 1 && idleKinds.size > 0) takeCheaperVehicle(touched.at(index));
  }
}

/** False if the trial is not worth judging. It may end early once it is sure to cost more than `limit`. */
export function ruinAndRecreate(seed: i32, limit: f64, squeezing: bool): bool {
  pending.clear();
  callBackNear(seed);
  const called = pending.size;
  // Sums of revenue are not exact, so a little more is borne than was called back.
  let bearable = called > 0 ? 1e-6 : -1.0;
  for (let index = 0; index < called; index++) bearable += lossOf(pending.at(index), squeezing);
  if (vehicleOf[seed] !== NONE && routes[vehicleOf[seed]].count < LONGEST_ROUTE_TO_CLEAR && chance(CLEAR_ROUTE))
    clearRoute(vehicleOf[seed]);
  ruinAround(seed);
  if (pending.size === 0) return false;
  shake();
  setThorough(isSmall() && chance(0.3));
  sortPending(
    called > 0 && chance(WEIGHTIEST_FIRST) ? (squeezing ? Ranking.MostAbsent : Ranking.Weightiest) : drawRanking(),
  );
  if (isSmall() && chance(0.3)) throwIntoRoute();
  else if (idleKinds.size > 0 && totals.routesUsed < mostRoutes && chance(OPEN_ROUTE)) {
    insertInto(pending.at(0), idleCarrier(below(idleKinds.size)).index, Infinity);
    if (spoiled) return false;
  }
  // Where the trial may serve better, or the cost may yet fall, there is no telling before the end.
  const mayServeBetter = (skipUnprofitable ? before.pinnedOut > 0 : called > 0) || (useAllRoutes && idleKinds.size > 0);
  const firmLimit = mayServeBetter || balancing > 0 || isSmall() ? Infinity : limit;

  if (!(skipUnprofitable ? recreateForProfit(firmLimit) : recreate(firmLimit, bearable, squeezing))) return false;
  if (isSmall() || chance(POLISH)) polish();
  return true;
}
