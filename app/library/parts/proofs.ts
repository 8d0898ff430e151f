// Drivers' proofs in a backup: a list, and a file for each picture.
import * as v from 'valibot';
import { BackupError } from '../../../core/formats/backup/types.ts';
import { PROOF_KINDS, PROOF_TYPES } from '../../../core/formats/proofs/proof.ts';
import { instant } from '../../../core/formats/schemas.ts';
import { addProofs, deleteProofs, readProofs } from '../../proofs/store.ts';
import { noneWithoutStorage, type StoredPart } from './part.ts';

const VERSION = 1;
const partSchema = v.object({
  version: v.literal(VERSION),
  proofs: v.array(
    v.object({
      ...{ day: v.string(), orderId: v.string(), route: v.string(), atMs: instant },
      ...{ kind: v.picklist(PROOF_KINDS), type: v.picklist(PROOF_TYPES) },
    }),
  ),
});

export const proofsPart: StoredPart = {
  async collect() {
    const all = await readProofs().catch(noneWithoutStorage);
    return {
      data: { version: VERSION, proofs: all.map(({ bytes: _, ...proof }) => proof) },
      files: all.map(({ bytes }) => bytes),
    };
  },
  read({ data, files = [] }) {
    if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), data)) throw new BackupError('newer');
    if (!v.is(partSchema, data) || data.proofs.length !== files.length) throw new BackupError('damaged');
    return async (dayIds) => {
      await addProofs(
        data.proofs.map((proof, at) => ({
          ...proof,
          day: dayIds.get(proof.day) ?? proof.day,
          bytes: new Uint8Array(files[at]),
        })),
      );
    };
  },
  async forgetDay(dayId) {
    const proofs = await readProofs(dayId).catch(noneWithoutStorage);
    if (proofs.length === 0) return async () => null;
    await deleteProofs(dayId);
    return async () => void (await addProofs(proofs));
  },
};
