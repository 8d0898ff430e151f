// Relations between orders. Only the search is told of them; core/kernel/relations.ts makes the calls.
import { Flat, Ints, reserve } from '../../common/arrays';
import { placeCount } from '../model/problem';

export const enum RelationKind {
  /** All on one route, or none. Each related order is in exactly one, with its pair and perhaps alone. */
  Bundle,
  /** Those of them that share a route come in this order. */
  Sequence,
  Apart,
  AtMostOne,
}

@unmanaged
export class Relation {
  index: i32;
  kind: RelationKind;
  size: i32;
  /** Places. */
  members: Ints;
}

/** One order's part in a relation other than its bundle. An order's ties are a linked list. */
@unmanaged
export class Tie {
  relation: Relation;
  rank: i32;
  next: Tie;
}

export const NO_TIE = changetype<Tie>(0);

export let relationCount = 0;
export let hasSequences = false;
let bundles = changetype<Flat<Relation>>(0);
let ties = changetype<Flat<Tie>>(0);

export function isRelated(place: i32): bool {
  return relationCount > 0 && changetype<usize>(bundles[place]) !== 0;
}

/** Only for a related order. */
export function bundleOf(place: i32): Relation {
  return bundles[place];
}

/** Only for a related order. */
export function firstTieOf(place: i32): Tie {
  return ties[place];
}

function addTie(relation: Relation, rank: i32): void {
  const tie = changetype<Tie>(reserve(offsetof<Tie>()));
  tie.relation = relation;
  tie.rank = rank;
  tie.next = ties[relation.members[rank]];
  ties[relation.members[rank]] = tie;
}

export function addRelation(kind: i32, members: Ints, size: i32): void {
  if (relationCount === 0) {
    bundles = Flat.of<Relation>(placeCount);
    ties = Flat.of<Tie>(placeCount);
  }
  const relation = changetype<Relation>(reserve(offsetof<Relation>()));
  relation.index = relationCount++;
  relation.kind = kind;
  relation.members = members;
  relation.size = size;
  hasSequences = hasSequences || kind === RelationKind.Sequence;
  for (let rank = 0; rank < size; rank++) {
    if (kind === RelationKind.Bundle) bundles[members[rank]] = relation;
    else addTie(relation, rank);
  }
}

/** Whether a sequence puts one related order before another. */
export function precedes(place: i32, other: i32): bool {
  for (let tie = ties[place]; tie !== NO_TIE; tie = tie.next) {
    if (tie.relation.kind !== RelationKind.Sequence) continue;
    for (let its = ties[other]; its !== NO_TIE; its = its.next) {
      if (its.relation === tie.relation && tie.rank < its.rank) return true;
    }
  }
  return false;
}
