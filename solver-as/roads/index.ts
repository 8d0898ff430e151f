// A customizable contraction hierarchy over the turn graph. core/roads/hierarchy drives it.
export { allocate, mark, release } from './arena';
export { beginLinks, continueLinks, countLinks } from './links';
export { beginOrder, continueOrder } from './order/dissect';
export { findPath, pathNodes } from './path';
export { openQueue } from './rank-queue';
export { selectTable } from './selection';
export { singleRow } from './single';
export { beginSweeps, sweep } from './sweep';
export { beginWeighing, continueWeighing } from './weigh';
