import { ArrowLeft, Merge, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Book } from '../../core/customers/book.ts';
import { COLUMN_LABELS } from '../../core/customers/columns.ts';
import { type Customer, customerTitle, describeSpelling } from '../../core/customers/customer.ts';
import { areOpeningHours } from '../../core/customers/hours.ts';
import { learnedRoute } from '../../core/customers/usual-route.ts';
import { namesIn } from '../forms/fields.ts';
import { NumberInput } from '../forms/NumberInput.tsx';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { getScenario } from '../store/index.ts';
import { IconButton } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { TextField, type TextFieldProps } from '../ui/TextField.tsx';
import { CheckedField } from './CheckedField.tsx';
import { setAddress } from './changes.ts';
import { PlaceField } from './PlaceField.tsx';
import { StandingOrders } from './StandingOrders.tsx';

interface CustomerFormProps {
  book: Book;
  customer: Customer;
  onChange(change: Partial<Customer>): void;
  onBack(): void;
  onPick(): void;
  onMerge(): void;
  onErase(): void;
}

const MINUTES_PER_DAY = 1440;

function OtherSpellings({
  customer: { otherSpellings },
  onChange,
}: Pick<CustomerFormProps, 'customer' | 'onChange'>): ReactNode {
  const t = useMessages().customers.book;
  if (otherSpellings.length === 0) return null;
  return (
    <section className="book-part">
      <h4>{t.otherSpellings}</h4>
      {otherSpellings.map((spelling) => (
        <div key={describeSpelling(spelling)} className="book-spread">
          {describeSpelling(spelling)}
          <IconButton
            size="small"
            icon={X}
            label={t.forget({ spelling: describeSpelling(spelling) })}
            onPress={() => onChange({ otherSpellings: otherSpellings.filter((other) => other !== spelling) })}
          />
        </div>
      ))}
    </section>
  );
}

export function CustomerForm({
  book,
  customer,
  onChange,
  onBack,
  onPick,
  onMerge,
  onErase,
}: CustomerFormProps): ReactNode {
  const t = useMessages().customers.book;
  const language = useLanguage();
  const text = (part: 'number' | 'name' | 'address' | 'needs' | 'phone' | 'route'): TextFieldProps => ({
    label: COLUMN_LABELS[part][language],
    value: customer[part],
    onCommit: (typed) => onChange({ [part]: typed.trim() }),
  });
  const [learned, isStored] = [learnedRoute(customer), book.get(customer.id) !== undefined];
  return (
    <section className="book-form stack" aria-label={t.details}>
      <div className="book-form-head">
        <IconButton className="book-back" icon={ArrowLeft} label={t.back} onPress={onBack} />
        <h3 className="truncate">{customerTitle(customer) || t.nameless}</h3>
        <IconButton icon={Merge} label={t.merge.open} isDisabled={!isStored || book.size < 2} onPress={onMerge} />
        <IconButton icon={Trash2} label={t.erase.one} isDisabled={!isStored} onPress={onErase} />
      </div>
      <div className="book-fields">
        <TextField {...text('name')} autoFocus={!isStored} />
        <TextField {...text('number')} />
        <TextField
          {...text('address')}
          className="book-wide"
          onCommit={(typed) => void setAddress(book, customer, typed.trim())}
        />
        <PlaceField book={book} customer={customer} onPick={onPick} />
        <NumberInput
          label={COLUMN_LABELS.serviceMinutes[language]}
          value={customer.serviceMinutes}
          min={0}
          max={MINUTES_PER_DAY}
          onCommit={(serviceMinutes) => onChange({ serviceMinutes })}
        />
        <TextField {...text('phone')} type="tel" />
        <CheckedField
          className="book-wide"
          label={COLUMN_LABELS.hours[language]}
          description={t.hoursHelp}
          value={customer.hours}
          read={(typed) => (typed === '' || areOpeningHours(typed) ? typed : undefined)}
          refusal={t.problems.hours}
          onCommit={(hours) => onChange({ hours })}
        />
        <TextField {...text('needs')} />
        <TextField
          {...text('route')}
          placeholder={learned}
          description={learned && t.learnedRoute({ route: learned, count: customer.handouts.length })}
          suggestions={namesIn(getScenario().tables.routes)}
        />
        <Field className="book-wide" label={COLUMN_LABELS.notes[language]}>
          {(control) => (
            <textarea
              {...control}
              rows={2}
              value={customer.notes}
              onChange={({ target }) => onChange({ notes: target.value })}
            />
          )}
        </Field>
      </div>
      <StandingOrders orders={customer.standingOrders} onChange={(standingOrders) => onChange({ standingOrders })} />
      <OtherSpellings customer={customer} onChange={onChange} />
    </section>
  );
}
