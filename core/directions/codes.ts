// The service's SubItemType and Type for each kind of line.
import type { Manoeuvre } from './manoeuvres.ts';
import type { Direction } from './types.ts';

export type Code = Pick<Direction, 'subItemType' | 'type'>;

const HIGHWAY_CHANGE = 14;

const MANOEUVRE_TYPES: Record<Manoeuvre['action'], number> = {
  head: 2,
  straight: 2,
  bearLeft: 3,
  bearRight: 4,
  left: 5,
  stayLeft: 5,
  right: 6,
  stayRight: 6,
  sharpLeft: 7,
  sharpRight: 8,
  uTurn: 9,
  ferry: 10,
  roundabout: 11,
  enterRoundabout: 11,
  leaveRoundabout: 11,
  merge: 12,
  exitLeft: 13,
  exitRight: 13,
  forkCentre: 15,
  forkLeft: 16,
  forkRight: 17,
  leaveFerry: 20,
  rampRight: 21,
  rampLeft: 22,
};

export const CODES = {
  arrive: { subItemType: 1, type: 1 },
  proceed: { subItemType: 1, type: 2 },
  depart: { subItemType: 1, type: 18 },
  late: { subItemType: 2, type: 7 },
  wait: { subItemType: 2, type: 8 },
  service: { subItemType: 2, type: 9 },
  renewal: { subItemType: 3, type: 0 },
  break: { subItemType: 3, type: 0 },
} satisfies Record<string, Code>;

export function manoeuvreCode({ action, changesHighway }: Manoeuvre): Code {
  return { subItemType: 1, type: changesHighway ? HIGHWAY_CHANGE : MANOEUVRE_TYPES[action] };
}
