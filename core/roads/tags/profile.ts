// What one travel mode makes of a set of tags.
import type { RestrictionName } from '../../scenario/modes/restrictions.ts';
import type { Restriction, TravelMode } from '../../scenario/road-settings.ts';
import type { Tags } from '../region/types.ts';
import { cycles, type Direction, isInvited, TRAVELLERS, type Traveller, type TravellerName, walks } from './access.ts';
import { readingsOf } from './clauses.ts';
import { CONCERNS } from './concerns.ts';
import { isForBikes } from './cycling.ts';
import { isCrossing, isPath, isRoad } from './highways.ts';

export interface Profile {
  /** Equal for modes that have the same streets and turns at their disposal, sizes and preferences aside. */
  networkKey: string;
  /** Those whose turn restrictions bind. */
  travellers: Traveller[];
  /** The one whose access tags are read. */
  traveller: Traveller;
  onFoot: boolean;
  /** Whether such a traveller would call it a street, even one that is closed to them. */
  isStreet(tags: Tags): boolean;
  /** The same by its plain tags alone. */
  isPlainStreet(tags: Tags): boolean;
  /** Whether the street is in the network of `networkKey`: open under some condition at least. */
  admits(tags: Tags, direction: Direction): boolean;
  /** The mode's restrictions that concern a street, or with no direction a node. Conditions are not read. */
  concerning(tags: Tags, direction: Direction): Restriction[];
}

export function profileOf(mode: TravelMode): Profile {
  const vehicles = mode.restrictions.filter(({ name }) => name in TRAVELLERS);
  const travellers: Traveller[] = vehicles.map(({ name }) => TRAVELLERS[name as TravellerName]);
  const onFoot = travellers.length > 0 ? travellers.every(walks) : mode.time === 'WalkTime';
  const traveller = travellers[0] ?? TRAVELLERS[onFoot ? 'Walking' : 'Driving an Automobile'];
  const binding = vehicles.filter(({ factor }) => factor === Infinity);
  const concerns = ({ name, size }: Restriction, tags: Tags, direction: Direction): boolean =>
    CONCERNS[name as RestrictionName]?.({ tags, direction, traveller, size }) ?? false;
  const isPlainStreet = (tags: Tags): boolean =>
    isRoad(tags) ||
    isCrossing(tags) ||
    (cycles(traveller) && isForBikes(tags)) ||
    (isPath(tags) && (onFoot || (tags.highway !== 'steps' && tags.area !== 'yes' && isInvited(tags, traveller, null))));
  return {
    networkKey: JSON.stringify([onFoot, vehicles.map(({ name, factor }) => [name, factor === Infinity])]),
    travellers,
    onFoot,
    traveller,
    isStreet: (tags) => isPlainStreet(tags) || readingsOf(tags).some(isPlainStreet),
    isPlainStreet,
    admits: (tags, direction) =>
      readingsOf(tags).some(
        (reading) => isPlainStreet(reading) && !binding.some((vehicle) => concerns(vehicle, reading, direction)),
      ),
    concerning: (tags, direction) => mode.restrictions.filter((restriction) => concerns(restriction, tags, direction)),
  };
}
