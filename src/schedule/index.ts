// What `dt-excel/schedule` offers.
export { holidays, workCalendar } from "./api/calendar";
export type {
  CalendarOptions,
  DiffOptions,
  PublicHoliday,
  ScheduledTask,
  Task,
  WorkCalendar,
  WorkDuration,
} from "./api/calendar";
export { conflicts, gaps, merge, type Period, type PeriodOptions } from "./api/periods";
export { recur, type RecurOptions } from "./api/recur";
export { ScheduleError, type ScheduleReason } from "./error";
export type { RollRule } from "./work/rollRule";
