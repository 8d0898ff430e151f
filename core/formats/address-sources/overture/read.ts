// Overture's addresses for an area. A file's footer gives the box of each group of rows, and only those that meet it are fetched.
import { decompress } from 'fzstd';
import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  type RowGroup,
} from 'hyparquet';
import { SourceError } from '../../../addresses/source-error.ts';
import { boundsContain, intersectBounds } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import type { Described, Gatherer } from '../gatherer.ts';
import type { OnProgress } from '../text.ts';
import { findFiles } from './catalogue.ts';
import { remoteFile } from './requests.ts';

interface OvertureRow {
  /** In single precision, which is good to a metre. */
  bbox: { xmin: number; xmax: number; ymin: number; ymax: number };
  street?: string;
  number?: string;
  postcode?: string;
  postal_city?: string;
  address_levels?: { value?: string }[];
  sources?: { dataset?: string; license?: string }[];
}

interface Part {
  file: AsyncBuffer;
  metadata: FileMetaData;
  columns: string[];
  rowStart: number;
  rowEnd: number;
}

const COLUMNS = ['bbox', 'street', 'number', 'postcode', 'postal_city', 'address_levels', 'sources'];
/** A map of a whole country would have its addresses fetched for an hour, and then refused. */
const MOST_ROWS = 15_000_000;
const FIRST_FOOTER_BYTES = 65_536;
const compressors = { ZSTD: (input: Uint8Array): Uint8Array => decompress(input) };

function boxOf({ columns }: RowGroup): Bounds {
  const edge = (name: string, end: 'min_value' | 'max_value', otherwise: number): number => {
    const column = columns.find(({ meta_data }) => meta_data?.path_in_schema.join('.') === `bbox.${name}`);
    return Number(column?.meta_data?.statistics?.[end] ?? otherwise);
  };
  return [
    edge('xmin', 'min_value', -180),
    edge('ymin', 'min_value', -90),
    edge('xmax', 'max_value', 180),
    edge('ymax', 'max_value', 90),
  ];
}

async function partsOf(url: string, bounds: Bounds): Promise<Part[]> {
  const file = await remoteFile(url);
  const metadata = await parquetMetadataAsync(file, { initialFetchSize: FIRST_FOOTER_BYTES });
  const columns = COLUMNS.filter((column) => metadata.schema.some(({ name }) => name === column));
  if (!columns.includes('street') || !columns.includes('number')) throw new TypeError('No addresses');
  let rowEnd = 0;
  return metadata.row_groups.flatMap((group) => {
    const rowStart = rowEnd;
    rowEnd += Number(group.num_rows);
    return intersectBounds(boxOf(group), bounds) ? [{ file, metadata, columns, rowStart, rowEnd }] : [];
  });
}

async function gather(catalogue: string, gatherer: Gatherer, onProgress: OnProgress): Promise<Described> {
  const { release, urls } = await findFiles(catalogue, gatherer.bounds);
  const parts = (await Promise.all(urls.map((url) => partsOf(url, gatherer.bounds)))).flat();
  if (parts.reduce((sum, { rowStart, rowEnd }) => sum + rowEnd - rowStart, 0) > MOST_ROWS)
    throw new SourceError('area-too-large', { source: gatherer.source });
  const credits = new Set<string>();
  for (const [at, part] of parts.entries()) {
    onProgress(at / parts.length);
    for (const row of (await parquetReadObjects({ ...part, compressors })) as OvertureRow[]) {
      const { bbox, street, number, postcode, postal_city, address_levels, sources } = row;
      const point: LonLat = [(bbox.xmin + bbox.xmax) / 2, (bbox.ymin + bbox.ymax) / 2];
      if (!street || !number || !boundsContain(gatherer.bounds, point)) continue;
      gatherer.add('house', point, street, number, postcode ?? '', postal_city ?? address_levels?.at(-1)?.value ?? '');
      for (const { dataset, license } of sources ?? [])
        if (dataset) credits.add(license ? `${dataset} (${license})` : dataset);
    }
  }
  return { holds: 'houses', credit: [`Overture Maps Foundation ${release}`, ...[...credits].sort()].join(', ') };
}

export async function readOverture(catalogue: string, gatherer: Gatherer, onProgress: OnProgress): Promise<Described> {
  if (!/^https?:\/\//i.test(catalogue) || !URL.canParse(catalogue))
    throw new SourceError('not-url', { source: catalogue });
  return gather(catalogue, gatherer, onProgress).catch((error) => {
    throw error instanceof SourceError ? error : new SourceError('odd-answer', { source: new URL(catalogue).host });
  });
}
