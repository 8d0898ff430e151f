import { type KernelOptions, type SearchKernel, startSearchKernel } from '../kernel/search.ts';
import { ordersToServe } from '../scenario/shares.ts';
import type { Part } from './part.ts';
import { isTiny } from './sizes.ts';

export function startKernel({ instance, legs }: Part, options: KernelOptions): Promise<SearchKernel> {
  return startSearchKernel({ instance, legs, tiny: isTiny(ordersToServe(instance.problem).length) }, options);
}
