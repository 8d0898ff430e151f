/** What the kernel adds up, in whole numbers. */
export interface Cost {
  /** What a path minimises: ticks or decimetres, times the mode's preferences. */
  weight: number;
  ticks: number;
  centimetres: number;
}

/** As a weight, no way. The kernel's sums stop here. */
export const INFINITE = 0x3fff_ffff;
export const CENTIMETRES_PER_METRE = 100;
export const WEIGHT_PER_METRE = 10;

/** By weight, then time, then distance, as in the kernel. */
export function beats(cost: Cost, best: Cost): boolean {
  return (cost.weight - best.weight || cost.ticks - best.ticks || cost.centimetres - best.centimetres) < 0;
}

export function sumOf(first: Cost, second: Cost): Cost {
  return {
    weight: Math.min(INFINITE, first.weight + second.weight),
    ticks: Math.min(INFINITE, first.ticks + second.ticks),
    centimetres: Math.min(INFINITE, first.centimetres + second.centimetres),
  };
}
