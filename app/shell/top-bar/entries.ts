// What the top bar offers besides Solve, in order. Where there is no room, all of it goes into the menu.
import {
  FilePlus2,
  FileUp,
  FolderOpen,
  Info,
  Keyboard,
  type LucideIcon,
  Map as MapIcon,
  Printer,
  Share2,
  Sparkles,
} from 'lucide-react';
import type { Language } from '../../i18n/language.ts';
import { blankScenario } from '../../store/blank-scenario.ts';
import { openDialog, openScenario } from '../../store/index.ts';
import { openDemo } from '../start/start-up.ts';

export interface Entry {
  label: Record<Language, string>;
  icon: LucideIcon;
  /** `start` is an icon beside the scenario's name, `bar` a button beside Solve. */
  place: 'start' | 'bar' | 'menu';
  open(): void;
}

export const ENTRIES: Entry[] = [
  { label: { en: 'Scenarios', fr: 'Scénarios' }, icon: FolderOpen, place: 'start', open: () => openDialog('library') },
  { label: { en: 'Import', fr: 'Importer' }, icon: FileUp, place: 'bar', open: () => openDialog('import') },
  { label: { en: 'Export', fr: 'Exporter' }, icon: Printer, place: 'bar', open: () => openDialog('export') },
  { label: { en: 'Share', fr: 'Partager' }, icon: Share2, place: 'bar', open: () => openDialog('share') },
  {
    label: { en: 'New empty day', fr: 'Nouvelle journée vide' },
    icon: FilePlus2,
    place: 'menu',
    open: () => openScenario(blankScenario()),
  },
  {
    label: { en: 'Use my own city', fr: 'Utiliser ma ville' },
    icon: MapIcon,
    place: 'menu',
    open: () => openDialog('regions'),
  },
  { label: { en: 'Open the demo', fr: 'Ouvrir la démo' }, icon: Sparkles, place: 'menu', open: () => void openDemo() },
  {
    label: { en: 'Keyboard shortcuts', fr: 'Raccourcis clavier' },
    icon: Keyboard,
    place: 'menu',
    open: () => openDialog('shortcuts'),
  },
  {
    label: { en: 'About and licences', fr: 'À propos et licences' },
    icon: Info,
    place: 'menu',
    open: () => openDialog('about'),
  },
];
