import { coreMessages, type Language } from '../../core/i18n/index.ts';
import type { Breach, Route } from '../../core/plan/model/solution.ts';
import type { RuleCode } from '../../core/plan/model/types.ts';
import { ruleName } from '../../core/plan/reasons/text.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { StopStatus } from '../../core/plan/tracking/status.ts';
import { amountText, type LoadWording, loadText } from '../../core/scenario/loads/text.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Formats } from '../i18n/formats.ts';
import { language } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { chanceText, outlookOf, rangeOf } from '../store/punctuality.ts';

export function ruleNames(codes: RuleCode[]): string {
  return [...new Set(codes)].map((code) => ruleName(code, language.get())).join(', ');
}

export function describeBreaches(breaches: Breach[]): string {
  return breaches.length > 0
    ? appMessages().timeline.breaks({ rules: ruleNames(breaches.map(({ code }) => code)) })
    : '';
}

/** In a few words, what a sign does to the stop. Its form names the sign. */
export function describeSign({ location }: Stop, inLanguage: Language, formats: Formats): string {
  if (!location?.sign) return '';
  const messages = coreMessages.in(inLanguage);
  if (location.sign.kind === 'hours') return messages.signs.deliveryHours;
  return messages.signs.stopsAway({ distance: formats.shortDistance(location.metresToStreet ?? 0) });
}

function describeOutlook(route: Route, stop: Stop, formats: Formats): string {
  const t = appMessages().punctuality;
  const outlook = outlookOf(route, stop);
  if (!outlook) return '';
  const range = t.range(rangeOf(outlook, stop, formats));
  return outlook.onTime === null ? range : `${range}, ${t.onTime({ chance: chanceText(outlook.onTime, formats) })}`;
}

function describeState(stop: Stop, status: StopStatus | undefined, clock: (ms: number) => string): string | false {
  const { timeline: t, progress } = appMessages();
  const state = status?.state ?? (stop.failed ? 'failed' : stop.finished ? 'assumed' : 'open');
  if (status?.isAtRisk && status.expectedMs) return progress.atRisk({ time: clock(status.expectedMs) });
  if (state === 'assumed')
    return stop.kind === 'order' ? coreMessages.in(language.get()).report.states.assumed : t.finished;
  if (state !== 'done' && state !== 'failed') return false;
  return [state === 'done' ? t.finished : t.failed, status?.actualMs && clock(status.actualMs)]
    .filter(Boolean)
    .join(' ');
}

/** In words, all that the timeline shows of a stop by shape and colour. */
/** "Part 1 of 2", at a split order. */
export function describeShare({ share }: Stop, wanted: Language): string | undefined {
  return share && coreMessages.in(wanted).shares.part(share);
}

export function describeStop(
  route: Route,
  stop: Stop,
  isLocked: boolean,
  showsPunctuality: boolean,
  formats: Formats,
  loads: LoadWording,
  status?: StopStatus,
): string {
  const t = appMessages().timeline;
  const clock = (ms: number | null): string => (ms === null ? '…' : formats.clock(ms, stop.timeZone));
  const parts = [
    stop.kind === 'order' ? stop.name : `${t.kinds[stop.kind]} ${stop.kind === 'break' ? '' : stop.name}`.trim(),
    describeShare(stop, language.get()),
    `${clock(beginMs(stop))}–${clock(endMs(stop))}`,
    stop.waitSeconds >= 1 && t.waits({ duration: formats.duration(stop.waitSeconds) }),
    stop.lateSeconds > 0 && t.late({ duration: formats.duration(stop.lateSeconds) }),
    ...stop.windows.map(([start, end]) => t.window({ range: `${clock(start)}–${clock(end)}` })),
    describeSign(stop, language.get(), formats),
    stop.loadAfter.length > 0 && t.load({ amounts: loadText(stop.loadAfter, loads) || amountText(0, 0, loads) }),
    showsPunctuality && stop.kind === 'order' && describeOutlook(route, stop, formats),
    isLocked && t.locked,
    describeState(stop, status, clock),
    describeBreaches(route.breaches.filter(({ stopId }) => stopId === stop.id)),
  ];
  return parts.filter(Boolean).join(', ');
}
