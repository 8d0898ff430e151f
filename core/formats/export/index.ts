import type { Handout } from './tables.ts';

interface ExportFormat {
  mediaType: string;
  write(handout: Handout): Promise<string | Uint8Array>;
}

/** By file extension. Each writer loads when it is first used. */
export const EXPORTS = {
  xlsx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: async (handout) => (await import('./workbook.ts')).writeWorkbook(handout),
  },
  csv: { mediaType: 'text/csv', write: async (handout) => (await import('./csv.ts')).writeCsv(handout) },
  geojson: {
    mediaType: 'application/geo+json',
    write: async (handout) => (await import('./geojson.ts')).writeGeoJson(handout),
  },
  gpx: { mediaType: 'application/gpx+xml', write: async (handout) => (await import('./gpx.ts')).writeGpx(handout) },
} satisfies Record<string, ExportFormat>;

export type ExportName = keyof typeof EXPORTS;
