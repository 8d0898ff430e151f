import { RotateCcw } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Template, UnknownPlaceholder } from '../../core/formats/messages/template.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { looseKey } from '../../core/scenario/names.ts';
import { useLanguage } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { TextField } from '../ui/TextField.tsx';

interface TemplateEditorProps {
  template: Template;
  /** What may stand in braces. */
  names: string[];
  unknown: UnknownPlaceholder[];
  isEdited: boolean;
  /** `null` goes back to the usual text. */
  onChange(template: Template | null): void;
}

export function TemplateEditor({ template, names, unknown, isEdited, onChange }: TemplateEditorProps): ReactNode {
  const t = coreMessages.in(useLanguage()).customerMessages;
  const area = useRef<HTMLTextAreaElement>(null);
  const offered = names.filter((name, at) => names.findIndex((other) => looseKey(other) === looseKey(name)) === at);
  const errorIn = (text: string): string =>
    unknown
      .filter(({ written }) => text.includes(written))
      .map(({ written, closest }) =>
        closest ? t.unknownLike({ written, closest: `{${closest}}` }) : t.unknown({ written }),
      )
      .join(' ');
  const insert = (text: string): void => {
    if (!area.current) return;
    const { selectionStart, selectionEnd, value } = area.current;
    flushSync(() => onChange({ ...template, body: value.slice(0, selectionStart) + text + value.slice(selectionEnd) }));
    area.current.focus();
    area.current.setSelectionRange(selectionStart + text.length, selectionStart + text.length);
  };
  return (
    <div className="stack">
      <TextField
        label={t.subjectLabel}
        value={template.subject}
        error={errorIn(template.subject)}
        onChange={(subject) => onChange({ ...template, subject })}
      />
      <Field label={t.bodyLabel} error={template.body.trim() ? errorIn(template.body) : t.noText}>
        {(control) => (
          <textarea
            {...control}
            ref={area}
            rows={4}
            dir="auto"
            value={template.body}
            onChange={({ target }) => onChange({ ...template, body: target.value })}
          />
        )}
      </Field>
      <fieldset className="message-placeholders cluster">
        <legend className="ui-label">{t.insert}</legend>
        {offered.map((name) => (
          <Button key={name} size="small" onPress={() => insert(`{${name}}`)}>
            {`{${name}}`}
          </Button>
        ))}
        {isEdited && (
          <Button size="small" variant="quiet" icon={RotateCcw} onPress={() => onChange(null)}>
            {t.reset}
          </Button>
        )}
      </fieldset>
    </div>
  );
}
