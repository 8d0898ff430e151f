// Which order a reported mark belongs to. Where that is not sure, it belongs to none.
import { metresBetween } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import { rowName } from '../../scenario/edit.ts';
import type { Row, RowId, Scenario } from '../../scenario/types.ts';
import { rowIdOf, visitId, visitRank } from '../../scenario/visit-id.ts';

export interface SeenStop {
  orderId: RowId;
  name: string;
  point?: LonLat;
}

/** Links round points to about a metre; this also lets a pin be nudged to its door. */
const SAME_PLACE_METRES = 150;

/** `null` where either has no point. */
function isAt({ geometry }: Row, point: LonLat | undefined): boolean | null {
  return point && geometry && 'x' in geometry
    ? metresBetween([geometry.x, geometry.y], point) < SAME_PLACE_METRES
    : null;
}

/**
 * In the day that the link was made from, a mark goes by id, unless the row now has both another name and another
 * place. Otherwise (a copy, or orders imported again) it needs the name, and the place or else the route.
 */
export function orderFinder(
  { tables }: Pick<Scenario, 'tables'>,
  isOwnDay: boolean,
  onRoute: ReadonlySet<RowId>,
): (seen: SeenStop) => RowId | null {
  const rows = tables.orders.map((row, at) => ({ row, name: rowName('orders', row, at) }));
  const byId = new Map(rows.map((each) => [each.row.id, each]));
  const routeRows = new Set([...onRoute].map(rowIdOf));
  return ({ orderId, name, point }) => {
    const own = isOwnDay ? byId.get(rowIdOf(orderId)) : undefined;
    if (own?.name === name) return orderId;
    const namesakes = rows.filter((each) => each.name === name).map(({ row }) => row);
    // "Order 3" is only a position, which passes to the next row when one is deleted.
    const named = namesakes.filter(({ attributes }) => attributes.Name);
    if (own && named.length === 0 && (isAt(own.row, point) ?? onRoute.has(orderId))) return orderId;
    const likely = (isOwnDay ? named : namesakes).filter((row) => isAt(row, point) ?? routeRows.has(row.id));
    return likely.length === 1 ? visitId(likely[0].id, visitRank(orderId)) : null;
  };
}
