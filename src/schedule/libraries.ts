// The large packages, which are fetched on first use. None of our own code is loaded with them: the
// bundler could not merge the modules that it shares with the rest, and every function would be slower.
import { LazyLibrary } from "./lazy";

export const holidayLibrary = new LazyLibrary(
  "The holiday data",
  async () => (await import(/* webpackChunkName: "holidays" */ "date-holidays")).default,
);

export const recurrenceLibrary = new LazyLibrary(
  "The recurrence library",
  async () => (await import(/* webpackChunkName: "recurrence" */ "rrule-temporal")).RRuleTemporal,
);
