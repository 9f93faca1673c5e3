// What the words of an `options` argument ask for.
import { listItems } from "../../cells/options";

const MEANINGS = new Map([
  ["eom", "a month's last day goes to a month's last day"],
  ["running", "each duration starts where the one before it ended"],
  ["earlier", "a skipped or repeated time takes the earlier of its two instants"],
  ["later", "a skipped or repeated time takes the later of its two instants"],
  ["reject", "a skipped or repeated time is an error"],
  ["whole", "any fraction is cut off"],
  ["iso", "the result is ISO duration text"],
  ["text", "the result is in words"],
  ["clock", "the result is hours, minutes and seconds"],
  ["longterm", "months and years have their average lengths"],
  ["inclusive", "the first and the last day both count"],
  ["align", "the cuts fall at the starts of the step's unit"],
  ["up", "it rounds up"],
  ["down", "it rounds down"],
  ["locale=", "the words are in this language"],
  ["fiscal=", "the year starts in this month"],
  ["week=", "the week starts on this day"],
]);

export function describeOptions(text: string): string[] {
  return listItems(text).flatMap(({ word }) => {
    const meaning = MEANINGS.get(word.replace(/=.*/, "="));
    return meaning ? `"${word}": ${meaning}.` : [];
  });
}
