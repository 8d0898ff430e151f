import { type ReactNode, useId } from 'react';

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  description?: ReactNode;
  error?: string;
  warning?: string;
  isDisabled?: boolean;
  className?: string;
}

interface ControlProps {
  id: string;
  disabled: boolean | undefined;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

/** Help and faults under a control. */
export function FieldNotes({ id, description, error, warning }: Partial<FieldProps> & { id: string }): ReactNode {
  const fault = error || warning;
  if (!fault && !description) return null;
  return (
    <div id={id} className="ui-help">
      {fault && (
        <p className="ui-help" data-tone={error ? 'danger' : 'warning'}>
          {fault}
        </p>
      )}
      {description}
    </div>
  );
}

export function controlProps(id: string, field: FieldProps): ControlProps {
  return {
    id,
    disabled: field.isDisabled,
    'aria-invalid': field.error ? true : undefined,
    'aria-describedby': field.error || field.warning || field.description ? `${id}-notes` : undefined,
  };
}

/** The label, box and notes that text fields and selects share. */
export function Field({ children, ...field }: FieldProps & { children(control: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={`ui-field ${field.className ?? ''}`}>
      <label htmlFor={id} className={field.hideLabel ? 'visually-hidden' : 'ui-label'}>
        {field.label}
      </label>
      <div className="ui-input">{children(controlProps(id, field))}</div>
      <FieldNotes {...field} id={`${id}-notes`} />
    </div>
  );
}
