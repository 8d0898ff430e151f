import { type Gazetteer, openGazetteer } from '../../../core/areas/gazetteer.ts';
import { TOWNS_PATH } from '../../../core/areas/towns-file.ts';
import { fetchDemoFile } from '../demo-file.ts';

let loading: Promise<Gazetteer | null> | null = null;

/** `null` if its file cannot be had, which is not remembered. */
export function loadGazetteer(): Promise<Gazetteer | null> {
  loading ??= fetchDemoFile(TOWNS_PATH)
    .then(async (response) => openGazetteer(new Uint8Array(await response.arrayBuffer())))
    .catch(() => {
      loading = null;
      return null;
    });
  return loading;
}
