// An optional base map from the network. Nothing is fetched until the user has given an address.
import type { StyleSpecification } from 'maplibre-gl';
import { create } from 'zustand';
import { withStorage } from '../i18n/preference.ts';

const STORAGE_KEY = 'tournee.mapStyle';
const TIMEOUT_MS = 8000;

interface OnlineStyle {
  url: string;
  style: StyleSpecification | null;
  problem: 'address' | 'unreachable' | 'foreign' | null;
}

export const useOnlineStyle = create<OnlineStyle>(() => ({ url: '', style: null, problem: null }));

function isStyle(json: unknown): json is StyleSpecification {
  const { version, layers, sources } = (json ?? {}) as Partial<StyleSpecification>;
  return version === 8 && Array.isArray(layers) && typeof sources === 'object';
}

async function fetchStyle(url: string): Promise<Omit<OnlineStyle, 'url'>> {
  if (url === '') return { style: null, problem: null };
  if (!/^https?:\/\/./i.test(url)) return { style: null, problem: 'address' };
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => null);
  if (!response?.ok) return { style: null, problem: 'unreachable' };
  const json: unknown = await response.json().catch(() => null);
  return isStyle(json) ? { style: json, problem: null } : { style: null, problem: 'foreign' };
}

/** An empty address goes back to the region's own map, which also stands in whenever the style cannot be had. */
export async function setStyleUrl(url: string): Promise<void> {
  useOnlineStyle.setState({ url, problem: null });
  withStorage((storage) => storage.setItem(STORAGE_KEY, url));
  const fetched = await fetchStyle(url);
  if (useOnlineStyle.getState().url === url) useOnlineStyle.setState(fetched);
}

export function restoreOnlineStyle(): void {
  const url = withStorage((storage) => storage.getItem(STORAGE_KEY));
  if (url) void setStyleUrl(url);
}
