// A file's text, a piece at a time, since a country's addresses do not fit in memory.
import { SourceError } from '../../addresses/source-error.ts';
import { decodeAs, utf16Order } from '../import/decode.ts';
import { WESTERN } from '../import/encoding/code-pages.ts';
import { detectCodePage } from '../import/encoding/detect.ts';

export type OnProgress = (done: number) => void;

const PIECE_BYTES = 1 << 20;
const GZIP = [0x1f, 0x8b];

export async function startsWith(file: Blob, signature: number[]): Promise<boolean> {
  const head = new Uint8Array(await file.slice(0, signature.length).arrayBuffer());
  return signature.every((byte, at) => head[at] === byte);
}

async function* bytesOf(file: Blob, source: string, onProgress: OnProgress): AsyncGenerator<Uint8Array> {
  let offset = 0;
  const raw = new ReadableStream<BufferSource>({
    async pull(output): Promise<void> {
      if (offset >= file.size) return output.close();
      onProgress(offset / file.size);
      output.enqueue(new Uint8Array(await file.slice(offset, offset + PIECE_BYTES).arrayBuffer()));
      offset += PIECE_BYTES;
    },
  });
  const reader = ((await startsWith(file, GZIP)) ? raw.pipeThrough(new DecompressionStream('gzip')) : raw).getReader();
  for (;;) {
    const { value } = await reader.read().catch(() => Promise.reject(new SourceError('damaged', { source })));
    if (!value) return;
    yield value as Uint8Array;
  }
}

type Decode = (bytes: Uint8Array) => string;

function decoderOf(encoding: string): Decode {
  if (encoding === WESTERN) return (bytes) => decodeAs(encoding, bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => decoder.decode(bytes, { stream: true });
}

function attempt(decode: Decode, bytes: Uint8Array): string | null {
  try {
    return decode(bytes);
  } catch {
    return null;
  }
}

/** With plain line ends, and one after the last line. Text that is ASCII so far may still turn out to be in a code page. */
export async function* textOf(file: Blob, source: string, onProgress: OnProgress): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let [isAscii, endsInReturn] = [true, false];
  for await (const bytes of bytesOf(file, source, onProgress)) {
    decode ??= decoderOf(utf16Order(bytes) ?? 'utf-8');
    let text = attempt(decode, bytes);
    if (text === null && isAscii) {
      const { readings, isSure } = await detectCodePage(bytes);
      if (isSure) decode = decoderOf(readings[0].encoding);
      text = isSure ? attempt(decode, bytes) : null;
    }
    if (text === null) throw new SourceError('encoding', { source });
    isAscii &&= text.length === bytes.length;
    yield (endsInReturn ? text.replace(/^\n/, '') : text).replace(/\r+\n?/g, '\n');
    endsInReturn = text.endsWith('\r');
  }
  yield '\n';
}
