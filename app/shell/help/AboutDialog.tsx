import { type ReactNode, useEffect, useState } from 'react';
import { TOWNS_CREDIT } from '../../../core/areas/towns-file.ts';
import { MAP_ATTRIBUTION } from '../../../core/roads/region/map-layers.ts';
import licence from '../../../LICENSE?raw';
import { version } from '../../../package.json' with { type: 'json' };
import { useMessages } from '../../i18n/react.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';

function LegalText({ text }: { text: string }): ReactNode {
  return (
    <p className="desk-legal small" lang="en">
      {text}
    </p>
  );
}

/** Shown here and not linked, because many hosts offer a Markdown file only as a download. */
function PackageLicences(): ReactNode {
  const t = useMessages().about;
  const [text, setText] = useState<string | null>('');
  useEffect(() => {
    fetch('licenses.md')
      .then((response) => (response.ok ? response.text() : null))
      .then(setText, () => setText(null));
  }, []);
  return text === null ? <p>{t.unread}</p> : <LegalText text={text.replace(/^#+ /gm, '')} />;
}

export function AboutDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().about;
  return (
    <Dialog title={t.title} onClose={onClose}>
      <div className="stack">
        <p>{t.intro({ release: version })}</p>
        <h3>{t.mapData}</h3>
        <p>
          <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
            {MAP_ATTRIBUTION}
          </a>
          . {t.mapLicence}
        </p>
        <p>{t.towns({ credit: TOWNS_CREDIT })}</p>
        <div>
          <Disclosure title={t.own} summary="MIT">
            <LegalText text={licence} />
          </Disclosure>
          <Disclosure title={t.packages}>
            <PackageLicences />
          </Disclosure>
        </div>
      </div>
    </Dialog>
  );
}
