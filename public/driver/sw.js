// The driver's page only: the network first, and what the page has cached when the signal is gone or too slow.
const PATIENCE_MS = 3000;

async function answer(request) {
  const cached = await caches.match(request, { cacheName: 'tournee-driver', ignoreSearch: true, ignoreVary: true });
  if (!cached) return fetch(request);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  const fresh = fetch(request).then((response) => (response.ok ? response : cached));
  return Promise.race([fresh.catch(() => cached), late]);
}

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));
