import type { LucideIcon } from 'lucide-react';
import {
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { Field, type FieldProps } from './Field.tsx';

type Passed = 'type' | 'placeholder' | 'inputMode' | 'autoFocus' | 'readOnly' | 'name';

export interface TextFieldProps extends FieldProps, Pick<InputHTMLAttributes<HTMLInputElement>, Passed> {
  value: string;
  /** At every key. */
  onChange?(text: string): void;
  /** Once, on Enter or on leaving the field, if the text changed. Escape takes the typing back. */
  onCommit?(text: string): void;
  icon?: LucideIcon;
  /** A unit. */
  suffix?: string;
  suggestions?: readonly string[];
  ref?: Ref<HTMLInputElement>;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { value, onChange, onCommit, icon: Icon, suffix, suggestions, ref, ...rest } = props;
  const { type, placeholder, inputMode, autoFocus, readOnly, name, ...field } = rest;
  const [draft, setDraft] = useState<string | null>(null);
  const listId = useId();

  const unsent = useRef<(() => void) | null>(null);
  const commit = (): void => {
    const send = unsent.current;
    unsent.current = null;
    // The edit first, so that the planner is asked before the page redraws.
    send?.();
    setDraft(null);
  };
  useEffect(() => {
    unsent.current = draft === null || draft === value ? null : () => onCommit?.(draft);
  });
  // A field that is taken off the page gets no blur, and what was typed in it would be lost.
  useEffect(() => () => unsent.current?.(), []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) commit();
    if (event.key === 'Escape' && draft !== null) {
      event.stopPropagation();
      setDraft(null);
    }
  };

  return (
    <Field {...field}>
      {(control) => (
        <>
          {Icon && <Icon aria-hidden />}
          <input
            {...control}
            {...{ ref, type, placeholder, inputMode, autoFocus, readOnly, name, onKeyDown }}
            aria-describedby={[suffix && `${listId}-unit`, control['aria-describedby']].join(' ').trim() || undefined}
            autoComplete="off"
            list={suggestions && listId}
            value={draft ?? value}
            onBlur={commit}
            onChange={({ target }) => {
              if (onCommit) setDraft(target.value);
              onChange?.(target.value);
            }}
          />
          {suffix && (
            <span id={`${listId}-unit`} className="ui-suffix">
              {suffix}
            </span>
          )}
          {suggestions && (
            <datalist id={listId}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}
