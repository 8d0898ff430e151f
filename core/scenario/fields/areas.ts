import {
  BEARING,
  CURB_APPROACH,
  choice,
  DISTANCE,
  DURATION,
  headers,
  NAME,
  PLACE_MARKS,
  ROUTE_NAME,
} from './shared.ts';
import type { FieldDefinition } from './types.ts';

export const ZONE_FIELDS = {
  RouteName: ROUTE_NAME,
  IsHardZone: { type: 'flag', default: 1, common: true, aliases: headers('hard, hard zone, estricta, hart') },
} satisfies Record<string, FieldDefinition>;

const BLOCKS = choice(0, 'restriction', 'block', 'blocks');
const EFFECT = { type: 'choice', default: 0, common: true } as const;

export const POINT_BARRIER_FIELDS = {
  Name: NAME,
  BarrierType: { ...EFFECT, choices: [BLOCKS, choice(2, 'added cost')] },
  FullEdge: { type: 'flag', default: 0, common: true },
  Additional_Time: { ...DURATION, default: 0, common: true },
  Additional_Distance: { ...DISTANCE, default: 0 },
  AdditionalCost: { type: 'number', unit: 'impedance', min: 0, default: 0 },
  CurbApproach: {
    ...CURB_APPROACH,
    choices: CURB_APPROACH.choices.slice(0, 3),
  },
  ...BEARING,
  ...PLACE_MARKS,
} satisfies Record<string, FieldDefinition>;

export const LINE_BARRIER_FIELDS = { Name: NAME } satisfies Record<string, FieldDefinition>;

const FACTOR = { type: 'number', unit: 'factor', positive: true, default: 1 } as const;

export const POLYGON_BARRIER_FIELDS = {
  Name: NAME,
  BarrierType: { ...EFFECT, choices: [BLOCKS, choice(1, 'scaled cost')] },
  ScaledTimeFactor: { ...FACTOR, common: true, otherNames: ['Scaled_Time'] },
  ScaledDistanceFactor: { ...FACTOR, otherNames: ['Scaled_Distance'] },
  ScaledCostFactor: FACTOR,
} satisfies Record<string, FieldDefinition>;
