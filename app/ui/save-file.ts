/** Safari reads the address some time after the click. */
const KEEP_ADDRESS_MS = 60_000;

/** Hands a file to the browser's downloads. Characters that file systems refuse are taken out of the name. */
export function saveFile(name: string, content: Blob | Uint8Array | string, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart], { type }));
  link.download = name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
