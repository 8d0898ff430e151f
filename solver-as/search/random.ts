let state: u64 = 1;

export function seedRandom(seed: u32): void {
  state = (u64(seed) + 1) * 0x9e3779b97f4a7c15;
}

/** Knuth's MMIX generator. Only its high bits are good, and only those are used. */
function next(): u64 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return state >> 32;
}

export function below(limit: i32): i32 {
  return i32((next() * u64(limit)) >> 32);
}

/** Between 0 and 1, never either. */
export function fraction(): f64 {
  return (f64(i64(next())) + 0.5) * (1.0 / 4294967296.0);
}

export function chance(probability: f64): bool {
  return fraction() < probability;
}
