// The two halves of ISO interval text.

// After the slash comes a date, a time or a duration. A slash in "Europe/Paris" is followed by neither.
const SEPARATOR = /\/(?=\s*(?:[+-]?\d|-?P[\dT-]|T\d))/gi;

/** Undefined unless the text has exactly one slash of that kind, which a date such as 13/02/2024 has not. */
export function splitInterval(text: string): [start: string, end: string] | undefined {
  const halves = text.split(SEPARATOR);
  return halves.length === 2 ? [halves[0].trim(), halves[1].trim()] : undefined;
}

export function isIsoDuration(text: string): boolean {
  return /^-?P/i.test(text);
}

/** ISO 8601 lets an end leave out what it shares with the start: `2024-03-01/15`, `2024-03-01T09:00/17:00`. */
export function completeEnd(start: string, end: string): string {
  const [, year, month, day, time] = /^(\d{4})-(\d\d)-(\d\d)([T ])?/i.exec(start) ?? [];
  if (year === undefined) return end;
  if (/^T?\d\d:/i.test(end)) return `${year}-${month}-${day}T${end.replace(/^T/i, "")}`;
  if (/^\d\d-\d\d(T|$)/i.test(end)) return `${year}-${end}`;
  // After a start with a time, two digits alone could be a day, an hour or a minute.
  return /^\d\dT/i.test(end) || (/^\d\d$/.test(end) && !time) ? `${year}-${month}-${end}` : end;
}
