// Installs the package as its users do, in folders outside the checkout.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';

/** Only against a hang. The build from git can take over ten minutes on a machine that is shared. */
const SLOW_MACHINE_MS = 1_800_000;
const EXECUTE = 'arcgis/rest/services/World/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute';
const root = mkdtempSync(join(tmpdir(), 'tournee-install-'));
/** What `npm test` tells its own scripts would make the inner npm take this checkout for its project. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/i.test(name)),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

afterAll(() => rmSync(root, { recursive: true }));

async function run(cwd, command, ...words) {
  try {
    return (await promisify(execFile)(command, words, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

async function installInto(name, source) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  await run(folder, 'npm', 'install', source);
  cpSync(join(folder, 'node_modules/tournee/dist/app/demo/montevideo.json'), join(folder, 'day.json'));
  return folder;
}

async function checkCommand(folder) {
  const tournee = join(folder, 'node_modules/.bin/tournee');
  const summary = await run(folder, tournee, 'solve', 'day.json', '--iterations', '300', '--threads', '2');
  expect(summary).toMatch(/^Served (\d+) of \1 orders/);

  const server = spawn(tournee, ['serve', '--port', '0', '--iterations', '100'], { cwd: folder, env });
  const exit = once(server, 'exit');
  try {
    const [url] = /http:\S+/.exec(await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]));
    const [, script] = /src="(.+?\.js)"/.exec(await (await fetch(url)).text());
    expect((await fetch(new URL(script, url))).headers.get('Content-Type')).toContain('javascript');
    const reply = await fetch(url + EXECUTE, { method: 'POST', body: readFileSync(join(folder, 'day.json')) });
    expect((await reply.json()).results[4]).toMatchObject({ paramName: 'solve_succeeded', value: true });
  } finally {
    server.kill();
  }
  expect(await exit).toEqual([0, null]);
}

const PROGRAM = `
import { type Result, solve } from 'tournee';
import request from './day.json' with { type: 'json' };

const result: Result = await solve(request, { iterations: 100 });
const cost: number = result.out_routes.features[0].attributes.TotalCost;
// @ts-expect-error: the options are typed.
const wrong: Parameters<typeof solve>[1] = { seconds: '1' };
console.log(result.solve_succeeded, typeof cost);
`;

it.concurrent('solves, serves and imports from the tarball', { timeout: SLOW_MACHINE_MS }, async () => {
  const [{ filename }] = JSON.parse(await run('.', 'npm', 'pack', '--json', '--pack-destination', root));
  const folder = await installInto('from-tarball', join(root, filename));
  await checkCommand(folder);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  await run(
    folder,
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--outDir',
    'out',
    'program.ts',
  );
  expect(await run(folder, process.execPath, 'out/program.js')).toBe('true number\n');
});

it.concurrent('builds, solves and serves from a git URL', { timeout: SLOW_MACHINE_MS }, async () => {
  // A repository of its own, so that what is tested is the working tree and not its last commit.
  const repository = join(root, 'repository');
  const ignored = ['.git', ...readFileSync('.gitignore', 'utf8').split(/\/?\r?\n/)];
  for (const name of readdirSync('.').filter((name) => !ignored.includes(name))) {
    cpSync(name, join(repository, name), { recursive: true });
  }
  const identity = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'].flatMap((pair) => [
    '-c',
    pair,
  ]);
  for (const words of [['init'], ['add', '--all'], ['commit', '--quiet', '--message', 'Sources']]) {
    await run(repository, 'git', ...identity, ...words);
  }
  expect(existsSync(join(repository, 'dist'))).toBe(false);
  await checkCommand(await installInto('from-git', `git+${pathToFileURL(repository)}`));
});
