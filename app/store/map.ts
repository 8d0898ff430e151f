// What the rest of the app may ask of the map.
import { create } from 'zustand';
import type { Bounds, Geometry, LonLat } from '../../core/geo/types.ts';

export type MapTool =
  'order' | 'depot' | 'close-street' | 'lasso' | 'zone' | 'point-barrier' | 'line-barrier' | 'polygon-barrier';

interface Answers {
  point: LonLat;
  box: Bounds;
  line: Geometry;
  polygon: Geometry;
}

export type MapRequest = {
  [Kind in keyof Answers]: { kind: Kind; prompt: string; answer(value: Answers[Kind] | null): void };
}[keyof Answers];

export interface MapPin {
  point: LonLat;
  label: string;
}

export interface MapState {
  tool: MapTool | null;
  request: MapRequest | null;
  /** A new object for each wish, so that the same place can be asked for twice. */
  destination: { target: LonLat | Bounds } | null;
  pins: MapPin[];
}

export const useMapStore = create<MapState>(() => ({ tool: null, request: null, destination: null, pins: [] }));

export function cancelMapRequest(): void {
  useMapStore.getState().request?.answer(null);
}

function ask<Kind extends keyof Answers>(kind: Kind, prompt: string): Promise<Answers[Kind] | null> {
  cancelMapRequest();
  return new Promise((resolve) => {
    const answer = (value: Answers[Kind] | null): void => {
      if (useMapStore.getState().request === request) useMapStore.setState({ request: null });
      resolve(value);
    };
    const request = { kind, prompt, answer } as MapRequest;
    useMapStore.setState({ request, tool: null });
  });
}

/** Each of these resolves with `null` when the user cancels, or another request takes over. */
export function requestPoint(prompt: string): Promise<LonLat | null> {
  return ask('point', prompt);
}

export function requestBox(prompt: string): Promise<Bounds | null> {
  return ask('box', prompt);
}

export function requestShape(kind: 'line' | 'polygon', prompt: string): Promise<Geometry | null> {
  return ask(kind, prompt);
}

export function setMapTool(tool: MapTool | null): void {
  cancelMapRequest();
  useMapStore.setState({ tool });
}

export function flyTo(target: LonLat | Bounds): void {
  useMapStore.setState({ destination: { target } });
}

export function setMapPins(pins: MapPin[]): void {
  useMapStore.setState({ pins });
}
