import { loadPreferredLanguage } from '../i18n/messages.ts';

/** Opens the link in the address bar, if there is one. The code and words for it load only then. */
export async function openLinkInAddress(): Promise<void> {
  const link = location.hash;
  if (!/^#[a-z]\d/.test(link)) return;
  const [{ receiveLink }] = await Promise.all([import('./receive.ts'), loadPreferredLanguage()]);
  // A reload must not make a second copy. A link that failed stays, to be tried again after an update.
  if (await receiveLink(link)) history.replaceState(null, '', location.pathname + location.search);
}
