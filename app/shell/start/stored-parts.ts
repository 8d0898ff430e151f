// The stores that go into a backup beside the days, the regions and the speeds. A key is the part's name in the file.
import type { StoredParts } from '../../library/parts.ts';

export const STORED_PARTS: StoredParts = {
  proofs: async () => (await import('../../share/proofs-part.ts')).proofsPart,
};
