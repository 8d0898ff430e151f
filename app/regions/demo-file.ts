import { RegionError } from '../../core/roads/region/errors.ts';

/** One of the demo's files, which are served beside the app. */
export async function fetchDemoFile(path: string): Promise<Response> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => null);
  if (!response) throw new RegionError('unreachable', '', path);
  if (!response.ok) throw new RegionError('refused', String(response.status), path);
  return response;
}
