// Installs the app for offline use. A new version waits until the user takes it, and until no tab is solving.
import { appMessages } from '../i18n/messages.ts';
import { flush } from '../library/shelf.ts';
import { useSolve } from '../store/index.ts';
import { toast } from '../ui/toast.ts';

const CHECK_EVERY_MS = 3_600_000;
const SOLVING_LOCK = 'tournee-solving';
const TOAST_KEY = 'update';

let isAccepted = false;

function solveOver(): Promise<void> {
  return new Promise((resolve) => {
    if (!useSolve.getState().running) return resolve();
    const stop = useSolve.subscribe(({ running }) => {
      if (running) return;
      stop();
      resolve();
    });
  });
}

async function reload(): Promise<void> {
  await solveOver();
  await flush();
  location.reload();
}

async function accept(registration: ServiceWorkerRegistration): Promise<void> {
  isAccepted = true;
  const { held = [] } = await navigator.locks.query();
  if (held.some(({ name }) => name === SOLVING_LOCK)) {
    toast(appMessages().updates.afterSolve, { key: TOAST_KEY, persistent: true });
  }
  await navigator.locks.request(SOLVING_LOCK, () => registration.waiting?.postMessage({ type: 'SKIP_WAITING' }));
}

function offerIfWaiting(registration: ServiceWorkerRegistration): void {
  if (!registration.waiting || !registration.active) return;
  const t = appMessages().updates;
  const action = { label: t.update, onAction: () => void accept(registration) };
  toast(t.available, { key: TOAST_KEY, persistent: true, action });
}

function followTakeOvers(): void {
  let wasControlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    const t = appMessages().updates;
    const action = { label: t.reload, onAction: () => void reload() };
    if (isAccepted) void reload();
    else if (wasControlled) toast(t.elsewhere, { key: TOAST_KEY, persistent: true, action });
    wasControlled = true;
  });
}

/** Where service workers are not allowed (plain HTTP, some private windows) the app runs online only. */
export async function installForOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  const holdWhileSolving = (): void => void navigator.locks.request(SOLVING_LOCK, { mode: 'shared' }, solveOver);
  holdWhileSolving();
  useSolve.subscribe(({ running }, before) => running && !before.running && holdWhileSolving());
  followTakeOvers();
  const watch = (): void =>
    registration.installing?.addEventListener('statechange', () => offerIfWaiting(registration));
  watch();
  registration.addEventListener('updatefound', watch);
  offerIfWaiting(registration);
  setInterval(() => registration.update().catch(() => null), CHECK_EVERY_MS);
}
