// The page's own small service worker lets it open without a signal, and spares the phone the whole app.

/** Stores a release whole, its files before the page that names them, and then forgets the release before. */
export async function keepForOffline(): Promise<void> {
  await navigator.serviceWorker.register('./sw.js');
  const cache = await caches.open('tournee-driver');
  const address = new URL('./', location.href).href;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`The page could not be fetched: ${response.status}.`);
  const html = new DOMParser().parseFromString(await response.clone().text(), 'text/html');
  const files = [...html.querySelectorAll('script[src], link[href]')]
    .map((tag) => new URL(tag.getAttribute('src') ?? tag.getAttribute('href') ?? '', address).href)
    .filter((file) => file.startsWith('http'));
  await cache.addAll([...new Set(files)]);
  await cache.put(address, response);
  for (const { url } of await cache.keys()) if (url !== address && !files.includes(url)) await cache.delete(url);
  await navigator.serviceWorker.ready;
}
