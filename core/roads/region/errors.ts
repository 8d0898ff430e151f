const CAUSES = {
  empty: () => 'is empty.',
  'cut-off': () => 'is cut off before its end. Download or copy it again.',
  damaged: (detail: string) => `is damaged (${detail}). Download or copy it again.`,
  foreign: () => 'is not a map. Expected an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz) or a region file.',
  'not-region': () => 'is not a region file.',
  'already-region': () => 'is already a region file. Use it as it is.',
  newer: (detail: string) => `was made by a newer version of Tournee (region format ${detail}). Update Tournee.`,
  unsupported: (detail: string) =>
    `uses ${detail}, which Tournee does not read. Use a plain .osm.pbf, .osm or .osm.gz extract.`,
  'too-large': (detail: string) =>
    `is past the limit of ${detail}. Pass --bbox W,S,E,N to build a smaller part of it, or use a smaller extract.`,
  'missing-nodes': (detail: string) =>
    `lacks the nodes of ${detail} streets, which cannot be built. Make the extract again, with its ways complete.`,
  'no-streets': () => 'holds no streets.',
  'no-streets-in-box': () => 'holds no streets inside the box. The order is west, south, east, north.',
  'bad-box': (detail: string) =>
    `cannot be cut to the box ${detail}. Expected west, south, east and north in degrees, with west < east and south < north.`,
  incomplete: (detail: string) => `is incomplete. Its server said: ${detail}`,
  'answer-too-large': (megabytes: string) => `is past ${megabytes} MB.`,
  'not-on-device': () => 'is not on this device.',
  busy: () => 'is busy. Try again in a few minutes.',
  'no-answer': () => 'does not answer. Check the connection and the address.',
  'odd-answer': (status: string) => `gave an answer that is not SliceOSM's (status ${status}). Check the address.`,
  stalled: (minutes: string) => `has made no progress for ${minutes} minutes. Try again later.`,
  'area-too-large': () => 'refuses so large an area. Choose a smaller one.',
  'not-catalogue': () => 'is not a catalogue of regions that this version of Tournee reads.',
  unreachable: () => 'could not be downloaded: the connection failed.',
  refused: (status: string) => `could not be downloaded: its server answered with error ${status}.`,
} as const;

export type RegionErrorCode = keyof typeof CAUSES;

/** A map or region file that cannot be used. The message is a whole sentence that names the file. */
export class RegionError extends Error {
  override readonly name = 'RegionError';
  readonly code: RegionErrorCode;
  readonly detail: string;
  readonly fileName: string;

  constructor(code: RegionErrorCode, detail = '', fileName = '') {
    super(`${fileName || 'The map file'} ${CAUSES[code](detail)}`);
    this.code = code;
    this.detail = detail;
    this.fileName = fileName;
  }
}

/** Runs `work`, and puts the file's name into any `RegionError` that lacks one. */
export async function namingFile<Result>(fileName: string | undefined, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof RegionError && !error.fileName) throw new RegionError(error.code, error.detail, fileName);
    throw error;
  }
}
