// The timeline's width, zoom and sideways scroll.
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';

/** Drawing covers whole pages of this width, so that scrolling seldom redraws. */
const PAGE_PIXELS = 600;
const MAX_ZOOM = 256;
const NARROW_PIXELS = 560;
/** In less room a whole day cannot be read, so it opens stretched. It can still be shrunk to fit. */
const READABLE_PIXELS = 360;
const CRAMPED_ZOOM = 2.5;

export interface Viewport {
  nameWidth: number;
  /** Of the part of the tracks that is in sight. */
  width: number;
  zoom: number;
  left: number;
  right: number;
  zoomBy(factor: number): void;
}

export function useViewport(scroller: RefObject<HTMLElement | null>): Viewport {
  const [whole, setWhole] = useState(0);
  const [page, setPage] = useState(0);
  const [chosenZoom, setZoom] = useState<number | null>(null);
  const nameWidth = whole < NARROW_PIXELS ? 140 : 176;
  const width = Math.max(0, whole - nameWidth);
  const zoom = chosenZoom ?? (width < READABLE_PIXELS ? CRAMPED_ZOOM : 1);
  const zoomBy = (factor: number): void => setZoom((now) => Math.min(MAX_ZOOM, Math.max(1, (now ?? zoom) * factor)));
  const pinchBy = useEffectEvent(zoomBy);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const listening = new AbortController();
    const { signal } = listening;
    const observer = new ResizeObserver(() => setWhole(element.clientWidth));
    observer.observe(element);
    element.addEventListener('scroll', () => setPage(Math.floor(element.scrollLeft / PAGE_PIXELS)), { signal });
    const pinch = (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      pinchBy(2 ** (-event.deltaY / 200));
    };
    element.addEventListener('wheel', pinch, { signal, passive: false });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [scroller]);

  // Zooming keeps the middle of the view where it is.
  const shownZoom = useRef(zoom);
  useEffect(() => {
    const element = scroller.current;
    if (element && chosenZoom !== null)
      element.scrollLeft = ((element.scrollLeft + width / 2) * zoom) / shownZoom.current - width / 2;
    shownZoom.current = zoom;
  }, [scroller, zoom, chosenZoom, width]);

  return {
    nameWidth,
    width,
    zoom,
    zoomBy,
    left: (page - 0.5) * PAGE_PIXELS,
    right: (page + 1.5) * PAGE_PIXELS + width,
  };
}
