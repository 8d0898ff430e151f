// The vehicles at the search's disposal: those at work, and per kind those that stand idle.
import { Flat } from '../../common/arrays';
import { vehicleCount } from '../model/problem';
import { Carrier, carriers, kindCount } from './fleet';
import { IndexSet } from './index-set';

export let working = changetype<IndexSet>(0);
/** The kinds that have an idle vehicle. */
export let idleKinds = changetype<IndexSet>(0);
let idleOfKind = changetype<Flat<IndexSet>>(0);

export function prepareIdle(): void {
  working = IndexSet.below(vehicleCount);
  idleKinds = IndexSet.below(kindCount);
  idleOfKind = Flat.of<IndexSet>(kindCount);
  for (let kind = 0; kind < kindCount; kind++) idleOfKind[kind] = IndexSet.below(vehicleCount);
}

export function dismissFleet(): void {
  working.clear();
  idleKinds.clear();
  for (let kind = 0; kind < kindCount; kind++) idleOfKind[kind].clear();
}

export function countIdle(carrier: Carrier, idle: bool): void {
  const ofKind = idleOfKind[carrier.kind];
  if (idle) {
    working.remove(carrier.index);
    ofKind.include(carrier.index);
    idleKinds.include(carrier.kind);
  } else {
    working.include(carrier.index);
    ofKind.remove(carrier.index);
    if (ofKind.size === 0) idleKinds.remove(carrier.kind);
  }
}

/** An idle vehicle of the kind at `index` in `idleKinds`. */
export function idleCarrier(index: i32): Carrier {
  const ofKind = idleOfKind[idleKinds.at(index)];
  return carriers[ofKind.at(ofKind.size - 1)];
}
