import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type Key, type ReactNode, useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';

interface VirtualListProps<Item> {
  label: string;
  items: Item[];
  keyOf(item: Item, index: number): string | number;
  /** An item's usual height, in pixels. */
  estimate: number;
  /** The key of the item to bring into sight. */
  sought?: string;
  children(item: Item): ReactNode;
}

/** A list of any length that draws the items in sight, and the one last used so that it keeps its focus or its drag. */
export function VirtualList<Item>({
  label,
  items,
  keyOf,
  estimate,
  sought,
  children,
}: VirtualListProps<Item>): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [usedKey, setUsedKey] = useState<Key>();
  const indexOf = (key: Key | undefined): number =>
    key === undefined ? -1 : items.findIndex((item, index) => keyOf(item, index) === key);
  const used = indexOf(usedKey);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => element.current,
    // biome-ignore lint/correctness/useExhaustiveDependencies: a new function lays the whole list out again.
    getItemKey: useCallback((index: number) => keyOf(items[index], index), [items]),
    estimateSize: () => estimate,
    overscan: 6,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), Math.max(0, used)])].sort((a, b) => a - b),
  });

  const seek = useEffectEvent((key: string | undefined) => {
    if (indexOf(key) >= 0) virtualizer.scrollToIndex(indexOf(key));
  });
  const isThere = indexOf(sought) >= 0;
  useEffect(() => seek(isThere ? sought : undefined), [sought, isThere]);

  return (
    <div ref={element} className="virtual-list">
      <ul aria-label={label} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start }}
            onFocus={() => setUsedKey(key)}
            onPointerDownCapture={() => setUsedKey(key)}
          >
            {children(items[index])}
          </li>
        ))}
      </ul>
    </div>
  );
}
