// Files dropped on the page and rows pasted into it go to the dialog that can read them.
import { create } from 'zustand';
import { openDialog, useDialog } from '../../store/index.ts';
import { isTyping } from './shortcuts.ts';

const MAP_FILE = /\.(pbf|osm|osm\.gz|region)$/i;
/** Dialogs that a driver's file may be dropped on, as they hold no work that it would close. */
const TAKE_PROOFS = ['share', 'replan', 'progress'];

export const useFileHover = create<{ isOver: boolean }>(() => ({ isOver: false }));

async function areDriven(files: File[]): Promise<boolean> {
  const { looksDriven, RECOGNISED_BYTES } = await import('../../../core/formats/traces/recognise.ts');
  for (const file of files)
    if (looksDriven(file.name, new Uint8Array(await file.slice(0, RECOGNISED_BYTES).arrayBuffer()))) return true;
  return false;
}

async function areAddresses(files: File[]): Promise<boolean> {
  const { isAddressFile } = await import('../../../core/formats/address-sources/recognise.ts');
  return (await Promise.all(files.map(isAddressFile))).every(Boolean);
}

/** Resolves with whether they were a driver's proofs. */
async function openProofs(files: File[]): Promise<boolean> {
  const { includesProofs } = await import('../../../core/formats/proofs/recognise.ts');
  if (!(await includesProofs(files))) return false;
  await (await import('../../share/receive-proofs.ts')).receiveProofs(files);
  return true;
}

export async function openFiles(files: File[]): Promise<void> {
  if (await openProofs(files)) return;
  const map = files.find((file) => MAP_FILE.test(file.name));
  if (map) openDialog('regions', { file: map });
  else if (files.length > 0 && (await areAddresses(files).catch(() => false))) openDialog('numbers', { files });
  else if (files.length > 0) openDialog((await areDriven(files).catch(() => false)) ? 'speeds' : 'import', { files });
}

function isFree(event: Event): boolean {
  return !event.defaultPrevented && !useDialog.getState().open;
}

export function acceptDropsAndPastes(): void {
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    useFileHover.setState({ isOver: isFree(event) });
    // Also beside an open dialog, or the browser would leave the app to show the file.
    event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || useFileHover.setState({ isOver: false }));
  addEventListener('drop', (event) => {
    useFileHover.setState({ isOver: false });
    if (!event.dataTransfer?.types.includes('Files')) return;
    if (isFree(event)) void openFiles([...event.dataTransfer.files]);
    else if (TAKE_PROOFS.includes(useDialog.getState().open?.name ?? ''))
      void openProofs([...event.dataTransfer.files]);
    event.preventDefault();
  });
  addEventListener('paste', (event) => {
    if (!isFree(event) || isTyping(event.target) || !event.clipboardData) return;
    // A spreadsheet also puts a picture of its cells on the clipboard, so text comes first.
    const text = event.clipboardData.getData('text/plain');
    if (/[\t\n{]/.test(text.trim())) openDialog('import', { text });
    else if (text === '') void openFiles([...event.clipboardData.files]);
  });
}
