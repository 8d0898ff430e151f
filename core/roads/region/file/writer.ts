import { concatenate, deflate } from './compression.ts';
import type { RegionIndex, Span } from './contents.ts';
import { HEADER_BYTES, writeHeader } from './header.ts';

/** Short blocks repeat, as tiles of open sea do, and are stored once. */
const SHARED_BLOCK_BYTES = 96;
const FNV_OFFSET = 0xcbf29ce484222325n;
const FNV_PRIME = 0x100000001b3n;

/** Gathers compressed blocks, then puts the header and the index before them. */
export class RegionWriter {
  private readonly blocks: Uint8Array[] = [];
  private readonly shared = new Map<string, Span>();
  private length = 0;
  private hash = FNV_OFFSET;

  async add(block: Uint8Array): Promise<Span> {
    const key = block.length <= SHARED_BLOCK_BYTES ? String.fromCharCode(...block) : null;
    const known = key === null ? undefined : this.shared.get(key);
    if (known) return known;
    const packed = await deflate(block);
    const span: Span = [this.length, packed.length];
    this.blocks.push(packed);
    this.length += packed.length;
    if (key !== null) this.shared.set(key, span);
    // zlib ends with a checksum of the unpacked bytes, which is the same whichever platform packed them.
    for (const byte of packed.subarray(-4)) this.hash = BigInt.asUintN(64, (this.hash ^ BigInt(byte)) * FNV_PRIME);
    return span;
  }

  /** Stands for the contents of the blocks added so far. */
  get fingerprint(): string {
    return this.hash.toString(16).padStart(16, '0');
  }

  finish(index: RegionIndex): Promise<Uint8Array> {
    return assembleFile(index, this.blocks);
  }
}

/** In the lowest version that can hold the region, so that earlier releases open as many as they can. */
export async function assembleFile(index: RegionIndex, blocks: Uint8Array[]): Promise<Uint8Array> {
  const packed = await deflate(new TextEncoder().encode(JSON.stringify(index)));
  const fileBytes = blocks.reduce((sum, block) => sum + block.length, HEADER_BYTES + packed.length);
  const header = writeHeader({ version: index.addressSets ? 2 : 1, indexBytes: packed.length, fileBytes });
  return concatenate([header, packed, ...blocks]);
}
