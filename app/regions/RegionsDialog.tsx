import { Scissors } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { ReadyEntry } from '../../core/areas/catalogue.ts';
import { DEFAULT_SLICE_URL } from '../../core/areas/slice.ts';
import { areaOfTown } from '../../core/areas/survey.ts';
import { useMessages } from '../i18n/react.ts';
import { useMapStore } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { AreaChoice } from './area/AreaChoice.tsx';
import { TownField } from './area/TownField.tsx';
import { type Area, awaitFileFor, useArea } from './area/use-area.ts';
import { NumbersButton } from './NumbersButton.tsx';
import { RegionList } from './RegionList.tsx';
import { ByHand } from './streets/ByHand.tsx';
import { HostRegions } from './streets/HostRegions.tsx';
import { MoreWays } from './streets/MoreWays.tsx';
import { OneClick } from './streets/OneClick.tsx';
import { Working } from './streets/Working.tsx';
import { hostRegions, waysTo } from './streets/ways.ts';
import { useAdding } from './use-adding.ts';
import { useDraft } from './use-draft.ts';
import './regions.css';

/** `file` is one that was dropped on the page, and is started on at once. */
export function RegionsDialog({ onClose, file }: { onClose(): void; file?: File }): ReactNode {
  const t = useMessages().regions;
  const [draft, change] = useDraft();
  const { gazetteer, area, survey, setArea } = useArea();
  const { step, failure, start, cancel } = useAdding(onClose);
  const [offered, setOffered] = useState<ReadyEntry[]>([]);
  useEffect(() => void hostRegions().then(setOffered), []);
  const isDrawing = useMapStore((state) => state.request !== null);
  if (isDrawing && !draft.isMoreOpen) change({ isMoreOpen: true });

  const name = draft.name.trim() || area?.replaces?.name || survey?.town?.name || t.myCity;
  const addFile = (given: File, cutTo: Area | null): void =>
    void start({
      kind: 'file',
      file: given,
      box: cutTo?.box ?? null,
      name: cutTo ? name : undefined,
      replaces: cutTo?.replaces,
    });
  // An area that is only proposed cuts no file that can be taken whole.
  const addWhole = (given: File): void => addFile(given, area?.isChosen ? area : null);
  const addDropped = useEffectEvent(addWhole);
  useEffect(() => file && addDropped(file), [file]);
  // A file that is too large to take whole is cut to the day's own area, as soon as that is known.
  const uncut = failure?.uncut;
  const cutToProposal = useEffectEvent((large: File): void => {
    if (!area || area.isChosen) return;
    setArea({ ...area, isChosen: true });
    addFile(large, area);
  });
  const isProposed = area?.isChosen === false;
  useEffect(() => void (uncut && isProposed && cutToProposal(uncut)), [uncut, isProposed]);
  if (isDrawing) return null;

  const choose = (next: Area | null, town = draft.town): void => {
    setArea(next);
    change({ area: null, town });
  };
  const ways = area ? waysTo(area, name, offered, draft.slice.trim() || DEFAULT_SLICE_URL) : [];
  const getStreets = (): void => {
    setArea(area && { ...area, isChosen: true });
    void start(...ways);
  };
  return (
    <Dialog title={t.title} onClose={onClose} isDismissable={step === null && area === null}>
      {step ? (
        <Working step={step} onCancel={cancel} />
      ) : (
        <div className="regions stack">
          <TownField
            gazetteer={gazetteer}
            text={draft.town}
            onText={(town) => change({ town })}
            onChoose={(town) => choose({ box: areaOfTown(town), town, isChosen: true }, '')}
          />
          {area && survey ? (
            <AreaChoice
              {...{ area, survey }}
              gazetteer={gazetteer ?? null}
              onChange={(box) => choose({ ...area, box, isChosen: true })}
            />
          ) : (
            <p className="muted">{t.intro}</p>
          )}
          {area && uncut ? (
            <Button variant="primary" icon={Scissors} onPress={() => addFile(uncut, area)}>
              {t.cutFile({ file: uncut.name })}
            </Button>
          ) : (
            ways.length > 0 && <OneClick ways={ways} onStart={getStreets} />
          )}
          {failure && (
            <div ref={showNotice}>
              <Notice tone="danger">
                {failure.texts.join(' ')} {area && !uncut && t.hand.instead}
              </Notice>
            </div>
          )}
          <HostRegions entries={offered} onTake={(entry) => start({ kind: 'ready', entry, box: null })} />
          <div>
            <Disclosure title={t.fromFile} defaultOpen={failure !== null}>
              <ByHand
                survey={survey}
                readyFile={failure?.readyFile}
                onLeave={() => awaitFileFor(area)}
                onFile={addWhole}
              />
            </Disclosure>
            <Disclosure title={t.more} defaultOpen={draft.isMoreOpen}>
              <MoreWays
                {...{ area, name, draft, change }}
                onBox={(box) => setArea(box && { ...area, box, isChosen: true })}
                start={(source) => {
                  change({ isMoreOpen: true });
                  void start(source);
                }}
              />
            </Disclosure>
          </div>
          <NumbersButton />
          <RegionList onUsed={onClose} onRefresh={(replaces, box) => choose({ box, replaces, isChosen: true }, '')} />
        </div>
      )}
    </Dialog>
  );
}

function showNotice(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'start' });
}
