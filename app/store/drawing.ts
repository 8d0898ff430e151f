// A solve sends its next plan only when the last one is on screen.

/** A view that is slow to draw adds a function that resolves when it has caught up with the stores. */
export const slowViews = new Set<() => Promise<unknown>>();

export async function whenDrawn(): Promise<void> {
  // React has rendered by the next task.
  await new Promise((resolve) => setTimeout(resolve));
  await Promise.all([...slowViews].map((caughtUp) => caughtUp()));
}
