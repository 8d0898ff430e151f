import { type ReactNode, useState } from 'react';
import type { ColumnDoubt, SheetChoice } from '../../core/formats/import/converted.ts';
import { withTarget } from '../../core/formats/import/match.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import type { Target } from '../../core/formats/import/types.ts';
import { say } from '../../core/i18n/index.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';
import { targetLabel } from './target-options.ts';

interface ColumnQuestionsProps {
  choice: SheetChoice;
  doubts: ColumnDoubt[];
  onChange(choice: SheetChoice): void;
}

/** A question that has been answered stays, so that the answer can be changed. None is chosen beforehand. */
export function ColumnQuestions({ choice, doubts, onChange }: ColumnQuestionsProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const [answered, setAnswered] = useState<ColumnDoubt[]>([]);
  const { role, headers } = choice.sheet;
  const keyOf = ({ column, kind }: ColumnDoubt): string => `${column} ${kind === 'unit'}`;
  const isOpen = (doubt: ColumnDoubt): boolean => doubts.some((open) => keyOf(open) === keyOf(doubt));
  const shown = [...doubts, ...answered.filter((doubt) => !isOpen(doubt))].sort((a, b) =>
    keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true }),
  );
  if (!isTable(role) || shown.length === 0) return null;

  const answer = (asked: ColumnDoubt[], target: Target): void => {
    setAnswered([...answered.filter((doubt) => !asked.map(keyOf).includes(keyOf(doubt))), ...asked]);
    onChange(asked.reduce((changed, { column }) => withTarget(changed, column, target), choice));
  };
  const labelOf = ({ kind, options }: ColumnDoubt, target: Target): string => {
    if (target === 'own') return t.columns.keep;
    if (kind === 'slot' && target === options.at(-1)) return t.columns.different;
    return kind === 'slot' && options.length === 2 ? t.columns.same : targetLabel(role, target, language);
  };
  const unused = doubts.filter(({ kind }) => kind === 'unused');
  return (
    <>
      {shown.map((doubt) => {
        const { column, kind, holds = '', example, other, options } = doubt;
        const header = headers[column] || t.columnNumber({ number: column + 1 });
        return (
          <div key={keyOf(doubt)} className="import-question" data-open={isOpen(doubt) || undefined}>
            <RadioGroup
              label={say(t.columns[kind], { header, holds, example, other })}
              value={isOpen(doubt) ? null : choice.targets[column]}
              options={options.map((value) => ({ value, label: labelOf(doubt, value) }))}
              onChange={(target) => answer([doubt], target)}
            />
          </div>
        );
      })}
      <div className="cluster">
        {unused.length > 2 && (
          <Button size="small" onPress={() => answer(unused, 'own')}>
            {t.columns.keepAll({ count: unused.length })}
          </Button>
        )}
        <span className="muted small">{t.columns.elsewhere}</span>
      </div>
    </>
  );
}
