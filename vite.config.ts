import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { generatedFiles } from './scripts/generated-files.ts';
import { licences } from './scripts/licences/plugins.ts';
import { WITHOUT_ICU_PARSER } from './scripts/messages/without-parser.ts';
import { contentSecurityPolicy, installableApp } from './scripts/offline-plugins.ts';

const notices = licences(['@fontsource-variable/inter', 'workbox-core', 'workbox-precaching', 'workbox-routing']);

export default defineConfig({
  // Relative addresses let the app run under any path of any static host.
  base: './',
  plugins: [react(), generatedFiles('build/public'), contentSecurityPolicy(), notices.write, installableApp()],
  resolve: { alias: WITHOUT_ICU_PARSER },
  worker: { format: 'es', plugins: () => [notices.collect()] },
  build: {
    outDir: process.env.TOURNEE_APP_DIR ?? 'dist/app',
    rolldownOptions: { input: { index: 'index.html', driver: 'driver/index.html' } },
    emptyOutDir: true,
    target: ['es2022', 'safari16.4'],
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
});
