// The code that needs a large package, and so is fetched on first use. Import only types from these modules.
import { LazyLibrary } from "./lazy";

export const holidayLibrary = new LazyLibrary(
  "The holiday data",
  () => import(/* webpackChunkName: "holidays" */ "./holidays/region"),
);

export const recurrenceLibrary = new LazyLibrary(
  "The recurrence library",
  () => import(/* webpackChunkName: "recurrence" */ "./recurrence/occurrences"),
);
