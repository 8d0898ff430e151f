// What a language must be able to say. Placeholders are named as in osrm-text-instructions.

type Side = 'Left' | 'Right';

export type Action =
  | 'head'
  | 'straight'
  | 'left'
  | 'right'
  | 'uTurn'
  | 'ferry'
  | 'merge'
  | 'forkCentre'
  | 'roundabout'
  | 'enterRoundabout'
  | 'leaveRoundabout'
  | `${'bear' | 'sharp' | 'exit' | 'ramp' | 'fork' | 'stay'}${Side}`;

export type EventPhrase =
  | 'depart'
  | 'proceed'
  | 'arrive'
  | `arrive${Side}`
  | 'wait'
  | 'late'
  | 'service'
  | 'renewal'
  | 'break'
  | 'leaveFerry'
  | 'ahead';

/** One action alone, with `{way_name}`, and with a signposted `{destination}`. */
export interface Forms {
  plain: string;
  onto: string;
  towards: string;
}

export interface ManoeuvrePhrases {
  actions: Record<Action, Forms>;
  /** Eight points, clockwise from north. */
  compass: string[];
  /** From the first; digits serve beyond its end. */
  ordinals: string[];
  /** Puts a value into the form that a placeholder such as `{way_name:accusative}` asks for. */
  inflect?: (value: string, form: string) => string;
}

export interface Phrasebook extends ManoeuvrePhrases {
  events: Record<EventPhrase, string>;
}

interface Parts {
  actions: Record<Exclude<Action, `stay${Side}`>, string>;
  onto: string;
  towards: string;
  compass: string[];
}

/** For a language in which one pattern joins any action to a street. */
export function composeManoeuvres({ actions, onto, towards, compass }: Parts): ManoeuvrePhrases {
  const entries = Object.entries({ ...actions, stayLeft: actions.left, stayRight: actions.right }).map(
    ([action, plain]) => [
      action,
      { plain, onto: onto.replace('{action}', plain), towards: towards.replace('{action}', plain) },
    ],
  );
  return { actions: Object.fromEntries(entries), compass, ordinals: [] };
}
