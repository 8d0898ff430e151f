import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER, hostFolder } from '../../scripts/static-host.ts';

/** Serves the built app for the whole run, on TOURNEE_PORT or any free port. */
export default async function hostApp(): Promise<() => Promise<void>> {
  if (!existsSync(join(APP_FOLDER, 'index.html'))) throw new Error(`No app in ${APP_FOLDER}. Run "npm run build".`);
  const host = await hostFolder(APP_FOLDER, { port: Number(process.env.TOURNEE_PORT ?? 0) });
  process.env.TOURNEE_URL = host.url;
  return host.close;
}
