import type { ReactNode } from 'react';
import { useMessages } from '../i18n/react.ts';
import { Notice } from '../ui/Notice.tsx';

/** As a URL spells them. A browser takes 0.0.0.0 for its own machine too. */
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** For links made by a page that only this computer can reach. */
export function LoopbackNotice(): ReactNode {
  const t = useMessages().share;
  const { hostname } = new URL(document.baseURI);
  if (!LOOPBACK.test(hostname)) return null;
  return (
    <Notice tone="warning" title={t.loopback}>
      {t.loopbackHelp({ host: hostname })}
    </Notice>
  );
}
