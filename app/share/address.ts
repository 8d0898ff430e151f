/** Opens the link in the address bar, if there is one. The code for it loads only then. */
export async function openLinkInAddress(): Promise<void> {
  const link = location.hash;
  if (!/^#[a-z]\d/.test(link)) return;
  const { receiveLink } = await import('./receive.ts');
  // A reload must not make a second copy. A link that failed stays, to be tried again after an update.
  if (await receiveLink(link)) history.replaceState(null, '', location.pathname + location.search);
}
