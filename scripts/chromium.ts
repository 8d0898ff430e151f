// Finds the Chromium that the browser tests and benchmarks drive, and installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const VARIABLES = ['CHROMIUM_PATH', 'CHROME_PATH', 'CHROME_BIN', 'PLAYWRIGHT_CHROMIUM_EXECUTABLE_PATH'];
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];
const DOWNLOAD_TIMEOUT_MS = 180_000;

/** Pages that Chromium makes ready for every new window, at two seconds of processor time. No test ever sees them. */
const UNSEEN_PAGES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];
/** Chromium heeds only the last list of features to turn off, so ours has to repeat Playwright's. */
const OFF_UNDER_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

const PACKAGE_MANAGERS: Record<string, string[][]> = {
  'apt-get': [['update'], ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']],
  dnf: [['install', '-y', 'chromium']],
  apk: [['add', 'chromium']],
  pacman: [['-S', '--noconfirm', 'chromium']],
  zypper: [['--non-interactive', 'install', 'chromium']],
};

function onPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

/** On Linux a download may lack its libraries, and Ubuntu's `chromium-browser` may only say to install a snap. */
function starts(path: string): boolean {
  if (process.platform !== 'linux') return existsSync(path);
  return spawnSync(path, ['--version'], { stdio: 'ignore' }).status === 0;
}

function findChromium(): string | undefined {
  for (const variable of VARIABLES) {
    const path = process.env[variable];
    if (!path) continue;
    const found = existsSync(path) ? path : onPath(path);
    if (!found) throw new Error(`${variable} names ${path}, which does not exist.`);
    return found;
  }
  return [...COMMANDS.map(onPath), chromium.executablePath()].find((path) => path && starts(path));
}

function download(): void {
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [playwright, 'install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
}

function installFromSystem(): void {
  const manager = Object.keys(PACKAGE_MANAGERS).find(onPath);
  if (!manager) return;
  // Through `env`, since sudo drops the caller's variables.
  const [command, ...prefix] = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  for (const step of PACKAGE_MANAGERS[manager]) spawnSync(command, [...prefix, manager, ...step], { stdio: 'inherit' });
}

function ensureChromium(): string {
  let path = findChromium();
  for (const install of [download, installFromSystem]) {
    if (path) break;
    install();
    path = findChromium();
  }
  if (!path) throw new Error('No Chromium was found and none could be installed. Set CHROMIUM_PATH to one.');
  return path;
}

export function chromiumOptions(): LaunchOptions {
  const off = `--disable-features=${[...OFF_UNDER_PLAYWRIGHT, ...UNSEEN_PAGES]}`;
  // The map needs WebGL, also on a machine without a graphics card.
  return { executablePath: ensureChromium(), args: ['--enable-unsafe-swiftshader', '--disable-quic', off] };
}
