// How well a spot agrees with the towns and the postcode that its line names.
import type { Context } from './context.ts';
import type { Gazetteer } from './gazetteer.ts';
import type { PostcodeFit } from './postcodes.ts';
import type { Spot } from './spots.ts';
import type { Doubt } from './types.ts';

const POSTCODE_COSTS: Record<PostcodeFit, number> = { same: 0, unknown: 0, foreign: 0, near: 0.1, far: 1 };
/** A house that states another postcode, though the one typed is found nearby. */
const NEXT_POSTCODE_COST = 0.6;

export interface Fit {
  cost: number;
  doubt: Extract<Doubt, 'other-town' | 'unknown-town'> | null;
  /** The line names one town or postcode, and the map gives the spot another. */
  isAway: boolean;
}

export function fitOf({ towns, postcodes }: Gazetteer, context: Context, spot: Spot): Fit {
  const postcode = context.postcode ? postcodes.fit(context.postcode, spot) : 'unknown';
  const misfits = context.towns.map((meant) => towns.misfit(meant, spot));
  const statesOther = postcode === 'near' && spot.postcode !== '' && spot.kind === 'house' && !spot.doubt;
  const cost = misfits.reduce(
    (sum, misfit) => sum + misfit.cost,
    statesOther ? NEXT_POSTCODE_COST : POSTCODE_COSTS[postcode],
  );
  const [fits, elsewhere]: Fit[] = [
    { cost, doubt: null, isAway: false },
    { cost, doubt: 'other-town', isAway: true },
  ];
  if (context.isAbroad || postcode === 'foreign') return elsewhere;
  // A town has many names, and a postcode one.
  if (postcode === 'same' || (postcode === 'near' && !spot.postcode && !spot.city)) return fits;
  if (misfits.some((misfit) => misfit.isElsewhere)) return elsewhere;
  const namesTown = context.towns.some((meant) => meant.some((town) => town.points.length > 0));
  if (postcode === 'far' && !namesTown) return elsewhere;
  if (context.unknown.length === 0 || !towns.hasAny) return fits;
  return { cost, doubt: 'unknown-town', isAway: !namesTown && postcode !== 'near' && towns.knowsTownOf(spot) };
}
