// How well a spot agrees with the towns and the postcode that its line names.
import type { Context } from './context.ts';
import type { Gazetteer } from './gazetteer.ts';
import type { PostcodeFit } from './postcodes.ts';
import type { Spot } from './spots.ts';
import type { Doubt } from './types.ts';

const POSTCODE_COSTS: Record<PostcodeFit, number> = { same: 0, unknown: 0, foreign: 0, near: 0.1, far: 1 };
/** A house that states another postcode, though the one typed is found nearby. */
const NEXT_POSTCODE_COST = 0.6;

/** So that the street in the town that was named comes first, even without the house. */
const ELSEWHERE_COST = 1.2;

export interface Fit {
  cost: number;
  doubt: Extract<Doubt, 'other-town' | 'unknown-town'> | null;
  /** The line names one town or postcode, and the map gives the spot another. */
  isAway: boolean;
  /** The postcode that was typed is found at or around the spot. */
  isVouchedFor: boolean;
}

export function fitOf({ towns, postcodes }: Gazetteer, context: Context, spot: Spot): Fit {
  const postcode = context.postcode ? postcodes.fit(context.postcode, spot) : 'unknown';
  const misfits = context.towns.map((meant) => towns.misfit(meant, spot));
  const statesOther = postcode === 'near' && spot.postcode !== '' && spot.kind === 'house' && !spot.doubt;
  const cost = misfits.reduce(
    (sum, misfit) => sum + misfit.cost,
    statesOther ? NEXT_POSTCODE_COST : POSTCODE_COSTS[postcode],
  );
  const isVouchedFor = postcode === 'same' || postcode === 'near';
  const [fits, elsewhere]: Fit[] = [
    { cost, doubt: null, isAway: false, isVouchedFor },
    { cost: cost + ELSEWHERE_COST, doubt: 'other-town', isAway: true, isVouchedFor },
  ];
  if (context.isAbroad || postcode === 'foreign') return elsewhere;
  // A town has many names, and a postcode one.
  if (postcode === 'same' || (postcode === 'near' && !spot.postcode && !spot.city)) return fits;
  if (misfits.some((misfit) => misfit.isElsewhere)) return elsewhere;
  const namesTown = context.towns.some((meant) => meant.some((town) => town.points.length > 0));
  if (postcode === 'far' && !namesTown) return elsewhere;
  if (context.unknown.length === 0 || !towns.hasAny) return fits;
  return { cost, doubt: 'unknown-town', isVouchedFor, isAway: !namesTown && !isVouchedFor && towns.knowsTownOf(spot) };
}
