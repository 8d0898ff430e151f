import { routeColor } from '../app/ui/route-colors.ts';
import { button, expectRoute, overhearSolutions, settled, solveUntilStopped } from './support/desk.ts';
import { openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

/** The app chooses its way of drawing by the renderer's name. */
function nameRenderer(name) {
  const UNMASKED_RENDERER = 0x9246;
  const { getParameter } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getParameter = function (key) {
    return key === UNMASKED_RENDERER || key === this.RENDERER ? name : getParameter.call(this, key);
  };
}

/** How many pixels of the map, as the user sees it, have the colour of the first route. */
async function routePixels(page) {
  const color = routeColor(0, 'light')
    .match(/\w\w/g)
    .map((hex) => Number.parseInt(hex, 16));
  const shot = await page.screenshot({ clip: await page.locator('.map-canvas').boundingBox() });
  return page.evaluate(
    async ([bytes, wanted]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 8)) count++;
      }
      return count;
    },
    [shot.toString('base64'), color],
  );
}

for (const [renderer, pictures] of [
  ['A graphics processor', 0],
  ['llvmpipe', 1],
]) {
  test(`the map draws a solve and its undoing with the renderer "${renderer}"`, async ({ page }) => {
    await page.addInitScript(nameRenderer, renderer);
    const solutions = await overhearSolutions(page);
    const day = smallDay();
    day.tables.routes[1].attributes.AssignmentRule = 0;
    await openDay(page, { ...day, plan: null });
    await expectRoute(page, 'Van 1', []);
    await settled(page);
    await expect(page.locator('.map-picture')).toHaveCount(pictures);
    const bare = await routePixels(page);

    await solveUntilStopped(page);
    await expect.poll(() => routePixels(page)).toBeGreaterThan(bare + 500);
    await button(page, 'Stop').click();
    await settled(page);
    expect((await solutions()).at(-1).totals.orderCount).toBeGreaterThan(0);

    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => routePixels(page)).toBeLessThan(bare + 100);
  });
}
