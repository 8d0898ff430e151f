// Every command here is a stand-in on a PATH of the test's own, so nothing is downloaded or installed.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { chromiumOptions } from './chromium.ts';

const machine = vi.hoisted(() => ({ folder: '' }));
vi.mock('@playwright/test', () => ({ chromium: { executablePath: () => `${machine.folder}/downloaded` } }));

const NODE = process.execPath;
const at = (name: string): string => join(machine.folder, name);
const calls = (): string[] => readFileSync(at('log'), 'utf8').split('\n').filter(Boolean);

function standIn(name: string, script: string): void {
  writeFileSync(at(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

/** A command that notes how it was called, and leaves a browser behind. */
function installer(name: string, browser: string, exitCode: number): void {
  standIn(`${name}-browser`, `exit ${exitCode}`);
  const install = `/bin/ln -sf "${at(`${name}-browser`)}" "${at(browser)}"`;
  standIn(name, `echo "${name} $* $DEBIAN_FRONTEND" >> "${at('log')}"\n${install}`);
}

describe.runIf(process.platform === 'linux')('finding Chromium', () => {
  beforeEach(() => {
    machine.folder = mkdtempSync(join(tmpdir(), 'tournee-chromium-'));
    for (const name of Object.keys(process.env)) if (/CHROM|DEBIAN_FRONTEND/.test(name)) vi.stubEnv(name, undefined);
    vi.stubEnv('PATH', machine.folder);
    writeFileSync(at('log'), '');
    symlinkSync('/usr/bin/env', at('env'));
    standIn('sudo', 'exec env -i PATH="$PATH" "$@"');
    standIn('node', 'exit 1');
    process.execPath = at('node');
  });

  afterEach(() => {
    process.execPath = NODE;
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(machine.folder, { recursive: true });
  });

  it('takes the first on the PATH that starts, and installs nothing', () => {
    installer('node', 'downloaded', 0);
    standIn('chromium-browser', 'exit 1');
    standIn('google-chrome', 'exit 0');
    expect([chromiumOptions().executablePath, calls()]).toEqual([at('google-chrome'), []]);
  });

  it('downloads one if there is none', () => {
    installer('node', 'downloaded', 0);
    installer('apt-get', 'chromium', 0);
    expect(chromiumOptions().executablePath).toBe(at('downloaded'));
    expect(calls()).toEqual([expect.stringMatching(/cli\.js install --no-shell chromium/)]);
  });

  it.each([0, 1000])('asks the system, as user %i, if the download does not start', (user) => {
    vi.spyOn(process as { getuid(): number }, 'getuid').mockReturnValue(user);
    installer('node', 'downloaded', 127);
    installer('apt-get', 'chromium', 0);
    expect(chromiumOptions().executablePath).toBe(at('chromium'));
    expect(calls().slice(1)).toEqual([
      'apt-get update noninteractive',
      expect.stringMatching(/^apt-get install -y .*chromium.* noninteractive$/),
    ]);
  });

  it('says what to do if none can be had, or the one that is named is missing', () => {
    expect(chromiumOptions).toThrow('Set CHROMIUM_PATH');
    vi.stubEnv('CHROMIUM_PATH', at('gone'));
    expect(chromiumOptions).toThrow(`CHROMIUM_PATH names ${at('gone')}`);
  });
});
