export const ABSENT = -1;

/** Numbers OSM ids from 0 as they are added. A Map would take five times the memory, and stops at 16 million. */
export class IdIndex {
  size = 0;
  private ids = new Float64Array(512);
  /** Open addressing, never more than half full. */
  private slots = new Int32Array(1024).fill(ABSENT);

  private slotOf(id: number): number {
    const mask = this.slots.length - 1;
    // Runs of four ids stay side by side, because ways mostly name nodes that were numbered together.
    const mixed = Math.imul(id >>> 2, 0x9e3779b1);
    let slot = (((mixed ^ (mixed >>> 15)) << 2) + (id & 3)) & mask;
    while (this.slots[slot] !== ABSENT && this.ids[this.slots[slot]] !== id) slot = (slot + 1) & mask;
    return slot;
  }

  indexOf(id: number): number {
    return this.slots[this.slotOf(id)];
  }

  /** False if the id was there already, as happens where extracts have been joined. */
  add(id: number): boolean {
    if (this.size === this.ids.length) this.grow();
    const slot = this.slotOf(id);
    if (this.slots[slot] !== ABSENT) return false;
    this.ids[this.size] = id;
    this.slots[slot] = this.size++;
    return true;
  }

  private grow(): void {
    const ids = new Float64Array(this.size * 2);
    ids.set(this.ids);
    this.ids = ids;
    this.slots = new Int32Array(this.size * 4).fill(ABSENT);
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(ids[index])] = index;
  }
}
