// What a driver can add to a stop: who took the goods, a note, a signature and a photo.
import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import { PROOF_FLAGS, PROOF_KINDS, type Proof, type ProofKind } from '../../core/formats/proofs/proof.ts';
import { base64Of } from '../../core/formats/proofs/write.ts';
import { button, type Child, element } from './element.ts';
import { dropProof, keepProof } from './kept-proofs.ts';
import { changeMark, markOf, ownMarks } from './marks.ts';
import { driverMessages } from './messages.ts';
import { idFor, type Page } from './page.ts';
import { type Picture, shrunkPhoto } from './pictures.ts';
import { askForSignature } from './signature-pad.ts';
import { areMarksKept, readMarks } from './stored-marks.ts';

const LONGEST = { receiver: 80, note: 300 };

function proofOf({ proofs }: Page, { id }: DriverStop, kind: ProofKind): Proof | undefined {
  return proofs.findLast((proof) => proof.kind === kind && proof.orderId === id);
}

async function setProof(page: Page, stop: DriverStop, kind: ProofKind, picture: Picture | null): Promise<void> {
  const { key } = page;
  const old = proofOf(page, stop, kind);
  const atMs = Math.max(Date.now(), readMarks(key).proofsSentMs + 1, (old?.atMs ?? 0) + 1);
  const proof = picture && { ...picture, day: key.day, route: key.route, orderId: stop.id, kind, atMs };
  page.proofs = [...page.proofs.filter((other) => other !== old), ...(proof ? [proof] : [])];
  page.photoProblem = null;
  changeMark(page.route, stop, { [PROOF_FLAGS[kind]]: proof ? true : undefined });
  if (old) await dropProof(key, old).catch(() => null);
  if (proof && !(await keepProof(key, proof))) page.unkept.add(proof);
  page.draw();
}

/** A page is not told that the camera was refused: all it sees is that no picture came. */
function askForPhoto(page: Page, stop: DriverStop, usesCamera: boolean): void {
  const tell = (problem: 'noPhoto' | 'unreadable'): void => {
    page.photoProblem = { stop, problem };
    page.draw();
  };
  const input = element('input', {
    type: 'file',
    accept: 'image/*',
    hidden: '',
    ...(usesCamera && { capture: 'environment' }),
  });
  input.addEventListener('cancel', () => tell('noPhoto'));
  input.addEventListener('change', async () => {
    const file = input.files?.[0];
    const picture = file && (await shrunkPhoto(file).catch(() => null));
    if (picture) await setProof(page, stop, 'photo', picture);
    else tell(file ? 'unreadable' : 'noPhoto');
  });
  // Safari reports no choice to an input that is not in the page.
  document.querySelector('input[type=file]')?.remove();
  document.body.append(input);
  input.click();
}

function textField(page: Page, stop: DriverStop, field: keyof typeof LONGEST): Child {
  const attributes = { id: idFor(page, stop, field), maxlength: `${LONGEST[field]}`, dir: 'auto', autocomplete: 'off' };
  const input = element('input', attributes);
  input.value = markOf(stop, ownMarks(page.route))[field] ?? '';
  // At every key: a phone may drop the page while the camera is open.
  input.addEventListener('input', () => {
    const wasKept = areMarksKept(page.key);
    changeMark(page.route, stop, { [field]: input.value.trim() || undefined });
    if (wasKept !== areMarksKept(page.key)) page.draw();
  });
  return element('label', {}, driverMessages().proof[field], input);
}

function shownProof(page: Page, stop: DriverStop, kind: ProofKind): Child {
  const t = driverMessages().proof;
  if (!markOf(stop, page.marks)[PROOF_FLAGS[kind]]) return null;
  const proof = proofOf(page, stop, kind);
  return element(
    'div',
    { class: 'proof' },
    proof
      ? element('img', { src: `data:${proof.type};base64,${base64Of(proof.bytes)}`, alt: t[kind] })
      : element('p', {}, t.gone),
    button(t.remove[kind], () => void setProof(page, stop, kind, null)),
  );
}

export function proofFields(page: Page, stop: DriverStop): Child[] {
  const t = driverMessages().proof;
  const problem = page.photoProblem?.stop === stop && page.photoProblem.problem;
  const sign = (): void => askForSignature(stop.name, (picture) => void setProof(page, stop, 'signature', picture));
  return [
    markOf(stop, page.marks).state !== 'failed' && textField(page, stop, 'receiver'),
    textField(page, stop, 'note'),
    element(
      'div',
      { class: 'actions' },
      button(t.signature, sign, { id: idFor(page, stop, 'signature') }),
      button(t.photo, () => askForPhoto(page, stop, true), { id: idFor(page, stop, 'photo') }),
    ),
    problem && element('p', { role: 'alert', class: 'note' }, t[problem]),
    problem && button(t.choose, () => askForPhoto(page, stop, false)),
    ...PROOF_KINDS.map((kind) => shownProof(page, stop, kind)),
  ];
}
