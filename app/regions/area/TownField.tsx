import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { ComboBox, Group, Input, Label, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { type Gazetteer, type Town, whereIs } from '../../../core/areas/gazetteer.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';

interface TownFieldProps {
  /** `undefined` while it loads, and `null` if it cannot. */
  gazetteer: Gazetteer | null | undefined;
  text: string;
  onText(text: string): void;
  onChoose(town: Town): void;
}

const MOST_SHOWN = 8;

export function TownField({ gazetteer, text, onText, onChoose }: TownFieldProps): ReactNode {
  const [t, language] = [useMessages().regions.town, useLanguage()];
  const towns = useMemo(() => gazetteer?.suggest(text).slice(0, MOST_SHOWN) ?? [], [gazetteer, text]);
  const [isEntered, setIsEntered] = useState(false);
  const chooseFirst = useEffectEvent((): void => {
    setIsEntered(false);
    if (towns[0]) onChoose(towns[0]);
  });
  // Enter may come before the list of towns has loaded.
  useEffect(() => void (isEntered && gazetteer && chooseFirst()), [isEntered, gazetteer]);
  const isSought = text.trim().length > 1;
  const isUnknown = Boolean(gazetteer) && isSought && towns.length === 0;
  return (
    <ComboBox
      className="ui-field"
      items={towns}
      inputValue={text}
      onInputChange={onText}
      value={null}
      onChange={(key) => {
        const town = towns.find(({ id }) => id === key);
        if (town) onChoose(town);
      }}
      // The list gets its items a render after the text, which for pasted text is too late to open it.
      allowsEmptyCollection={towns.length > 0 || (gazetteer === undefined && isSought)}
      allowsCustomValue
    >
      <Label className="ui-label">{t.label}</Label>
      <Group className="regions-search">
        <Search aria-hidden />
        <Input
          autoFocus
          placeholder={t.hint}
          onKeyDown={({ key, currentTarget }) =>
            setIsEntered(key === 'Enter' && !currentTarget.hasAttribute('aria-activedescendant'))
          }
        />
      </Group>
      <p role="status" className="small tone-warning">
        {gazetteer === null ? t.noList : isUnknown && t.unknown({ text: text.trim() })}
      </p>
      <Popover className="ui-popover regions-towns" placement="bottom start" offset={4}>
        <ListBox<Town> className="ui-menu" renderEmptyState={() => <p className="muted">{t.loading}</p>}>
          {(town) => (
            <ListBoxItem textValue={town.name} className="ui-menu-item">
              <span>
                <strong>{town.name}</strong>{' '}
                <span className="muted small">
                  {whereIs(town, language)} · {t.people({ count: town.people })}
                </span>
              </span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
