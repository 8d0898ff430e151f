import { create } from 'zustand';
import { DEMO_REGION_ID, DEMO_REGION_PATH } from '../../core/demo/files.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import type { Region } from '../../core/roads/region/types.ts';
import { messagesOf } from '../i18n/messages.ts';
import { fetchDemoFile } from './demo-file.ts';
import { failureText, regionFailures } from './failures.ts';
import { findRegion } from './shelf.ts';

export { DEMO_REGION_ID };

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
}

export const useRegion = create<RegionState>(() => ({ current: null, loading: false, error: null }));

let wanted: { id: string; opening: Promise<OpenRegion | null> } | null = null;

async function load(id: string): Promise<Omit<RegionState, 'loading'>> {
  try {
    const stored = id === DEMO_REGION_ID ? undefined : await findRegion(id);
    const file = id === DEMO_REGION_ID ? await (await fetchDemoFile(DEMO_REGION_PATH)).blob() : stored?.file;
    if (!file) return { current: null, error: messagesOf(regionFailures).notOnDevice };
    return { current: { region: await openRegion(blobSource(file), stored?.name), file }, error: null };
  } catch (error) {
    return { current: null, error: failureText(error) };
  }
}

/** Makes a region the current one; `null` is the demo's. It resolves with `null`, and `error` says why, if it cannot. */
export function ensureRegion(regionId: string | null): Promise<OpenRegion | null> {
  const id = regionId ?? DEMO_REGION_ID;
  if (wanted?.id === id) return wanted.opening;
  const opening = load(id).then((state) => {
    if (wanted?.opening !== opening) return state.current;
    // A failure is not remembered: the region may be added, or the network come back.
    if (!state.current) wanted = null;
    useRegion.setState({ ...state, loading: false });
    return state.current;
  });
  wanted = { id, opening };
  useRegion.setState({ loading: true, error: null });
  return opening;
}

/** For when the current region's file has been replaced or removed. */
export function reloadRegion(regionId: string | null): Promise<OpenRegion | null> {
  wanted = null;
  return ensureRegion(regionId);
}

/** The current region, once any that is being opened is ready. */
export async function settledRegion(): Promise<OpenRegion | null> {
  return wanted?.opening ?? null;
}
