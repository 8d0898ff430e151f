import { type RefObject, useEffect } from 'react';

function reveal(cursorId: string): void {
  document.getElementById(cursorId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Scrolls to a grid's cursor after each move, and again when a form or a notice takes the room where it stood. */
export function useCursorInSight(element: RefObject<HTMLElement | null>, cursorId: string, moves: unknown): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the cursor is found anew after each move.
  useEffect(() => reveal(cursorId), [cursorId, moves]);

  useEffect(() => {
    const grid = element.current;
    if (!grid) return;
    let height = grid.offsetHeight;
    const observer = new ResizeObserver(() => {
      const { top } = grid.getBoundingClientRect();
      const cursor = document.getElementById(cursorId)?.getBoundingClientRect();
      // A user who has scrolled away from the cursor is left there.
      if (cursor && cursor.bottom > top && cursor.top < top + height) reveal(cursorId);
      height = grid.offsetHeight;
    });
    observer.observe(grid);
    return () => observer.disconnect();
  }, [element, cursorId]);
}
