// Opens drivers' files of proofs: the marks go to their day, and the pictures to the orders that those marks found.
import { MAX_PROOFS_MEGABYTES, ProofsError, readProofsFile } from '../../core/formats/proofs/read.ts';
import type { ProofsFile } from '../../core/formats/proofs/write.ts';
import { say } from '../../core/i18n/part.ts';
import { appMessages } from '../i18n/messages.ts';
import { addProofs } from '../proofs/store.ts';
import { toast } from '../ui/toast.ts';
import { type Taken, takeReport } from './take-report.ts';

async function keepPictures({ progress, proofs }: ProofsFile, { dayId, orderIds }: Taken): Promise<void> {
  const t = appMessages().proofs;
  const { route, marks } = progress;
  const matched = proofs.flatMap((proof) => {
    const orderId = orderIds[marks.findIndex((mark) => mark.orderId === proof.orderId)];
    return orderId ? [{ ...proof, day: dayId, orderId }] : [];
  });
  const key = `proofs ${route}`;
  const count = await addProofs(matched).catch(() => null);
  if (count === null) return toast(t.notKept({ route }), { key, tone: 'danger' });
  const strays = proofs.length - matched.length;
  const summary = count === 0 && matched.length > 0 ? t.known({ route }) : t.added({ route, count });
  if (strays === 0) toast(summary, { key, tone: 'success' });
  else toast(`${summary} ${t.unmatched({ count: strays })}`, { key, tone: 'warning', persistent: true });
}

async function read(file: File): Promise<ProofsFile> {
  // One byte past the limit tells the reader all that it needs.
  return readProofsFile(new Uint8Array(await file.slice(0, MAX_PROOFS_MEGABYTES * 1e6 + 1).arrayBuffer()));
}

/** A file that cannot be used does not hold up the others. */
export async function receiveProofs(files: File[]): Promise<void> {
  const failures: string[] = [];
  for (const file of files) {
    const opened = await read(file).catch((error) => {
      const problem = appMessages().proofs.problems[error instanceof ProofsError ? error.problem : 'damaged'];
      failures.push(say(problem, { file: file.name, megabytes: MAX_PROOFS_MEGABYTES }));
    });
    if (!opened) continue;
    let keeping: Promise<void> | undefined;
    await takeReport(opened.progress, (taken) => {
      keeping = keepPictures(opened, taken);
    });
    await keeping;
  }
  // Last, since later toasts push earlier ones out.
  if (failures.length > 0) toast(failures.join(' '), { key: 'proofs', tone: 'danger' });
}
