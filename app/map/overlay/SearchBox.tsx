import { type LucideIcon, MapPin, MapPinPlus, Package, Search, Truck, Warehouse, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import type { LonLat } from '../../../core/geo/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { flyTo, select, setMapPins } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { addOnMap } from '../tools/jobs.ts';
import { type Found, useSearch } from './use-search.ts';

const ICONS: Record<Found['kind'], LucideIcon> = { orders: Package, routes: Truck, depots: Warehouse, address: MapPin };

interface Address {
  label: string;
  point: LonLat;
}

function AddressActions({ address, onClose }: { address: Address; onClose(): void }): ReactNode {
  const t = useMessages().map;
  const add = (table: 'orders' | 'depots'): void => {
    const [x, y] = address.point;
    addOnMap(table, table === 'orders' ? 'order' : 'depot', { x, y }, { Address: address.label });
    onClose();
  };
  return (
    <div className="map-found map-card">
      <strong className="truncate">{address.label}</strong>
      <IconButton icon={X} size="small" label={t.cancel} onPress={onClose} />
      <div className="cluster">
        <Button size="small" icon={MapPinPlus} onPress={() => add('orders')}>
          {t.addOrderHere}
        </Button>
        <IconButton
          size="small"
          variant="secondary"
          icon={Warehouse}
          label={t.addDepotHere}
          onPress={() => add('depots')}
        />
      </div>
    </div>
  );
}

export function SearchBox(): ReactNode {
  const t = useMessages().map;
  const [text, setText] = useState('');
  const [address, setAddress] = useState<Address | null>(null);
  /** The text that Enter was pressed on. */
  const [entered, setEntered] = useState<string | null>(null);
  const { found, isSearching } = useSearch(text);

  const mark = (next: Address | null): void => {
    setAddress(next);
    setMapPins(next ? [next] : []);
  };
  const choose = (choice: Found | undefined): void => {
    if (!choice) return;
    const { kind, id, label, point } = choice;
    setText('');
    mark(kind === 'address' && point ? { label, point } : null);
    if (kind !== 'address') select(kind, [id]);
    if (point) flyTo(point);
  };
  // While the search runs, the addresses listed are still those of the text before, so Enter waits for it.
  const isAnswered = entered === text && (!isSearching || (found.length > 0 && found[0].kind !== 'address'));
  const chooseFirst = useEffectEvent((): void => {
    setEntered(null);
    choose(found[0]);
  });
  useEffect(() => void (isAnswered && chooseFirst()), [isAnswered]);

  return (
    <div className="map-search">
      <ComboBox
        aria-label={t.search}
        items={found}
        inputValue={text}
        onInputChange={setText}
        value={null}
        onChange={(id) => choose(found.find((item) => item.id === id))}
        allowsEmptyCollection={text.trim() !== ''}
        allowsCustomValue
      >
        <div className="map-search-field map-card">
          <Search aria-hidden />
          <Input
            placeholder={t.searchHint}
            onKeyDown={({ key, currentTarget }) => {
              if (key === 'Enter' && !currentTarget.hasAttribute('aria-activedescendant')) setEntered(text);
            }}
          />
        </div>
        <Popover className="ui-popover map-results" placement="bottom start" offset={4}>
          <ListBox<Found>
            className="ui-menu"
            renderEmptyState={() => <p className="muted">{isSearching ? t.searching : t.nothingFound}</p>}
          >
            {({ id, kind, label }) => {
              const Icon = ICONS[kind];
              return (
                <ListBoxItem id={id} textValue={label} className="ui-menu-item">
                  <Icon aria-hidden className="muted" />
                  {label}
                </ListBoxItem>
              );
            }}
          </ListBox>
        </Popover>
      </ComboBox>
      {address && <AddressActions address={address} onClose={() => mark(null)} />}
    </div>
  );
}
