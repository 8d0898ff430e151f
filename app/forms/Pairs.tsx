import { Link2, Unlink } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { inEveryLanguage } from '../../core/i18n/labels.ts';
import { newRow } from '../../core/scenario/edit.ts';
import { type Field, fieldOf, TABLES } from '../../core/scenario/fields/index.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Cell, Row } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { changeRows, deleteRows, edit, getScenario, nameOf, takeOffPlan, useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { FieldInput } from './FieldInput.tsx';
import { useFaultsByRow } from './faults.ts';
import { titleOf } from './fields.ts';
import { FieldGrid, RowFaults } from './RowFields.tsx';

const PAIR = TABLES.order_pairs;
const PICKUP = fieldOf('orders', 'PickupQuantities') as Field;

function pairOf(pairs: Row[], name: Cell | undefined): Row | undefined {
  const key = nameKey(name);
  return pairs.find(({ attributes }) =>
    [attributes.FirstOrderName, attributes.SecondOrderName].map(nameKey).includes(key),
  );
}

/** Makes a pair, and gives its two orders the matching amounts that a pair must have. */
export function PairDialog({ orders = [], onClose }: { orders?: Row[]; onClose(): void }): ReactNode {
  const t = useMessages().forms;
  const kit = useMessages().ui;
  const [values, setValues] = useState<Record<string, Cell>>({
    FirstOrderName: nameOf(orders[0]),
    SecondOrderName: nameOf(orders[1]),
  });
  const [typedLoad, setLoad] = useState<Cell>();
  const [error, setError] = useState<string>();
  const { tables } = getScenario();
  const names = [values.FirstOrderName, values.SecondOrderName];
  const [first, second] = names.map((name) =>
    tables.orders.find((row) => name && nameKey(nameOf(row)) === nameKey(name)),
  );
  const load =
    typedLoad !== undefined
      ? typedLoad
      : (first?.attributes.PickupQuantities ?? second?.attributes.DeliveryQuantities ?? null);

  const create = (): void => {
    const paired = names.find((name) => name && pairOf(tables.order_pairs, name));
    if (!first || !second || first === second || paired) {
      setError(paired ? t.alreadyPaired({ name: String(paired) }) : t.pairNeedsTwo);
      return;
    }
    edit(t.steps.pair({ first: nameOf(first), second: nameOf(second) }), (draft) => {
      draft.tables.order_pairs.push(newRow('order_pairs', values));
      changeRows(draft, 'orders', [first.id], { PickupQuantities: load, DeliveryQuantities: null });
      changeRows(draft, 'orders', [second.id], { PickupQuantities: null, DeliveryQuantities: load });
      const route = draft.plan?.routes.find(({ visits }) => visits.some(({ id }) => id === first.id));
      const visited = route?.visits.map(({ id }) => id) ?? [];
      if (visited.indexOf(second.id) <= visited.indexOf(first.id)) takeOffPlan(draft, [first.id]);
    });
    onClose();
  };

  const footer = (
    <>
      <Button onPress={onClose}>{kit.cancel}</Button>
      <Button variant="primary" onPress={create}>
        {t.createPair}
      </Button>
    </>
  );
  return (
    <Dialog title={t.newPair} onClose={onClose} footer={footer}>
      <div className="stack">
        <p className="muted">{t.pairHelp}</p>
        <div className="field-grid">
          {PAIR.fields.map((field) => (
            <FieldInput
              key={field.name}
              field={field}
              value={values[field.name]}
              onCommit={(value) => setValues({ ...values, [field.name]: value })}
            />
          ))}
          <FieldInput field={{ ...PICKUP, label: inEveryLanguage(() => t.pairLoad) }} value={load} onCommit={setLoad} />
        </div>
        {error && <Notice tone="danger">{error}</Notice>}
      </div>
    </Dialog>
  );
}

export function OrderPair({ order }: { order: Row }): ReactNode {
  const t = useMessages().forms;
  const language = useLanguage();
  const pair = useScenario(({ tables }) => (nameOf(order) ? pairOf(tables.order_pairs, nameOf(order)) : undefined));
  const faults = useFaultsByRow();
  const [isPairing, setPairing] = useState(false);
  return (
    <Disclosure
      title={PAIR.rowLabel[language]}
      summary={pair && titleOf('order_pairs', pair, { language })}
      defaultOpen={pair && faults.has(pair.id)}
    >
      {pair && <RowFaults table="order_pairs" row={pair} />}
      {pair ? (
        <FieldGrid table="order_pairs" row={pair} fields={PAIR.fields} />
      ) : (
        <p className="ui-help">{PAIR.help(language)}</p>
      )}
      <div>
        <Button
          size="small"
          icon={pair ? Unlink : Link2}
          onPress={() => (pair ? deleteRows('order_pairs', [pair.id]) : setPairing(true))}
        >
          {pair ? t.unpair : t.pairWith}
        </Button>
      </div>
      {isPairing && <PairDialog orders={[order]} onClose={() => setPairing(false)} />}
    </Disclosure>
  );
}
