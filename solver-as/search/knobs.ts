import { Doubles } from './model/arrays';

export const K = changetype<Doubles>(memory.data(8 * 64));
export function setKnob(index: i32, value: f64): void {
  K[index] = value;
}
