// Marks go to the dispatcher as a link, and proofs as one file that has the marks too.
import { type DriverProgress, writeProgressLink } from '../../core/formats/link/progress-link.ts';
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { proofsForFile, writeProofsFile } from '../../core/formats/proofs/write.ts';
import { saveFile } from '../ui/save-file.ts';
import { element } from './element.ts';
import { isDue } from './kept-proofs.ts';
import { noteSent } from './marks.ts';
import { driverMessages } from './messages.ts';
import type { Page } from './page.ts';
import { readMarks } from './stored-marks.ts';

const isDismissal = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

/** The link is shown as well, for a browser that can neither share nor copy. */
export async function sendProgress(page: Page, progress: DriverProgress): Promise<void> {
  const t = driverMessages();
  const link = `${new URL('../', location.href).href}#${writeProgressLink(progress)}`;
  const field = element('input', { id: 'link', readonly: '', value: link });
  field.addEventListener('focus', () => field.select());
  field.addEventListener('copy', () => noteSent(progress));
  page.outcome = [element('label', {}, t.sendThis, field)];
  try {
    if (navigator.share) await navigator.share({ url: link });
    else {
      await navigator.clipboard.writeText(link);
      page.outcome.push(element('p', {}, t.copied));
    }
    noteSent(progress);
    page.draw();
  } catch {
    page.draw();
    field.focus();
  }
}

export async function sendProofs(page: Page, progress: DriverProgress, all: Proof[]): Promise<void> {
  const t = driverMessages().proof;
  const { day, date = '', route, marks } = progress;
  const due = all.filter((proof) => isDue(proof, marks));
  const { proofs, sentMs, leftCount } = proofsForFile(due, readMarks({ day, date, route }).proofsSentMs);
  const name = `${t.fileName} ${route} ${date}`.replace(/[^\p{L}\p{N}]+/gu, '-');
  // Chrome shares plain text, but neither ZIP nor JSON.
  const file = new File([writeProofsFile({ progress, proofs })], `${name}.txt`, { type: 'text/plain' });
  const said = leftCount > 0 ? [t.more({ count: leftCount })] : [];
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    if (isDismissal(error)) return;
    saveFile(file.name, file);
    said.unshift(t.saved({ file: file.name }));
  }
  noteSent(progress, sentMs);
  page.outcome = said.map((text) => element('p', {}, text));
  page.draw();
}
