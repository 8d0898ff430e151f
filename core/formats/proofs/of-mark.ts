import type { DriverMark } from '../../plan/replanning/mark.ts';
import { PROOF_FLAGS, PROOF_KINDS, type Proof, type ProofKind } from './proof.ts';

/** The latest of each kind that the mark has. One that is still on the driver's phone is `undefined`. */
export function proofsOfMark(proofs: Proof[], day: string, mark: DriverMark): [ProofKind, Proof | undefined][] {
  const own = proofs.filter(
    (proof) => proof.day === day && proof.orderId === mark.orderId && proof.route === (mark.route ?? proof.route),
  );
  const kinds = PROOF_KINDS.filter((kind) => mark[PROOF_FLAGS[kind]]);
  return kinds.map((kind) => [kind, own.findLast((proof) => proof.kind === kind)]);
}
