import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Field, settingOf } from '../../../core/scenario/fields/index.ts';
import { type TrafficProfile as Profile, readTrafficProfile } from '../../../core/scenario/traffic-profile.ts';
import { MS_PER_DAY } from '../../../core/scenario/units.ts';
import { formatTime, parseTime } from '../../../core/scenario/values/times.ts';
import { useMessages } from '../../i18n/react.ts';
import { setSetting, useScenario } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { useCells } from '../cells.ts';
import { NumberInput } from '../NumberInput.tsx';

const SETTING = settingOf('traffic_profile');
const CLOCK: Field = { ...SETTING, type: 'time' };
const RUSH_HOURS: Profile = [
  { from: '07:00', factor: 0.7 },
  { from: '09:30', factor: 1 },
  { from: '16:30', factor: 0.7 },
  { from: '19:00', factor: 1 },
];
const CHART = { width: 360, height: 60, hours: [3, 6, 9, 12, 15, 18, 21] };

const msOf = (from: string): number => parseTime(from)?.ms ?? 0;

/** Halves the longest stretch of the day, on a quarter of an hour. */
function withAnotherStep(profile: Profile): Profile {
  const quarterMs = 900_000;
  const stretches = profile.map((step, index) => {
    const next = profile[index + 1] ? msOf(profile[index + 1].from) : msOf(profile[0].from) + MS_PER_DAY;
    return { step, ms: next - msOf(step.from) };
  });
  const { step, ms } = stretches.reduce((a, b) => (b.ms > a.ms ? b : a), { step: { from: '00:00', factor: 1 }, ms: 0 });
  const middle = (Math.round((msOf(step.from) + ms / 2) / quarterMs) * quarterMs) % MS_PER_DAY;
  return [...profile, { from: formatTime({ day: null, ms: middle }), factor: step.factor }];
}

function Chart({ profile, label }: { profile: Profile; label: string }): ReactNode {
  const top = Math.max(1, ...profile.map(({ factor }) => factor)) * 1.1;
  const y = (factor: number): number => CHART.height * (1 - factor / top);
  const steps = profile.map(({ from, factor }) => `H${(CHART.width * msOf(from)) / MS_PER_DAY}V${y(factor)}`).join('');
  const overnight = y(profile.at(-1)?.factor ?? 1);
  return (
    <svg className="traffic-chart" viewBox={`0 0 ${CHART.width} ${CHART.height + 14}`} role="img" aria-label={label}>
      <path d={`M0 ${CHART.height}V${overnight}${steps}H${CHART.width}V${CHART.height}`} />
      <line x2={CHART.width} y1={y(1)} y2={y(1)} />
      {CHART.hours.map((hour) => (
        <text key={hour} x={(CHART.width * hour) / 24} y={CHART.height + 12} textAnchor="middle">
          {hour}:00
        </text>
      ))}
    </svg>
  );
}

/** Speeds by time of day. Each holds until the next, round the clock. */
export function TrafficProfile(): ReactNode {
  const t = useMessages().settings;
  const cells = useCells();
  const profile = readTrafficProfile(useScenario((scenario) => scenario.settings.traffic_profile)) ?? [];
  const [refused, setRefused] = useState<{ index: number; text: string } | null>(null);
  const save = (steps: Profile): boolean => {
    const read = readTrafficProfile(steps);
    if (read)
      setSetting(
        SETTING.name,
        read.length > 0 ? read : undefined,
        t.change({ setting: SETTING.label[cells.language] }),
      );
    setRefused(null);
    return read !== undefined;
  };
  const setFrom = (index: number, text: string): void => {
    if (!save(profile.with(index, { ...profile[index], from: text }))) setRefused({ index, text });
  };

  return (
    <div className="stack" data-field={SETTING.name}>
      <strong className="small">{t.ownSpeeds}</strong>
      <p className="ui-help">
        {t.trafficHelp} <code>{SETTING.name}</code>
      </p>
      {profile.length > 0 && <Chart profile={profile} label={t.trafficChart} />}
      {profile.map(({ from, factor }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a line keeps its focus while its time is changed.
        <div key={index} className="form-line">
          <TextField
            label={t.from}
            hideLabel={index > 0}
            value={refused?.index === index ? refused.text : cells.show(CLOCK, from)}
            error={refused?.index === index ? t.timeExpected : undefined}
            onCommit={(text) => setFrom(index, text)}
          />
          <NumberInput
            label={t.speed}
            hideLabel={index > 0}
            suffix="%"
            value={factor * 100}
            min={1}
            max={10_000}
            onCommit={(percent) => save(profile.with(index, { from, factor: (percent ?? 100) / 100 }))}
          />
          <IconButton
            icon={Trash2}
            label={t.removeStep({ time: cells.show(CLOCK, from) })}
            onPress={() => save(profile.toSpliced(index, 1))}
          />
        </div>
      ))}
      <div className="cluster">
        {profile.length === 0 && (
          <Button size="small" onPress={() => save(RUSH_HOURS)}>
            {t.rushHours}
          </Button>
        )}
        <Button size="small" icon={Plus} onPress={() => save(withAnotherStep(profile))}>
          {t.addStep}
        </Button>
        {profile.length > 0 && (
          <Button size="small" variant="quiet" onPress={() => save([])}>
            {t.noTraffic}
          </Button>
        )}
      </div>
    </div>
  );
}
