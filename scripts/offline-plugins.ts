// What makes the built app installable, usable offline and closed to foreign scripts on a host that sets no headers.
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const SHARED_POLICY = [
  "default-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "worker-src 'self'",
  "manifest-src 'self'",
];
const DRIVER_POLICY = ["script-src 'self'", "style-src 'self'", "img-src 'self' data:", "connect-src 'self'"];
const DESK_POLICY = [
  "script-src 'self' 'wasm-unsafe-eval'",
  // React Aria adds style elements of its own.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  // The user may name any host for a region, an Overpass server or a map style.
  "img-src 'self' data: blob: https:",
  "connect-src 'self' data: blob: https: http:",
];

/** Only in a build: the development server runs inline scripts. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'tournee:content-security-policy',
    apply: 'build',
    transformIndexHtml(html, { path }): string {
      const policy = [...SHARED_POLICY, ...(path.startsWith('/driver/') ? DRIVER_POLICY : DESK_POLICY)].join('; ');
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
      return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`);
    },
  };
}

export function installableApp(): Plugin[] {
  return VitePWA({
    registerType: 'prompt',
    injectRegister: false,
    // index.html links to public/manifest.webmanifest itself, so that the driver's page does not.
    manifest: false,
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['driver/sw.js'],
      maximumFileSizeToCacheInBytes: 50e6,
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
}
