/** Knuth's MMIX generator. One search has one, so that a seed decides all its choices. */
@unmanaged
export class Random {
  private state: u64 = 1;

  seed(seed: u32): void {
    this.state = (u64(seed) + 1) * 0x9e3779b97f4a7c15;
  }

  below(limit: i32): i32 {
    return i32((this.next() * u64(limit)) >> 32);
  }

  /** Between 0 and 1, never either. */
  fraction(): f64 {
    return (f64(i64(this.next())) + 0.5) * (1.0 / 4294967296.0);
  }

  chance(probability: f64): bool {
    return this.fraction() < probability;
  }

  /** Only the high bits are good. */
  private next(): u64 {
    const state = this.state * 6364136223846793005 + 1442695040888963407;
    this.state = state;
    return state >> 32;
  }
}
