// Without a graphics processor, as on a remote desktop, a frame of the map takes tenths of a second, and a browser that
// is to show a WebGL canvas holds up the whole page until it is done. There the canvas is kept out of sight, and a
// picture of it is shown when each frame is ready.
import { MapLibreMap, type MapOptions } from 'maplibre-gl';
import { type Picture, pictureOf } from './picture.ts';
import { PLAN_SOURCES } from './plan-layers.ts';

const SOFTWARE_RENDERER = /swiftshader|llvmpipe|softpipe|software|basic render/i;
/** So long a frame waits for tiles and data that are on their way. Each of them would otherwise get its own. */
const LONGEST_HOLD_MS = 1000;

function drawsInSoftware(gl: WebGL2RenderingContext): boolean {
  const name = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
  return SOFTWARE_RENDERER.test(String(gl.getParameter(name)));
}

export class UnblockingMap extends MapLibreMap {
  private readonly picture: Picture | null = null;
  private drawing: Promise<void> | null = null;
  private isFrameWanted = false;
  private hold: ReturnType<typeof setTimeout> | undefined;
  private isHoldOver = false;
  private awaitsPlan = false;
  private hasLoaded = false;
  private isRemoved = false;
  private frame: number | undefined;

  constructor(options: MapOptions) {
    super(options);
    const canvas = this.getCanvas();
    const gl = canvas.getContext('webgl2');
    if (!gl || !drawsInSoftware(gl)) return;
    this.picture = pictureOf(gl);
    canvas.after(this.picture.element);
    this.once('load', () => {
      this.hasLoaded = true;
    });
    this.once('remove', () => {
      this.isRemoved = true;
    });
  }

  /** Resolves when the last frame that MapLibre has reported is on screen. */
  async shown(): Promise<void> {
    // Its events come from within the frame, before the picture is asked for.
    await Promise.resolve();
    await this.drawing;
  }

  /** While the plan on the map is about to be replaced, frames wait as they do for data. */
  awaitPlan(awaits: boolean): void {
    if (this.awaitsPlan && !awaits && this.hold !== undefined) this.triggerRepaint();
    this.awaitsPlan = awaits;
  }

  override triggerRepaint(): void {
    const draw = (): void => {
      this.frame = undefined;
      this.redraw();
    };
    if (this.picture) this.frame ??= requestAnimationFrame(draw);
    else super.triggerRepaint();
  }

  override redraw(): this {
    if (!this.picture) return super.redraw();
    this.isFrameWanted = this.drawing !== null;
    if (this.drawing || this.isRemoved || this.holdsForData()) return this;
    super.redraw();
    this.drawing = this.picture.take().finally(() => {
      this.drawing = null;
      if (this.isFrameWanted) this.triggerRepaint();
    });
    return this;
  }

  /** Whatever arrives asks for a frame again. The first frames never wait: they compile the shaders while tiles load. */
  private holdsForData(): boolean {
    const isAwaiting =
      this.awaitsPlan ||
      !this.areTilesLoaded() ||
      PLAN_SOURCES.some((name) => this.getSource(name)?.loaded() === false);
    if (isAwaiting && this.hasLoaded && !this.isMoving() && !this.isHoldOver) {
      this.hold ??= setTimeout(() => {
        this.isHoldOver = true;
        this.triggerRepaint();
      }, LONGEST_HOLD_MS);
      return true;
    }
    clearTimeout(this.hold);
    this.hold = undefined;
    this.isHoldOver = false;
    return false;
  }
}
