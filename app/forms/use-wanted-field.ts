import { type RefObject, useEffect, useRef } from 'react';
import { useViews } from '../store/views.ts';

/** Put the ref around a form: it focuses the field that a fault or a new row leads to. */
export function useWantedField(): RefObject<HTMLDivElement | null> {
  const form = useRef<HTMLDivElement>(null);
  const wanted = useViews((views) => views.wanted);
  useEffect(() => {
    if (!wanted) return;
    // After the frame, so that a menu which is closing has given its focus back.
    const timer = setTimeout(() => {
      const field = form.current?.querySelector(`[data-field="${CSS.escape(wanted.field)}"]`);
      const control = (field ?? form.current)?.querySelector<HTMLInputElement>('input, select, button');
      control?.focus();
      control?.select?.();
      field?.scrollIntoView({ block: 'nearest' });
      useViews.setState({ wanted: null });
    }, 30);
    return () => clearTimeout(timer);
  }, [wanted]);
  return form;
}
