import { create } from 'zustand';

export interface OpenDialog {
  /** A key of the table in app/shell/dialogs.ts. */
  name: string;
  props: Record<string, unknown>;
}

export const useDialog = create<{ open: OpenDialog | null }>(() => ({ open: null }));

export function openDialog(name: string, props: Record<string, unknown> = {}): void {
  useDialog.setState({ open: { name, props } });
}

export function closeDialog(): void {
  useDialog.setState({ open: null });
}
