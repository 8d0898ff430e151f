// From the bytes of a request to its parameters. What is not even well formed is refused here, before it queues.

import { settingNamed, tableNamed } from '../../core/formats/service/parameters.ts';
import { shown } from '../../core/scenario/faults/wording.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { DEEPEST_NESTING, isObject } from '../../core/scenario/values/json.ts';
import { type Parsed, parseLenientJson, unwrapJson } from '../../core/scenario/values/lenient-json.ts';
import { Code, type ErrorBody, errorBody } from './service-error.ts';
import { tokenRefusal } from './token.ts';

export interface RawRequest {
  query: string;
  contentType: string;
  body: ArrayBuffer;
  /** The token that is required, and that of the headers. */
  token: { required?: string; given?: string };
}

export interface Input {
  name: string;
  dataType: string;
  json: Uint8Array;
}

const MOST_PARAMETERS = 200;
/** Neither is kept: a job's inputs can be read back. */
const SECRETS = ['token', 'apikey'];

class Malformed extends Error {}

/** Counts brackets outside strings, so that nothing is parsed that would overflow a stack later. */
function checkDepth(name: string, text: string): void {
  if (!/^\s*[[{]/.test(text)) return;
  let [depth, quote] = [0, ''];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > DEEPEST_NESTING) {
      throw new Malformed(`${name} is nested more than ${DEEPEST_NESTING} levels deep.`);
    }
  }
}

function valueIn(name: string, parsed: Parsed): unknown {
  if ('value' in parsed) return parsed.value;
  throw new Malformed(`${name} is not valid JSON (line ${parsed.line}, column ${parsed.column}).`);
}

export async function bodyEntries({
  contentType,
  body,
}: Pick<RawRequest, 'contentType' | 'body'>): Promise<[string, unknown][]> {
  if (/^multipart\//i.test(contentType)) {
    const form = await new Response(body, { headers: { 'Content-Type': contentType } }).formData().catch(() => {
      throw new Malformed('The body is not a valid multipart form.');
    });
    return Promise.all(
      [...form].map(async ([key, part]) => [key, typeof part === 'string' ? part : await part.text()]),
    );
  }
  const text = new TextDecoder().decode(body);
  // By its look too, since `curl --data @day.json` calls anything a form.
  if (!/^\s*[[{]/.test(text) && !(text && /json/i.test(contentType))) return [...new URLSearchParams(text)];
  checkDepth('The body', text);
  const request = valueIn('The body', parseLenientJson(text));
  if (!isObject(request)) throw new Malformed('The body is not a JSON object of parameters.');
  return Object.entries(request);
}

export function tableDataType(table: TableName): string {
  return TABLES[table].geometry ? 'GPFeatureRecordSetLayer' : 'GPRecordSet';
}

function dataTypeOf(name: string, value: unknown): string {
  const table = tableNamed(name);
  if (table) return tableDataType(table);
  if (name === 'attribute_parameter_values') return 'GPRecordSet';
  if (name === 'restrictions') return 'GPMultiValue:GPString';
  return typeof value === 'boolean' ? 'GPBoolean' : name === 'default_date' ? 'GPDate' : 'GPString';
}

function toInput(key: string, given: unknown): Input {
  const setting = settingNamed(key);
  const name = tableNamed(key) ?? setting?.name ?? key;
  let value = given;
  if (typeof given === 'string') {
    checkDepth(shown(name), given);
    const parsed = unwrapJson(given);
    const mayBeText = name === 'restrictions' || setting?.group === 'inert';
    if ('value' in parsed || !mayBeText) value = valueIn(shown(name), parsed);
    if (setting?.type === 'flag' && /^(true|false)$/i.test(given)) value = given.toLowerCase() === 'true';
    if (tableNamed(key) && value === given && !/^\s*($|#|null|none|https?:)/i.test(given)) {
      throw new Malformed(`${name} is not valid JSON; expected a feature set.`);
    }
  }
  return { name, dataType: dataTypeOf(name, value), json: new TextEncoder().encode(JSON.stringify(value)) };
}

export async function takeIn(request: RawRequest): Promise<Input[] | ErrorBody> {
  try {
    const parameters = new Map([...new URLSearchParams(request.query), ...(await bodyEntries(request))]);
    const refusal = tokenRefusal(request.token.required, [request.token.given, parameters.get('token')]);
    if (refusal) return refusal;
    if (parameters.size > MOST_PARAMETERS) throw new Malformed(`There are more than ${MOST_PARAMETERS} parameters.`);
    const kept = [...parameters].filter(([key]) => key !== 'f' && !SECRETS.includes(key.toLowerCase()));
    return kept.map(([key, value]) => toInput(key, value));
  } catch (error) {
    if (error instanceof Malformed) return errorBody(Code.invalid, error.message, [error.message]);
    throw error;
  }
}
