import { decodeAs } from '../../core/formats/import/decode.ts';

const tables = new Map<string, Map<string, number[]>>();

/** The platform only decodes, so each character's bytes are found by trying them all. */
function tableOf(encoding: string): Map<string, number[]> {
  const codes = Array.from({ length: 256 }, (_, byte) => [byte]).filter(([byte]) => byte !== 10);
  if (/gb|big5|jis|euc/.test(encoding))
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) codes.push([lead, trail]);
  const characters = decodeAs(encoding, Uint8Array.from(codes.flatMap((code) => [...code, 10]))).split('\n');
  return new Map([['\n', [10]], ...codes.map((code, at): [string, number[]] => [characters[at], code]).reverse()]);
}

/** A character that the code page lacks becomes a question mark. */
export function encodeAs(encoding: string, text: string): Uint8Array {
  const table = tables.get(encoding) ?? tableOf(encoding);
  tables.set(encoding, table);
  return Uint8Array.from([...text].flatMap((character) => table.get(character) ?? 0x3f));
}
