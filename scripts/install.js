// Installs the packages of the lock file, unless they are there already. It is JavaScript because it runs before them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesOf = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});

const installed = packagesOf('node_modules/.package-lock.json');
const isInstalled = Object.entries(packagesOf('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isInstalled) {
  const command = 'npm install --no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}
