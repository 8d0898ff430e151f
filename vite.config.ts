import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { generatedFiles } from './scripts/generated-files.ts';
import { contentSecurityPolicy, installableApp } from './scripts/offline-plugins.ts';

export default defineConfig({
  // Relative addresses let the app run under any path of any static host.
  base: './',
  plugins: [react(), generatedFiles('build/public'), contentSecurityPolicy(), installableApp()],
  worker: { format: 'es' },
  build: {
    outDir: process.env.TOURNEE_APP_DIR ?? 'dist/app',
    rolldownOptions: { input: { index: 'index.html', driver: 'driver/index.html' } },
    emptyOutDir: true,
    target: ['es2022', 'safari16.4'],
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'licenses.md' },
  },
});
