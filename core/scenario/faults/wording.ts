// What the wordings of faults share.

export type FaultValues = Record<string, string | number>;

const LONGEST_QUOTED = 80;

/** A user's value, cut short and without control characters, which a terminal would obey. */
export function shown(value: string | number): string {
  const text = String(value);
  return (text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text).replace(/\p{Cc}/gu, ' ');
}

/** For the command's and the service's sentences, which are English. */
export const quoted = (value: string | number): string => `"${shown(value)}"`;

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
