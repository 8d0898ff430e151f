import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { CHAT_LINK_LENGTH, LinkError } from '../../core/formats/link/envelope.ts';
import { type SharedScenario, writeScenarioLink } from '../../core/formats/link/scenario-link.ts';
import { claimsSpeeds } from '../../core/scenario/speeds/format.ts';
import { saveScenarioFile } from '../export/scenario-file.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useMarks } from '../store/marks.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { addressOf, LinkField } from './LinkField.tsx';
import { LoopbackNotice } from './LoopbackNotice.tsx';

/** Chromium opens no longer address. */
const LONGEST_ADDRESS = 2_000_000;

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
  const { marks } = useMarks();
  const link = useMemo(
    () => scenarioAddress({ scenario: { ...scenario, marks }, solution }, hasLines),
    [scenario, marks, solution, hasLines],
  );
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
