import { MapPin, Search } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Candidate } from '../../core/addresses/types.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/TextField.tsx';

const SHORTEST_SEARCH = 3;
const MOST_SHOWN = 5;

/** Finds a position among the region's own addresses. */
export function AddressSearch({
  near,
  onPick,
}: {
  near: LonLat | null;
  onPick(point: LonLat, street: string, label: string): void;
}): ReactNode {
  const t = useMessages().forms;
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [answer, setAnswer] = useState<{ found?: Candidate[]; error?: string }>({});

  const search = async (typed: string): Promise<void> => {
    setText(typed);
    const next: typeof answer = {};
    try {
      const { suggestAddresses } = await import('../regions/geocoder.ts');
      if (typed.trim().length >= SHORTEST_SEARCH) next.found = await suggestAddresses(typed, near ?? undefined);
    } catch (error) {
      next.error = error instanceof Error ? error.message : String(error);
    }
    if (input.current?.value === typed) setAnswer(next);
  };
  const pick = ({ label, point, street }: Candidate): void => {
    setText(label);
    setAnswer({});
    input.current?.focus();
    onPick(point, street, label);
  };

  return (
    <div className="address-search">
      <TextField
        ref={input}
        type="search"
        icon={Search}
        label={t.findAddress}
        hideLabel
        placeholder={t.findAddress}
        value={text}
        error={answer.error}
        onChange={search}
      />
      <div aria-live="polite">
        {answer.found?.length === 0 && <p className="ui-help">{t.noAddress}</p>}
        {answer.found?.slice(0, MOST_SHOWN).map((candidate) => (
          <Button
            key={`${candidate.label} ${candidate.point}`}
            variant="quiet"
            icon={MapPin}
            onPress={() => pick(candidate)}
          >
            {candidate.label}
          </Button>
        ))}
      </div>
    </div>
  );
}
