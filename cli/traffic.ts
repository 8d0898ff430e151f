// The flag --traffic: a level, or a file of learned speeds.
import { existsSync } from 'node:fs';
import { TRAFFIC_LEVELS, trafficLevelOf } from '../core/scenario/traffic.ts';
import type { Json } from '../core/scenario/types.ts';
import { isObject } from '../core/scenario/values/json.ts';
import { parseLenientJson } from '../core/scenario/values/lenient-json.ts';
import { UsageError } from './errors.ts';
import { readInput } from './files.ts';

/** The value of the setting. What a file holds is checked where the setting is. */
export async function readTrafficFlag(text: string | undefined): Promise<Json | undefined> {
  if (text === undefined) return undefined;
  const level = trafficLevelOf(text);
  if (level) return level;
  if (!existsSync(text))
    throw new UsageError(`--traffic is "${text}"; expected ${TRAFFIC_LEVELS.join(', ')} or a file of learned speeds.`);
  const parsed = parseLenientJson(new TextDecoder().decode(await readInput(text)));
  if ('value' in parsed && isObject(parsed.value)) return parsed.value as Json;
  const where = 'value' in parsed ? '' : `: it is not valid JSON (line ${parsed.line}, column ${parsed.column})`;
  throw new Error(`${text} is not a file of learned speeds${where}.`);
}
