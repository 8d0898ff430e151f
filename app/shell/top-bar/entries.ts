// What the top bar offers besides Solve, in order. Where there is no room, all of it goes into the menu.
import {
  BookUser,
  CalendarRange,
  ClipboardCheck,
  FilePlus2,
  FileUp,
  FolderOpen,
  Gauge,
  HousePlus,
  Info,
  Keyboard,
  type LucideIcon,
  Map as MapIcon,
  MapPinCheck,
  MessageSquareText,
  Printer,
  Share2,
  Sparkles,
} from 'lucide-react';

import type { AppMessages } from '../../i18n/messages.ts';
import { blankScenario } from '../../store/blank-scenario.ts';
import { openDialog, openScenario } from '../../store/index.ts';
import { openWeek } from '../solving/start-solve.ts';
import { openDemo } from '../start/start-up.ts';

export interface Entry {
  name: keyof AppMessages['shell']['entries'];
  icon: LucideIcon;
  /** `start` is an icon beside the scenario's name, `bar` a button beside Solve. */
  place: 'start' | 'bar' | 'menu';
  open(): void;
}

export const ENTRIES: Entry[] = [
  { name: 'library', icon: FolderOpen, place: 'start', open: () => openDialog('library') },
  { name: 'import', icon: FileUp, place: 'bar', open: () => openDialog('import') },
  { name: 'export', icon: Printer, place: 'bar', open: () => openDialog('export') },
  { name: 'share', icon: Share2, place: 'bar', open: () => openDialog('share') },
  { name: 'newDay', icon: FilePlus2, place: 'menu', open: () => openScenario(blankScenario()) },
  { name: 'messages', icon: MessageSquareText, place: 'menu', open: () => openDialog('messages') },
  { name: 'report', icon: ClipboardCheck, place: 'menu', open: () => openDialog('report') },
  { name: 'week', icon: CalendarRange, place: 'menu', open: openWeek },
  { name: 'customers', icon: BookUser, place: 'menu', open: () => openDialog('customers') },
  { name: 'regions', icon: MapIcon, place: 'menu', open: () => openDialog('regions') },
  { name: 'numbers', icon: HousePlus, place: 'menu', open: () => openDialog('numbers') },
  { name: 'review', icon: MapPinCheck, place: 'menu', open: () => openDialog('review') },
  { name: 'speeds', icon: Gauge, place: 'menu', open: () => openDialog('speeds') },
  { name: 'demo', icon: Sparkles, place: 'menu', open: () => void openDemo() },
  { name: 'shortcuts', icon: Keyboard, place: 'menu', open: () => openDialog('shortcuts') },
  { name: 'about', icon: Info, place: 'menu', open: () => openDialog('about') },
];
