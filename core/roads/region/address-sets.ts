// Sets of added addresses go into and out of a region file as they are packed. Its streets, map and id stay as they were.
import { RegionError } from './errors.ts';
import { encodeAddresses } from './file/address-block.ts';
import { deflate } from './file/compression.ts';
import type { Span } from './file/contents.ts';
import { assembleFile } from './file/writer.ts';
import { openRegionFile } from './open.ts';
import type { Address, AddressSet, ByteSource } from './types.ts';

export interface PackedSet extends AddressSet {
  blocks: Uint8Array[];
}

const BLOCK_ADDRESSES = 20_000;

export async function packAddresses(addresses: Address[]): Promise<Uint8Array[]> {
  const blocks: Uint8Array[] = [];
  for (let start = 0; start < addresses.length; start += BLOCK_ADDRESSES)
    blocks.push(await deflate(encodeAddresses(addresses.slice(start, start + BLOCK_ADDRESSES))));
  return blocks;
}

async function readWhole(source: ByteSource, offset: number, length: number): Promise<Uint8Array> {
  const bytes = await source.read(offset, length);
  if (bytes.length < length) throw new RegionError('cut-off');
  return bytes;
}

async function readSets(source: ByteSource): Promise<PackedSet[]> {
  const { index, blocksAt } = await openRegionFile(source);
  const read = ([offset, length]: Span): Promise<Uint8Array> => readWhole(source, blocksAt + offset, length);
  return Promise.all(
    (index.addressSets ?? []).map(async (set) => ({ ...set, blocks: await Promise.all(set.blocks.map(read)) })),
  );
}

/** A copy of the region file, with the sets that `change` makes of those it has. */
export async function changeAddressSets(
  source: ByteSource,
  change: (sets: PackedSet[]) => PackedSet[],
): Promise<Uint8Array> {
  const { index, blocksAt } = await openRegionFile(source);
  const ownSpans = [...index.tiles.flatMap((tile) => [tile.streets, tile.addresses]), ...Object.values(index.map)];
  let end = ownSpans.reduce((last, [offset, length]) => Math.max(last, offset + length), 0);
  const own = await readWhole(source, blocksAt, end);
  const sets = change(await readSets(source));
  const placed = ({ length }: Uint8Array): Span => {
    end += length;
    return [end - length, length];
  };
  const addressSets = sets.length > 0 ? sets.map((set) => ({ ...set, blocks: set.blocks.map(placed) })) : undefined;
  return assembleFile({ ...index, addressSets }, [own, ...sets.flatMap(({ blocks }) => blocks)]);
}

/** `to` with those sets of `from` that it lacks; `null` if it lacks none. */
export async function carryAddressSets(from: ByteSource, to: ByteSource): Promise<Uint8Array | null> {
  const { addressSets } = (await openRegionFile(to)).info;
  const lacking = (await readSets(from)).filter(({ name }) => addressSets.every((set) => set.name !== name));
  return lacking.length > 0 ? changeAddressSets(to, (sets) => [...sets, ...lacking]) : null;
}
