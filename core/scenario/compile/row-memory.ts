// An edit leaves most rows as they were, and rows are never changed in place, so what was made of them serves again.
import isEqual from 'fast-deep-equal/es6/index.js';
import type { Row } from '../types.ts';

export class RowMemory<Made> {
  private context: unknown;
  private made = new WeakMap<Row, Made>();

  /** `context` is all else that went into the making. When that changes, every row is forgotten. */
  under(context: unknown): WeakMap<Row, Made> {
    if (!isEqual(context, this.context)) this.made = new WeakMap();
    this.context = context;
    return this.made;
  }
}
