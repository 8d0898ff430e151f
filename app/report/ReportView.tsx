import type { ReactNode } from 'react';
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { caveatsOf, methodOf } from '../../core/report/caveats.ts';
import type { DrivenRoute, Report } from '../../core/report/routes.ts';
import { type ColumnName, callsTable, daysTable, offRouteTable, routesTable } from '../../core/report/tables.ts';
import { tallyOf } from '../../core/report/tally.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { ProofPictures, Proofs } from '../proofs/Proofs.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Figures } from './Figures.tsx';
import { Table } from './Table.tsx';

interface ReportViewProps {
  report: Report;
  /** Days that were left out. */
  remarks: string[];
  /** For paper, which cannot wait for them. */
  printedProofs?: Proof[];
}

const NOT_OF_FAILURES: ColumnName[] = ['number', 'status', 'plannedArrival', 'plannedEnd', 'delay', 'verdict'];

function Stops({ driven, proofs }: { driven: DrivenRoute; proofs?: Proof[] }): ReactNode {
  const proofOf = (row: number): ReactNode => {
    const { mark } = driven.calls[row];
    const day = driven.day.id;
    return mark && (proofs ? <ProofPictures {...{ proofs, day, mark }} /> : <Proofs {...{ day, mark }} />);
  };
  return (
    <Table
      table={callsTable([driven], useLanguage())}
      omit={proofs ? ['date', 'route'] : ['date', 'route', 'address']}
      proofOf={proofOf}
    />
  );
}

export function ReportView({ report, remarks, printedProofs }: ReportViewProps): ReactNode {
  const [language, { date }] = [useLanguage(), useFormats()];
  const t = coreMessages.in(language).report;
  const tally = tallyOf(report.routes);
  const hasDays = new Set(report.routes.map((driven) => driven.date)).size > 1;
  const omit: ColumnName[] = hasDays ? [] : ['date'];
  const caveats = [...remarks, ...caveatsOf(report, language)];
  const stopsOf = (driven: DrivenRoute): ReactNode => {
    const { day, route, calls } = driven;
    const title = hasDays ? `${date(Date.parse(driven.date), 'UTC')} · ${route.name}` : route.name;
    const [key, stops] = [`${day.id} ${route.routeId}`, <Stops key="stops" driven={driven} proofs={printedProofs} />];
    if (calls.length === 0) return null;
    return printedProofs ? (
      <section key={key}>
        <h4>{title}</h4>
        {stops}
      </section>
    ) : (
      <Disclosure key={key} title={title} defaultOpen={report.routes.length === 1}>
        {stops}
      </Disclosure>
    );
  };
  return (
    <div className="report">
      <Figures tally={tally} />
      {caveats.length > 0 && (
        <ul className="report-caveats">
          {caveats.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {hasDays && (
        <>
          <h3>{t.tables.days}</h3>
          <Table table={daysTable(report, language)} hasTotal />
        </>
      )}
      <h3>{t.tables.routes}</h3>
      <Table table={routesTable(report, language)} omit={omit} />
      {tally.failed > 0 && (
        <>
          <h3>{t.tables.failed}</h3>
          <p>{tally.reasons.map(([reason, count]) => `${t.reasons[reason]} (${count})`).join(' · ')}</p>
          <Table table={callsTable(report.routes, language, 'failed')} omit={[...omit, ...NOT_OF_FAILURES]} />
        </>
      )}
      {report.offRoute.length > 0 && (
        <>
          <h3>{t.tables.offRoute}</h3>
          <Table table={offRouteTable(report, language)} omit={omit} />
        </>
      )}
      <h3>{t.tables.stops}</h3>
      <div>{report.routes.map(stopsOf)}</div>
      <p className="muted small">{methodOf(language).join(' ')}</p>
    </div>
  );
}
