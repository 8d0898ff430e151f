import { type ComponentProps, type ComponentType, type ReactNode, useState } from 'react';
import type { OpenedFile } from '../../core/formats/import/open.ts';
import type { ReadResult } from '../../core/formats/service/read.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { withSpeedsAgain } from '../../core/scenario/speeds/mention.ts';
import { TABLE_NAMES, type TableName } from '../../core/scenario/types.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { getScenario, openScenario } from '../store/index.ts';
import { deviceSpeeds } from '../store/speeds.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import './import.css';
import { EncodingDialog } from './EncodingDialog.tsx';
import { SheetsDialog } from './SheetsDialog.tsx';
import { SourceStep } from './SourceStep.tsx';
import { type Source, useSource } from './use-source.ts';

interface ImportDialogProps extends Source {
  /** The table that the user is looking at, for a sheet that does not say what it holds. */
  table?: TableName;
  /** Stands between sheets and the open day, and may open another day for them. */
  Gate?: ComponentType<{ children: ReactNode; onClose(): void }>;
  Remark?: ComponentProps<typeof SheetsDialog>['Remark'];
  onClose(): void;
}

interface WholeScenarioProps {
  name: string;
  whole: ReadResult;
  onAddRows(): void;
  onClose(): void;
}

function WholeScenario({ name, whole: { scenario, faults }, onAddRows, onClose }: WholeScenarioProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const formats = useFormats();
  const open = (): void => {
    openScenario({
      ...withSpeedsAgain(scenario, deviceSpeeds()),
      name: scenario.name || name.replace(/\.json$/i, ''),
      region: scenario.region ?? getScenario().region,
    });
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onAddRows}>{t.addTables}</Button>
      <Button variant="primary" onPress={open}>
        {t.openScenario}
      </Button>
    </>
  );
  return (
    <Dialog title={t.isScenario({ name })} onClose={onClose} footer={footer}>
      <div className="import-stack">
        <dl className="import-counts">
          {TABLE_NAMES.filter((table) => scenario.tables[table].length > 0).map((table) => (
            <div key={table}>
              <dt className="muted">{TABLES[table].label[language]}</dt>
              <dd className="numeric">{formats.number(scenario.tables[table].length)}</dd>
            </div>
          ))}
        </dl>
        {faults.map((fault) => (
          <Notice key={fault.message} tone="warning">
            {faultText(fault, language)}
          </Notice>
        ))}
      </div>
    </Dialog>
  );
}

export function ImportDialog({ files, text, table, Gate, Remark, onClose }: ImportDialogProps): ReactNode {
  const t = useMessages().import;
  const source = useSource({ files, text });
  const [takenApart, setTakenApart] = useState<OpenedFile | null>(null);
  const [file, ...others] = source.opened;
  const { question } = source;
  if (question) {
    return (
      <EncodingDialog
        name={question.file.name}
        readings={question.readings}
        onAnswer={(encoding) => source.answer(question.file, encoding)}
        onBack={source.clear}
        onClose={onClose}
      />
    );
  }
  if (!file) {
    return (
      <Dialog title={t.title} onClose={onClose}>
        <SourceStep
          isReading={source.isReading}
          failures={source.failures}
          onSource={source.open}
          onFailure={source.fail}
        />
      </Dialog>
    );
  }
  if (file.whole && others.length + source.failures.length === 0 && takenApart !== file) {
    return (
      <WholeScenario name={file.name} whole={file.whole} onAddRows={() => setTakenApart(file)} onClose={onClose} />
    );
  }
  const sheets = (
    <SheetsDialog
      files={source.opened}
      failures={source.failures}
      table={table}
      Remark={Remark}
      onBack={source.clear}
      onClose={onClose}
    />
  );
  return Gate ? <Gate onClose={onClose}>{sheets}</Gate> : sheets;
}
