// The map comes first, without React; the rest of the desk loads once it is drawn.
import './ui/tokens.css';
import './ui/base.css';
import './shell/start/boot.css';
import { loadFirstWords, loadPreferredLanguage } from './i18n/messages.ts';
import { startMap } from './map/start.ts';
import { mapElement } from './map/view.ts';
import { followScenarioRegion } from './shell/start/scenario-region.ts';
import { openFirstScenario } from './shell/start/start-up.ts';
import { followTheme } from './ui/theme.ts';

/** A slow download or a slow graphics driver does not keep the desk closed for longer than this. */
const LONGEST_WAIT_MS = 12_000;

followTheme();
document.getElementById('boot-map')?.append(mapElement);

const worded = loadFirstWords();
const opening = worded.then(openFirstScenario);
const firstMap = opening.then(followScenarioRegion).then(startMap);
const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
void Promise.race([firstMap, patience])
  .then(() => worded)
  .then(() => Promise.all([import('./shell/frame/mount.tsx'), loadPreferredLanguage()]))
  .then(([{ mountDesk }]) => mountDesk());
