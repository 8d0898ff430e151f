/** What the kernel adds up, in whole numbers. */
export interface Cost {
  /** What a path minimises: ticks or decimetres, times the mode's preferences. */
  weight: number;
  ticks: number;
  centimetres: number;
  /** The ticks that are owed to other traffic, and so grow and shrink with the hour. */
  congestible: number;
}

/** The figures of a cost, as the kernel holds them. */
export const WORDS_PER_COST = 4;

/** As a weight, no way. The kernel's sums stop here. */
export const INFINITE = 0x3fff_ffff;
export const CENTIMETRES_PER_METRE = 100;
export const WEIGHT_PER_METRE = 10;

/** By weight, then time, then distance, then congestible time, as in the kernel. */
export function beats(cost: Cost, best: Cost): boolean {
  const lead = cost.weight - best.weight || cost.ticks - best.ticks || cost.centimetres - best.centimetres;
  return (lead || cost.congestible - best.congestible) < 0;
}

export function sumOf(first: Cost, second: Cost): Cost {
  return {
    weight: Math.min(INFINITE, first.weight + second.weight),
    ticks: Math.min(INFINITE, first.ticks + second.ticks),
    centimetres: Math.min(INFINITE, first.centimetres + second.centimetres),
    congestible: Math.min(INFINITE, first.congestible + second.congestible),
  };
}
