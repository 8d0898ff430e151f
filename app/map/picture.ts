// A plain copy of a WebGL canvas, taken without waiting for the drawing.
const POLL_MS = 5;

export interface Picture {
  element: HTMLCanvasElement;
  /** Resolves once all that was ordered so far is drawn and copied. */
  take(): Promise<void>;
}

async function finishing(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  gl.deleteSync(fence);
}

/** WebGL's rows run from the bottom up, so the element must be mirrored by its style. */
export function pictureOf(gl: WebGL2RenderingContext): Picture {
  const element = Object.assign(document.createElement('canvas'), { className: 'map-picture' });
  let image = new ImageData(1, 1);
  return {
    element,
    async take(): Promise<void> {
      const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
      if (width * height === 0) return;
      const { cssText } = (gl.canvas as HTMLCanvasElement).style;
      if (image.width !== width || image.height !== height) image = new ImageData(width, height);
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
      gl.bufferData(gl.PIXEL_PACK_BUFFER, image.data.length, gl.STREAM_READ);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
      await finishing(gl);
      gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, image.data);
      gl.deleteBuffer(buffer);
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      element.style.cssText = cssText;
      element.getContext('2d')?.putImageData(image, 0, 0);
    },
  };
}
