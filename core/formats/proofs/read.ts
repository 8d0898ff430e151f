// Reads the file of proofs that a driver has sent.
import { strToU8 } from 'fflate';
import * as v from 'valibot';
import { problemOf } from '../link/envelope.ts';
import { readProgressLink } from '../link/progress-link.ts';
import { instant } from '../schemas.ts';
import { PROOF_KINDS, PROOF_TYPES, PROOFS_FORMAT, type Proof } from './proof.ts';
import { looksLikeProofs, proofsText } from './recognise.ts';
import { checksumOfProofs, PROOFS_VERSION, type ProofsFile } from './write.ts';

export const MAX_PROOFS_MEGABYTES = 50;

export type ProofsProblem = 'foreign' | 'cut' | 'damaged' | 'newer' | 'too-large';

export class ProofsError extends Error {
  readonly problem: ProofsProblem;

  constructor(problem: ProofsProblem) {
    super(`The file of proofs cannot be used: ${problem}.`);
    this.problem = problem;
  }
}

const FIRST_BYTES: Record<Proof['type'], number[]> = { 'image/png': [137, 80, 78, 71], 'image/jpeg': [255, 216, 255] };

const fileSchema = v.object({
  checksum: v.string(),
  progress: v.string(),
  proofs: v.array(
    v.object({
      ...{ orderId: v.string(), atMs: instant, data: v.string() },
      ...{ kind: v.picklist(PROOF_KINDS), type: v.picklist(PROOF_TYPES) },
    }),
  ),
});

function readText(text: string): ProofsFile {
  const given = JSON.parse(text);
  if (given.version > PROOFS_VERSION) throw new ProofsError('newer');
  const file = v.parse(fileSchema, given);
  if (file.checksum !== checksumOfProofs(file.progress, file.proofs)) throw new ProofsError('damaged');
  const progress = readProgressLink(file.progress);
  const proofs = file.proofs.map(({ data, ...proof }): Proof => {
    const bytes = new Uint8Array(strToU8(atob(data), true));
    if (FIRST_BYTES[proof.type].some((byte, at) => bytes[at] !== byte)) throw new ProofsError('damaged');
    return { ...proof, day: progress.day, route: progress.route, bytes };
  });
  return { progress, proofs };
}

/** Gives the whole file or throws a `ProofsError`. */
export function readProofsFile(bytes: Uint8Array): ProofsFile {
  if (bytes.length === 0) throw new ProofsError('cut');
  const text = bytes.length > MAX_PROOFS_MEGABYTES * 1e6 ? null : proofsText(bytes);
  if (text === null) throw new ProofsError(looksLikeProofs(bytes) ? 'too-large' : 'foreign');
  if (!text.includes(`"${PROOFS_FORMAT}"`)) throw new ProofsError('foreign');
  try {
    return readText(text);
  } catch (error) {
    if (error instanceof ProofsError) throw error;
    if (error instanceof SyntaxError && !/\][\s,]*\}/.test(text.slice(-100))) throw new ProofsError('cut');
    throw new ProofsError(problemOf(error) === 'newer' ? 'newer' : 'damaged');
  }
}
