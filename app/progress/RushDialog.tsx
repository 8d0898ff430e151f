import { type ReactNode, useState } from 'react';
import { forReplan } from '../../core/plan/tracking/replan.ts';
import { newRow } from '../../core/scenario/edit.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { Cell, Row } from '../../core/scenario/types.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { AddressSearch } from '../forms/AddressSearch.tsx';
import { FieldInput } from '../forms/FieldInput.tsx';
import { useMessages } from '../i18n/react.ts';
import { freshName, pointOf } from '../store/index.ts';
import { Notice } from '../ui/Notice.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { ProposalDialog } from './ProposalDialog.tsx';
import { useChoices } from './use-choices.tsx';
import { useMoment } from './use-moment.tsx';
import type { Candidate } from './use-proposal.ts';
import { type DayProps, WithPlan } from './WithPlan.tsx';

const ASKED = ['Name', 'DeliveryQuantities', 'PickupQuantities', 'TimeWindowEnd1'];

function Rush({ day, span, onClose }: DayProps): ReactNode {
  const {
    progress: { rush: t },
    fleet,
  } = useMessages();
  const { nowMs, date, fields: momentFields } = useMoment(day, span, t.from);
  const { choices, fields } = useChoices(day, { date, mayReload: true });
  const [order, setOrder] = useState(() => newRow('orders', { Name: freshName('orders', t.name) }));
  const [keepsOthers, setKeepsOthers] = useState(true);
  const change = (column: string, value: Cell, more?: Partial<Row>): void =>
    setOrder(({ attributes: { [column]: _, ...others }, ...row }) => ({
      ...row,
      ...more,
      attributes: value === null ? others : { ...others, [column]: value },
    }));
  const underway = nowMs === null ? null : forReplan(day, { ...choices, nowMs });
  // In a week it could otherwise be put off to another day.
  const rushed =
    date && isWeek(day.scenario) ? { ...order, attributes: { ...order.attributes, AllowedDays: date } } : order;
  const propose =
    underway && order.geometry
      ? (): Candidate => ({
          scenario: { ...underway, tables: { ...underway.tables, orders: [...underway.tables.orders, rushed] } },
          start: keepsOthers ? 'insert' : 'improve',
          label: t.step({ name: String(order.attributes.Name ?? t.name) }),
        })
      : null;
  if (day.scenario.travelMatrix)
    return (
      <ProposalDialog title={t.title} propose={null} {...{ day, onClose }}>
        <Notice tone="warning">{t.hasMatrix}</Notice>
      </ProposalDialog>
    );
  return (
    <ProposalDialog title={t.title} {...{ day, propose, onClose }}>
      <AddressSearch
        near={pointOf(day.scenario.tables.depots[0])}
        onPick={([x, y], _, label) => change(fleet.addressColumn, label, { geometry: { x, y } })}
      />
      <p className="muted small">
        {order.geometry ? t.placed({ address: String(order.attributes[fleet.addressColumn]) }) : t.needsAddress}
      </p>
      <div className="progress-fields">
        {ASKED.flatMap((name) => TABLES.orders.fields.find((field) => field.name === name) ?? []).map((field) => (
          <FieldInput
            key={field.name}
            field={field}
            value={order.attributes[field.name]}
            onCommit={(value) => change(field.name, value)}
          />
        ))}
        {momentFields}
      </div>
      {!order.attributes.DeliveryQuantities && <Notice>{t.noLoad}</Notice>}
      <Checkbox label={t.keepsOthers} isSelected={keepsOthers} onChange={setKeepsOthers} />
      {fields(underway?.progress ?? null)}
    </ProposalDialog>
  );
}

export function RushDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().progress;
  return (
    <WithPlan title={t.rush.title} onClose={onClose}>
      {(props) => <Rush {...props} />}
    </WithPlan>
  );
}
