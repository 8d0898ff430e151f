// Reads one language of osrm-text-instructions. The package's own entry point would load them all.
import type { Action, Forms, ManoeuvrePhrases } from './phrasebook.ts';

type Variants = { default: string; name?: string; destination?: string };
type Kind = 'depart' | 'turn' | 'new name' | 'continue' | 'merge' | 'fork' | 'on ramp' | 'off ramp' | 'exit roundabout';

interface Translation {
  v5: Record<Kind, Record<string, Variants>> & {
    constants: Record<'ordinalize' | 'direction' | 'modifier', Record<string, string>>;
    modes: { ferry: Variants };
    roundabout: { default: Record<'exit' | 'default', Variants> };
  };
}

interface Grammar {
  meta: { regExpFlags: string };
  v5: Record<string, string[][]>;
}

const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];

function inflector({ meta, v5 }: Grammar): ManoeuvrePhrases['inflect'] {
  const rules = new Map(
    Object.entries(v5).map(([form, pairs]) => [
      form,
      pairs.map(([pattern, replacement]) => ({ pattern: new RegExp(pattern, meta.regExpFlags), replacement })),
    ]),
  );
  // The rules expect a space at each end of a name.
  return (value, form) =>
    (rules.get(form) ?? [])
      .reduce((text, { pattern, replacement }) => text.replace(pattern, replacement), ` ${value} `)
      .trim();
}

export function readOsrm({ v5 }: Translation, grammar?: Grammar): ManoeuvrePhrases {
  const forms = (variants: Variants, modifier = ''): Forms => {
    const [plain, onto, towards] = [variants.default, variants.name, variants.destination].map((phrase) =>
      (phrase ?? variants.default).replace(/\{modifier(:\w+)?\}/, v5.constants.modifier[modifier]),
    );
    return { plain, onto, towards };
  };
  const pick = (kind: Kind, modifier = 'default'): Forms => forms(v5[kind][modifier] ?? v5[kind].default, modifier);
  const actions: Record<Action, Forms> = {
    head: pick('depart'),
    straight: pick('new name', 'straight'),
    bearLeft: pick('turn', 'slight left'),
    bearRight: pick('turn', 'slight right'),
    left: pick('turn', 'left'),
    right: pick('turn', 'right'),
    sharpLeft: pick('turn', 'sharp left'),
    sharpRight: pick('turn', 'sharp right'),
    stayLeft: pick('continue', 'left'),
    stayRight: pick('continue', 'right'),
    uTurn: pick('continue', 'uturn'),
    ferry: forms(v5.modes.ferry),
    roundabout: forms(v5.roundabout.default.exit),
    enterRoundabout: forms(v5.roundabout.default.default),
    leaveRoundabout: pick('exit roundabout'),
    merge: pick('merge', 'straight'),
    exitLeft: pick('off ramp', 'left'),
    exitRight: pick('off ramp', 'right'),
    rampLeft: pick('on ramp', 'left'),
    rampRight: pick('on ramp', 'right'),
    forkLeft: pick('fork', 'slight left'),
    forkRight: pick('fork', 'slight right'),
    forkCentre: pick('fork', 'straight'),
  };
  return {
    actions,
    compass: COMPASS.map((point) => v5.constants.direction[point]),
    ordinals: Object.values(v5.constants.ordinalize),
    inflect: grammar && inflector(grammar),
  };
}
