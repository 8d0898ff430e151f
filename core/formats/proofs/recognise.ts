// Tells a driver's file of proofs from any other, whatever it has been renamed to.
import { PROOFS_FORMAT } from './proof.ts';

const RECOGNISED_BYTES = 400;

/** An editor or a mail program may have saved it again as UTF-16. */
export function proofsText(bytes: Uint8Array): string {
  const isWide = (low: number): boolean => (bytes[low] === 0xff && bytes[1 - low] === 0xfe) || bytes[1 - low] === 0;
  return new TextDecoder(isWide(0) ? 'utf-16le' : isWide(1) ? 'utf-16be' : 'utf-8').decode(bytes);
}

export function looksLikeProofs(bytes: Uint8Array): boolean {
  return new RegExp(`"format"\\s*:\\s*"${PROOFS_FORMAT}"`).test(proofsText(bytes.subarray(0, RECOGNISED_BYTES)));
}

export async function includesProofs(files: Blob[]): Promise<boolean> {
  const beginnings = await Promise.allSettled(files.map((file) => file.slice(0, RECOGNISED_BYTES).arrayBuffer()));
  return beginnings.some((read) => read.status === 'fulfilled' && looksLikeProofs(new Uint8Array(read.value)));
}
