import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { RegionError } from '../region/errors.ts';
import { DEGREES_PER_UNIT } from '../region/types.ts';
import { MEMBER_TYPES, type Member, type OsmSink } from './types.ts';

type Attributes = SaxesTagPlain['attributes'];

/** The parser holds an unfinished element in memory, so an endless one must be refused. */
const MAX_CHARACTERS_BETWEEN_ELEMENTS = 16_000_000;
const MAX_DEPTH = 16;

/** Turns OSM XML, given piece by piece, into calls on a sink. */
export class OsmXmlParser {
  private readonly parser = new SaxesParser();
  private readonly sink: OsmSink;
  private depth = 0;
  private hasRoot = false;
  private isClosing = false;
  private charactersSinceElement = 0;
  private tags: Record<string, string> | null = null;
  private nodeIds: number[] = [];
  private members: Member[] = [];
  private remark = '';

  constructor(sink: OsmSink) {
    this.sink = sink;
    this.parser.on('opentag', (tag) => this.open(tag.name, tag.attributes as Attributes));
    this.parser.on('closetag', (tag) => this.close(tag.name, tag.attributes as Attributes));
    this.parser.on('error', (error) => this.fail(error));
  }

  write(text: string): void {
    this.charactersSinceElement += text.length;
    this.parser.write(text);
    if (this.charactersSinceElement > MAX_CHARACTERS_BETWEEN_ELEMENTS) this.fail(new Error('an element without end'));
  }

  end(): void {
    this.isClosing = true;
    this.parser.close();
  }

  private fail(error: Error): never {
    if (this.isClosing) throw new RegionError('cut-off');
    if (!this.hasRoot) throw new RegionError('foreign');
    throw new RegionError('damaged', `line ${this.parser.line}: ${error.message.replace(/^\d+:\d+: |\.$/g, '')}`);
  }

  private open(name: string, attributes: Attributes): void {
    this.charactersSinceElement = 0;
    this.depth++;
    if (this.depth === 1) this.openRoot(name);
    else if (this.depth === 2) this.openElement(name);
    else if (this.depth > MAX_DEPTH) this.fail(new Error('elements nest too deeply'));
    else if (name === 'nd') this.nodeIds.push(Number(attributes.ref));
    else if (name === 'tag') {
      this.tags ??= {};
      this.tags[attributes.k] = attributes.v ?? '';
    } else if (name === 'member') {
      const type = MEMBER_TYPES.find((known) => known === attributes.type);
      if (type) this.members.push({ type, id: Number(attributes.ref), role: attributes.role ?? '' });
    }
  }

  private openRoot(name: string): void {
    if (name === 'osmChange') throw new RegionError('unsupported', 'the format for changes (.osc)');
    if (name !== 'osm') throw new RegionError('foreign');
    this.hasRoot = true;
  }

  private openElement(name: string): void {
    this.tags = null;
    if (name === 'way') this.nodeIds = [];
    else if (name === 'relation') this.members = [];
    else if (name === 'remark') {
      this.parser.on('text', (text) => {
        this.remark += text;
      });
    }
  }

  private close(name: string, attributes: Attributes): void {
    this.depth--;
    // Editors keep deleted elements in the files that they save.
    if (this.depth !== 1 || attributes.action === 'delete' || attributes.visible === 'false') return;
    const id = Number(attributes.id);
    if (name === 'node') this.closeNode(id, attributes);
    else if (name === 'way') this.sink.way(id, this.nodeIds, this.tags ?? {});
    else if (name === 'relation') this.sink.relation(this.members, this.tags ?? {});
    else if (name === 'bounds') {
      const { minlon, minlat, maxlon, maxlat } = attributes;
      this.sink.bounds([Number(minlon), Number(minlat), Number(maxlon), Number(maxlat)]);
    } else if (name === 'remark') {
      // Overpass reports a query that it gave up on in this way, after the elements that it had found.
      throw new RegionError('incomplete', this.remark.trim().slice(0, 300));
    }
  }

  private closeNode(id: number, attributes: Attributes): void {
    const lon = Number(attributes.lon || Number.NaN);
    const lat = Number(attributes.lat || Number.NaN);
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      this.fail(new Error(`node ${attributes.id} has lon "${attributes.lon ?? ''}" and lat "${attributes.lat ?? ''}"`));
    }
    this.sink.node(id, Math.round(lon / DEGREES_PER_UNIT), Math.round(lat / DEGREES_PER_UNIT), this.tags);
  }
}
