// One part of the skeleton, renumbered from 0 so that the many passes over it stay in the cache.
import { Ints } from '../../common/arrays';
import { take } from '../arena';
import { firstSlot, halfAt, junctionCount, junctionOf, width } from './skeleton';

export let size = 0;
export let firstArc = changetype<Ints>(0);
export let head = changetype<Ints>(0);
export let reverse = changetype<Ints>(0);
export let capacity = changetype<Ints>(0);
export let halfOf = changetype<Ints>(0);

let indexOf = changetype<Ints>(0);
let arcOf = changetype<Ints>(0);

export function prepareCells(segments: i32): void {
  indexOf = take<i32>(junctionCount);
  firstArc = take<i32>(junctionCount + 1);
  head = take<i32>(2 * segments);
  reverse = take<i32>(2 * segments);
  capacity = take<i32>(2 * segments);
  halfOf = take<i32>(2 * segments);
  arcOf = take<i32>(2 * segments);
}

export function loadCell(junctions: Ints, count: i32): void {
  size = count;
  for (let index = 0; index < count; index++) indexOf[junctions[index]] = index;
  let arcs = 0;
  for (let index = 0; index < count; index++) {
    firstArc[index] = arcs;
    for (let slot = firstSlot[junctions[index]]; slot < firstSlot[junctions[index] + 1]; slot++) {
      const half = halfAt[slot];
      if (width[half >> 1] === 0 || junctionOf[half] !== junctions[index]) continue;
      head[arcs] = indexOf[junctionOf[half ^ 1]];
      capacity[arcs] = width[half >> 1];
      halfOf[arcs] = half;
      arcOf[half] = arcs++;
    }
  }
  firstArc[count] = arcs;
  for (let arc = 0; arc < arcs; arc++) reverse[arc] = arcOf[halfOf[arc] ^ 1];
}
