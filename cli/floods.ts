// A warning that many rows share would bury the plan on the terminal. The result's file has them all.
import type { Message } from '../core/formats/result/types.ts';
import type { Fault } from '../core/scenario/types.ts';

const EXAMPLES = 3;
const MOST_TOLD_SINGLY = 6;
/** Each of these asks for its own remedy. */
const TOLD_SINGLY = ['address-not-found', 'place-doubtful'];

export function withoutFloods(messages: Message[], faults: Fault[]): Message[] {
  const groups = new Map<string, string[]>();
  for (const { severity, code, table, field, rowId, message } of faults) {
    if (severity !== 'warning' || !rowId || TOLD_SINGLY.includes(code)) continue;
    const key = `${code} ${table} ${field}`;
    if (!groups.get(key)?.push(message)) groups.set(key, [message]);
  }
  const floods = [...groups.values()].filter(({ length }) => length > MOST_TOLD_SINGLY);
  const hidden = new Set(floods.flatMap((texts) => texts.slice(EXAMPLES)));
  const more = new Map(floods.map((texts) => [texts[EXAMPLES - 1], texts.length - EXAMPLES]));
  return messages.flatMap((message) => {
    const { description } = message;
    if (hidden.has(description)) return [];
    const count = more.get(description);
    return count
      ? { ...message, description: `${description} ${count} more rows have this warning; --out FILE.json lists them.` }
      : message;
  });
}
