import './messages.css';
import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { usedRoutes } from '../../core/formats/export/tables.ts';
import { type Addressee, placeholderNames } from '../../core/formats/messages/compose.ts';
import { writeMailingFile } from '../../core/formats/messages/mailing-file.ts';
import { NO_TEMPLATES, RANGE_MINUTES } from '../../core/formats/messages/stored.ts';
import {
  defaultTemplate,
  fillTemplate,
  type Template,
  unknownPlaceholders,
} from '../../core/formats/messages/template.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { plansInTraffic } from '../../core/scenario/traffic.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { DaySelect } from '../export/DaySelect.tsx';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { getShownDate, nameOf, rowsById, useScenario, useSettledSolution } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { saveFile } from '../ui/save-file.ts';
import { AddresseeList } from './AddresseeList.tsx';
import { TemplateEditor } from './TemplateEditor.tsx';
import { changeTemplates, useTemplates } from './templates.ts';
import { useAddressees } from './use-addressees.ts';

const canBeTold = ({ mobile, mail, isOverdue }: Addressee): boolean => Boolean(mobile || mail) && !isOverdue;

export function MessagesDialog({
  onClose,
  orderId,
  routeId,
}: {
  onClose(): void;
  orderId?: RowId;
  routeId?: RowId;
}): ReactNode {
  const [app, language, { duration }] = [useMessages(), useLanguage(), useFormats()];
  const t = coreMessages.in(language).customerMessages;
  const [scenario, solution] = [useScenario((whole) => whole), useSettledSolution()];
  const { kept, isKept } = useTemplates();
  const { templates, rangeMinutes } = kept ?? NO_TEMPLATES;
  const [chosen, choose] = useState(orderId ?? routeId ?? '');
  const [previewedId, preview] = useState('');
  const [date, setDate] = useState(
    () => solution?.routes.find((route) => route.routeId === routeId)?.date ?? getShownDate(),
  );
  const addressees = useAddressees(chosen || null, date, rangeMinutes);
  const previewed =
    addressees.find(({ stop }) => stop.id === previewedId) ?? addressees.find(canBeTold) ?? addressees.at(0);

  const template = templates[language] ?? defaultTemplate(language);
  const names = useMemo(() => placeholderNames(scenario, language), [scenario, language]);
  const unknown = unknownPlaceholders(template, names);
  const canSend = unknown.length === 0 && template.body.trim() !== '';
  const change = (edited: Template | null): void => {
    const { [language]: _, ...others } = templates;
    changeTemplates({ templates: edited ? { ...others, [language]: edited } : others });
  };

  const routes = solution ? usedRoutes(solution).filter((route) => !date || route.date === date) : [];
  const options = [
    ...(orderId
      ? [{ value: orderId, label: nameOf(rowsById(scenario.tables.orders).get(orderId)) || t.thisOrder }]
      : []),
    { value: '', label: app.export.all({ count: routes.length }) },
    ...routes.map((route) => ({ value: route.routeId, label: route.name })),
  ];
  const [told, untold] = [addressees.filter(canBeTold), addressees.filter((addressee) => !canBeTold(addressee))];
  const list = { template, canSend, previewed, onPreview: preview };
  const save = (): void => saveFile(`${t.fileName}.csv`, writeMailingFile(addressees, template, language), 'text/csv');
  const footer = (
    <Button icon={Download} isDisabled={!canSend || addressees.length === 0} onPress={save}>
      {t.file}
    </Button>
  );
  return (
    <Dialog title={app.shell.entries.messages} size="large" onClose={onClose} footer={footer}>
      <div className="messages">
        <div className="stack">
          <DaySelect
            value={date}
            onChange={(day) => {
              setDate(day);
              choose('');
            }}
          />
          <div className="messages-choices">
            <Select label={t.whom} value={chosen} options={options} onChange={choose} />
            <Select
              label={t.range}
              value={String(rangeMinutes)}
              options={RANGE_MINUTES.map((minutes) => ({ value: String(minutes), label: duration(60 * minutes) }))}
              onChange={(minutes) => changeTemplates({ rangeMinutes: Number(minutes) })}
            />
          </div>
          {previewed && (
            <figure className="message-preview">
              <figcaption className="ui-label">{t.preview({ name: previewed.stop.name })}</figcaption>
              <p dir="auto">{fillTemplate(template, previewed.values).body}</p>
            </figure>
          )}
          <Disclosure title={t.edit} defaultOpen={!canSend}>
            <TemplateEditor {...{ template, names, unknown }} isEdited={language in templates} onChange={change} />
          </Disclosure>
          {!isKept && <Notice tone="danger">{t.notKept}</Notice>}
        </div>
        <div className="stack">
          {addressees.length === 0 && <Notice>{routes.length === 0 ? app.export.noPlan : t.nobody}</Notice>}
          {!canSend && <Notice tone="warning">{t.mendFirst}</Notice>}
          {told.length > 0 && !scenario.travelMatrix && !plansInTraffic(scenario) && (
            <Notice tone="warning">{t.noTraffic}</Notice>
          )}
          {untold.some(({ isOverdue }) => isOverdue) && <Notice tone="warning">{t.overdueHelp}</Notice>}
          <AddresseeList {...list} title={t.untold({ count: untold.length })} addressees={untold} />
          <AddresseeList {...list} title={t.told({ count: told.length })} addressees={told} />
        </div>
      </div>
    </Dialog>
  );
}
