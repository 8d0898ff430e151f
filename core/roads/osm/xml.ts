import { RegionError } from '../region/errors.ts';
import type { SizedSource } from '../region/types.ts';
import { gunzipping } from './gzip.ts';
import type { OsmReader } from './types.ts';
import { OsmXmlParser } from './xml-parser.ts';

const CHUNK_BYTES = 1 << 20;

/** By the byte-order mark or the zero bytes of UTF-16, then by the XML declaration. */
function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff || (head[0] !== 0 && head[1] === 0)) return 'utf-16le';
  if (head[0] === 0xfe || head[0] === 0) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...head.subarray(0, 200)))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : 'utf-8';
}

function decoderFor(head: Uint8Array): TextDecoder {
  const encoding = encodingOf(head);
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new RegionError('unsupported', `the text encoding ${encoding}`);
  }
}

/** Decodes bytes for the parser, passing over blank space before the declaration. */
function textFeeder(parser: OsmXmlParser): (bytes: Uint8Array) => void {
  let decoder: TextDecoder | undefined;
  let hasStarted = false;
  return (bytes) => {
    if (bytes.length === 0) return;
    decoder ??= decoderFor(bytes);
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: true });
    } catch {
      const isXml = hasStarted || /<osm\b/.test(new TextDecoder().decode(bytes.subarray(0, 1000)));
      throw new RegionError(isXml ? 'damaged' : 'foreign', `its text is not valid ${decoder.encoding.toUpperCase()}`);
    }
    if (!hasStarted) text = text.trimStart();
    if (!hasStarted && text !== '' && text[0] !== '<') throw new RegionError('foreign');
    hasStarted ||= text !== '';
    parser.write(text);
  };
}

/** `onText` hears how many bytes of XML there have been so far, and may refuse more. */
export function xmlReader(source: SizedSource, isGzipped: boolean, onText: (bytes: number) => void): OsmReader {
  return async (sink, onRead) => {
    const parser = new OsmXmlParser(sink);
    const feedText = textFeeder(parser);
    let textBytes = 0;
    const feed = (bytes: Uint8Array): void => {
      textBytes += bytes.length;
      onText(textBytes);
      feedText(bytes);
    };
    const push = isGzipped ? gunzipping(feed) : feed;
    for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
      const end = Math.min(source.size, offset + CHUNK_BYTES);
      push(await source.read(offset, end - offset), end === source.size);
      await onRead(end / source.size);
    }
    parser.end();
  };
}
