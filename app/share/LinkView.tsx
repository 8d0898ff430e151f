import { Copy, Download, ExternalLink, Send } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { writeDriverLink } from '../../core/formats/link/driver-link.ts';
import { driverRouteOf } from '../../core/formats/link/driver-route.ts';
import { CHAT_LINK_LENGTH, LinkError } from '../../core/formats/link/envelope.ts';
import { type SharedScenario, writeScenarioLink } from '../../core/formats/link/scenario-link.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { claimsSpeeds } from '../../core/scenario/speeds/format.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { saveScenarioFile } from '../export/scenario-file.ts';
import { language } from '../i18n/language.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { currentDay, isUntouched, saveOpenDay } from '../library/open-day.ts';
import { useRegion } from '../regions/store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { toast } from '../ui/toast.ts';
import { LoopbackNotice } from './LoopbackNotice.tsx';
import { QR_BYTES, QrCode } from './QrCode.tsx';

/** Chromium opens no longer address. */
const LONGEST_ADDRESS = 2_000_000;

const addressOf = (page: string, fragment: string): string => `${new URL(page, document.baseURI).href}#${fragment}`;

function LinkField({ link, children }: { link: string; children: ReactNode }): ReactNode {
  const t = useMessages().share;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      toast(t.copied, { tone: 'success' });
    } catch {
      toast(t.notCopied, { tone: 'warning' });
    }
  };
  return (
    <>
      <TextField label={t.link} readOnly value={link} />
      <div className="cluster">
        <Button variant="primary" icon={Copy} onPress={copy}>
          {t.copy}
        </Button>
        {'share' in navigator && (
          <Button icon={Send} onPress={() => void navigator.share({ url: link }).catch(() => null)}>
            {t.send}
          </Button>
        )}
        {children}
      </div>
    </>
  );
}

function scenarioAddress(shared: SharedScenario, hasLines: boolean): string | null {
  try {
    const link = addressOf('./', writeScenarioLink(shared, { hasLines }));
    return link.length > LONGEST_ADDRESS ? null : link;
  } catch (error) {
    if (error instanceof LinkError) return null;
    throw error;
  }
}

export function ScenarioLink({ scenario, solution }: SharedScenario): ReactNode {
  const { share: t, speeds } = useMessages();
  const { number } = useFormats();
  const [hasLines, setHasLines] = useState(false);
  const link = useMemo(() => scenarioAddress({ scenario, solution }, hasLines), [scenario, solution, hasLines]);
  const lines = solution?.routes.some(({ stops }) => stops.some(({ line }) => line)) && (
    <div>
      <Checkbox label={t.withLines} isSelected={hasLines} onChange={setHasLines} />
      <p className="muted small">{t.withLinesHelp}</p>
    </div>
  );
  const file = (
    <Button icon={Download} onPress={() => saveScenarioFile(scenario)}>
      {t.saveFile}
    </Button>
  );
  if (!link)
    return (
      <>
        {hasLines && lines}
        <Notice tone="warning" actions={file}>{`${t.tooLarge} ${t.sendFile}`}</Notice>
      </>
    );
  return (
    <>
      <LoopbackNotice />
      {lines}
      <LinkField link={link}>{file}</LinkField>
      {link.length > CHAT_LINK_LENGTH && (
        <Notice tone="warning">{`${t.tooLong({ length: number(link.length) })} ${t.sendFile}`}</Notice>
      )}
      {claimsSpeeds(scenario.settings.traffic) && <Notice>{speeds.stayHere}</Notice>}
      <Notice>{t.scenarioPrivacy}</Notice>
    </>
  );
}

export function DriverLink({ scenario, route }: { scenario: Scenario; route: Route }): ReactNode {
  const t = useMessages().share;
  const { number } = useFormats();
  const country = useRegion((state) => state.current?.region.info.country);
  const link = useMemo(
    () => addressOf('driver/', writeDriverLink(driverRouteOf(currentDay(), scenario, route, language.get(), country))),
    [scenario, route, country],
  );
  // The driver's progress must find its scenario in the library.
  useEffect(() => void (isUntouched() && saveOpenDay()), []);
  const hasCode = link.length <= QR_BYTES;
  return (
    <>
      <LoopbackNotice />
      <LinkField link={link}>
        <Button icon={ExternalLink} onPress={() => void window.open(link, '_blank', 'noopener')}>
          {t.preview}
        </Button>
      </LinkField>
      {hasCode && <QrCode text={link} label={t.qrCode({ route: route.name })} />}
      {link.length > CHAT_LINK_LENGTH && (
        <Notice tone="warning">{`${t.tooLong({ length: number(link.length) })} ${hasCode ? t.useCode : t.noCode}`}</Notice>
      )}
      <Notice>{t.driverPrivacy}</Notice>
    </>
  );
}
