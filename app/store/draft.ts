import { current, isDraft } from 'immer';

/** A part of a draft as plain data: reading 10,000 rows through the draft would make a proxy of each. */
export function plain<Part>(part: Part): Part {
  return isDraft(part) ? (current(part as never) as Part) : part;
}

/** The list itself when nothing is dropped, so that views of it do not redraw. */
export function keepOnly<Item>(list: Item[], keep: (item: Item, index: number) => boolean): Item[] {
  const items = plain(list);
  const kept = items.filter(keep);
  return kept.length === items.length ? list : kept;
}
