import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { Option } from '../ui/Select.tsx';

interface CellInputProps {
  label: string;
  start: string;
  /** True when a typed letter opened it, so that the next one follows and does not replace it. */
  isTyping: boolean;
  options?: Option[];
  onEnd(text: string | null, key?: string): void;
}

/** The editor inside a cell. Enter goes down and Tab across, as in a spreadsheet. */
export function CellInput({ label, start, isTyping, options, onEnd }: CellInputProps): ReactNode {
  const element = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const hasEnded = useRef(false);
  // A pointer's choice is final; arrow keys pass over options on their way to one.
  const isPointing = useRef(false);
  useEffect(() => {
    element.current?.focus();
    const { length } = element.current?.value ?? '';
    element.current?.setSelectionRange?.(isTyping ? length : 0, length);
  }, [isTyping]);

  const end = (text: string | null, key?: string): void => {
    if (!hasEnded.current) onEnd(text, key);
    hasEnded.current = true;
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement | HTMLSelectElement>): void => {
    const { key, shiftKey, currentTarget } = event;
    isPointing.current = false;
    if (event.nativeEvent.isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Escape') end(null);
    else if (key === 'Tab') end(currentTarget.value, shiftKey ? 'ArrowLeft' : 'ArrowRight');
    else end(currentTarget.value, shiftKey ? 'ArrowUp' : 'ArrowDown');
    currentTarget.closest('table')?.focus({ preventScroll: true });
  };
  const shared = { ref: element, className: 'grid-editor', 'aria-label': label, defaultValue: start, onKeyDown };

  if (!options) return <input {...shared} autoComplete="off" onBlur={({ target }) => end(target.value)} />;
  return (
    <select
      {...shared}
      onBlur={({ target }) => end(target.value)}
      onPointerDown={() => {
        isPointing.current = true;
      }}
      onChange={({ target }) => isPointing.current && target.closest('table')?.focus({ preventScroll: true })}
    >
      {!options.some(({ value }) => value === start) && <option value={start}>{start}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
