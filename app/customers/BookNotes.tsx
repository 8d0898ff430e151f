// What an import takes from the book, and where it had to hold back.
import { type ReactNode, useState } from 'react';
import type { RemarkKind } from '../../core/customers/complete.ts';
import { describeSpelling } from '../../core/customers/customer.ts';
import { DETAILS } from '../../core/customers/details.ts';
import type { Remark } from '../../core/customers/import-step.ts';
import { settingValue } from '../../core/scenario/settings.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { nameOf, setSetting, useScenario } from '../store/index.ts';
import { Notice } from '../ui/Notice.tsx';
import { Checkbox, RadioGroup } from '../ui/Toggles.tsx';
import type { Recognised } from './use-recognition.ts';
import './customers.css';

const KINDS: RemarkKind[] = [
  'other-address',
  'other-name',
  'several',
  'off-map',
  'other-point',
  'name-alone',
  'corrected',
  'respelling',
];
const MOST_LISTED = 200;
const MOST_NAMED = 8;

function Remarks({ kind, remarks }: { kind: RemarkKind; remarks: Remark[] }): ReactNode {
  const t = useMessages().customers.import;
  if (remarks.length === 0) return null;
  return (
    <Notice tone={kind === 'corrected' || kind === 'respelling' ? 'info' : 'warning'}>
      <details className="book-remarks">
        <summary>{t.remarks[kind]({ count: remarks.length })}</summary>
        <ul>
          {remarks.slice(0, MOST_LISTED).map((remark) => (
            <li key={`${remark.line} ${describeSpelling(remark.row)}`}>
              {t.remark({
                line: remark.line,
                row: describeSpelling(remark.row),
                book: remark.others.slice(0, MOST_NAMED).map(describeSpelling).join(' / '),
              })}
            </li>
          ))}
          {remarks.length > MOST_LISTED && <li>…</li>}
        </ul>
      </details>
    </Notice>
  );
}

function Doubles({ doubles, replaces, setReplaces }: Recognised): ReactNode {
  const t = useMessages().customers.import;
  const [sure, unsure] = [true, false].map((wanted) => {
    const rows = new Set(doubles.flatMap(({ standing, isSure }) => (isSure === wanted ? standing : [])));
    const names = [...rows].slice(0, MOST_NAMED).map(nameOf).join(', ');
    return { count: rows.size, names: rows.size > MOST_NAMED ? `${names}…` : names };
  });
  return (
    <>
      {sure.count > 0 && (
        <Notice tone="warning">
          <RadioGroup
            label={t.doubles(sure)}
            value={replaces ? 'replace' : 'both'}
            options={[
              { value: 'replace', label: t.replace },
              { value: 'both', label: t.both },
            ]}
            onChange={(value) => setReplaces(value === 'replace')}
          />
        </Notice>
      )}
      {unsure.count > 0 && <Notice tone="warning">{t.maybeDoubles({ names: unsure.names })}</Notice>}
    </>
  );
}

function KeepUsual({ count, isOn }: { count: number; isOn: boolean }): ReactNode {
  const t = useMessages().customers.usual;
  const [isOffered] = useState(!isOn);
  const keep = (isKept: boolean): void => setSetting('keep_usual_routes', isKept ? 'firm' : 'none', t.keep);
  return (
    isOffered && (
      <Notice>
        <Checkbox label={t.keep} isSelected={isOn} onChange={keep} />
        <p className="small">{t.offer({ count })}</p>
      </Notice>
    )
  );
}

export function BookNotes({ recognised }: { recognised: Recognised }): ReactNode {
  const { import: t, unread } = useMessages().customers;
  const formats = useFormats();
  const { known, taken, remarks, isUnread } = recognised;
  const keepsUsual = useScenario((scenario) => settingValue(scenario, 'keep_usual_routes') !== 'none');
  const parts = DETAILS.filter((detail) => detail !== 'route' || keepsUsual).flatMap((detail) =>
    taken[detail] ? `${t.details[detail]} (${formats.number(taken[detail])})` : [],
  );
  return (
    <>
      {isUnread && <Notice tone="warning">{unread}</Notice>}
      {known + parts.length > 0 && (
        <Notice tone="success">
          {known > 0 && t.known({ count: known })} {parts.length > 0 && t.taken({ list: formats.list(parts) })}
        </Notice>
      )}
      {taken.route ? <KeepUsual count={taken.route} isOn={keepsUsual} /> : null}
      <Doubles {...recognised} />
      {KINDS.map((kind) => (
        <Remarks key={kind} kind={kind} remarks={remarks.filter((remark) => remark.kind === kind)} />
      ))}
    </>
  );
}
