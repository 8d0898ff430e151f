import { EllipsisVertical, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { DateBar } from '../../days/DateBar.tsx';
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../i18n/language.ts';
import { appMessages, switchLanguage } from '../../i18n/messages.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { SaveState } from '../../library/SaveState.tsx';
import { redoAndTell, undoAndTell } from '../../store/history.ts';
import { edit, useScenario, useScenarioStore } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import { THEME_CHOICES, themeChoice } from '../../ui/theme.ts';
import { toast } from '../../ui/toast.ts';
import { PHONE_QUERY, useMediaQuery } from '../../ui/use-media-query.ts';
import { useThemeChoice } from '../../ui/use-theme.ts';
import { COMMAND_KEY } from '../input/shortcuts.ts';
import logo from '../logo.svg?no-inline';
import { SolveButton, SolveProgress } from '../solving/SolveButton.tsx';
import { Totals } from '../solving/Totals.tsx';
import { ENTRIES, type Entry } from './entries.ts';

function ScenarioName(): ReactNode {
  const t = useMessages().shell;
  const name = useScenario((scenario) => scenario.name);
  const rename = (text: string): void =>
    edit(t.rename, (draft) => {
      draft.name = text.trim();
    });
  return (
    <>
      <TextField
        className="desk-name"
        label={t.scenarioName}
        hideLabel
        placeholder={t.untitled}
        value={name}
        onCommit={rename}
      />
      <h1 className="visually-hidden">Tournee</h1>
    </>
  );
}

function HistoryButton({ way }: { way: 'undo' | 'redo' }): ReactNode {
  const t = useMessages().shell;
  const isUndo = way === 'undo';
  const label = useScenarioStore(({ past, future }) => (isUndo ? past : future).at(-1)?.label);
  const step = (isUndo ? t.undoStep : t.redoStep)({ label: label ?? '' });
  return (
    <Tooltip text={`${step} (${COMMAND_KEY}${isUndo ? 'Z' : 'Y'})`}>
      <Button
        variant="quiet"
        icon={isUndo ? Undo2 : Redo2}
        aria-label={t[way]}
        isDisabled={label === undefined}
        onPress={isUndo ? undoAndTell : redoAndTell}
      />
    </Tooltip>
  );
}

function EntryButtons({ place, hasLabels }: { place: Entry['place']; hasLabels?: boolean }): ReactNode {
  const t = useMessages().shell;
  return ENTRIES.filter((entry) => entry.place === place).map(({ name, icon, open }) =>
    hasLabels ? (
      <Button key={name} variant="quiet" icon={icon} onPress={open}>
        {t.entries[name]}
      </Button>
    ) : (
      <IconButton key={name} icon={icon} label={t.entries[name]} onPress={open} />
    ),
  );
}

function chooseLanguage(code: Language): void {
  switchLanguage(code).catch(() =>
    toast(appMessages().shell.languageFailed({ language: LANGUAGE_NAMES[code] }), { tone: 'danger' }),
  );
}

function MainMenu({ holdsAll }: { holdsAll: boolean }): ReactNode {
  const t = useMessages().shell;
  const code = useLanguage();
  const canRedo = useScenarioStore(({ future }) => future.length > 0);
  return (
    <Menu trigger={<IconButton icon={EllipsisVertical} label={t.menu} />}>
      {holdsAll && canRedo && <MenuItem icon={Redo2} label={t.redo} onAction={redoAndTell} />}
      {ENTRIES.filter(({ place }) => holdsAll || place === 'menu').map(({ name, icon, open }) => (
        <MenuItem key={name} icon={icon} label={t.entries[name]} onAction={open} />
      ))}
      <MenuSeparator />
      <MenuChoice
        label={t.theme}
        value={useThemeChoice()}
        options={THEME_CHOICES.map((value) => ({ value, label: t.themes[value] }))}
        onChange={themeChoice.set}
      />
      <MenuSeparator />
      <MenuChoice
        label={t.language}
        value={code}
        options={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
        onChange={chooseLanguage}
      />
    </Menu>
  );
}

export function TopBar(): ReactNode {
  const isPhone = useMediaQuery(PHONE_QUERY);
  const isOneRow = useMediaQuery('(min-width: 1180px) and (not (pointer: coarse))');
  const hasLabels = useMediaQuery('(min-width: 1420px), (min-width: 900px) and (max-width: 1179px)');
  return (
    <header className="desk-top">
      <div className="desk-top-start">
        {!isPhone && <img src={logo} alt="" width={24} height={24} />}
        {!isPhone && <EntryButtons place="start" />}
        <div className="desk-title">
          <ScenarioName />
          {isOneRow && <DateBar />}
        </div>
        <SaveState />
        <HistoryButton way="undo" />
        {!isPhone && <HistoryButton way="redo" />}
      </div>
      {!isOneRow && <DateBar />}
      <Totals />
      <div className="desk-top-end">
        {!isPhone && <EntryButtons place="bar" hasLabels={hasLabels} />}
        <SolveButton />
        <MainMenu holdsAll={isPhone} />
      </div>
      <SolveProgress />
    </header>
  );
}
