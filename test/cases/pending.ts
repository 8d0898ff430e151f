// Cases of files that do not pass yet.
export const PENDING = [
  'dates-from-1904',
  'formula-without-a-value',
  'hidden-sheet',
  'iso-date-cell',
  'leading-zeros',
  'merged-cells',
  'windows-1250',
];
