import { Flat } from '../../common/arrays';
import { Carrier, carriers, kindCount } from '../constants/fleet';
import { IndexSet } from '../index-set';
import { vehicleCount } from '../model/problem';
import { Random } from '../random';

/** The vehicles at the search's disposal: those at work, and per kind those that stand idle. */
@unmanaged
export class Roster {
  readonly working: IndexSet = IndexSet.below(vehicleCount);
  /** The kinds that have an idle vehicle. */
  readonly idleKinds: IndexSet = IndexSet.below(kindCount);
  private readonly idleOfKind: Flat<IndexSet> = Flat.of<IndexSet>(kindCount);

  constructor() {
    for (let kind = 0; kind < kindCount; kind++) this.idleOfKind[kind] = IndexSet.below(vehicleCount);
  }

  clear(): void {
    this.working.clear();
    this.idleKinds.clear();
    for (let kind = 0; kind < kindCount; kind++) this.idleOfKind[kind].clear();
  }

  setIdle(carrier: Carrier, idle: bool): void {
    const ofKind = this.idleOfKind[carrier.kind];
    if (idle) {
      this.working.remove(carrier.index);
      ofKind.include(carrier.index);
      this.idleKinds.include(carrier.kind);
    } else {
      this.working.include(carrier.index);
      ofKind.remove(carrier.index);
      if (ofKind.size === 0) this.idleKinds.remove(carrier.kind);
    }
  }

  /** An idle vehicle of the kind at `index` in `idleKinds`. */
  idleCarrier(index: i32): Carrier {
    const ofKind = this.idleOfKind[this.idleKinds.at(index)];
    return carriers[ofKind.at(ofKind.size - 1)];
  }

  idleCount(index: i32): i32 {
    return this.idleOfKind[this.idleKinds.at(index)].size;
  }

  /** An idle vehicle of any kind. There must be one. */
  drawIdle(random: Random): Carrier {
    return this.idleCarrier(random.below(this.idleKinds.size));
  }
}
