// Pictures small enough to keep on a phone and to send over a weak signal.
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { element } from './element.ts';

export type Picture = Pick<Proof, 'type' | 'bytes'>;

/** A parcel's label can still be read at this size. */
const LONGEST_SIDE = 1280;
const QUALITY = 0.7;

export async function pictureOf(canvas: HTMLCanvasElement, type: Proof['type']): Promise<Picture> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, QUALITY));
  if (!blob) throw new RangeError('The canvas gave no picture.');
  return { type, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** White, as a JPEG has nothing transparent and ink must show on a dark screen. */
export function blankSheet(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new RangeError('The phone has no memory for a canvas.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context;
}

/** Drawing it anew also leaves out the position and the other notes that a camera writes into its files. */
export async function shrunkPhoto(file: Blob): Promise<Picture> {
  const photo = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(photo.width, photo.height));
  const [width, height] = [photo.width, photo.height].map((side) => Math.ceil(side * scale));
  const canvas = element('canvas', { width: `${width}`, height: `${height}` });
  const context = blankSheet(canvas);
  context.imageSmoothingQuality = 'high';
  context.drawImage(photo, 0, 0, width, height);
  photo.close();
  return pictureOf(canvas, 'image/jpeg');
}
