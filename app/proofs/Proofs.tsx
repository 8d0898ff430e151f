import './proofs.css';
import { type ReactNode, useEffect, useState } from 'react';
import { PROOF_FLAGS, PROOF_KINDS, type Proof } from '../../core/formats/proofs/proof.ts';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import { useMessages } from '../i18n/react.ts';
import { readProofs, useProofChanges } from './store.ts';

function Picture({ proof: { bytes, type, kind } }: { proof: Proof }): ReactNode {
  const t = useMessages().proofs;
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(new Blob([bytes], { type }));
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [bytes, type]);
  return (
    <a href={address} target="_blank" rel="noreferrer">
      <img src={address} alt={t.kinds[kind]} />
    </a>
  );
}

/** The latest signature and photo of a mark. One that is still on the driver's phone is named as such. */
export function Proofs({ day, mark }: { day: string; mark: DriverMark }): ReactNode {
  const t = useMessages().proofs;
  const { orderId, route } = mark;
  const kinds = PROOF_KINDS.filter((kind) => mark[PROOF_FLAGS[kind]]);
  const hasAny = kinds.length > 0;
  const [proofs, setProofs] = useState<Proof[] | null>(null);
  useEffect(() => {
    if (!hasAny) return;
    let isWanted = true;
    const read = async (): Promise<void> => {
      const found = await readProofs(day, orderId).catch(() => []);
      if (isWanted) setProofs(found);
    };
    void read();
    const unsubscribe = useProofChanges.subscribe(read);
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }, [day, orderId, hasAny]);
  if (!proofs || !hasAny) return null;
  const own = proofs.filter(
    (proof) => proof.day === day && proof.orderId === orderId && proof.route === (route ?? proof.route),
  );
  return (
    <span className="proofs">
      {kinds.map((kind) => {
        const proof = own.findLast((each) => each.kind === kind);
        return proof ? (
          <Picture key={kind} proof={proof} />
        ) : (
          <span key={kind} className="muted small">
            {t.awaited[kind]}
          </span>
        );
      })}
    </span>
  );
}
