import { test as base, expect } from '@playwright/test';

function refuseWebGl(): void {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options: unknown): RenderingContext | null {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    },
  });
}

/** Playwright's `test`, which also fails on any uncaught error in a page. */
export const test = base.extend<{ hasMap: boolean; pageErrors: Error[] }>({
  /** Drawing the map in software takes most of a test's time, so tests that never look at it go without. */
  hasMap: [true, { option: true }],
  context: async ({ context, hasMap }, use) => {
    if (!hasMap) await context.addInitScript(refuseWebGl);
    await use(context);
  },
  pageErrors: [
    async ({ context }, use) => {
      const errors: Error[] = [];
      context.on('weberror', (event) => errors.push(event.error()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
