// Every dialog that `openDialog(name, props)` can open. Each loads when first asked for, and gets `onClose` and the props.
import type { ComponentType } from 'react';

export const DIALOGS: Record<string, () => Promise<ComponentType<never>>> = {
  about: async () => (await import('../help/AboutDialog.tsx')).AboutDialog,
  calendar: async () => (await import('../../days/CalendarDialog.tsx')).CalendarDialog,
  breakdown: async () => (await import('../../progress/BreakdownDialog.tsx')).BreakdownDialog,
  changes: async () => (await import('../solving/ChangesDialog.tsx')).ChangesDialog,
  export: async () => (await import('../../export/ExportDialog.tsx')).ExportDialog,
  fleet: async () => (await import('../../fleet/FleetDialog.tsx')).FleetDialog,
  import: async () => (await import('../../days/DatedImport.tsx')).DatedImport,
  late: async () => (await import('../../progress/LateDialog.tsx')).LateDialog,
  library: async () => (await import('../../library/LibraryDialog.tsx')).LibraryDialog,
  messages: async () => (await import('../../messages/MessagesDialog.tsx')).MessagesDialog,
  move: async () => (await import('../../timeline/move/MoveDialog.tsx')).MoveDialog,
  newDay: async () => (await import('../../days/NewDayDialog.tsx')).NewDayDialog,
  numbers: async () => (await import('../../addresses/sources/NumbersDialog.tsx')).NumbersDialog,
  progress: async () => (await import('../../progress/ProgressDialog.tsx')).ProgressDialog,
  regions: async () => (await import('../../regions/RegionsDialog.tsx')).RegionsDialog,
  replan: async () => (await import('../../progress/ReplanDialog.tsx')).ReplanDialog,
  report: async () => (await import('../../report/ReportDialog.tsx')).ReportDialog,
  review: async () => (await import('../../import/review/DayReviewDialog.tsx')).DayReviewDialog,
  rush: async () => (await import('../../progress/RushDialog.tsx')).RushDialog,
  share: async () => (await import('../../share/ShareDialog.tsx')).ShareDialog,
  shortcuts: async () => (await import('../help/ShortcutsDialog.tsx')).ShortcutsDialog,
  speeds: async () => (await import('../../speeds/SpeedsDialog.tsx')).SpeedsDialog,
  week: async () => (await import('../../week/WeekDialog.tsx')).WeekDialog,
  zone: async () => (await import('../../map/ZoneDialog.tsx')).ZoneDialog,
};
