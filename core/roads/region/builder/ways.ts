import type { Shape } from '../basemap/classify.ts';
import { StringTable } from '../file/columns.ts';
import type { Tags } from '../types.ts';
import { ABSENT, IdIndex } from './id-index.ts';
import { IntList } from './int-list.ts';

/** The ways of an extract, numbered from 0. Untagged ones are kept too, for a relation may turn out to need them. */
export class Ways {
  readonly ids = new IdIndex();
  /** For each way, its place in `tagSets`, or `ABSENT` if it is not a street. */
  readonly tagSet = new IntList();
  readonly tagSets: Tags[] = [];
  /** What the base map draws for ways that are not streets. */
  readonly shapes = new Map<number, Shape>();
  private readonly tagSetKeys = new StringTable();
  private readonly nodes = new IntList();
  private readonly ends = new IntList();

  /** The new way's number, or `ABSENT` for a repeat. */
  add(id: number, nodes: number[], streetTags: Tags | null): number {
    if (!this.ids.add(id)) return ABSENT;
    for (const node of nodes) this.nodes.push(node);
    this.ends.push(this.nodes.length);
    this.tagSet.push(streetTags ? this.intern(streetTags) : ABSENT);
    return this.ids.size - 1;
  }

  /** With `ABSENT` for each missing node. */
  nodesOf(way: number): Int32Array {
    return this.nodes.view(way > 0 ? this.ends.values[way - 1] : 0, this.ends.values[way]);
  }

  private intern(tags: Tags): number {
    const index = this.tagSetKeys.indexOf(JSON.stringify(tags));
    this.tagSets[index] ??= tags;
    return index;
  }
}
