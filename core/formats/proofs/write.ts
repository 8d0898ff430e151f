// A route's proofs and marks in one text file. The driver's page loads this: keep it light.
import { strFromU8 } from 'fflate';
import { checksum } from '../link/envelope.ts';
import { type DriverProgress, writeProgressLink } from '../link/progress-link.ts';
import { PROOFS_FORMAT, type Proof } from './proof.ts';

export const PROOFS_VERSION = 1;
/** As text this is 20 MB, which mail still takes. */
const MAX_PICTURE_BYTES = 15e6;

export interface ProofsFile {
  progress: DriverProgress;
  proofs: Proof[];
}

export type WrittenProof = Pick<Proof, 'orderId' | 'kind' | 'atMs' | 'type'> & { data: string };

export function base64Of(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function checksumOfProofs(progress: string, proofs: WrittenProof[]): string {
  const parts = proofs.map(({ orderId, kind, atMs, type, data }) => checksum([orderId, kind, atMs, type, data].join()));
  return checksum([progress, ...parts].join());
}

export function writeProofsFile({ progress: report, proofs: given }: ProofsFile): string {
  const progress = writeProgressLink(report);
  const proofs = given.map(({ orderId, kind, atMs, type, bytes }) => ({
    orderId,
    kind,
    atMs,
    type,
    data: base64Of(bytes),
  }));
  const file = {
    format: PROOFS_FORMAT,
    version: PROOFS_VERSION,
    checksum: checksumOfProofs(progress, proofs),
    progress,
    proofs,
  };
  return `${JSON.stringify(file, null, 1)}\n`;
}

/**
 * As many as one file holds: first those made after `sentMs`, then the others again, since a phone never learns whether
 * a file arrived. It gives the new `sentMs`, and how many new proofs must wait for another file.
 */
export function proofsForFile(all: Proof[], sentMs: number): { proofs: Proof[]; sentMs: number; leftCount: number } {
  const inTurn = [...all].sort((first, second) => first.atMs - second.atMs);
  const fresh = inTurn.filter(({ atMs }) => atMs > sentMs);
  // Sending again after the last file begins anew, or the first file of several could never be sent again.
  if (fresh.length === 0 && sentMs > 0) return proofsForFile(all, 0);
  let size = 0;
  const proofs = [...fresh, ...inTurn.filter(({ atMs }) => atMs <= sentMs)].filter(({ bytes }) => {
    size += bytes.length;
    return size <= MAX_PICTURE_BYTES;
  });
  return {
    proofs,
    sentMs: Math.max(sentMs, ...proofs.map(({ atMs }) => atMs)),
    leftCount: Math.max(0, fresh.length - proofs.length),
  };
}
