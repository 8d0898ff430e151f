import { describe, expect, it } from 'vitest';
import build, { NEVER as KERNEL_NEVER, NONE as KERNEL_NONE } from '#kernels/schedule';
import { instanceOf } from '../../test/oracle/instance.ts';
import { lineRequest } from '../../test/scheduling/line.ts';
import { instantiate } from './instantiate.ts';
import { encodeProblem } from './problem.ts';
import { ScheduleKernel } from './schedule.ts';
import { NEVER, NONE } from './units.ts';

const instance = instanceOf(lineRequest({ orders: [{ at: 30 }], routes: [{ FixedCost: 7 }] }));

async function loadedKernel() {
  const calls = await instantiate(build);
  encodeProblem(calls, instance);
  return calls;
}

describe('the calls of a kernel', () => {
  it('share their constants with the host', () => {
    expect([NEVER, NONE]).toEqual([KERNEL_NEVER, KERNEL_NONE]);
  });

  it('take their arguments by name and return records', async () => {
    const kernel = await ScheduleKernel.start(instance);
    const report = kernel.time(0, [{ kind: 'order', index: 0, node: 1 }]);
    expect(report).toEqual({ broken: 0, eventCount: 3, cost: expect.closeTo(67), penalty: 0, late: 0 });
    expect(kernel.events(report).map(({ visit }) => visit)).toEqual([-1, 0, 1]);
  });

  it('still read records after the memory has grown', async () => {
    const calls = await loadedKernel();
    calls.openDraft();
    const before = calls.timeDraft({ visits: 0, vehicle: 0 });
    calls.memory.grow(1);
    expect(before.cost).toBe(7);
    expect(calls.timeDraft({ vehicle: 0, visits: 0 })).toEqual(before);
  });

  it('refuse a route limit that the kernel does not know', async () => {
    const calls = await loadedKernel();
    expect(() => calls.setLimit({ index: 0, code: 20, value: 1 })).toThrow('no route limit of this code');
  });
});
