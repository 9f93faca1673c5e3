import type { WeekSettings } from "./text/textLocale";

interface Defaults {
  now: () => number;
  /** As it was given, so that "system" goes on following the machine. */
  zone: unknown;
  locale: string | null;
  numberingSystem: string | null;
  outputCalendar: string | null;
  weekSettings: WeekSettings | null;
  twoDigitCutoffYear: number;
  throwOnInvalid: boolean | undefined;
}

/** What `Settings` holds. It stands apart so that everything can read it without importing everything. */
export const defaults: Defaults = {
  now: () => Date.now(),
  zone: "system",
  locale: null,
  numberingSystem: null,
  outputCalendar: null,
  weekSettings: null,
  twoDigitCutoffYear: 60,
  throwOnInvalid: undefined,
};
