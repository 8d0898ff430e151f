import { Download, Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EXPORTS } from '../../core/formats/export/index.ts';
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import type { Report } from '../../core/report/routes.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { Printout } from '../print/Printout.tsx';
import { readProofs } from '../proofs/store.ts';
import { getScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';
import { ReportView } from './ReportView.tsx';

interface PeriodProps {
  /** The date, or the week's first and last. */
  title: string;
  report: Report;
  remarks?: string[];
  isLoading?: boolean;
  /** Beside the title. */
  children?: ReactNode;
}

/** The report of a day or a week, with its ways onto paper and into a file. */
export function Period({ title, report, remarks = [], isLoading, children }: PeriodProps): ReactNode {
  const [app, language] = [useMessages(), useLanguage()];
  const t = coreMessages.in(language).report;
  const [job, setJob] = useState<Proof[] | null>(null);
  const name = `${app.shell.entries.report} · ${title}`;
  const isEmpty = report.routes.length === 0;
  const save = async (): Promise<void> => {
    const { writeReport } = await import('../../core/formats/export/report-workbook.ts');
    const bytes = await writeReport(report, language, unitsOf(getScenario()).distance, remarks);
    saveFile(`${app.shell.entries.report} ${title}.xlsx`, bytes, EXPORTS.xlsx.mediaType);
  };
  const print = async (): Promise<void> => {
    const proven = report.routes.filter(({ calls }) => calls.some(({ mark }) => mark?.hasPhoto || mark?.hasSignature));
    const days = new Set(proven.map(({ day }) => day.id));
    setJob((await Promise.all([...days].map((day) => readProofs(day)))).flat());
  };
  const tell = (error: unknown): unknown => toast(app.export.failed({ cause: String(error) }), { tone: 'danger' });
  return (
    <div className="stack">
      <div className="report-head cluster">
        {children}
        <strong>{title}</strong>
        <span className="cluster">
          <Button icon={Printer} isDisabled={isEmpty} onPress={() => void print().catch(tell)}>
            {t.print}
          </Button>
          <Button icon={Download} isDisabled={isEmpty} onPress={() => void save().catch(tell)}>
            {app.export.formats.xlsx}
          </Button>
        </span>
      </div>
      {isEmpty && !isLoading && <Notice>{[t.nothing, ...remarks].join(' ')}</Notice>}
      {!isEmpty && <ReportView report={report} remarks={remarks} />}
      {job && (
        <Printout job={job}>
          <article className="report-paper">
            <h1>{name}</h1>
            <ReportView report={report} remarks={remarks} printedProofs={job} />
          </article>
        </Printout>
      )}
    </div>
  );
}
