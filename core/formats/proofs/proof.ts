// A picture that shows that a stop was served, or why it was not.
import type { RowId } from '../../scenario/types.ts';

export const PROOFS_FORMAT = 'tournee-proofs';

export const PROOF_KINDS = ['signature', 'photo'] as const;
export type ProofKind = (typeof PROOF_KINDS)[number];

/** Where a mark says that it has one. */
export const PROOF_FLAGS = { signature: 'hasSignature', photo: 'hasPhoto' } as const;

/** Neither can hold a script. */
export const PROOF_TYPES = ['image/png', 'image/jpeg'] as const;

export interface Proof {
  /** The day's id in the library. */
  day: string;
  /** These two name the stop, as in its mark. */
  orderId: RowId;
  route: string;
  kind: ProofKind;
  /** When it was made, by the phone's clock. */
  atMs: number;
  type: (typeof PROOF_TYPES)[number];
  bytes: Uint8Array<ArrayBuffer>;
}
