// What every link's fragment looks like: `<kind><version>.<length>.<data>.<checksum>`.
import { Deflate, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { DICTIONARY } from './dictionary.ts';

const LETTERS = { scenario: 's', driver: 'd', progress: 'p' } as const;
export type LinkKind = keyof typeof LETTERS;

const VERSIONS: Record<LinkKind, number> = { scenario: 2, driver: 3, progress: 2 };
export const MAX_LINK_MEGABYTES = 16;
const MAX_BYTES = MAX_LINK_MEGABYTES * 1e6;
/** Chat and mail cut addresses from about here. */
export const CHAT_LINK_LENGTH = 2000;
const CHECKSUM_LENGTH = 8;
/** Deflate swells a thousandfold at most, so the limit is never passed by more than a few megabytes. */
const SLICE_BYTES = 4096;

const LEAST_COLUMN_BYTES = 100;
/** A block's table of codes costs some forty bytes, so fewer blocks are sometimes shorter. */
const LEAST_BLOCK_BYTES = [1000, Number.POSITIVE_INFINITY];

export type LinkProblem = 'cut' | 'altered' | 'newer' | 'too-large' | 'other-kind';

export class LinkError extends Error {
  readonly problem: LinkProblem;

  constructor(problem: LinkProblem) {
    super(`The link cannot be used: ${problem}.`);
    this.problem = problem;
  }
}

export function problemOf(error: unknown): LinkProblem {
  return error instanceof LinkError ? error.problem : 'altered';
}

/** 32-bit FNV-1a, which notices any single changed character. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

/** Frames bytes that are already deflated. */
export function frame(kind: LinkKind, deflated: Uint8Array, version: number = VERSIONS[kind]): string {
  const data = btoa(strFromU8(deflated, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const body = `${LETTERS[kind]}${version}.${data.length}.${data}.`;
  return body + checksum(body);
}

/** Starts a new block, with codes of its own, wherever columns of words and of numbers take turns. */
function deflateColumns(columns: Uint8Array[], leastBlockBytes: number, dictionary: Uint8Array): Uint8Array {
  const isWordy = (column: Uint8Array): boolean =>
    column.filter((byte) => (byte >= 65 && byte < 91) || byte > 96).length > column.length / 4;
  let deflated = '';
  const deflater = new Deflate({ level: 9, mem: 9, dictionary }, (part) => {
    deflated += strFromU8(part, true);
  });
  let [blockBytes, wasWordy] = [0, true];
  for (const column of columns) {
    if (column.length >= LEAST_COLUMN_BYTES && isWordy(column) !== wasWordy && blockBytes >= leastBlockBytes) {
      deflater.flush();
      blockBytes = 0;
    }
    if (column.length >= LEAST_COLUMN_BYTES) wasWordy = isWordy(column);
    deflater.push(column);
    blockBytes += column.length;
  }
  deflater.push(new Uint8Array(), true);
  return strToU8(deflated, true);
}

/** The content is the columns' text, one after another. */
export function sealText(kind: LinkKind, texts: string[], dictionary: Uint8Array, version?: number): string {
  const columns = texts.map((column) => strToU8(column));
  if (columns.reduce((sum, { length }) => sum + length, 0) > MAX_BYTES) throw new LinkError('too-large');
  const tries = LEAST_BLOCK_BYTES.map((bytes) => deflateColumns(columns, bytes, dictionary));
  return frame(kind, tries.sort((first, second) => first.length - second.length)[0], version);
}

/** With an earlier `version`, earlier releases open it too. */
export function seal(kind: LinkKind, content: unknown, version?: number): string {
  return sealText(kind, JSON.stringify(content).split(/(?=\["\w+",\[)/), DICTIONARY, version);
}

/** Takes a whole address or its fragment. Mail programs fold long lines, so white space is dropped. */
function fragmentOf(link: string): string {
  return link.slice(link.indexOf('#') + 1).replace(/\s|%20|%0[AD]/gi, '');
}

export function kindOf(link: string): LinkKind | null {
  const letter = /^([a-z])\d/.exec(fragmentOf(link))?.[1];
  return (Object.keys(LETTERS) as LinkKind[]).find((kind) => LETTERS[kind] === letter) ?? null;
}

export function versionOf(link: string): number {
  return Number.parseInt(fragmentOf(link).slice(1), 10);
}

function inflateWithinLimit(deflated: Uint8Array, dictionary: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const inflater = new Inflate({ dictionary }, (part, isLast) => {
    size += part.length;
    if (size > MAX_BYTES) throw new LinkError('too-large');
    text += decoder.decode(part, { stream: !isLast });
  });
  for (let at = 0; at < deflated.length; at += SLICE_BYTES) {
    inflater.push(deflated.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= deflated.length);
  }
  return text;
}

function checkedData(kind: LinkKind, fragment: string): string {
  if (fragment === '' || fragment === LETTERS[kind]) throw new LinkError('cut');
  if (kindOf(fragment) !== kind) throw new LinkError('other-kind');
  if (versionOf(fragment) > VERSIONS[kind]) throw new LinkError('newer');
  const head = /^.\d+\.(\d+)\./.exec(fragment);
  if (!head) throw new LinkError(/^.[\d.]*$/.test(fragment) ? 'cut' : 'altered');
  const bodyLength = head[0].length + Number(head[1]) + 1;
  if (fragment.length < bodyLength + CHECKSUM_LENGTH) throw new LinkError('cut');
  // Whatever follows the checksum is the full stop or bracket of the message around the link.
  if (!fragment.startsWith(checksum(fragment.slice(0, bodyLength)), bodyLength)) throw new LinkError('altered');
  return fragment.slice(head[0].length, bodyLength - 1);
}

/** `read` makes the content into a value; whatever it throws means that the link was not written by Tournee. */
export function unsealText<Value>(
  kind: LinkKind,
  link: string,
  dictionary: Uint8Array,
  read: (text: string) => Value,
): Value {
  const data = checkedData(kind, fragmentOf(link));
  try {
    const deflated = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return read(inflateWithinLimit(deflated, dictionary));
  } catch (error) {
    throw new LinkError(problemOf(error));
  }
}

export function unseal<Content, Value>(kind: LinkKind, link: string, read: (content: Content) => Value): Value {
  return unsealText(kind, link, DICTIONARY, (text) => read(JSON.parse(text)));
}

/** The value itself: parsing would drop whatever the schema does not name. */
export function checked<Value>(value: Value, schema: v.GenericSchema): Value {
  if (!v.is(schema, value)) throw new LinkError('altered');
  return value;
}
