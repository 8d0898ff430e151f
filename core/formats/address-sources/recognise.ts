import { isFeatureLines, layoutOf } from './layouts.ts';

const HEAD_BYTES = 4000;

/** Only the published layouts: any other table of addresses with points is more likely to be orders. */
export async function isAddressFile(file: File): Promise<boolean> {
  if (/(addrfeat|codepo).*\.zip$|\.(csv|geojson)\.gz$/i.test(file.name)) return true;
  const head = await file.slice(0, HEAD_BYTES).text();
  return isFeatureLines(head) || (layoutOf(head.replace(/\r\n?/g, '\n'))?.name ?? 'other') !== 'other';
}
