import { RegionError } from '../../core/roads/region/errors.ts';

/** A file that is served beside the app, as the demo's are. */
export async function fetchDemoFile(path: string): Promise<Response> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => null);
  if (!response) throw new RegionError('unreachable', '', path);
  if (!response.ok) throw new RegionError('refused', String(response.status), path);
  return response;
}
