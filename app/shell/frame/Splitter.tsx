import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { withStorage } from '../../i18n/preference.ts';

const LEAST_PERCENT = 12;
const MOST_PERCENT = 80;
const KEY_STEPS: Record<string, number> = { ArrowRight: 3, ArrowUp: 3, ArrowLeft: -3, ArrowDown: -3 };

/** A pane's share of its parent, in per cent, kept on this device. */
export function usePaneShare(name: string, fallback: number): [number, (percent: number) => void] {
  const key = `tournee.pane.${name}`;
  const [share, setShare] = useState(() => Number(withStorage((storage) => storage.getItem(key))) || fallback);
  const resize = (percent: number): void => {
    const bounded = Math.min(MOST_PERCENT, Math.max(LEAST_PERCENT, percent));
    setShare(bounded);
    withStorage((storage) => storage.setItem(key, String(bounded)));
  };
  return [share, resize];
}

interface SplitterProps {
  label: string;
  /** A vertical one sizes the pane on its left, a horizontal one the pane under it. */
  orientation: 'vertical' | 'horizontal';
  share: number;
  onResize(percent: number): void;
}

export function Splitter({ label, orientation, share, onResize }: SplitterProps): ReactNode {
  const shareAt = (splitter: Element, x: number, y: number): number => {
    const { left, bottom, width, height } = (splitter.parentElement ?? splitter).getBoundingClientRect();
    return 100 * (orientation === 'vertical' ? (x - left) / width : (bottom - y) / height);
  };
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) onResize(shareAt(currentTarget, clientX, clientY));
  };
  // From where it stands, since a pane has a least size whatever its share.
  const step = ({ currentTarget, key }: KeyboardEvent): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    if (key in KEY_STEPS) onResize(shareAt(currentTarget, left, bottom) + KEY_STEPS[key]);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> cannot hold the grip.
    <div
      className="desk-splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(share)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}
