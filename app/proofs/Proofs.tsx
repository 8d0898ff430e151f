import './proofs.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { proofsOfMark } from '../../core/formats/proofs/of-mark.ts';
import type { Proof } from '../../core/formats/proofs/proof.ts';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import { useMessages } from '../i18n/react.ts';
import { readProofs, useProofChanges } from './store.ts';

interface ProofsProps {
  day: string;
  mark: DriverMark;
}

function Picture({ proof: { bytes, type, kind } }: { proof: Proof }): ReactNode {
  const t = useMessages().proofs;
  const [link, image] = [useRef<HTMLAnchorElement>(null), useRef<HTMLImageElement>(null)];
  // Not through state: a printout must find the picture loading as soon as it is rendered.
  useEffect(() => {
    const address = URL.createObjectURL(new Blob([bytes], { type }));
    link.current?.setAttribute('href', address);
    image.current?.setAttribute('src', address);
    return () => URL.revokeObjectURL(address);
  }, [bytes, type, link, image]);
  return (
    <a ref={link} href="about:blank" target="_blank" rel="noreferrer">
      <img ref={image} alt={t.kinds[kind]} />
    </a>
  );
}

/** Those among `proofs` that are the mark's. One that is still on the driver's phone is named as such. */
export function ProofPictures({ proofs, day, mark }: ProofsProps & { proofs: Proof[] }): ReactNode {
  const t = useMessages().proofs;
  return (
    <span className="proofs">
      {proofsOfMark(proofs, day, mark).map(([kind, proof]) =>
        proof ? (
          <Picture key={kind} proof={proof} />
        ) : (
          <span key={kind} className="muted small">
            {t.awaited[kind]}
          </span>
        ),
      )}
    </span>
  );
}

/** The latest signature and photo of a mark, as they come in. */
export function Proofs({ day, mark }: ProofsProps): ReactNode {
  const { orderId } = mark;
  const hasAny = Boolean(mark.hasSignature || mark.hasPhoto);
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
  return proofs && hasAny && <ProofPictures {...{ proofs, day, mark }} />;
}
