import { MapPin, MapPinCheck, MapPinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Book } from '../../core/customers/book.ts';
import type { Customer } from '../../core/customers/customer.ts';
import { textOfPoint } from '../../core/customers/match/judge.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Badge } from '../ui/Notice.tsx';
import { changeCustomer } from './changes.ts';

export function PlaceField({ book, customer, onPick }: { book: Book; customer: Customer; onPick(): void }): ReactNode {
  const t = useMessages().customers.book.place;
  const { place } = customer;
  return (
    <div className="book-wide cluster">
      {place ? (
        <>
          <Badge tone={place.isConfirmed ? 'success' : undefined} icon={place.isConfirmed ? MapPinCheck : MapPin}>
            {place.isConfirmed ? t.confirmed : t.found}
          </Badge>
          <span className="muted small numeric">
            {place.middleOf ? t.middleOf({ street: place.middleOf }) : textOfPoint(place.point)}
          </span>
        </>
      ) : (
        <Badge tone="warning" icon={MapPinOff}>
          {t.none}
        </Badge>
      )}
      <div className="cluster">
        <Button size="small" onPress={onPick}>
          {t.pick}
        </Button>
        {place && (
          <Button size="small" variant="quiet" onPress={() => changeCustomer(book, customer, { place: null })}>
            {t.forget}
          </Button>
        )}
      </div>
    </div>
  );
}
