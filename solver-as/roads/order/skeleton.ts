// The undirected street graph that is being ordered. Half `2s` leaves segment `s`'s first junction, `2s + 1` its last.
import { Ints } from '../../common/arrays';
import { take, takeZeroed } from '../arena';

export let junctionCount = 0;
/** The junction that a half leaves. */
export let junctionOf = changetype<Ints>(0);
/** Per segment, the directions in which it is driven. 0 once it has its place in the order. */
export let width = changetype<Ints>(0);
export let firstSlot = changetype<Ints>(0);
export let halfAt = changetype<Ints>(0);

let slotOf = changetype<Ints>(0);
let degree = changetype<Ints>(0);
let order = changetype<Ints>(0);
let lowest = 0;
let highest = 0;

/** Fills `halves` with those of every segment that has a width, the least important first. */
export function openSkeleton(junctions: i32, segments: i32, ends: Ints, widths: Ints, halves: Ints): void {
  junctionCount = junctions;
  junctionOf = ends;
  width = widths;
  order = halves;
  lowest = highest = 0;
  degree = takeZeroed<i32>(junctions);
  firstSlot = take<i32>(junctions + 1);
  halfAt = take<i32>(2 * segments);
  slotOf = take<i32>(2 * segments);
  for (let half = 0; half < 2 * segments; half++) {
    if (width[half >> 1] === 0) continue;
    slotOf[half] = degree[ends[half]];
    degree[ends[half]] = slotOf[half] + 1;
    highest++;
  }
  firstSlot[0] = 0;
  for (let junction = 0; junction < junctions; junction++) {
    firstSlot[junction + 1] = firstSlot[junction] + degree[junction];
  }
  for (let half = 0; half < 2 * segments; half++) {
    if (width[half >> 1] === 0) continue;
    slotOf[half] = slotOf[half] + firstSlot[ends[half]];
    halfAt[slotOf[half]] = half;
  }
}

export function placeHigh(half: i32): void {
  order[--highest] = half;
  width[half >> 1] = 0;
}

function placeLow(half: i32): void {
  order[lowest++] = half;
  order[lowest++] = half ^ 1;
  width[half >> 1] = 0;
}

function remove(half: i32): void {
  placeLow(half);
  degree[junctionOf[half]] = degree[junctionOf[half]] - 1;
  degree[junctionOf[half ^ 1]] = degree[junctionOf[half ^ 1]] - 1;
}

/** The narrower segment stands for both, since it is the cheaper one to cut. Returns a junction that lost degree. */
function join(one: i32, other: i32): i32 {
  const kept = width[one >> 1] <= width[other >> 1] ? one : other;
  const dropped = one + other - kept;
  degree[junctionOf[kept]] = 0;
  placeLow(dropped);
  junctionOf[kept] = junctionOf[dropped ^ 1];
  slotOf[kept] = slotOf[dropped ^ 1];
  halfAt[slotOf[kept]] = kept;
  if (junctionOf[kept] !== junctionOf[kept ^ 1]) return -1;
  remove(kept);
  return junctionOf[kept];
}

/** Returns the junction to look at next, or -1. */
function simplifyAt(junction: i32): i32 {
  if (degree[junction] === 0 || degree[junction] > 2) return -1;
  let one = -1;
  for (let slot = firstSlot[junction]; slot < firstSlot[junction + 1]; slot++) {
    const half = halfAt[slot];
    if (width[half >> 1] === 0) continue;
    if (one >= 0) return join(one, half);
    one = half;
  }
  remove(one);
  return junctionOf[one ^ 1];
}

/** Loops, dead ends and all but one link of each chain need no separator: they come first, at next to no cost. */
export function placeTrivialSegments(): void {
  for (let slot = 0; slot < firstSlot[junctionCount]; slot++) {
    const half = halfAt[slot];
    if (width[half >> 1] > 0 && junctionOf[half] === junctionOf[half ^ 1]) remove(half);
  }
  for (let junction = 0; junction < junctionCount; junction++) {
    for (let next = junction; next >= 0; ) next = simplifyAt(next);
  }
}
