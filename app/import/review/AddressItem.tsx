import { Check, MapPin, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Settled } from '../../../core/formats/import/places/matched.ts';
import { partOf } from '../../../core/formats/import/places/query.ts';
import { doubtText } from '../../../core/scenario/doubt-text.ts';
import { useFormats, useLanguage, useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Badge } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { choiceDetail } from './choice-detail.ts';
import { choicesOf, placeOf, type ReviewRow } from './rows.ts';

interface AddressItemProps {
  row: ReviewRow;
  isActive: boolean;
  onActivate(): void;
  onRetype(text: string): void;
  onSettle(place: Settled | undefined): void;
  /** Without a map there is none. */
  onPick?: () => void;
}

export function AddressItem({ row, isActive, onActivate, onRetype, onSettle, onPick }: AddressItemProps): ReactNode {
  const { import: t, review } = useMessages();
  const [language, formats] = [useLanguage(), useFormats()];
  const { key, name, where, address, match, settled } = row;
  const [place, choices] = [placeOf(row), choicesOf(row)];
  const doubt = match?.doubt ? `${doubtText(match.doubt, language)}.` : t.notFound;
  const town = [partOf(address, 'postcode'), partOf(address, 'city')].join(' ').trim() || match?.best?.near;
  const number = partOf(address, 'houseNumber');
  return (
    <li data-row={key} aria-current={isActive} tabIndex={isActive ? 0 : -1} onFocus={onActivate}>
      <div className="review-which">
        {name && <strong className="truncate">{name}</strong>}
        <span className="muted small">
          {[where, number && `${t.targets.houseNumber} ${number}`].filter(Boolean).join(' · ')}
        </span>
        <span className="review-town">{town}</span>
      </div>
      <TextField
        label={t.address}
        hideLabel
        value={partOf(address, 'address')}
        warning={place || !match ? undefined : doubt}
        onCommit={onRetype}
      />
      {choices.map((choice, at) => (
        <Button
          key={`${choice.kind} ${choice.label} ${choice.point}`}
          className="review-choice"
          onPress={() => onSettle(choice)}
        >
          <span className="review-number" aria-hidden>
            {at + 1}
          </span>
          <span>
            <span>{t.use({ label: choice.label })}</span>{' '}
            <span className="muted small">{choiceDetail(choice, choices[0], review, formats)}</span>
          </span>
        </Button>
      ))}
      <div className="import-answers">
        {place && (
          <Badge tone="success" icon={Check}>
            {place.label ? t.placedAt({ label: place.label }) : t.placed}
          </Badge>
        )}
        {settled && (
          <Button size="small" variant="quiet" icon={Undo2} onPress={() => onSettle(undefined)}>
            {review.takeBack}
          </Button>
        )}
        {onPick && (
          <Button size="small" variant="quiet" icon={MapPin} onPress={onPick}>
            {t.placeOnMap}
          </Button>
        )}
      </div>
    </li>
  );
}
