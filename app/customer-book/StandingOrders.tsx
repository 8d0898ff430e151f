import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { COLUMN_LABELS } from '../../core/customers/columns.ts';
import type { StandingOrder } from '../../core/customers/customer.ts';
import { keptAmounts } from '../../core/customers/standing/amounts.ts';
import { newStandingOrder, nextDates } from '../../core/customers/standing/calendar.ts';
import { dimensionsOf } from '../../core/scenario/loads/dimensions.ts';
import { today } from '../customers/day.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { getScenario } from '../store/index.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { CheckedField } from './CheckedField.tsx';

/** 1 January 2024 was a Monday. */
const WEEK = [0, 1, 2, 3, 4, 5, 6].map((weekday) => Date.UTC(2024, 0, 1 + weekday));
const USUAL_INTERVALS = [1, 2, 3, 4, 6, 8, 12];
const DATES_SHOWN = 3;

interface OrderProps {
  order: StandingOrder;
  onChange(change: Partial<StandingOrder>): void;
  onRemove(): void;
}

function Order({ order, onChange, onRemove }: OrderProps): ReactNode {
  const { standing: t, problems } = useMessages().customers.book;
  const [language, { locale, decimalMark }] = [useLanguage(), useFormats()];
  const weekday = new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' });
  const date = new Intl.DateTimeFormat(locale, { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
  const next = nextDates(order, today(), DATES_SHOWN).map((day) => date.format(Date.parse(day)));
  const toggle = (day: number): void =>
    onChange({
      weekdays: order.weekdays.includes(day)
        ? order.weekdays.filter((other) => other !== day)
        : [...order.weekdays, day].sort(),
    });
  return (
    <div className="book-standing book-fields">
      <fieldset className="book-wide book-weekdays">
        <legend className="ui-label">{COLUMN_LABELS.weekdays[language]}</legend>
        {WEEK.map((ms, day) => (
          <Button key={ms} size="small" isSelected={order.weekdays.includes(day)} onPress={() => toggle(day)}>
            {weekday.format(ms)}
          </Button>
        ))}
      </fieldset>
      <Select
        className="book-wide"
        label={t.howOften}
        value={String(order.everyWeeks)}
        options={[...new Set([...USUAL_INTERVALS, order.everyWeeks])].map((count) => ({
          value: String(count),
          label: t.every({ count }),
        }))}
        onChange={(value) => onChange({ everyWeeks: Number(value) })}
      />
      {(['deliver', 'collect'] as const).map((part) => (
        <CheckedField
          key={part}
          label={COLUMN_LABELS[part][language]}
          value={order[part].replace(/(?<=\d)\.(?=\d)/g, decimalMark ?? '.')}
          read={(typed) => keptAmounts(typed, dimensionsOf(getScenario()), decimalMark)}
          refusal={problems.amounts}
          onCommit={(kept) => onChange({ [part]: kept })}
        />
      ))}
      {(['start', 'end', 'pauseStart', 'pauseEnd'] as const).map((part) => (
        <CheckedField
          key={part}
          type="date"
          label={COLUMN_LABELS[part][language]}
          value={order[part]}
          read={(typed) =>
            /^[12]\d{3}-\d\d-\d\d$/.test(typed) || (typed === '' && part !== 'start') ? typed : undefined
          }
          refusal={problems.date}
          onCommit={(kept) => onChange({ [part]: kept })}
        />
      ))}
      <div className="book-wide book-spread">
        <p className="ui-help" data-tone={next.length === 0 ? 'warning' : undefined} role="status">
          {next.length > 0 ? t.next({ dates: next.join(' · ') }) : t.never}
        </p>
        <IconButton size="small" icon={Trash2} label={t.remove} onPress={onRemove} />
      </div>
    </div>
  );
}

export function StandingOrders({
  orders,
  onChange,
}: {
  orders: StandingOrder[];
  onChange(orders: StandingOrder[]): void;
}): ReactNode {
  const t = useMessages().customers.book.standing;
  return (
    <section className="book-part">
      <div className="book-spread">
        <h4>{t.title}</h4>
        <Button
          size="small"
          icon={Plus}
          onPress={() => onChange([...orders, newStandingOrder(today(), { weekdays: [] })])}
        >
          {t.add}
        </Button>
      </div>
      {orders.map((order, at) => (
        <Order
          key={order.id}
          order={order}
          onChange={(change) => onChange(orders.with(at, { ...order, ...change }))}
          onRemove={() => onChange(orders.toSpliced(at, 1))}
        />
      ))}
    </section>
  );
}
