import { afterEach, expect, it, vi } from 'vitest';
import { readFlags } from './flags.ts';
import { run } from './run.ts';
import { HELP } from './usage.ts';

vi.mock('./flags.ts', { spy: true });
afterEach(() => vi.restoreAllMocks());

it.each(Object.entries(HELP))(
  'the help of %s lists exactly the flags that it accepts',
  async (command, help) => {
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(await run([command, '--unknown'])).toBe(2);
    const [, accepted] = readFlags.mock.lastCall;
    expect(help.match(/(?<=^ {2}--)[a-z-]+/gm).sort()).toEqual(accepted.toSorted());
  },
  60_000,
);
