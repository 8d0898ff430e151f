import { MapPin } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { namesIn } from '../forms/fields.ts';
import { useMessages } from '../i18n/react.ts';
import { suggestAddresses } from '../regions/geocoder.ts';
import { useScenario } from '../store/index.ts';
import { Select } from '../ui/Select.tsx';
import { TextField } from '../ui/TextField.tsx';

const SHORTEST_SEARCH = 3;

interface DepotFieldProps {
  value: string;
  error?: string;
  onChange(value: string): void;
}

function DepotAddress(props: DepotFieldProps): ReactNode {
  const t = useMessages().fleet;
  const { value } = props;
  const [suggestions, setSuggestions] = useState<string[]>([]);
  useEffect(() => {
    let isWanted = true;
    if (value.trim().length < SHORTEST_SEARCH) return;
    suggestAddresses(value)
      .then((found) => isWanted && setSuggestions([...new Set(found.map(({ label }) => label))]))
      // Saving looks the address up again, and reports what fails.
      .catch(() => null);
    return () => {
      isWanted = false;
    };
  }, [value]);
  return (
    <TextField
      autoFocus
      {...props}
      icon={MapPin}
      label={t.depotAddress}
      description={t.depotHelp}
      suggestions={suggestions}
    />
  );
}

/** An address on a day without depots, and a choice on one with several. */
export function DepotField(props: DepotFieldProps): ReactNode {
  const t = useMessages().fleet;
  const depots = useScenario((scenario) => scenario.tables.depots);
  if (depots.length === 0) return <DepotAddress {...props} />;
  if (depots.length === 1) return null;
  return <Select {...props} label={t.depot} options={namesIn(depots).map((name) => ({ value: name, label: name }))} />;
}
