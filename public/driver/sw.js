// The driver's page only. What the page has stored answers when the signal is gone or too slow.
const PATIENCE_MS = 3000;

async function answer(request) {
  const address = request.url.split(/[?#]/)[0].replace(/index\.html$/, '');
  const cached = await caches.match(address, { cacheName: 'tournee-driver', ignoreVary: true });
  if (!cached) return fetch(request);
  // Scripts and styles are named after their contents, so only the page itself can be out of date.
  if (!address.endsWith('/')) return cached;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  const fresh = fetch(request).then((response) => (response.ok ? response : cached));
  return Promise.race([fresh.catch(() => cached), late]);
}

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));
