import { Flat, Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { firstTieOf, NO_TIE, RelationKind, relationCount } from '../constants/relations';
import { Route } from './route';

/** Checks that the orders of each InSequence relation come in their order. Some may be missing while a trial lasts. */
@unmanaged
export class SequenceWalk {
  /** Per relation, the last walk that met it, and the rank that it last met. */
  private readonly metIn: Ints = Flat.of<i32>(relationCount);
  private readonly lastRank: Ints = Flat.of<i32>(relationCount);
  private walk: i32 = 0;

  isInOrder(route: Route): bool {
    const walk = ++this.walk;
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      if (!job.related) continue;
      for (let tie = firstTieOf(job.place); tie !== NO_TIE; tie = tie.next) {
        if (tie.relation.kind !== RelationKind.Sequence) continue;
        const index = tie.relation.index;
        if (this.metIn[index] === walk && this.lastRank[index] > tie.rank) return false;
        this.metIn[index] = walk;
        this.lastRank[index] = tie.rank;
      }
    }
    return true;
  }
}
