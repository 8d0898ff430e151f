import type { ReactNode } from 'react';
import type { Check, Learning } from '../../core/learning/types.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import type { Answers } from './use-learning.ts';

/** Every trace has some of these, so they are folded away unless little else is left. */
const USUAL = ['learn-stop', 'learn-jump', 'learn-unmatched', 'learn-repeated', 'learn-too-short', 'learn-implausible'];

const isUsual = ({ code, values }: Fault): boolean =>
  USUAL.includes(code) && Number(values?.count) < Number(values?.used);

function Sentences({ faults }: { faults: Fault[] }): ReactNode {
  const language = useLanguage();
  return [...new Set(faults.map((fault) => faultText(fault, language)))].map((text) => <p key={text}>{text}</p>);
}

function Errors({ check }: { check: Check }): ReactNode {
  const t = useMessages().speeds;
  const { percent } = useFormats();
  return (
    <figure className="speeds-check">
      <figcaption className="ui-label">{t.checked({ legs: check.legs })}</figcaption>
      <dl>
        {(['before', 'after'] as const).map((when) => (
          <div key={when} data-when={when}>
            <dt>{t[when]}</dt>
            <dd className="speeds-error">{percent(check[when].medianError)}</dd>
            <dd className="muted small">{t.hourTakes({ minutes: Math.round(60 * check[when].drivenOverPlanned) })}</dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

interface ReportProps {
  learning: Learning;
  answers: Answers;
  /** Learns from the same files again. */
  onAnswer(answers: Answers): void;
}

export function Report({ learning: { check, tallies, faults }, answers, onAnswer }: ReportProps): ReactNode {
  const t = useMessages().speeds;
  const question = faults.find(({ code }) => code === 'ask-dateOrder');
  const errors = faults.filter(({ severity, code }) => severity === 'error' && code !== 'ask-dateOrder');
  const warnings = faults.filter((fault) => fault.severity === 'warning' && !isUsual(fault));
  const orders = (['day-first', 'month-first'] as const).map((dateOrder) => (
    <Button key={dateOrder} onPress={() => onAnswer({ ...answers, dateOrder })}>
      {t[dateOrder]}
    </Button>
  ));
  const zones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({ value, label: value }));
  const zone = tallies.length > 0 && !answers.sources && (
    <Select
      label={t.zone}
      value={answers.timeZone ?? ''}
      options={[{ value: '', label: t.zoneOfMap }, ...zones]}
      onChange={(timeZone) => onAnswer({ ...answers, timeZone: timeZone || undefined })}
    />
  );
  const isZoneInDoubt = faults.some(({ code }) => code === 'learn-other-zone');
  return (
    <>
      {question && <Notice title={t.askDates({ value: String(question.values?.value) })} actions={orders} />}
      {errors.length > 0 && (
        <Notice tone="danger" title={t.nothing}>
          <Sentences faults={errors} />
        </Notice>
      )}
      {/* Drives between marks are themselves estimates, so a check on them would flatter. */}
      {answers.sources ? <Notice>{t.fromMarks}</Notice> : check && <Errors check={check} />}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Sentences faults={warnings} />
        </Notice>
      )}
      {isZoneInDoubt && zone}
      {tallies.length > 0 && (
        <Disclosure title={t.details}>
          {tallies.map(({ name, kind, used, leftOut }, at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two files may have one name
            <p key={at}>
              {t.tally({
                name,
                unit: kind,
                count: used,
                left: Object.values(leftOut).reduce((sum, count) => sum + count, 0),
              })}
            </p>
          ))}
          <Sentences faults={faults.filter(isUsual)} />
          {!isZoneInDoubt && zone}
        </Disclosure>
      )}
    </>
  );
}
