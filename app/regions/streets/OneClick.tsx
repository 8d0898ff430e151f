import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import type { MapSource } from '../add-region.ts';

/** Says who will be asked, beside the button that asks them. */
export function OneClick({ ways, onStart }: { ways: MapSource[]; onStart(): void }): ReactNode {
  const [t, formats] = [useMessages().regions, useFormats()];
  const sentenceOf = (way: MapSource, at: number): string => {
    if (way.kind === 'slice') return t.asksSlice({ host: new URL(way.url).host, isSecond: at > 0 });
    if (way.kind !== 'ready') return '';
    const { name, file, bytes } = way.entry;
    return t.asksHost({ host: new URL(file).host, name: bytes ? `${name} (${formats.bytes(bytes)})` : name });
  };
  return (
    <div className="regions-go">
      <p className="muted small">
        {[...ways.map(sentenceOf), ways[0].replaces ? t.replaces({ name: ways[0].replaces.name }) : ''].join(' ')}
      </p>
      <Button variant="primary" icon={Download} onPress={onStart}>
        {t.getStreets}
      </Button>
    </div>
  );
}
