import type { Candidate } from '../../../core/addresses/types.ts';
import { bearingBetween, metresBetween } from '../../../core/geo/distance.ts';
import type { Formats } from '../../i18n/formats.ts';
import type { AppMessages } from '../../i18n/messages.ts';

const COMPASS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;

/** What tells a choice from its namesakes: what its point is, its district, and where it lies from the first. */
export function choiceDetail(choice: Candidate, first: Candidate, t: AppMessages['review'], formats: Formats): string {
  const { kind, label, postcode, near, point } = choice;
  const direction = COMPASS[Math.round((bearingBetween(first.point, point) + 360) / 45) % COMPASS.length];
  return [
    t.kinds[kind],
    postcode,
    near && !label.endsWith(near) && t.near({ place: near }),
    choice !== first && t.fromFirst({ distance: formats.distance(metresBetween(first.point, point)), direction }),
  ]
    .filter(Boolean)
    .join(' · ');
}
