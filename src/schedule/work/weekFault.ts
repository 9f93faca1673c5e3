import { quoted, ScheduleError } from "../error";

export function fault(text: string, cause: string, start = 0, end = text.length): ScheduleError {
  const message = `${quoted(text)} is not a working week: ${cause}.`;
  return new ScheduleError("unreadable-week", message, { text, start, end });
}

export function faultAt({ 0: part, index, input }: RegExpExecArray, cause: string): ScheduleError {
  return fault(input, `${quoted(part)} ${cause}`, index, index + part.length);
}
