// Dragging an order by mouse, pen or finger.
import type { RowId } from '../../../core/scenario/types.ts';
import { useSolve } from '../../store/index.ts';
import { aimUnder } from './drop-zones.ts';
import { aimMove, beginMove, cancelMove, dropMove, positionsOf, useMove, useMovePointer } from './state.ts';

const DRAG_PIXELS = 5;
const EDGE_PIXELS = 28;
const SCROLL_PIXELS_PER_FRAME = 9;

function pull(position: number, low: number, high: number): number {
  return (Number(position > high - EDGE_PIXELS) - Number(position < low + EDGE_PIXELS)) * SCROLL_PIXELS_PER_FRAME;
}

/** Scrolls the list under the pointer while the pointer rests near its edge. Returns whether it moved. */
function scrollAtEdge(x: number, y: number): boolean {
  for (let element = document.elementFromPoint(x, y); element; element = element.parentElement) {
    if (!/auto|scroll/.test(getComputedStyle(element).overflowY)) continue;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    // Sticky headings cover the start of a list, which says so in its scroll padding.
    const { scrollPaddingLeft, scrollPaddingTop } = getComputedStyle(element);
    const [coveredLeft, coveredTop] = [scrollPaddingLeft, scrollPaddingTop].map((size) => Number.parseFloat(size) || 0);
    const before = [element.scrollLeft, element.scrollTop];
    element.scrollBy(pull(x, left + coveredLeft, right), pull(y, top + coveredTop - EDGE_PIXELS / 2, bottom));
    return before[0] !== element.scrollLeft || before[1] !== element.scrollTop;
  }
  return false;
}

/** The click that ends a drag must not also press whatever it ends on. */
function swallowNextClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}

/** Call as the pointer goes down on an order. Nothing happens unless it then travels. */
export function pressOrder(orderId: RowId, down: PointerEvent): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let dragging = false;
  if (!useSolve.getState().running) void positionsOf(orderId);

  const aim = (): void => {
    const { x, y } = useMovePointer.getState();
    const { move } = useMove.getState();
    if (move) aimMove(aimUnder(x, y, move));
  };
  const keepScrolling = (): void => {
    if (listening.signal.aborted) return;
    const { x, y } = useMovePointer.getState();
    if (useMove.getState().move && scrollAtEdge(x, y)) aim();
    requestAnimationFrame(keepScrolling);
  };
  const follow = ({ clientX: x, clientY: y, pointerId }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    if (!dragging && Math.hypot(x - down.clientX, y - down.clientY) < DRAG_PIXELS) return;
    useMovePointer.setState({ x, y });
    if (!dragging) {
      dragging = true;
      beginMove(orderId, 'pointer');
      requestAnimationFrame(keepScrolling);
    }
    aim();
  };
  const release = ({ type, pointerId }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    listening.abort();
    if (!dragging) return;
    swallowNextClick();
    if (type === 'pointerup') void dropMove();
    else cancelMove();
  };
  const giveUp = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !dragging) return;
    event.stopPropagation();
    cancelMove();
  };
  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', release, options);
  addEventListener('keydown', giveUp, options);
}
