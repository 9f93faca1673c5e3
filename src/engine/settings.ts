import { resetLocaleCaches } from "./caches";
import { defaults } from "./defaults";
import { readWeekSettings } from "./locale";
import { resetIntlCaches } from "./text/intl";
import type { WeekSettings } from "./text/textLocale";
import { IANAZone } from "./zones/ianaZone";
import { defaultZone, type ZoneLike } from "./zones/normalizeZone";
import { forgetMachineZone } from "./zones/systemZone";
import type { Zone } from "./zones/zone";

/** Choices for the whole program. Values that already exist keep their zone and locale. */
export class Settings {
  /** The clock: a function that gives epoch milliseconds. */
  static get now(): () => number {
    return defaults.now;
  }
  static set now(clock: () => number) {
    defaults.now = clock;
  }

  static get defaultZone(): Zone {
    return defaultZone();
  }
  static set defaultZone(zone: ZoneLike) {
    defaults.zone = zone;
  }

  static get defaultLocale(): string | null {
    return defaults.locale;
  }
  static set defaultLocale(locale: string | null) {
    defaults.locale = locale;
    resetLocaleCaches();
  }

  static get defaultNumberingSystem(): string | null {
    return defaults.numberingSystem;
  }
  static set defaultNumberingSystem(numberingSystem: string | null) {
    defaults.numberingSystem = numberingSystem;
    resetLocaleCaches();
  }

  static get defaultOutputCalendar(): string | null {
    return defaults.outputCalendar;
  }
  static set defaultOutputCalendar(outputCalendar: string | null) {
    defaults.outputCalendar = outputCalendar;
    resetLocaleCaches();
  }

  /** Stands in for every locale's own weeks. */
  static get defaultWeekSettings(): WeekSettings | null {
    return defaults.weekSettings;
  }
  static set defaultWeekSettings(weekSettings: WeekSettings | null) {
    defaults.weekSettings = readWeekSettings(weekSettings);
    resetLocaleCaches();
  }

  /** A two-digit year above this is in the 1900s, and any other in the 2000s. */
  static get twoDigitCutoffYear(): number {
    return defaults.twoDigitCutoffYear;
  }
  static set twoDigitCutoffYear(year: number) {
    defaults.twoDigitCutoffYear = year % 100;
  }

  /** Throw an error instead of returning an invalid value. */
  static get throwOnInvalid(): boolean | undefined {
    return defaults.throwOnInvalid;
  }
  static set throwOnInvalid(throws: boolean | undefined) {
    defaults.throwOnInvalid = throws;
  }

  /** Forgets all that was learned from the host: its zone, its locale and its Intl data. */
  static resetCaches(): void {
    resetIntlCaches();
    resetLocaleCaches();
    forgetMachineZone();
    IANAZone.resetCache();
  }
}
