// The user's templates of messages to customers, kept on the device.
import { create } from 'zustand';
import { NO_TEMPLATES, readTemplates, type StoredTemplates } from '../../core/formats/messages/stored.ts';
import { withStorage } from '../i18n/preference.ts';

const STORAGE_KEY = 'tournee.message-templates.v1';

function stored(): StoredTemplates | null {
  return withStorage((storage) => readTemplates(JSON.parse(storage.getItem(STORAGE_KEY) ?? 'null')));
}

/** `isKept` is false once the device has refused them: they then last for this visit, and go into backups. */
export const useTemplates = create(() => ({ kept: stored(), isKept: true }));

// Another tab has changed them.
addEventListener('storage', ({ key }) => key === STORAGE_KEY && useTemplates.setState({ kept: stored() }));

export function changeTemplates(changes: Partial<StoredTemplates>): boolean {
  const kept = { ...(useTemplates.getState().kept ?? NO_TEMPLATES), ...changes };
  const isKept = withStorage((storage) => storage.setItem(STORAGE_KEY, JSON.stringify(kept))) !== null;
  useTemplates.setState({ kept, isKept });
  return isKept;
}
