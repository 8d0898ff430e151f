import { create } from 'zustand';
import { DEMO_REGION_ID, DEMO_REGION_PATH } from '../../core/demo/files.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import type { Region } from '../../core/roads/region/types.ts';
import { fetchDemoFile } from './demo-file.ts';
import { failureText } from './failures.ts';
import { findRegion } from './shelf.ts';

export interface OpenRegion {
  region: Region;
  /** Workers are given this, and open it themselves. */
  file: Blob;
}

interface RegionState {
  current: OpenRegion | null;
  loading: boolean;
  /** Why there is no current region, in the user's language. */
  error: string | null;
  /** Counts the times that the user has brought streets to the day on screen. */
  arrivals: number;
}

export const useRegion = create<RegionState>(() => ({ current: null, loading: false, error: null, arrivals: 0 }));

let wanted: { id: string; opening: Promise<OpenRegion | null> } | null = null;

/** Opens a region without making it the current one. */
export async function loadRegion(id: string): Promise<OpenRegion> {
  const stored = id === DEMO_REGION_ID ? undefined : await findRegion(id);
  const file = id === DEMO_REGION_ID ? await (await fetchDemoFile(DEMO_REGION_PATH)).blob() : stored?.file;
  if (!file) throw new RegionError('not-on-device');
  return { region: await openRegion(blobSource(file), stored?.name), file };
}

function settle(opened: OpenRegion | null, failure?: unknown): void {
  // A failure is not remembered: the region may be added, or the network come back.
  wanted = opened && { id: opened.region.info.id, opening: Promise.resolve(opened) };
  useRegion.setState({ current: opened, loading: false, error: opened ? null : failureText(failure) });
}

export function makeCurrent(opened: OpenRegion): void {
  settle(opened);
  useRegion.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));
}

/** For a region that has been removed from the device. */
export function forgetRegion(id: string): void {
  if (wanted?.id === id) settle(null, new RegionError('not-on-device'));
}

/** Makes a region the current one; `null` is the demo's. It resolves with `null`, and `error` says why, if it cannot. */
export function ensureRegion(regionId: string | null): Promise<OpenRegion | null> {
  const id = regionId ?? DEMO_REGION_ID;
  if (wanted?.id === id) return wanted.opening;
  const finish = (opened: OpenRegion | null, failure?: unknown): OpenRegion | null => {
    if (wanted?.opening === opening) settle(opened, failure);
    return opened;
  };
  const opening = loadRegion(id).then(finish, (failure) => finish(null, failure));
  wanted = { id, opening };
  useRegion.setState({ loading: true, error: null });
  return opening;
}

/** The current region, once any that is being opened is ready. */
export async function settledRegion(): Promise<OpenRegion | null> {
  return wanted?.opening ?? null;
}
