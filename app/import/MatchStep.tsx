import { type ReactNode, useState } from 'react';
import type { ConvertedSheet, SheetChoice } from '../../core/formats/import/assemble.ts';
import { givesPlaces } from '../../core/formats/import/convert.ts';
import { withTarget } from '../../core/formats/import/match.ts';
import type { MergeMode } from '../../core/formats/import/merge.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import type { SheetRole } from '../../core/formats/import/types.ts';
import { boundsContain } from '../../core/geo/bounds.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { dimensionsOf } from '../../core/scenario/loads/dimensions.ts';
import { TABLE_NAMES } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { useRegion } from '../regions/store.ts';
import { getScenario } from '../store/index.ts';
import { Badge, Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';
import { ColumnQuestions } from './ColumnQuestions.tsx';
import { firstChoice, hasQuestions } from './choices.ts';
import { pointsOf } from './commit.ts';
import { Preview } from './Preview.tsx';
import { QuestionCard } from './QuestionCard.tsx';
import type { Draft } from './use-draft.ts';

const MODES: MergeMode[] = ['add', 'replace', 'update'];

function PlaceNotice({ converted, isAsking }: { converted: ConvertedSheet; isAsking: boolean }): ReactNode {
  const t = useMessages().import;
  const region = useRegion((state) => state.current?.region.info);
  const { sheet, targets, mode } = converted;
  if (!isTable(sheet.role) || !TABLES[sheet.role].geometry || isAsking || getScenario().travelMatrix) return null;
  if (!givesPlaces(sheet, targets)) return mode !== 'update' && <Notice tone="warning">{t.noPlaces}</Notice>;
  // An address that was found is on this map, also where its street runs on past the edge.
  const given = { ...converted, rows: converted.rows.filter(({ attributes }) => !attributes.AccessStreet) };
  const outside = region ? pointsOf([given]).filter((point) => !boundsContain(region.bounds, point)).length : 0;
  return region && outside > 0 && <Notice tone="warning">{t.outside({ count: outside, region: region.name })}</Notice>;
}

interface MatchStepProps {
  draft: Draft;
  choices: SheetChoice[];
  onChange(index: number, choice: SheetChoice): void;
}

export function MatchStep({ draft, choices, onChange }: MatchStepProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const sheets = draft.converted.sheets.slice(0, choices.length);
  const isUnanswered = (_: unknown, at: number): boolean => hasQuestions(draft.converted, at);
  const [index, setIndex] = useState(() => Math.max(0, sheets.findIndex(isUnanswered)));
  const [choice, converted] = [choices[index], sheets[index]];
  if (!choice) return null;
  const { role } = choice.sheet;
  const existing = isTable(role) ? getScenario().tables[role].length : 0;
  const roles = [
    ...TABLE_NAMES.map((table) => ({ value: table, label: TABLES[table].label[language] })),
    ...Object.entries(t.sideTables).map(([value, label]) => ({ value, label })),
    { value: '', label: t.notImported },
  ];
  const body = (
    <div className="import-stack">
      <div className="import-options">
        <Select
          label={t.holds}
          value={role ?? ''}
          options={roles}
          onChange={(value) =>
            onChange(index, firstChoice(choice.sheet, (value || null) as SheetRole | null, getScenario()))
          }
        />
        {existing > 0 && (
          <RadioGroup
            label={t.existing({ count: existing })}
            value={choice.mode}
            options={MODES.map((value) => ({ value, label: t.modes[value] }))}
            onChange={(mode) => onChange(index, { ...choice, mode })}
          />
        )}
      </div>
      {converted.questions.map((question) => (
        <QuestionCard
          key={question.about}
          question={question}
          answers={{ depotRow: converted.answers.depotRow, ...choice.answers }}
          onChange={(answers) => onChange(index, { ...choice, answers })}
        />
      ))}
      <ColumnQuestions
        key={`${index} ${role}`}
        choice={choice}
        doubts={draft.converted.doubts.filter(({ sheet }) => sheet === index)}
        onChange={(changed) => onChange(index, changed)}
      />
      <PlaceNotice converted={converted} isAsking={hasQuestions(draft.converted, index)} />
      <Preview
        converted={converted}
        dimensions={dimensionsOf(draft.converted)}
        faults={draft.faults.filter(({ sheet }) => sheet === index)}
        onTarget={(column, target) => onChange(index, withTarget(choice, column, target))}
      />
    </div>
  );
  if (sheets.length === 1) return body;
  const tabs = sheets.map((each, at) => ({
    id: String(at),
    label: (
      <>
        {/\[(.*)\]$/.exec(each.sheet.label)?.[1] ?? each.sheet.label}{' '}
        <Badge tone={isUnanswered(each, at) ? 'warning' : undefined}>
          {isUnanswered(each, at) ? '?' : each.sheet.role ? each.sheet.rows.length : t.notImported}
        </Badge>
      </>
    ),
  }));
  return (
    <Tabs
      className="import-tabs"
      label={t.sheets}
      tabs={tabs}
      selected={String(index)}
      onChange={(id) => setIndex(Number(id))}
    >
      {body}
    </Tabs>
  );
}
