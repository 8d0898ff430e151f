/** A growing Int32Array, at half the memory of a plain array and outside the garbage collector's care. */
export class IntList {
  values = new Int32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Int32Array(Math.ceil(this.length * 1.5));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  view(start = 0, end = this.length): Int32Array {
    return this.values.subarray(start, end);
  }
}
