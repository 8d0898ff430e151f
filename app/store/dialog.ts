import { create } from 'zustand';

export interface OpenDialog {
  /** A key of the table in app/shell/dialogs.ts. */
  name: string;
  props: Record<string, unknown>;
  /** The dialog that comes back when this one is left. */
  back?: OpenDialog;
}

export const useDialog = create<{ open: OpenDialog | null }>(() => ({ open: null }));

export function openDialog(name: string, props: Record<string, unknown> = {}): void {
  useDialog.setState({ open: { name, props } });
}

/** In place of the open dialog, which comes back afterwards. */
export function openDialogOver(name: string, props: Record<string, unknown> = {}): void {
  useDialog.setState(({ open }) => ({ open: { name, props, ...(open && { back: open }) } }));
}

export function leaveDialog(): void {
  useDialog.setState(({ open }) => ({ open: open?.back ?? null }));
}

export function closeDialog(): void {
  useDialog.setState({ open: null });
}
