// What an unpacked solution must be like before it is shown.
import * as v from 'valibot';
import { Rule } from '../../plan/model/types.ts';
import { finite, instant, position, sign, stopKind } from '../schemas.ts';
import { stopSchema } from '../service/saved-state.ts';

const COUNTS = ['orderCount', 'renewalCount', 'lateCount', 'metres'];
const COSTS = ['cost', 'fixedCost', 'regularTimeCost', 'overtimeCost', 'distanceCost'];
const TIMES = ['total', 'travel', 'wait', 'late', 'orderService', 'break', 'renewal'].map((part) => `${part}Seconds`);
const totals = v.entriesFromList([...COUNTS, ...COSTS, ...TIMES], finite);

const code = v.picklist(Object.values(Rule));
const breaches = v.array(
  v.object({
    code,
    field: v.string(),
    unit: v.nullable(v.picklist(['seconds', 'metres', 'amount', 'count', 'instant'])),
    needed: v.nullish(instant),
    allowed: v.nullish(instant),
    dimension: v.nullish(finite),
    names: v.nullish(v.array(v.string())),
    sign,
  }),
);
const stops = v.array(
  v.object({
    ...stopSchema.entries,
    kind: stopKind,
    arriveMs: instant,
    departMs: instant,
    windows: v.array(v.array(v.nullish(instant))),
  }),
);
const location = v.object({
  status: v.picklist([0, 1, 3, 4, 5, 6]),
  snapped: v.nullish(position),
  metresToStreet: v.nullish(finite),
  sign,
});

export const solutionSchema = v.object({
  routes: v.array(
    v.object({
      date: v.optional(v.pipe(v.string(), v.isoDate())),
      stops,
      totals: v.object(totals),
      capacity: v.array(v.nullish(finite)),
      breaches,
    }),
  ),
  unassigned: v.array(v.object({ location, codes: v.array(code), breaches })),
  totals: v.object({ ...totals, routesUsed: finite }),
  score: v.object({ objective: finite }),
});
